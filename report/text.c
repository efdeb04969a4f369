/* The report for a person: a summary first, and then tables. Coordinates are cut off, so that each
 * digit is right; normals are rounded. */
#include "base/decimal.h"
#include "report/words.h"

enum {
    MAX_ROWS = 60,
    BRIEF_DIGITS = 10,
    NORMAL_DIGITS = 4,
};

typedef struct {
    cru_context *ctx;
    FILE *out;
    const cru_report *report;
} page;

static void line(const page *p, const char *heading, const char *text)
{
    fprintf(p->out, "%-11s%s\n", heading, text);
}

/* Whether row k is to be shown. The first that is not says so. */
static bool shows(const page *p, slong k, slong count)
{
    if (k == MAX_ROWS)
        fprintf(p->out, "  ... and %ld more; --format json lists all\n", (long)(count - k));
    return k < count && k < MAX_ROWS;
}

static const char *box_text(cru_context *ctx, const cru_box *box)
{
    const fmpq *x = box->bound[CRU_X], *y = box->bound[CRU_Y];
    return cru_phrase(ctx, "[%s, %s] x [%s, %s]", cru_exact_text(ctx, x),
                      cru_exact_text(ctx, x + 1), cru_exact_text(ctx, y),
                      cru_exact_text(ctx, y + 1));
}

static const char *number_text(cru_context *ctx, const cru_enclosure *e, slong digits)
{
    if (fmpq_equal(e->lo, e->hi)) {
        const char *exact = cru_exact_text(ctx, e->lo);
        return (slong)strlen(exact) <= digits + 8 ? exact
                                                  : cru_decimal_text(ctx, e->lo, digits, true);
    }
    return cru_decimal_text(ctx, fmpq_sgn(e->lo) > 0 ? e->lo : e->hi, digits, false);
}

static const char *coordinate_text(const page *p, const cru_enclosure *e)
{
    bool brief = !p->report->request.digits && e->digits == CRU_DEFAULT_DIGITS;
    const char *text =
        number_text(p->ctx, e, brief ? BRIEF_DIGITS : e->digits + !p->report->request.digits);
    return cru_phrase(p->ctx, "%s%s", text[0] == '-' ? "" : " ", text);
}

static const char *kinds_text(cru_context *ctx, const cru_vertex *vertex)
{
    const char *text = "";
    for (cru_kind kind = 0; kind < CRU_KINDS; kind++)
        if (cru_vertex_is(vertex, kind))
            text = cru_phrase(ctx, "%s%s%s", text, *text ? ", " : "", cru_kind_name(kind));
    return text;
}

static slong count_kind(const cru_graph *graph, cru_kind kind)
{
    slong count = 0;
    for (slong k = 0; k < graph->vertices.len; k++)
        count += cru_vertex_is(graph->vertices.at + k, kind);
    return count;
}

static void curve_summary(const page *p)
{
    const cru_bipoly *f = p->report->request.curve;
    const cru_arrangement *a = p->report->arrangement;
    slong degree = cru_bipoly_total_degree(f), reduced = 0;
    for (slong k = 0; k < a->factors.len; k++)
        reduced += cru_bipoly_total_degree(a->factors.at[k]->f);
    line(p, "Curve", cru_equation_phrase(p->ctx, f, 80));
    const char *factors = a->factors.len == 1 && reduced == degree
                              ? "irreducible"
                              : cru_count_phrase(p->ctx, a->factors.len, "factor", "factors");
    line(p, "",
         cru_phrase(p->ctx, "degree %ld; %s over the rationals%s", (long)degree, factors,
                    reduced < degree ? ", not counting repeats" : ""));
}

static void topology_summary(const page *p)
{
    cru_context *ctx = p->ctx;
    const cru_graph *g = p->report->topology;
    const cru_box *box = p->report->request.box;
    line(p, "Topology",
         cru_phrase(ctx, "%s%s%s", cru_topology_phrase(ctx, p->report), box ? " in " : "",
                    box ? box_text(ctx, box) : ""));
    slong closed = 0, nested = 0, depth = 0, isolated = count_kind(g, CRU_ISOLATED);
    for (slong k = 0; k < g->components.len; k++) {
        closed += g->components.at[k].closed, nested += g->components.at[k].depth > 0;
        depth = FLINT_MAX(depth, g->components.at[k].depth);
    }
    if (g->components.len == 0)
        return;
    const char *text =
        cru_count_phrase(ctx, closed, box ? "component off the boundary" : "bounded component",
                         box ? "components off the boundary" : "bounded components");
    if (nested > 0)
        text = cru_phrase(ctx, "%s, %ld of them inside another, %ld deep", text, (long)nested,
                          (long)depth);
    text = cru_phrase(
        ctx, "%s; %s", text,
        cru_count_phrase(ctx, count_kind(g, CRU_SINGULAR), "singular point", "singular points"));
    line(p, "", isolated ? cru_phrase(ctx, "%s; %ld isolated", text, (long)isolated) : text);
}

