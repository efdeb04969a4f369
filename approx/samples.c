#include "approx/samples.h"

#include "topology/triangle.h"

#include <math.h>

/* Powers of two. These steer the work; the bound is proved whatever they are. */
enum {
    BULGE_SHARE = -3,    /* of the tolerance */
    SLACK_SHARE = -5,    /* of a triangle's lesser lever, and at most of the tolerance */
    STRAIGHT_SHARE = -10 /* likewise, of a straight segment's length */
};

#define MAX_TURN 0.4 /* the distance between neighbouring unit tangents */

typedef struct {
    cru_context *ctx;
    const cru_g1_graph *g1;
    slong segment, bits;
    const mag_struct *tolerance;
    cru_samples *samples;
    cru_triangle triangle; /* of the two samples in hand */
} sampler;

void cru_distance_bound(mag_t distance, arb_srcptr p, arb_srcptr q, slong prec)
{
    arb_t difference;
    mag_t dy;
    arb_init(difference), mag_init(dy);
    arb_sub(difference, p, q, prec), arb_get_mag(distance, difference);
    arb_sub(difference, p + 1, q + 1, prec), arb_get_mag(dy, difference);
    mag_hypot(distance, distance, dy);
    arb_clear(difference), mag_clear(dy);
}

static void clear_sample(void *object)
{
    cru_sample *sample = object;
    CRU_EACH(cru_vector_clear, sample->at, sample->heading);
    CRU_EACH(mag_clear, sample->bulge, sample->slack, sample->swing);
}

static cru_sample *new_sample(const sampler *s)
{
    cru_sample *sample = cru_new(s->ctx, 1, sizeof *sample, clear_sample);
    CRU_EACH(cru_vector_init, sample->at, sample->heading);
    CRU_EACH(mag_init, sample->bulge, sample->slack, sample->swing);
    mag_mul_2exp_si(sample->slack, s->tolerance, s->samples->bend ? SLACK_SHARE : STRAIGHT_SHARE);
    mag_one(sample->swing);
    return sample;
}

static cru_sample *end_sample(const sampler *s, int end)
{
    cru_sample *sample = new_sample(s);
    slong dart = 2 * s->segment + end;
    cru_point *point = cru_dart_site(s->g1, dart)->point;
    cru_point_refine(s->ctx, point, s->bits);
    _arb_vec_set(sample->at, point->at, 2);
    cru_half_direction(s->ctx, sample->heading, cru_dart_half(s->g1, dart), s->bits);
    if (end)
        _arb_vec_neg(sample->heading, sample->heading, 2);
    return sample;
}

/* A short abscissa near the middle of the parabola with this triangle. It lies in the middle half
 * of the triangle's range, so ranges shrink. Returns false unless it is proved to be inside. */
static bool choose_abscissa(arb_t x, const cru_triangle *t, slong prec)
{
    arb_t middle;
    arb_init(middle);
    arb_mul_2exp_si(middle, t->chord, -1);
    arb_addmul(middle, t->leg, t->heading[0], prec);
    arb_mul_2exp_si(middle, middle, -1);
    arb_add(middle, middle, t->end[0], prec);
    mag_zero(arb_radref(x));
    cru_round_to_grid(arb_midref(x), arb_midref(middle),
                      6 - arf_abs_bound_lt_2exp_si(arb_midref(t->chord)));
    arb_clear(middle);
    return arb_lt(t->end[0], x) && arb_lt(x, t->end[1]);
}

static void height_of_line(arb_t y, arb_srcptr point, arb_srcptr direction, const arb_t x,
                           slong prec)
{
    arb_sub(y, x, point, prec);
    arb_mul(y, y, direction + 1, prec);
    arb_div(y, y, direction, prec);
    arb_add(y, y, point + 1, prec);
}

/* The arc runs between its chord and either tangent. */
static void bracket_ordinate(arb_t y, const cru_triangle *t, const arb_t x, slong prec)
{
    arb_t other;
    arb_init(other);
    arb_set(other, t->end[0]);
    arb_addmul(other, t->leg, t->heading[0], prec);
    int nearer = arf_cmp(arb_midref(x), arb_midref(other)) > 0;
    height_of_line(other, t->end[nearer], t->heading[nearer], x, prec);
    height_of_line(y, t->end[0], t->chord, x, prec);
    arb_union(y, y, other, prec);
    arb_clear(other);
}

