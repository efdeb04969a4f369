#include "approx/spline.h"

#include "approx/biarc.h"
#include "approx/isotopy.h"
#include "approx/knots.h"
#include "base/decimal.h"
#include "topology/view.h"

enum {
    MAX_SAMPLES = 1 << 20,
    MAX_GROWTH = 8, /* how many times as many pieces a proof of isotopy may cost */
    SPARE_STRETCHES = 256,
};

typedef struct {
    cru_context *ctx;
    const cru_g1_graph *g1;
    mag_t tolerance; /* rounded down */
    cru_samples *segments;
    cru_biarc biarc; /* the last that was tried */
} builder;

static bool fit(builder *b, const cru_stretch *stretch)
{
    const cru_samples *s = b->segments + stretch->segment;
    const fmpq *from = cru_sample_knot(b->ctx, s->list.at[stretch->first], s->prec);
    const fmpq *to = cru_sample_knot(b->ctx, s->list.at[stretch->last], s->prec);
    return cru_biarc_fit(&b->biarc, from, to, s->bend, s->prec);
}

/* Sets the stretch's error if a biarc is within the tolerance. */
static bool accepts(builder *b, const cru_stretch *stretch)
{
    const cru_samples *s = b->segments + stretch->segment;
    if (!fit(b, stretch))
        return false;
    mag_t error;
    mag_init(error);
    cru_biarc_distance(error, &b->biarc, s->list.at + stretch->first,
                       stretch->last - stretch->first + 1, s->prec);
    bool within = mag_cmp(error, b->tolerance) <= 0;
    if (within)
        mag_set(stretch->error, error);
    mag_clear(error);
    return within;
}

/* Covers samples of a curved segment, each time by a stretch nearly as long as it can be. The
 * allowances of the samples make two neighbours always acceptable. */
static void cover(builder *b, cru_stretches *stretches, slong segment, slong first, slong last)
{
    for (slong step = last - first; first < last && cru_ok(b->ctx);) {
        cru_stretch trial = {segment, first, 0, arb_radref(cru_new_balls(b->ctx, 1)), false};
        slong good = first, bad = last + 1;
        while (bad - good > 1 + (bad <= last ? (good - first) / 8 : 0)) {
            trial.last = bad <= last ? (good + bad) / 2 : FLINT_MIN(good + step, last);
            *(accepts(b, &trial) ? &good : &bad) = trial.last;
        }
        cru_check(b->ctx, good > first, "a biarc joins neighbouring samples");
        trial.last = good, step = good - first, first = good;
        CRU_APPEND(b->ctx, *stretches, trial);
    }
}

static cru_stretches cover_all(builder *b)
{
    cru_stretches stretches = {0};
    for (slong k = 0; k < b->g1->graph->edges.len; k++)
        if (b->segments[k].bend == 0)
            CRU_APPEND(b->ctx, stretches, (cru_stretch){k, 0, 1, NULL, false});
        else
            cover(b, &stretches, k, 0, b->segments[k].list.len - 1);
    return stretches;
}

/* Splits crowded stretches until isotopy is proved. Otherwise it leaves them as they were. */
static bool make_isotopic(builder *b, cru_stretches *stretches, const fmpq *rounded)
{
    cru_stretches current = *stretches;
    while (cru_ok(b->ctx) && current.len <= MAX_GROWTH * stretches->len + SPARE_STRETCHES) {
        cru_isotopy verdict = cru_test_isotopy(b->g1, b->segments, rounded, current);
        if (verdict == CRU_ISOTOPIC)
            *stretches = current;
        if (verdict != CRU_CROWDED)
            return verdict == CRU_ISOTOPIC;
        cru_stretches finer = {0};
        for (const cru_stretch *s = current.at; s != current.at + current.len; s++)
            if (s->crowded) {
                cover(b, &finer, s->segment, s->first, (s->first + s->last) / 2);
                cover(b, &finer, s->segment, (s->first + s->last) / 2, s->last);
            } else {
                CRU_APPEND(b->ctx, finer, *s);
            }
        current = finer;
    }
    return false;
}

static cru_piece *add_piece(cru_context *ctx, cru_spline *spline, slong segment, slong degree)
{
    fmpq *numbers = cru_new_rationals(ctx, 3 * (degree + 1));
    cru_chain *chain = spline->chains + segment;
    CRU_APPEND(ctx, *chain, (cru_piece){degree, numbers, numbers + 2 * (degree + 1)});
    spline->pieces++;
    return chain->at + chain->len - 1;
}

static void add_pieces(builder *b, cru_spline *spline, const cru_stretch *stretch)
{
    const cru_samples *s = b->segments + stretch->segment;
    if (s->bend == 0) {
        cru_piece *line = add_piece(b->ctx, spline, stretch->segment, 1);
        for (int k = 0; k < 4; k++)
            fmpq_set(line->points + k, s->list.at[k / 2]->knot + k % 2);
        CRU_EACH(fmpq_one, line->weights, line->weights + 1);
    } else if (cru_check(b->ctx, fit(b, stretch), "an accepted biarc fits")) {
        for (int k = 0; k < 2; k++) {
            cru_piece *arc = add_piece(b->ctx, spline, stretch->segment, 2);
            cru_arc_controls(arc->points, arc->weights, b->biarc.arc + k);
        }
    }
}