static void whole_summary(const page *p)
{
    cru_context *ctx = p->ctx;
    const cru_report *r = p->report;
    const cru_graph *g = r->g1->graph;
    line(p, "G1 graph",
         cru_phrase(
             ctx, "%s, %s, %s in %s", cru_count_phrase(ctx, g->vertices.len, "point", "points"),
             cru_count_phrase(ctx, g->edges.len, "segment", "segments"),
             cru_count_phrase(ctx, r->g1->paths.len, "path", "paths"), box_text(ctx, r->g1->box)));
    long spans = r->spans->spans.len, overlaps = r->spans->overlaps.len, crossings = 0;
    for (slong k = 0; k < overlaps; k++)
        crossings += r->spans->overlaps.at[k].crosses_once;
    line(p, "Triangles",
         cru_phrase(ctx, "%ld; of their pairs, %ld disjoint, %ld crossing once, %ld needed more",
                    spans, spans * (spans - 1) / 2 - overlaps, crossings, overlaps - crossings));
    line(p, "Spline",
         cru_phrase(ctx, "%s, within %s of the curve (tolerance %s)",
                    cru_count_phrase(ctx, r->spline->pieces, "piece", "pieces"),
                    cru_exact_text(ctx, r->spline->bound),
                    cru_exact_text(ctx, r->spline->tolerance)));
    line(p, "",
         r->spline->isotopic ? "proved isotopic to the curve" : "not proved isotopic to the curve");
    if (r->spline->corners.len > 0)
        line(p, "",
             cru_phrase(ctx, "a line bends slightly at %s",
                        cru_count_phrase(ctx, r->spline->corners.len, "rational point",
                                         "rational points")));
}

/* Each outer normal once, with the rotation of each dart that has it. */
static const char *normals_text(const page *p, cru_indices darts)
{
    const char *text = "";
    for (slong k = 0; k < darts.len; k++) {
        const cru_half *half = cru_dart_half(p->report->g1, darts.at[k]);
        const char *signs = "";
        for (slong n = 0; n < darts.len && signs; n++) {
            const cru_half *other = cru_dart_half(p->report->g1, darts.at[n]);
            if (other->tangent == half->tangent &&
                other->shape.sense * other->shape.bend == half->shape.sense * half->shape.bend)
                signs =
                    n < k ? NULL : cru_phrase(p->ctx, "%s%c", signs, "-0+"[other->shape.bend + 1]);
        }
        if (!signs)
            continue;
        double n[2];
        for (int axis = 0; axis < 2; axis++)
            n[axis] = fmpq_get_d(p->report->normals[2 * darts.at[k] + axis].lo);
        text = cru_phrase(p->ctx, "%s%s(%.*g, %.*g)%s", text, *text ? " " : "", NORMAL_DIGITS, n[0],
                          NORMAL_DIGITS, n[1], signs);
    }
    return text;
}

static const char *neighbours_text(const page *p, slong vertex)
{
    const cru_graph *g = p->report->topology;
    const char *text = "";
    for (slong k = 0; k < 2 * g->edges.len; k++) {
        slong other = g->edges.at[k / 2].vertex[!(k % 2)];
        if (g->edges.at[k / 2].vertex[k % 2] == vertex)
            text =
                cru_phrase(p->ctx, "%s%s%s", text, *text ? ", " : "",
                           other == CRU_NONE ? "infinity" : cru_phrase(p->ctx, "%ld", (long)other));
    }
    return text;
}

enum {
    COLUMNS = 5,
};

typedef const char *row[COLUMNS];