/* Newton's method, plain and then centred on the ball; else the sweep's exact answer. */
static void find_ordinate(const sampler *s, arb_ptr at, const cru_bipoly *f)
{
    slong prec = s->samples->prec;
    arb_poly_t fibre;
    arb_t centre;
    arb_poly_init(fibre), arb_init(centre);
    bracket_ordinate(at + 1, &s->triangle, at, prec);
    cru_fibre(fibre, f, at, prec);
    cru_newton_tighten(at + 1, fibre, s->bits, prec);
    if (!cru_ball_is_tight(at + 1, s->bits)) {
        arb_get_mid_arb(centre, at + 1);
        arb_poly_taylor_shift(fibre, fibre, centre, prec);
        arf_zero(arb_midref(at + 1));
        cru_newton_tighten(at + 1, fibre, s->bits + 1, prec);
        arb_add(at + 1, at + 1, centre, prec);
    }
    arb_poly_clear(fibre), arb_clear(centre);
    if (cru_ball_is_tight(at + 1, s->bits))
        return;
    const cru_graph *graph = s->g1->graph;
    cru_real *y =
        cru_arc_ordinate(s->ctx, graph->sweep, graph->edges.at[s->segment].arc, arb_midref(at));
    if (y) {
        cru_real_refine(s->ctx, y, s->bits);
        arb_set(at + 1, y->ball);
    }
}

/* A sample inside the triangle in hand, or NULL for want of precision. */
static cru_sample *sample_between(const sampler *s)
{
    const cru_graph *graph = s->g1->graph;
    const cru_bipoly *f = graph->sweep->arcs.at[graph->edges.at[s->segment].arc].factor->f;
    slong prec = s->samples->prec;
    cru_sample *sample = new_sample(s);
    if (!choose_abscissa(sample->at, &s->triangle, prec))
        return NULL;
    find_ordinate(s, sample->at, f);
    arb_ptr jet = _arb_vec_init(4);
    cru_jet(jet, f, sample->at, 1, prec);
    int sign = cru_ball_sign(jet + 1);
    arb_mul_si(sample->heading, jet + 1, sign, prec);
    arb_mul_si(sample->heading + 1, jet + 2, -sign, prec);
    cru_vector_normalise(sample->heading, prec);
    _arb_vec_clear(jet, 4);
    return sign != 0 && cru_ok(s->ctx) ? sample : NULL;
}

static bool is_sharp(arb_srcptr v, const mag_t allowance)
{
    return !mag_is_zero(allowance) && cru_vector_is_tight(v, 6 - cru_mag_exponent(allowance));
}

/* Takes the pair in hand. The height of a triangle is lever[0] leg[0] / chord. */
static bool measure(sampler *s, cru_sample *a, const cru_sample *b)
{
    cru_triangle *t = &s->triangle;
    _arb_vec_set(t->end[0], a->at, 2), _arb_vec_set(t->heading[0], a->heading, 2);
    _arb_vec_set(t->end[1], b->at, 2), _arb_vec_set(t->heading[1], b->heading, 2);
    t->point[0] = a, t->point[1] = b, t->bend = s->samples->bend;
    if (!cru_triangle_complete(t, s->samples->prec))
        return false;
    if (t->bend == 0)
        return true;
    arb_t height;
    arb_init(height);
    arb_hypot(height, t->chord, t->chord + 1, MAG_BITS);
    arb_div(height, t->leg, height, MAG_BITS);
    arb_mul(height, height, t->lever, MAG_BITS);
    arb_get_mag(a->bulge, height);
    arb_clear(height);
    return arb_rel_accuracy_bits(t->lever) >= 8 && arb_rel_accuracy_bits(t->lever + 1) >= 8;
}

/* About the height of the tallest triangle with this chord and turn, over the height allowed. A
 * biarc's bulge is bounded by that triangle, however flat the true one is. */
