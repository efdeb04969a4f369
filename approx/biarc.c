#include "approx/biarc.h"

#include "approx/knots.h"

#include <math.h>

void cru_biarc_init(cru_biarc *b)
{
    for (cru_circular_arc *a = b->arc; a != b->arc + 2; a++)
        CRU_EACH(fmpq_init, a->start, a->start + 1, a->heading, a->heading + 1, a->leg, a->turn);
}

void cru_biarc_clear(cru_biarc *b)
{
    for (cru_circular_arc *a = b->arc; a != b->arc + 2; a++)
        CRU_EACH(fmpq_clear, a->start, a->start + 1, a->heading, a->heading + 1, a->leg, a->turn);
}

static void cross(fmpq_t product, const fmpq *u, const fmpq *v)
{
    fmpq_mul(product, u, v + 1);
    fmpq_submul(product, u + 1, v);
}

static void dot(fmpq_t product, const fmpq *u, const fmpq *v)
{
    fmpq_mul(product, u, v);
    fmpq_addmul(product, u + 1, v + 1);
}

/* The chord's direction, within a small part of its angle to either tangent. */
static void choose_joint_heading(fmpq *heading, const fmpq *chord, const fmpq *from, const fmpq *to,
                                 slong prec)
{
    cru_vector direction, tangent;
    arb_t sine;
    mag_t swing, other;
    CRU_EACH(cru_vector_init, direction, tangent), arb_init(sine), CRU_EACH(mag_init, swing, other);
    cru_vector_set_rational(direction, chord, prec);
    cru_vector_normalise(direction, prec);
    for (int k = 0; k < 2; k++) {
        cru_vector_set_rational(tangent, (k ? to : from) + 2, prec);
        cru_vector_cross(sine, tangent, direction, prec);
        arb_get_mag_lower(k ? other : swing, sine);
    }
    mag_min(swing, swing, other);
    mag_mul_2exp_si(swing, swing, -5);
    cru_round_direction(heading, direction, swing, prec);
    CRU_EACH(cru_vector_clear, direction, tangent), arb_clear(sine);
    CRU_EACH(mag_clear, swing, other);
}

/* The chord of an arc is its leg times the sum of its end tangents. */
static bool solve_legs(cru_biarc *b, const fmpq *chord, const fmpq *last, int bend)
{
    fmpq *sum = _fmpq_vec_init(5), *scalar = sum + 4;
    dot(scalar, b->arc[0].heading, last);
    bool convex = fmpq_sgn(scalar) >= 0;
    for (slong k = 0; k < 2 && convex; k++) {
        cru_circular_arc *arc = b->arc + k;
        const fmpq *next = k ? last : b->arc[1].heading;
        fmpq_add(sum + 2 * k, arc->heading, next),
            fmpq_add(sum + 2 * k + 1, arc->heading + 1, next + 1);
        cross(arc->turn, arc->heading, next);
        dot(scalar, arc->heading, next);
        convex = fmpq_sgn(arc->turn) == bend && fmpq_sgn(scalar) > 0;
        fmpq_add_si(scalar, scalar, 1);
        if (convex)
            fmpq_div(arc->turn, arc->turn, scalar);
    }
    if (convex) {
        cross(scalar, sum, sum + 2); /* not zero: the two chords differ by half the turn */
        cross(b->arc[0].leg, chord, sum + 2), fmpq_div(b->arc[0].leg, b->arc[0].leg, scalar);
        cross(b->arc[1].leg, sum, chord), fmpq_div(b->arc[1].leg, b->arc[1].leg, scalar);
        for (int axis = 0; axis < 2; axis++) {
            fmpq_set(b->arc[1].start + axis, b->arc[0].start + axis);
            fmpq_addmul(b->arc[1].start + axis, b->arc[0].leg, sum + axis);
        }
    }
    _fmpq_vec_clear(sum, 5);
    return convex && fmpq_sgn(b->arc[0].leg) > 0 && fmpq_sgn(b->arc[1].leg) > 0;
}

bool cru_biarc_fit(cru_biarc *b, const fmpq *from, const fmpq *to, int bend, slong prec)
{
    fmpq *chord = _fmpq_vec_init(2);
    for (int axis = 0; axis < 2; axis++) {
        fmpq_sub(chord + axis, to + axis, from + axis);
        fmpq_set(b->arc[0].start + axis, from + axis);
        fmpq_set(b->arc[0].heading + axis, from + 2 + axis);
    }
    choose_joint_heading(b->arc[1].heading, chord, from, to, prec);
    bool convex = solve_legs(b, chord, to + 2, bend);
    _fmpq_vec_clear(chord, 2);
    return convex;
}

void cru_arc_controls(fmpq *points, fmpq *weights, const cru_circular_arc *arc)
{
    fmpq_mul(weights, arc->turn, arc->turn);
    fmpq_add_si(weights, weights, 1), fmpq_inv(weights, weights);
    fmpq_set(weights + 1, weights), fmpq_one(weights + 2);
    for (int axis = 0; axis < 2; axis++) {
        fmpq *first = points + axis, *apex = first + 2, *last = first + 4;
        fmpq_set(first, arc->start + axis), fmpq_set(apex, first);
        fmpq_addmul(apex, arc->leg, arc->heading + axis);
        fmpq_mul(last, arc->turn, arc->heading + !axis);
        if (axis == CRU_X)
            fmpq_neg(last, last);
        fmpq_add(last, last, arc->heading + axis);
        fmpq_mul(last, last, arc->leg), fmpq_mul(last, last, weights);
        fmpq_mul_2exp(last, last, 1), fmpq_add(last, last, first);
    }
}

/* A circular arc in balls. */
typedef struct {
    cru_vector start, heading;
    arb_t leg, turn;
} ball_arc;