/* Row 0 holds the headings. */
static void table(const page *p, row *rows, slong count)
{
    if (count == 0)
        return;
    int width[COLUMNS] = {0};
    for (slong k = 0; k <= FLINT_MIN(count, MAX_ROWS); k++)
        for (int c = 0; c < COLUMNS && rows[k][c]; c++)
            width[c] = FLINT_MAX(width[c], (int)strlen(rows[k][c]));
    fputc('\n', p->out);
    for (slong k = 0; shows(p, k - 1, count); k++) {
        int last = COLUMNS - 1;
        while (!rows[k][last] || !*rows[k][last])
            last--;
        for (int c = 0; c <= last; c++)
            fprintf(p->out, "  %-*s", c < last ? width[c] : 0, rows[k][c]);
        fputc('\n', p->out);
    }
}

static void point_table(const page *p)
{
    bool whole = p->report->request.whole;
    const cru_graph *g = whole ? p->report->g1->graph : p->report->topology;
    const cru_enclosure *at = whole ? p->report->points : p->report->vertices;
    row rows[MAX_ROWS + 1] = {{whole ? "Point" : "Vertex", " x", " y", "Kinds",
                               whole ? "Outer normals, rotations" : "Joined to"}};
    for (slong k = 0; k < FLINT_MIN(g->vertices.len, MAX_ROWS); k++) {
        const char **cell = rows[k + 1];
        cell[0] = cru_phrase(p->ctx, "%ld", (long)k);
        cell[1] = coordinate_text(p, at + 2 * k), cell[2] = coordinate_text(p, at + 2 * k + 1);
        cell[3] = kinds_text(p->ctx, g->vertices.at + k);
        cell[4] = whole ? normals_text(p, p->report->g1->leaving[k]) : neighbours_text(p, k);
    }
    table(p, rows, g->vertices.len);
}

static void path_table(const page *p)
{
    const cru_g1_graph *g1 = p->report->g1;
    row rows[MAX_ROWS + 1] = {{"Path", "Points"}};
    for (slong k = 0; k < FLINT_MIN(g1->paths.len, MAX_ROWS); k++) {
        cru_indices darts = g1->paths.at[k].darts;
        const char *text = cru_phrase(p->ctx, "%ld", (long)cru_dart_point(g1, darts.at[0]));
        for (slong n = 0; n < darts.len; n++)
            text = cru_phrase(p->ctx, "%s %ld", text, (long)cru_dart_point(g1, darts.at[n] ^ 1));
        rows[k + 1][0] = g1->paths.at[k].closed ? "closed" : "open";
        rows[k + 1][1] = text;
    }
    table(p, rows, g1->paths.len);
}

static void overlap_table(const page *p)
{
    const cru_spans *all = p->report->spans;
    row rows[MAX_ROWS + 1] = {{"Triangle", "overlaps", "Verdict"}};
    for (slong k = 0; k < FLINT_MIN(all->overlaps.len, MAX_ROWS); k++) {
        const cru_overlap *pair = all->overlaps.at + k;
        for (int n = 0; n < 2; n++) {
            const slong *ends = all->spans.at[pair->span[n]].point;
            rows[k + 1][n] = cru_phrase(p->ctx, "%ld to %ld", (long)ends[0], (long)ends[1]);
        }
        const char *found =
            cru_count_phrase(p->ctx, pair->meetings, "inner meeting", "inner meetings");
        rows[k + 1][2] = pair->crosses_once
                             ? "the arcs cross once"
                             : cru_phrase(p->ctx, "needed more; the sweep finds %s", found);
    }
    table(p, rows, all->overlaps.len);
}

static void degree_table(const page *p)
{
    cru_degrees all = p->report->degrees;
    row rows[MAX_ROWS + 1] = {
        {"Singular point", "Degree", "Real branches", "Only zero of the gradient in"}};
    for (slong k = 0; k < FLINT_MIN(all.len, MAX_ROWS); k++) {
        const slong values[3] = {all.at[k].vertex, all.at[k].degree, 1 - all.at[k].degree};
        for (int c = 0; c < 3; c++)
            rows[k + 1][c] = cru_phrase(p->ctx, "%ld", (long)values[c]);
        rows[k + 1][3] = box_text(p->ctx, &all.at[k].region);
    }
    table(p, rows, all.len);
}

void cru_write_text(cru_context *ctx, FILE *out, const cru_report *report)
{
    page p = {ctx, out, report};
    curve_summary(&p), topology_summary(&p);
    if (report->request.whole)
        whole_summary(&p);
    point_table(&p);
    if (report->request.whole)
        path_table(&p), overlap_table(&p), degree_table(&p);
}