static double coarseness(double *turn, const cru_sample *a, const cru_sample *b,
                         const mag_t tolerance)
{
    mag_t height, angle;
    CRU_EACH(mag_init, height, angle);
    cru_distance_bound(angle, a->heading, b->heading, MAG_BITS);
    cru_distance_bound(height, a->at, b->at, MAG_BITS);
    mag_mul(height, height, angle);
    mag_div(height, height, tolerance);
    mag_mul_2exp_si(height, height, -2 - BULGE_SHARE);
    double ratio = mag_get_d(height);
    *turn = mag_get_d(angle);
    CRU_EACH(mag_clear, height, angle);
    return ratio;
}

static bool needs_splitting(const sampler *s, const cru_sample *a, const cru_sample *b)
{
    double turn;
    return s->samples->bend != 0 && (coarseness(&turn, a, b, s->tolerance) > 1 || turn > MAX_TURN);
}

/* Returns whether the balls are much smaller than the allowances. */
static bool set_allowances(const sampler *s, cru_sample *a, cru_sample *b)
{
    const cru_triangle *t = &s->triangle;
    mag_t length, slack, swing;
    CRU_EACH(mag_init, length, slack, swing);
    cru_distance_bound(length, a->at, b->at, s->samples->prec);
    if (t->bend) {
        arb_get_mag_lower(slack, t->lever), arb_get_mag_lower(swing, t->lever + 1);
        mag_min(slack, slack, swing);
    }
    mag_mul_2exp_si(slack, t->bend ? slack : length, t->bend ? SLACK_SHARE : STRAIGHT_SHARE);
    mag_div_lower(swing, slack, length);
    bool sharp = true;
    for (int k = 0; k < 2; k++) {
        cru_sample *sample = k ? b : a;
        mag_min(sample->slack, sample->slack, slack);
        mag_min(sample->swing, sample->swing, swing);
        sharp = sharp && is_sharp(sample->at, sample->slack) && is_sharp(sample->heading, swing);
    }
    CRU_EACH(mag_clear, length, slack, swing);
    return sharp;
}

/* Bisects from the start onwards. Returns false for want of precision. */
static bool sample_segment(sampler *s)
{
    CRU_ARRAY(cru_sample *) ahead = {0};
    cru_sample *a = end_sample(s, 0), *b = end_sample(s, 1);
    slong size = FLINT_MAX(arf_abs_bound_lt_2exp_si(arb_midref(a->at)),
                           arf_abs_bound_lt_2exp_si(arb_midref(a->at + 1)));
    s->samples->prec = 2 * s->bits + FLINT_MAX(size - 16, 0);
    s->samples->list.len = 0;
    CRU_APPEND(s->ctx, s->samples->list, a);
    while (b && cru_ok(s->ctx) && measure(s, a, b)) {
        if (needs_splitting(s, a, b)) {
            CRU_APPEND(s->ctx, ahead, b);
            b = sample_between(s);
            continue;
        }
        if (!set_allowances(s, a, b))
            return false;
        CRU_APPEND(s->ctx, s->samples->list, b);
        if (ahead.len == 0)
            return true;
        a = b, b = ahead.at[--ahead.len];
    }
    return false;
}

cru_samples cru_samples_of(cru_context *ctx, const cru_g1_graph *g1, slong segment,
                           const mag_t tolerance)
{
    cru_samples samples = {.bend = cru_dart_half(g1, 2 * segment)->shape.bend};
    sampler s = {.ctx = ctx, .g1 = g1, .segment = segment};
    s.tolerance = tolerance, s.samples = &samples;
    s.bits = FLINT_MAX(64, 40 - cru_mag_exponent(tolerance));
    cru_triangle_init(&s.triangle);
    while (cru_affords(ctx, s.bits) && !sample_segment(&s))
        s.bits *= 2;
    cru_triangle_clear(&s.triangle);
    return samples;
}

/* Samples by the turn alone. From there, heights fall with the square of the spacing. */
double cru_samples_forecast(cru_context *ctx, const cru_g1_graph *g1, slong segment,
                            const mag_t tolerance)
{
    mag_t any;
    mag_init(any), mag_inf(any);
    cru_samples coarse = cru_samples_of(ctx, g1, segment, any);
    mag_clear(any);
    double count = 0, turn;
    for (slong k = 1; k < coarse.list.len && coarse.bend != 0; k++)
        count += sqrt(coarseness(&turn, coarse.list.at[k - 1], coarse.list.at[k], tolerance));
    return count;
}
