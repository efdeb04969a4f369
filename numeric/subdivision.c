/* The subdivision route. Three squares [-1, 1]^2 cover the real projective plane. Quartering them
 * leaves cells proved empty, and cells whose enlargement holds at most one solution. For each of
 * those, interval Newton in Arb then proves a finite solution there, so none is missed. The
 * enlargement catches solutions on a cell's edge. */
#include "numeric/solve.h"

#include "base/parallel.h"
#include "numeric/cell.h"

#include <stdatomic.h>

enum {
    CHARTS = 3,
    TASKS = CHARTS * CRU_QUAD,
    MAX_DEPTH = 44,
    THREADED_DEGREE = 32,
    NEWTON_PREC = 128,
};

typedef struct {
    int chart;
    cru_square cell;
    double guess[2];
} candidate;

typedef struct {
    candidate *at;
    slong len;
} candidates;

/* The search succeeds if no task fails and the work stays within the budget. That does not depend
 * on the order of the work, so neither does the outcome depend on the threads. */
typedef struct {
    const cru_lanes *lanes;
    cru_chart_poly poly[CHARTS][2];
    slong degree;
    atomic_long budget; /* quarterings left; negative after a failure */
    candidates found[TASKS];
} search;

static void keep(candidates *list, candidate c)
{
    list->at = flint_realloc(list->at, (size_t)(list->len + 1) * sizeof *list->at);
    list->at[list->len++] = c;
}

/* Quarters a square, whose models are lane `from` of `parent`, or afresh if that is NULL. */
static void quarter(search *s, slong task, cru_square square, int depth, const cru_models *parent,
                    int from)
{
    if (depth > MAX_DEPTH)
        s->budget = -1;
    if (--s->budget < 0)
        return;
    int chart = (int)(task / CRU_QUAD);
    cru_models models[2];
    for (int k = 0; k < 2; k++)
        if (parent)
            cru_models_quarter(models + k, s->lanes, parent + k, from);
        else
            cru_models_expand(models + k, s->lanes, &s->poly[chart][k], square);

    for (int lane = 0; lane < CRU_QUAD; lane++) {
        candidate c = {.chart = chart, .cell = cru_square_quarter(square, lane)};
        cru_cell_verdict verdict = cru_cell_test(c.guess, models, models + 1, lane, s->degree);
        if (verdict == CRU_CELL_INJECTIVE)
            keep(s->found + task, c);
        else if (verdict == CRU_CELL_LOST && !parent && depth > 8)
            s->budget = -1;
        else if (verdict != CRU_CELL_EMPTY)
            quarter(s, task, c.cell, depth + 1, verdict == CRU_CELL_TOO_LARGE ? models : NULL,
                    lane);
    }
    CRU_EACH(cru_models_clear, models, models + 1);
}

static void search_task(void *data, slong task)
{
    cru_square chart = {{0, 0}, 1};
    quarter(data, task, cru_square_quarter(chart, (int)(task % CRU_QUAD)), 1, NULL, 0);
}

/* (a, b) becomes (1/a, b/a). This takes chart 1 to the plane and back. */
static void invert(arb_ptr v, slong prec)
{
    arb_inv(v, v, prec);
    arb_mul(v + 1, v + 1, v, prec);
}

static bool lies_in_enlargement(const cru_point *p, const candidate *c)
{
    cru_vector local;
    arb_t centre, reach;
    cru_vector_init(local), arb_init(centre), arb_init(reach);
    arb_set(local, p->at + (c->chart == 2)), arb_set(local + 1, p->at + (c->chart != 2));
    if (c->chart != 0)
        invert(local, NEWTON_PREC);
    arb_set_d(reach, CRU_REACH * c->cell.radius);
    bool inside = true;
    for (int k = 0; k < 2 && inside; k++) {
        arb_set_d(centre, c->cell.centre[k]);
        arb_sub(local + k, local + k, centre, NEWTON_PREC);
        arb_abs(local + k, local + k);
        inside = arb_lt(local + k, reach);
    }
    cru_vector_clear(local), arb_clear(centre), arb_clear(reach);
    return inside;
}

/* Adds the candidate's solution, unless it is there already. */
static bool settle(cru_context *ctx, cru_points *solutions, cru_system *system, const candidate *c)
{
    for (slong k = 0; k < solutions->len; k++)
        if (lies_in_enlargement(solutions->at[k], c))
            return true;
    cru_vector guess;
    cru_vector_init(guess);
    for (int k = 0; k < 2; k++)
        arb_set_d(guess + k, c->cell.centre[k] + c->cell.radius * c->guess[k]);
    if (c->chart != 0)
        invert(guess, NEWTON_PREC);
    if (c->chart == 2)
        arb_swap(guess, guess + 1);
    cru_point *p = cru_point_near(ctx, system, guess, NEWTON_PREC);
    cru_vector_clear(guess);
    if (!p)
        return false;
    cru_point_refine(ctx, p, 64);
    bool ok = lies_in_enlargement(p, c);
    for (slong k = 0; ok && k < solutions->len; k++)
        ok = !cru_vectors_overlap(p->at, solutions->at[k]->at);
    CRU_APPEND(ctx, *solutions, p);
    return ok;
}

bool cru_solve_by_subdivision(cru_context *ctx, cru_points *solutions, cru_system *system)
{
    slong d = cru_bipoly_total_degree(system->f), e = cru_bipoly_total_degree(system->g);
    search s = {.lanes = ctx->lanes, .degree = FLINT_MAX(d, e), .budget = 400 + 16 * d * e};
    *solutions = (cru_points){0};
    if (s.degree > CRU_TAYLOR_MAX_DEGREE || d < 1 || e < 1)
        return false;
    for (int chart = 0; chart < CHARTS; chart++) {
        s.poly[chart][0] = cru_chart_poly_new(ctx, system->f, chart);
        s.poly[chart][1] = cru_chart_poly_new(ctx, system->g, chart);
    }
    cru_parallel_for(s.degree >= THREADED_DEGREE ? ctx->threads : 1, TASKS, search_task, &s);
    bool ok = s.budget >= 0;
    for (slong task = 0; task < TASKS; task++) {
        for (slong k = 0; ok && k < s.found[task].len; k++)
            ok = settle(ctx, solutions, system, s.found[task].at + k);
        flint_free(s.found[task].at);
    }
    return ok;
}
