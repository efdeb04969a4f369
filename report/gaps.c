/* Doubles find where points or segments come close on paper. How close is then measured on the
 * curve itself, by its sections with horizontal and vertical lines, which works at any scale. */
#include "report/gaps.h"

#include "base/partition.h"

#include <math.h>

/* In units of the panel. */
#define CROWDED 7.0 /* marks that are closer hide what is between them */
#define NARROW 2.5  /* lines that are closer seem to touch */
#define WINDOW 8    /* how far from its place on paper a section looks for a gap */

enum {
    MAX_BITS = 8192,
    MAX_HALVINGS = 1024,
};

typedef struct {
    cru_context *ctx;
    const cru_panel *panel;
    const cru_graph *graph;
    const cru_bipoly *f;  /* squarefree */
    cru_indices clusters; /* of crowded points */
    const fmpq **radius;  /* for a cluster's least point, that of its detail, or NULL */
    cru_details found;
} search;

static slong cluster_of(search *s, slong point)
{
    return cru_partition_find(&s->clusters, point);
}

static slong cluster_at(search *s, slong segment, int end)
{
    return cluster_of(s, s->graph->edges.at[segment].vertex[end]);
}

static bool is_inner(const search *s, slong point)
{
    return !cru_vertex_is(s->graph->vertices.at + point, CRU_BOUNDARY);
}

static const fmpq *add_detail(search *s, const fmpq *centre, const fmpq_t size, slong tenths)
{
    fmpq *radius = cru_new_rationals(s->ctx, 1);
    fmpq_set_si(radius, tenths, 10), fmpq_mul(radius, radius, size);
    CRU_APPEND(s->ctx, s->found.details, (cru_detail){centre, radius});
    return radius;
}

/* A cluster hides nothing if it is one piece without a loop, and has at most one singular point. */
static bool hides_something(search *s, slong cluster)
{
    cru_indices pieces = cru_partition_of(s->ctx, s->graph->vertices.len);
    slong inner = 0, singular = 0, roots = 0, loops = 0;
    for (slong k = 0; k < s->graph->edges.len; k++)
        if (cluster_at(s, k, 0) == cluster && cluster_at(s, k, 1) == cluster) {
            const slong *end = s->graph->edges.at[k].vertex;
            loops += cru_partition_find(&pieces, end[0]) == cru_partition_find(&pieces, end[1]);
            cru_partition_join(&pieces, end[0], end[1]);
        }
    for (slong k = 0; k < s->graph->vertices.len; k++)
        if (cluster_of(s, k) == cluster) {
            inner += is_inner(s, k), roots += cru_partition_find(&pieces, k) == k;
            singular += cru_vertex_is(s->graph->vertices.at + k, CRU_SINGULAR);
        }
    return inner > 0 && (loops > 0 || roots > 1 || singular > 1);
}

/* The points are distinct, so their extent comes to exceed the error by far. */
static void add_cluster(search *s, slong cluster)
{
    cru_context *ctx = s->ctx;
    fmpq *lo = cru_new_rationals(ctx, 7), *hi = lo + 2, *extent = lo + 4, *scaled = lo + 6;
    for (slong bits = 32; cru_affords(ctx, bits) && fmpq_cmp_ui(scaled, 1024) < 0; bits *= 2) {
        for (slong k = cluster; k < s->graph->vertices.len; k++) {
            if (cluster_of(s, k) != cluster)
                continue;
            const fmpq *at =
                cru_panel_locate(ctx, s->panel, s->graph->vertices.at[k].site->point, bits);
            for (int axis = 0; axis < 2; axis++) {
                if (k == cluster || fmpq_cmp(at + axis, lo + axis) < 0)
                    fmpq_set(lo + axis, at + axis);
                if (k == cluster || fmpq_cmp(at + axis, hi + axis) > 0)
                    fmpq_set(hi + axis, at + axis);
            }
        }
        for (int axis = 0; axis < 2; axis++) {
            fmpq_sub(extent + axis, hi + axis, lo + axis);
            fmpq_div(extent + axis, extent + axis, s->panel->unit + axis);
        }
        if (fmpq_cmp(extent, extent + 1) < 0)
            fmpq_swap(extent, extent + 1);
        fmpq_mul_2exp(scaled, extent, (ulong)bits);
    }
    for (int axis = 0; axis < 2; axis++)
        fmpq_add(lo + axis, lo + axis, hi + axis), fmpq_div_2exp(lo + axis, lo + axis, 1);
    s->radius[cluster] = add_detail(s, lo, extent, 10);
}

