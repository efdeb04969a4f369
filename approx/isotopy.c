#include "approx/isotopy.h"

#include "topology/triangle.h"

typedef struct {
    cru_triangle triangle;
    cru_stretch *stretch; /* NULL for an isolated point */
} moving_arc;

static void set_hull(arb_ptr hull, arb_srcptr truth, const fmpq *rounded, slong prec)
{
    cru_vector_set_rational(hull, rounded, prec);
    arb_union(hull, hull, truth, prec), arb_union(hull + 1, hull + 1, truth + 1, prec);
}

/* A straight piece follows its chord, not its knots' tangents. The two agree throughout the motion
 * if they agree at both ends of it and lie along an axis. */
static bool keeps_its_tangent(const cru_samples *samples, const cru_tangent *tangent)
{
    int fixed = tangent->attitude == CRU_HORIZONTAL ? CRU_Y : CRU_X;
    bool keeps = tangent->attitude != CRU_OBLIQUE &&
                 fmpq_equal(samples->list.at[0]->knot + fixed, samples->list.at[1]->knot + fixed);
    for (int end = 0; end < 2; end++)
        keeps = keeps && fmpq_is_zero(samples->list.at[end]->knot + 2 + fixed);
    return keeps;
}

static bool set_stretch(cru_triangle *t, const cru_g1_graph *g1, const cru_samples *samples,
                        const cru_stretch *stretch, slong prec)
{
    t->bend = samples->bend;
    for (int end = 0; end < 2; end++) {
        slong k = end ? stretch->last : stretch->first, dart = 2 * stretch->segment + end;
        const cru_sample *sample = samples->list.at[k];
        set_hull(t->end[end], sample->at, sample->knot, prec);
        set_hull(t->heading[end], sample->heading, sample->knot + 2, prec);
        t->point[end] = t->tangent[end] = sample;
        if (k == 0 || k == samples->list.len - 1) {
            const cru_tangent *tangent = cru_dart_half(g1, dart)->tangent;
            t->point[end] = cru_dart_site(g1, dart);
            t->tangent[end] = t->bend || keeps_its_tangent(samples, tangent) ? tangent : NULL;
        }
    }
    for (int end = 0; end < 2 && t->bend == 0; end++)
        if (!t->tangent[end])
            _arb_vec_sub(t->heading[end], t->end[1], t->end[0], 2, prec);
    return cru_triangle_complete(t, prec);
}

static void set_point(cru_triangle *t, const cru_site *site, const fmpq *rounded, slong prec)
{
    for (int end = 0; end < 2; end++) {
        set_hull(t->end[end], site->point->at, rounded, prec);
        t->point[end] = site, t->tangent[end] = NULL;
    }
    t->bend = 0;
    cru_triangle_complete(t, prec);
}

/* Returns whether the arc can be split. */
static bool crowd(const moving_arc *arc)
{
    if (!arc->stretch || arc->stretch->last - arc->stretch->first == 1)
        return false;
    return arc->stretch->crowded = true;
}

static int compare_left_ends(const void *a, const void *b)
{
    return arf_cmp(((const moving_arc *)a)->triangle.extent[CRU_X].lo,
                   ((const moving_arc *)b)->triangle.extent[CRU_X].lo);
}

static cru_isotopy test_pairs(moving_arc *arcs, slong count, slong prec)
{
    cru_isotopy verdict = CRU_ISOTOPIC;
    cru_sort(arcs, count, sizeof *arcs, compare_left_ends);
    for (const moving_arc *a = arcs; a != arcs + count; a++)
        for (const moving_arc *b = a + 1; b != arcs + count; b++) {
            if (arf_cmp(a->triangle.extent[CRU_X].hi, b->triangle.extent[CRU_X].lo) < 0)
                break;
            if (cru_triangles_are_apart(&a->triangle, &b->triangle, prec))
                continue;
            if (crowd(a) + crowd(b) == 0)
                return CRU_JAMMED;
            verdict = CRU_CROWDED;
        }
    return verdict;
}

cru_isotopy cru_test_isotopy(const cru_g1_graph *g1, const cru_samples *segments,
                             const fmpq *rounded, cru_stretches stretches)
{
    const cru_graph *graph = g1->graph;
    slong prec = 128, count = 0;
    for (slong k = 0; k < graph->edges.len; k++)
        prec = FLINT_MAX(prec, segments[k].prec);
    for (slong k = 0; k < 2 * graph->vertices.len; k++)
        prec = FLINT_MAX(prec, 64 + (slong)fmpq_height_bits(rounded + k));
    moving_arc *arcs =
        flint_calloc((size_t)(stretches.len + graph->vertices.len + 1), sizeof *arcs);
    cru_isotopy verdict = CRU_ISOTOPIC;
    for (; count < stretches.len; count++) {
        moving_arc *arc = arcs + count;
        arc->stretch = stretches.at + count;
        cru_triangle_init(&arc->triangle);
        if (!set_stretch(&arc->triangle, g1, segments + arc->stretch->segment, arc->stretch, prec))
            verdict = crowd(arc) && verdict != CRU_JAMMED ? CRU_CROWDED : CRU_JAMMED;
    }
    for (slong k = 0; k < graph->vertices.len; k++)
        if (g1->leaving[k].len == 0) {
            cru_triangle_init(&arcs[count].triangle);
            set_point(&arcs[count++].triangle, graph->vertices.at[k].site, rounded + 2 * k, prec);
        }
    if (verdict == CRU_ISOTOPIC)
        verdict = test_pairs(arcs, count, prec);
    while (count > 0)
        cru_triangle_clear(&arcs[--count].triangle);
    flint_free(arcs);
    return verdict;
}