static void ball_arc_init(ball_arc *a, const cru_circular_arc *arc, slong prec)
{
    CRU_EACH(cru_vector_init, a->start, a->heading), CRU_EACH(arb_init, a->leg, a->turn);
    cru_vector_set_rational(a->start, arc->start, prec);
    cru_vector_set_rational(a->heading, arc->heading, prec);
    arb_set_fmpq(a->leg, arc->leg, prec), arb_set_fmpq(a->turn, arc->turn, prec);
}

static void ball_arc_clear(ball_arc *a)
{
    CRU_EACH(cru_vector_clear, a->start, a->heading), CRU_EACH(arb_clear, a->leg, a->turn);
}

/* An estimate of the parameter of the circle's point nearest to p. */
static double nearest_parameter(const ball_arc *a, arb_srcptr p, slong prec)
{
    cru_vector offset;
    arb_t along, across;
    cru_vector_init(offset), CRU_EACH(arb_init, along, across);
    _arb_vec_sub(offset, p, a->start, 2, prec);
    _arb_vec_scalar_div(offset, offset, 2, a->leg, 64);
    arb_dot(along, NULL, 0, offset, 1, a->heading, 1, 2, 64);
    cru_vector_cross(across, a->heading, offset, 64);
    double turn = arf_get_d(arb_midref(a->turn), ARF_RND_NEAR);
    double u = arf_get_d(arb_midref(along), ARF_RND_NEAR);
    double v = 1 - turn * arf_get_d(arb_midref(across), ARF_RND_NEAR);
    cru_vector_clear(offset), CRU_EACH(arb_clear, along, across);
    return u / (sqrt(u * turn * u * turn + v * v) + v);
}

static void point_on_arc(arb_ptr q, const ball_arc *a, double t, slong prec)
{
    arb_t slope, scale;
    CRU_EACH(arb_init, slope, scale);
    arb_set_d(q, t);
    arb_mul(slope, q, a->turn, prec);
    arb_one(scale), arb_addmul(scale, slope, slope, prec);
    arb_div(scale, q, scale, prec);
    arb_mul(scale, scale, a->leg, prec), arb_mul_2exp_si(scale, scale, 1);
    _arb_vec_set(q, a->heading, 2);
    arb_submul(q, slope, a->heading + 1, prec), arb_addmul(q + 1, slope, a->heading, prec);
    _arb_vec_scalar_mul(q, q, 2, scale, prec);
    _arb_vec_add(q, q, a->start, 2, prec);
    CRU_EACH(arb_clear, slope, scale);
}

/* A point of the biarc: t[0] runs from 0 to 1, and then t[1] does. */
typedef struct {
    double t[2];
    cru_vector at;
    mag_t gap; /* from its sample */
} match;

static void advance(match *next, const match *last, const ball_arc *arc, arb_srcptr p, slong prec)
{
    double second = nearest_parameter(arc + 1, p, prec);
    int k = last->t[0] == 1 || second > 0;
    next->t[!k] = k;
    next->t[k] = fmin(fmax(k ? second : nearest_parameter(arc, p, prec), last->t[k]), 1);
}

/* Between two of its points, the biarc stays within (chord / 2) tan(a) of the chord, where a, half
 * the angle, is at most pi/4 and at most the sum of |turn| dt. So tan(a) <= (4 / pi) a < 1.28 a. */
static void bulge_between(mag_t bulge, const match *from, const match *to, const ball_arc *arc,
                          slong prec)
{
    mag_t angle, turn, step;
    CRU_EACH(mag_init, angle, turn, step);
    for (int k = 0; k < 2; k++) {
        arb_get_mag(turn, arc[k].turn);
        mag_set_d(step, 0.64 * (to->t[k] - from->t[k]) + 0x1p-1000);
        mag_addmul(angle, turn, step);
    }
    cru_distance_bound(bulge, from->at, to->at, prec);
    mag_mul(bulge, bulge, angle);
    CRU_EACH(mag_clear, angle, turn, step);
}

/* Each sample is matched with a point of the biarc, in order and end to end. Between two matches,
 * the distance is at most the curve's bulge, plus the larger gap, plus the biarc's bulge. */
void cru_biarc_distance(mag_t bound, const cru_biarc *b, cru_sample *const *samples, slong count,
                        slong prec)
{
    ball_arc arc[2];
    match pair[2] = {{.t = {0, 0}}, {.t = {0, 0}}};
    mag_t local, bulge;
    for (int k = 0; k < 2; k++)
        ball_arc_init(arc + k, b->arc + k, prec), cru_vector_init(pair[k].at),
            mag_init(pair[k].gap);
    CRU_EACH(mag_init, local, bulge);
    mag_zero(bound);
    for (slong k = 0; k < count; k++) {
        match *next = pair + k % 2, *last = pair + !(k % 2);
        if (k == count - 1)
            next->t[0] = next->t[1] = 1;
        else if (k > 0)
            advance(next, last, arc, samples[k]->at, prec);
        int which = next->t[0] == 1;
        point_on_arc(next->at, arc + which, next->t[which], prec);
        cru_distance_bound(next->gap, next->at, samples[k]->at, prec);
        if (k == 0)
            continue;
        bulge_between(bulge, last, next, arc, prec);
        mag_max(local, last->gap, next->gap);
        mag_add(local, local, bulge), mag_add(local, local, samples[k - 1]->bulge);
        mag_max(bound, bound, local);
    }
    for (int k = 0; k < 2; k++)
        ball_arc_clear(arc + k), cru_vector_clear(pair[k].at), mag_clear(pair[k].gap);
    CRU_EACH(mag_clear, local, bulge);
}