typedef struct {
    double distance;
    cru_spot at, heading;
} approach;

static approach nearest(const cru_trace *trace, cru_spot p)
{
    approach best = {.distance = INFINITY};
    for (slong k = 1; k < trace->samples.len; k++) {
        cru_spot a = trace->samples.at[k - 1], b = trace->samples.at[k], d = {b.x - a.x, b.y - a.y};
        double t = ((p.x - a.x) * d.x + (p.y - a.y) * d.y) / fmax(d.x * d.x + d.y * d.y, 1e-30);
        cru_spot foot = cru_between(a, b, fmin(fmax(t, 0), 1));
        if (cru_spot_distance(foot, p) < best.distance)
            best = (approach){cru_spot_distance(foot, p), foot, d};
    }
    return best;
}

/* A segment is monotone, so its ends bound it. */
static bool may_be_near(const cru_trace *trace, cru_spot p, double distance)
{
    cru_spot a = trace->samples.at[0], b = trace->samples.at[trace->samples.len - 1];
    return p.x > fmin(a.x, b.x) - distance && p.x < fmax(a.x, b.x) + distance &&
           p.y > fmin(a.y, b.y) - distance && p.y < fmax(a.y, b.y) + distance;
}

/* The coordinate to fix, for a section that cuts across this heading. */
static cru_axis along(cru_spot heading)
{
    return fabs(heading.x) >= fabs(heading.y) ? CRU_X : CRU_Y;
}

typedef CRU_ARRAY(const fmpq *) offsets;

/* Where the curve meets the line through `at` on which `axis` is fixed: in units from `at`, as far
 * as the window reaches, ascending. The error is below 2^-bits, and far below each gap. */
static offsets section(search *s, const fmpq *at, cru_axis axis, slong bits)
{
    cru_context *ctx = s->ctx;
    fmpz_poly_t p;
    fmpz_poly_init(p);
    cru_bipoly_specialise(p, s->f, axis, at + axis);
    cru_reals roots = fmpz_poly_is_zero(p) ? (cru_reals){0} : cru_real_roots(ctx, p);
    fmpz_poly_clear(p);
    bits += cru_panel_bits(s->panel);
    arb_ptr gap = cru_new_balls(ctx, 1);
    for (slong k = 1; k < roots.len; k++)
        for (slong more = 32; cru_affords(ctx, more); more *= 2) {
            cru_real_refine(ctx, roots.at[k - 1], more), cru_real_refine(ctx, roots.at[k], more);
            arb_sub(gap, roots.at[k]->ball, roots.at[k - 1]->ball, 64);
            if (arb_rel_accuracy_bits(gap) > 8)
                break;
        }
    offsets near = {0};
    for (slong k = 0; k < roots.len; k++) {
        fmpq *offset = cru_new_rationals(ctx, 1);
        cru_real_refine(ctx, roots.at[k], bits);
        arf_get_fmpq(offset, arb_midref(roots.at[k]->ball));
        fmpq_sub(offset, offset, at + !axis), fmpq_div(offset, offset, s->panel->unit + !axis);
        if (fmpq_cmp_si(offset, -WINDOW) > 0 && fmpq_cmp_si(offset, WINDOW) < 0)
            CRU_APPEND(ctx, near, offset);
    }
    return near;
}

/* `at`, moved by half of some units along an axis. */
static const fmpq *moved(search *s, const fmpq *at, cru_axis axis, const fmpq_t twice)
{
    fmpq *to = cru_new_rationals(s->ctx, 2);
    fmpq_mul(to + axis, twice, s->panel->unit + axis), fmpq_div_2exp(to + axis, to + axis, 1);
    fmpq_add(to, to, at), fmpq_add(to + 1, to + 1, at + 1);
    return to;
}

/* The gap between a point and a segment that passes it. Roots of a section that are very near, for
 * the precision, are taken for the point's own; so are those that its cluster's detail shows. */
