#include "hausdorff/estimate.h"

#include "base/decimal.h"
#include "hausdorff/rounding.h"
#include "topology/view.h"

enum {
    MAX_LEVEL = 60,
    TILES_TO_SUCCEED = 1500, /* besides the function's own cells */
    TILES_TO_IMPROVE = 400,
    TRIES_OF_REACH = 8,
    LEAST_HALVINGS = 2,
    MOST_HALVINGS = 9,
};

typedef enum {
    HOLDS,
    PRODUCT_NOT_POSITIVE,
    REACH_TOO_SHORT,
    TOO_MANY_TILES,
} verdict;

typedef struct {
    cru_context *ctx;
    const cru_locus *source;
    const cru_box *extent, *box;
    cru_patches f;
    const cru_estimate_options *options;
    cru_tiles source_tiles, target_tiles; /* before any quartering */
    fmpq *margin;                         /* of the frame of a function on the plane */
    slong level;                          /* how often the tiles are quartered */
    slong most_tiles;
} estimator;

static bool uses_all_cells(const estimator *e)
{
    return e->options->cell_splits != CRU_AUTOMATIC_SPLITS;
}

static void frame_target(estimator *e, const fmpq_t margin)
{
    fmpq_set(e->margin, margin);
    e->target_tiles = cru_tiles_of(e->ctx, e->f, cru_rectangle_around(e->ctx, e->extent, margin));
}

/* Enough to make the parts about as small as the tiles. */
static slong halvings_of(const estimator *e, const cru_piece *piece)
{
    if (piece->degree == 0 || e->options->curve_splits != CRU_AUTOMATIC_SPLITS)
        return piece->degree == 0 ? 0 : e->options->curve_splits;
    fmpq *size = cru_new_rationals(e->ctx, 1), *tile = cru_new_rationals(e->ctx, 1);
    cru_box_longer_side(size, cru_rectangle_of_piece(e->ctx, piece));
    cru_box_longer_side(tile, e->target_tiles.at[0]->patch.cell);
    fmpq_div_2exp(tile, tile, (ulong)e->level);
    slong halvings = 0;
    for (; halvings < MOST_HALVINGS && fmpq_cmp(size, tile) > 0; halvings++)
        fmpq_div_2exp(size, size, 1);
    return FLINT_MAX(halvings, LEAST_HALVINGS);
}

/* Returns false if that takes too many tiles. */
static bool find_residual(const estimator *e, cru_residual *residual)
{
    cru_tiles tiles = e->source_tiles;
    if (!cru_tiles_split(e->ctx, &tiles, e->level, e->most_tiles,
                         uses_all_cells(e) ? NULL : cru_tile_may_be_within,
                         cru_new_rationals(e->ctx, 1)))
        return false;
    *residual = cru_implicit_residual(e->ctx, tiles, e->f, e->options->rescale);
    cru_chain pieces = e->source->curve.pieces;
    for (slong k = 0; k < pieces.len && cru_goes_on(e->ctx); k++)
        cru_add_piece_residual(e->ctx, residual, pieces.at + k, halvings_of(e, pieces.at + k), e->f,
                               e->box);
    return cru_ok(e->ctx);
}

/* Where a descent from the source can pass: within h of it, and with |f| at most the value. */
typedef struct {
    const cru_estimate *estimate;
    cru_rectangles around; /* the footprints, widened by h */
} corridor;

static bool is_in_corridor(cru_context *ctx, cru_tile *tile, const void *data)
{
    const corridor *way = data;
    const cru_estimate *estimate = way->estimate;
    for (slong k = 0; k < way->around.len; k++)
        if (cru_rectangles_meet(tile->patch.cell, way->around.at[k]) &&
            cru_rectangles_are_near(tile->patch.cell, estimate->footprints.at[k], estimate->reach))
            return cru_tile_may_be_within(ctx, tile, estimate->value);
    return false;
}

static bool find_tiles(estimator *e, cru_tiles *tiles, const cru_estimate *estimate)
{
    if (!e->f.at->cell && fmpq_cmp(estimate->reach, e->margin) > 0)
        frame_target(e, estimate->reach);
    corridor way = {.estimate = estimate};
    for (slong k = 0; k < estimate->footprints.len; k++)
        CRU_APPEND(e->ctx, way.around,
                   cru_rectangle_widened(e->ctx, estimate->footprints.at[k], estimate->reach));
    *tiles = e->target_tiles;
    return cru_tiles_split(e->ctx, tiles, e->level, e->most_tiles,
                           uses_all_cells(e) ? NULL : is_in_corridor, &way);
}

static const fmpq *quotient_upwards(cru_context *ctx, const fmpq_t top, const fmpq_t bottom)
{
    fmpq *quotient = cru_new_rationals(ctx, 1);
    fmpq_div(quotient, top, bottom);
    return cru_rounded(ctx, quotient, CRU_BOUND_DIGITS, CRU_UPWARDS);
}

