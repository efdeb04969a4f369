#include "hausdorff/nearest.h"

#include "hausdorff/queue.h"

enum {
    NEWTON_STEPS = 8,
};

void cru_foot_init(cru_foot *foot)
{
    CRU_EACH(arf_init, foot->lower, foot->upper);
    arb_init(foot->s);
    foot->portion = NULL;
}

void cru_foot_clear(cru_foot *foot)
{
    CRU_EACH(arf_clear, foot->lower, foot->upper);
    arb_clear(foot->s);
}

typedef struct {
    cru_foot *foot;
    arb_srcptr point;
    cru_queue queue; /* of portions, by lower bounds on their distances */
    slong prec;
} query;

/* The distance of the query's point from anything within `radius` of another. */
static void distance_to(arb_t distance, const query *q, arb_srcptr other, const mag_t radius)
{
    arb_t height;
    arb_init(height);
    arb_sub(distance, other + CRU_X, q->point + CRU_X, q->prec);
    arb_sub(height, other + CRU_Y, q->point + CRU_Y, q->prec);
    arb_hypot(distance, distance, height, q->prec);
    arb_add_error_mag(distance, radius);
    arb_clear(height);
}

/* Tries the point where the model seems nearest as the foot. */
static void try_foot(query *q, const cru_portion *p, const arb_poly_t square)
{
    arb_t s, distance;
    arf_t upper;
    cru_vector point;
    CRU_EACH(arb_init, s, distance);
    arf_init(upper);
    cru_vector_init(point);
    cru_guess_minimum(s, square, NEWTON_STEPS, q->prec);
    cru_model_evaluate(point, &p->model, s, q->prec);
    distance_to(distance, q, point, p->model.error);
    arb_get_ubound_arf(upper, distance, q->prec);
    if (!q->foot->portion || arf_cmp(upper, q->foot->upper) < 0) {
        arf_swap(q->foot->upper, upper);
        arb_swap(q->foot->s, s);
        q->foot->portion = p;
    }
    CRU_EACH(arb_clear, s, distance);
    arf_clear(upper);
    cru_vector_clear(point);
}

/* Raises a lower bound on the distance by the model, which is far tighter than the disc. */
static void consult_model(query *q, arf_t lower, const cru_portion *p)
{
    arb_poly_t negated, square;
    arb_t least;
    CRU_EACH(arb_poly_init, negated, square);
    arb_init(least);
    cru_model_square_distance(square, &p->model, q->point, q->prec);
    arb_poly_neg(negated, square);
    cru_maximum_bound(arb_midref(least), negated, q->prec);
    arb_neg(least, least);
    if (arb_is_positive(least)) {
        arb_sqrt(least, least, q->prec);
        arb_add_error_mag(least, p->model.error);
        arb_get_lbound_arf(arb_midref(least), least, q->prec);
        arf_max(lower, lower, arb_midref(least));
    }
    if (arf_cmp(lower, q->foot->upper) < 0)
        try_foot(q, p, square);
    CRU_EACH(arb_poly_clear, negated, square);
    arb_clear(least);
}

static void visit(query *q, cru_portion *p)
{
    arb_t distance;
    arf_t lower;
    arb_init(distance);
    arf_init(lower);
    distance_to(distance, q, p->centre, p->radius);
    arb_get_lbound_arf(lower, distance, q->prec);
    arf_max(lower, lower, q->foot->lower);
    if (p->track && arf_cmp(lower, q->foot->upper) < 0)
        consult_model(q, lower, p);
    cru_queue_push(&q->queue, lower, p);
    arb_clear(distance);
    arf_clear(lower);
}

static bool is_settled(const query *q, const mag_t tolerance, const arf_t enough)
{
    arf_t gap;
    arf_init(gap);
    arf_sub(gap, q->foot->upper, q->foot->lower, MAG_BITS, ARF_RND_UP);
    bool settled = arf_cmpabs_mag(gap, tolerance) <= 0;
    arf_clear(gap);
    return settled || (enough && arf_cmp(q->foot->upper, enough) <= 0);
}

/* The queue always covers the locus, so its first key is a lower bound. */
void cru_find_foot(cru_forest *forest, cru_foot *foot, cru_portion *root, arb_srcptr point,
                   const mag_t tolerance, const arf_t enough)
{
    query q = {.foot = foot, .point = point, .prec = forest->fine.prec};
    foot->portion = NULL;
    arf_zero(foot->lower);
    arf_pos_inf(foot->upper);
    visit(&q, root);
    while (cru_goes_on(forest->ctx)) {
        cru_portion *p = cru_queue_pop(foot->lower, &q.queue);
        if (foot->portion &&
            (is_settled(&q, tolerance, enough) || (p->track && p->track->is_point)))
            break;
        cru_portion_halve(forest, p);
        visit(&q, p->half[0]);
        visit(&q, p->half[1]);
    }
    cru_queue_clear(&q.queue);
}