static void add_point_gap(search *s, slong point, cru_axis axis)
{
    const fmpq *shown = s->radius[cluster_of(s, point)];
    fmpq *own = cru_new_rationals(s->ctx, 3), *size = own + 1, *least = own + 2;
    for (slong bits = 128; bits <= MAX_BITS && cru_ok(s->ctx); bits *= 4) {
        const fmpq *at =
            cru_panel_locate(s->ctx, s->panel, s->graph->vertices.at[point].site->point, bits);
        const fmpq *best = NULL;
        offsets near = section(s, at, axis, bits);
        fmpq_one(own), fmpq_div_2exp(own, own, (ulong)bits / 8);
        for (slong k = 0; k < near.len; k++) {
            fmpq_abs(size, near.at[k]);
            if (fmpq_cmp(size, own) > 0 && (!shown || fmpq_cmp(size, shown) > 0) &&
                (!best || fmpq_cmp(size, least) < 0))
                best = near.at[k], fmpq_set(least, size);
        }
        if (best)
            add_detail(s, moved(s, at, !axis, best), least, 20);
        if (best || (shown && fmpq_cmp(own, shown) < 0))
            return;
    }
    s->found.complete = false;
}

typedef struct {
    const fmpq *middle, *width; /* NULL if the section has no two roots */
} gap;

static gap narrowest(search *s, const fmpq *at, cru_axis axis)
{
    offsets near = section(s, at, axis, 8);
    gap best = {0};
    for (slong k = 1; k < near.len; k++) {
        fmpq *width = cru_new_rationals(s->ctx, 2), *sum = width + 1;
        fmpq_sub(width, near.at[k], near.at[k - 1]), fmpq_add(sum, near.at[k], near.at[k - 1]);
        if (!best.width || fmpq_cmp(width, best.width) < 0)
            best = (gap){moved(s, at, !axis, sum), width};
    }
    return best;
}

/* The gap between two segments, at its narrowest within about `reach` units of a place. */
static void add_segment_gap(search *s, approach place, double reach)
{
    cru_axis axis = along(place.heading);
    fmpq *at = cru_new_rationals(s->ctx, 3), *step = at + 2;
    for (int k = 0; k < 2; k++) {
        fmpq_set_si(at + k, (slong)(16 * (k ? place.at.y : place.at.x)), 16);
        fmpq_mul(at + k, at + k, s->panel->unit + k);
        fmpq_add(at + k, at + k, s->panel->g1->box->bound[k]);
    }
    gap best = narrowest(s, at, axis);
    fmpq_set_si(step, (slong)reach, 1);
    int halvings = 0;
    for (; best.width && fmpq_cmp(step, best.width) > 0 && halvings < MAX_HALVINGS; halvings++) {
        const fmpq *from = best.middle;
        for (int side = 0; side < 2; side++, fmpq_neg(step, step)) {
            gap other = narrowest(s, moved(s, from, axis, step), axis);
            best = other.width && fmpq_cmp(other.width, best.width) < 0 ? other : best;
        }
        fmpq_div_2exp(step, step, 1);
    }
    if (best.width && halvings < MAX_HALVINGS)
        add_detail(s, best.middle, best.width, 20);
    else
        s->found.complete = false;
}

static void find_point_gaps(search *s, slong point)
{
    cru_spot p = s->panel->points[point];
    slong cluster = cluster_of(s, point);
    bool is_dot = s->radius[cluster] || cru_vertex_is(s->graph->vertices.at + point, CRU_ISOLATED);
    double limit = is_dot ? CROWDED * 0.7 : NARROW;
    for (slong k = 0; k < s->graph->edges.len; k++) {
        if (cluster_at(s, k, 0) == cluster || cluster_at(s, k, 1) == cluster ||
            !may_be_near(s->panel->traces + k, p, limit))
            continue;
        approach a = nearest(s->panel->traces + k, p);
        if (a.distance < limit) {
            add_point_gap(s, point, along(a.heading));
            return;
        }
    }
}

/* Segments with one cluster in common part visibly, or find_point_gaps sees that they do not. With
 * both in common they bound a lens, which is judged at its middle. With none, they may have a neck.
 */