/* How far the graph's points have moved. That also bounds the error of each straight piece. */
static void displacement(mag_t largest, const builder *b, const fmpq *rounded)
{
    cru_vector ball;
    mag_t distance;
    cru_vector_init(ball), mag_init(distance);
    for (slong k = 0; k < b->g1->graph->vertices.len; k++) {
        const cru_point *p = b->g1->graph->vertices.at[k].site->point;
        const fmpq *q = rounded + 2 * k;
        if (p->rational[CRU_X] && fmpq_equal(p->rational[CRU_X], q) && p->rational[CRU_Y] &&
            fmpq_equal(p->rational[CRU_Y], q + 1))
            continue;
        slong prec = 64 + (slong)(fmpq_height_bits(q) + fmpq_height_bits(q + 1)) -
                     FLINT_MIN(cru_mag_exponent(b->tolerance), 0);
        cru_vector_set_rational(ball, q, prec);
        cru_distance_bound(distance, ball, p->at, prec);
        mag_max(largest, largest, distance);
    }
    cru_vector_clear(ball), mag_clear(distance);
}

/* The largest error, rounded up to two digits or to the tolerance. */
static const fmpq *total_bound(const builder *b, const cru_spline *spline, cru_stretches stretches)
{
    mag_t largest;
    mag_init(largest);
    displacement(largest, b, spline->points);
    for (slong k = 0; k < stretches.len; k++)
        if (stretches.at[k].error)
            mag_max(largest, largest, stretches.at[k].error);
    fmpq *bound = cru_new_rationals(b->ctx, 2), *unit = bound + 1;
    if (cru_check(b->ctx, mag_cmp(largest, b->tolerance) <= 0,
                  "the bound is within the tolerance") &&
        !mag_is_zero(largest)) {
        mag_get_fmpq(bound, largest);
        cru_power_of_ten(unit, cru_decimal_exponent(bound) - 1);
        cru_ceil_to(bound, bound, unit);
    }
    mag_clear(largest);
    return fmpq_cmp(bound, spline->tolerance) < 0 ? bound : spline->tolerance;
}

static bool is_corner(cru_context *ctx, const cru_g1_graph *g1, const fmpq *points, slong dart)
{
    const fmpq *const *rational = cru_dart_site(g1, dart)->point->rational;
    if (cru_dart_half(g1, dart)->shape.bend || g1->partner[dart] < dart || !rational[CRU_X] ||
        !rational[CRU_Y])
        return false;
    const fmpq *at = points + 2 * cru_dart_point(g1, dart);
    fmpq *way = cru_new_rationals(ctx, 4);
    for (int k = 0; k < 4; k++)
        fmpq_sub(way + k,
                 points + 2 * cru_dart_point(g1, (k < 2 ? dart : g1->partner[dart]) ^ 1) + k % 2,
                 at + k % 2);
    fmpq_mul(way, way, way + 3), fmpq_mul(way + 1, way + 1, way + 2);
    return !fmpq_equal(way, way + 1);
}

static void find_corners(cru_context *ctx, const cru_g1_graph *g1, cru_spline *spline)
{
    for (slong k = 0; k < g1->graph->vertices.len; k++) {
        bool found = false;
        for (slong n = 0; n < g1->leaving[k].len && !found; n++)
            found = is_corner(ctx, g1, spline->points, g1->leaving[k].at[n]);
        if (found)
            CRU_APPEND(ctx, spline->corners, k);
    }
}

static bool is_feasible(const builder *b)
{
    double samples = 0;
    for (slong k = 0; k < b->g1->graph->edges.len; k++)
        samples += cru_samples_forecast(b->ctx, b->g1, k, b->tolerance);
    return samples <= MAX_SAMPLES ||
           cru_fail(b->ctx, CRU_LIMIT,
                    "the tolerance is too small for a spline of circular arcs; "
                    "use a larger tolerance or a smaller box");
}

static void build(builder *b, cru_spline *spline)
{
    if (!is_feasible(b))
        return;
    slong count = b->g1->graph->edges.len;
    b->segments = CRU_NEW(b->ctx, count, cru_samples);
    spline->chains = CRU_NEW(b->ctx, count, cru_chain);
    for (slong k = 0; k < count; k++)
        b->segments[k] = cru_samples_of(b->ctx, b->g1, k, b->tolerance);
    if (cru_ok(b->ctx))
        spline->points = cru_round_points(b->ctx, b->g1, b->segments, b->tolerance);
    if (!cru_ok(b->ctx))
        return;
    cru_stretches stretches = cover_all(b);
    spline->isotopic = make_isotopic(b, &stretches, spline->points);
    for (slong k = 0; k < stretches.len && cru_ok(b->ctx); k++)
        add_pieces(b, spline, stretches.at + k);
    spline->bound = total_bound(b, spline, stretches);
    find_corners(b->ctx, b->g1, spline);
}

const cru_spline *cru_spline_of(cru_context *ctx, const cru_g1_graph *g1, const fmpq *tolerance)
{
    cru_spline *spline = CRU_NEW(ctx, 1, cru_spline);
    if (!tolerance) {
        fmpq *share = cru_new_rationals(ctx, 2);
        cru_box_longer_side(share, g1->box);
        cru_power_of_ten(share + 1, -4);
        fmpq_mul(share, share, share + 1);
        tolerance = share;
    }
    spline->tolerance = tolerance;
    builder b = {.ctx = ctx, .g1 = g1};
    arb_ptr ball = cru_new_balls(ctx, 1);
    mag_init(b.tolerance), cru_biarc_init(&b.biarc);
    arb_set_fmpq(ball, tolerance, 64), arb_get_mag_lower(b.tolerance, ball);
    build(&b, spline);
    mag_clear(b.tolerance), cru_biarc_clear(&b.biarc);
    return spline;
}