static verdict try_reach(estimator *e, cru_estimate *estimate, const fmpq_t h)
{
    cru_tiles tiles;
    estimate->reach = h;
    if (!find_tiles(e, &tiles, estimate))
        return TOO_MANY_TILES;
    if (tiles.len == 0) { /* no point of the source is in the domain */
        const fmpq *zero = cru_new_rationals(e->ctx, 1);
        *estimate =
            (cru_estimate){.value = zero, .radius = zero, .footprints = estimate->footprints};
        return HOLDS;
    }
    if (!cru_gradient_bounds_on(e->ctx, &estimate->gradient, tiles, h))
        return PRODUCT_NOT_POSITIVE;
    fmpq *top = cru_new_rationals(e->ctx, 1);
    fmpq_mul(top, estimate->gradient.length, estimate->value);
    estimate->radius = quotient_upwards(e->ctx, top, estimate->gradient.product);
    const fmpq *slope = cru_rounded_root(e->ctx, estimate->gradient.product, CRU_DOWNWARDS);
    estimate->descent = quotient_upwards(e->ctx, estimate->value, slope);
    if (fmpq_cmp(estimate->descent, estimate->radius) > 0)
        estimate->descent = estimate->radius;
    return fmpq_cmp(estimate->radius, h) <= 0 ? HOLDS : REACH_TOO_SHORT;
}

/* A reach that is not given starts at 0, and is then set a little above the last radius. */
static verdict try_level(estimator *e, cru_estimate *estimate)
{
    cru_residual residual;
    if (!find_residual(e, &residual))
        return TOO_MANY_TILES;
    const fmpq *value = cru_rounded(e->ctx, residual.value, CRU_BOUND_DIGITS, CRU_UPWARDS);
    *estimate = (cru_estimate){.value = value, .radius = value, .footprints = residual.footprints};
    if (fmpq_is_zero(value))
        return HOLDS;
    if (e->options->reach)
        return try_reach(e, estimate, e->options->reach);
    fmpq *h = cru_new_rationals(e->ctx, 1);
    verdict outcome = try_reach(e, estimate, h);
    for (int tries = 0; outcome == REACH_TOO_SHORT && tries < TRIES_OF_REACH; tries++) {
        fmpq_div_2exp(h, estimate->radius, 3);
        fmpq_add(h, h, estimate->radius);
        cru_estimate wider = *estimate;
        outcome = try_reach(e, &wider, cru_rounded(e->ctx, h, 2, CRU_UPWARDS));
        if (outcome == TOO_MANY_TILES) /* finer tiles may do with a shorter reach */
            return REACH_TOO_SHORT;
        *estimate = wider;
    }
    return outcome;
}

static void refuse(cru_context *ctx, verdict outcome, const cru_estimate *last)
{
    if (outcome == PRODUCT_NOT_POSITIVE)
        cru_fail(ctx, CRU_LIMIT,
                 "no bound: D_h is not positive for h = %s on %ld cell%s; the gradient may vanish, "
                 "or turn too fast, near the curve",
                 cru_exact_text(ctx, last->reach), (long)last->gradient.tiles.len,
                 last->gradient.tiles.len == 1 ? "" : "s");
    else if (outcome == REACH_TOO_SHORT)
        cru_fail(ctx, CRU_LIMIT, "no bound: the estimate %s exceeds h = %s",
                 cru_exact_text(ctx, last->radius), cru_exact_text(ctx, last->reach));
    else
        cru_fail(ctx, CRU_LIMIT, "no bound: it needs too many cells");
}

/* Quarters the tiles until the hypotheses hold, or the budget is spent. */
static cru_estimate first_estimate(estimator *e)
{
    cru_estimate last = {0};
    verdict reason = TOO_MANY_TILES;
    for (; e->level <= MAX_LEVEL && cru_goes_on(e->ctx); e->level++) {
        cru_estimate estimate;
        verdict outcome = try_level(e, &estimate);
        if (outcome == HOLDS)
            return estimate;
        if (outcome == TOO_MANY_TILES)
            break;
        reason = outcome;
        last = estimate;
        if (uses_all_cells(e))
            break;
    }
    refuse(e->ctx, reason, &last);
    return last;
}

/* Quarters them further while that takes a sixteenth off the radius. */
static void improve(estimator *e, cru_estimate *best)
{
    fmpq *mark = cru_new_rationals(e->ctx, 1);
    e->most_tiles = TILES_TO_IMPROVE;
    for (bool pays = true; pays && !fmpq_is_zero(best->radius) && e->level++ < MAX_LEVEL;) {
        cru_estimate next;
        if (try_level(e, &next) != HOLDS)
            return;
        fmpq_set_si(mark, 15, 16);
        fmpq_mul(mark, mark, best->radius);
        pays = fmpq_cmp(next.radius, mark) < 0;
        if (fmpq_cmp(next.radius, best->radius) < 0)
            *best = next;
    }
}

cru_estimate cru_estimate_of(cru_context *ctx, const cru_locus *source, const cru_box *extent,
                             cru_patches f, const cru_box *box, const cru_estimate_options *options)
{
    estimator e = {ctx, source, extent, box, f, options, .margin = cru_new_rationals(ctx, 1)};
    e.level = uses_all_cells(&e) ? options->cell_splits : 0;
    e.most_tiles =
        uses_all_cells(&e) ? CRU_MAX_TILES : TILES_TO_SUCCEED + f.len + source->patches.len;
    cru_box_longer_side(e.margin, extent);
    if (fmpq_is_zero(e.margin))
        fmpq_one(e.margin);
    frame_target(&e, e.margin);
    e.source_tiles =
        cru_tiles_of(ctx, source->patches, cru_rectangle_around(ctx, extent, e.margin));
    cru_estimate estimate = first_estimate(&e);
    if (cru_ok(ctx) && !uses_all_cells(&e))
        improve(&e, &estimate);
    for (slong k = 0; k < f.len; k++)
        CRU_APPEND(ctx, estimate.domain, f.at[k].cell);
    return estimate;
}