static void find_segment_gap(search *s, slong first, slong second)
{
    const cru_trace *a = s->panel->traces + first, *b = s->panel->traces + second;
    slong from = cluster_at(s, first, 0), to = cluster_at(s, first, 1), common = 0;
    for (int end = 0; end < 2; end++)
        common += cluster_at(s, second, end) == from || cluster_at(s, second, end) == to;
    if (from == to || cluster_at(s, second, 0) == cluster_at(s, second, 1) || common == 1)
        return;
    if (common == 2) {
        approach middle = nearest(b, a->samples.at[a->samples.len / 2]);
        if (middle.distance < NARROW && !s->radius[from] && !s->radius[to])
            add_segment_gap(s, middle, 0);
        return;
    }
    approach neck = {.distance = NARROW};
    for (slong k = 0; k < a->samples.len; k++)
        if (may_be_near(b, a->samples.at[k], NARROW)) {
            approach here = nearest(b, a->samples.at[k]);
            neck = here.distance < neck.distance ? here : neck;
        }
    double room = 2 * WINDOW;
    for (int k = 0; k < 4; k++)
        room = fmin(
            room, cru_spot_distance(
                      neck.at,
                      s->panel->points[s->graph->edges.at[k / 2 ? first : second].vertex[k % 2]]));
    if (neck.distance < NARROW && room > NARROW)
        add_segment_gap(s, neck, room / 2);
}

static int compare_details(const void *a, const void *b)
{
    const cru_detail *p = a, *q = b;
    int order = fmpq_cmp(q->radius, p->radius);
    order = order ? order : fmpq_cmp(p->centre, q->centre);
    return order ? order : fmpq_cmp(p->centre + 1, q->centre + 1);
}

static bool shows(search *s, cru_detail outer, cru_detail inner)
{
    fmpq *offset = cru_new_rationals(s->ctx, 1);
    bool inside = true;
    for (int axis = 0; axis < 2; axis++) {
        fmpq_sub(offset, inner.centre + axis, outer.centre + axis), fmpq_abs(offset, offset);
        fmpq_div(offset, offset, s->panel->unit + axis), fmpq_div(offset, offset, outer.radius);
        inside = inside && fmpq_get_d(offset) < 0.7;
    }
    return inside;
}

static void drop_repeats(search *s)
{
    cru_detail *all = s->found.details.at;
    slong kept = 0;
    cru_sort(all, s->found.details.len, sizeof *all, compare_details);
    for (slong k = 0; k < s->found.details.len; k++) {
        bool shown = false;
        for (slong n = 0; n < kept && !shown; n++)
            shown = shows(s, all[n], all[k]);
        if (!shown)
            all[kept++] = all[k];
    }
    s->found.details.len = kept;
}

cru_details cru_details_of(cru_context *ctx, const cru_panel *panel)
{
    const cru_graph *graph = panel->g1->graph;
    const cru_arrangement *a = graph->sweep->arrangement;
    slong points = graph->vertices.len;
    search s = {ctx,
                panel,
                graph,
                NULL,
                cru_partition_of(ctx, points),
                CRU_NEW(ctx, points, const fmpq *),
                {.complete = true}};
    for (slong k = 0; k < a->factors.len; k++)
        if (a->factors.at[k]->in_curve)
            s.f = s.f ? cru_bipoly_mul(ctx, s.f, a->factors.at[k]->f) : a->factors.at[k]->f;
    for (slong k = 0; k < points; k++)
        for (slong n = 0; n < k; n++)
            if (cru_spot_distance(panel->points[k], panel->points[n]) < CROWDED)
                cru_partition_join(&s.clusters, k, n);
    for (slong k = 0; k < points && cru_ok(ctx); k++)
        if (cluster_of(&s, k) == k && hides_something(&s, k))
            add_cluster(&s, k);
    for (slong k = 0; k < points && cru_ok(ctx); k++)
        if (is_inner(&s, k))
            find_point_gaps(&s, k);
    for (slong k = 0; k < graph->edges.len && cru_ok(ctx); k++)
        for (slong n = 0; n < k; n++)
            find_segment_gap(&s, n, k);
    if (cru_ok(ctx))
        drop_repeats(&s);
    return s.found;
}
