#include "approx/offset.h"

#include "approx/convolution.h"
#include "approx/spline.h"
#include "approx/trim.h"

enum {
    JOIN_SWING = -7, /* as a power of two: how far from its middle a round join is parted */
};

/* It has the weights of the piece, as the normals do. */
static cru_piece displaced(cru_context *ctx, const cru_piece *piece, const cru_piece *normals,
                           const fmpq_t distance)
{
    cru_piece moved = {piece->degree, cru_new_rationals(ctx, 2 * piece->degree + 2),
                       piece->weights};
    for (slong k = 0; k < 2 * piece->degree + 2; k++) {
        fmpq_set(moved.points + k, piece->points + k);
        fmpq_addmul(moved.points + k, normals->points + k, distance);
    }
    return moved;
}

/* An arc whose radius is the distance leaves nothing. */
static cru_chain *offset_chains(const cru_fitter *f, cru_stretches stretches, const fmpq *offsets)
{
    cru_chain *chains = CRU_NEW(f->ctx, f->skeleton.segments.len, cru_chain);
    for (const cru_stretch *s = stretches.at; s != stretches.at + stretches.len; s++)
        for (slong k = 0; k < s->fit.count; k++) {
            cru_piece moved =
                displaced(f->ctx, s->fit.pieces + k, s->fit.normals + k, offsets + s->segment);
            if (moved.degree > 2 || !cru_pair_equal(moved.points, cru_piece_end(&moved, 1)))
                CRU_APPEND(f->ctx, chains[s->segment], moved);
        }
    return chains;
}

/* Where the offset is when the curve is at the centre with this heading. */
static fmpq *beside(cru_context *ctx, const fmpq *centre, const fmpq *heading,
                    const fmpq_t distance)
{
    fmpq *point = cru_new_rationals(ctx, 2);
    cru_pair_set(point, centre);
    fmpq_addmul(point, heading + 1, distance), fmpq_submul(point + 1, heading, distance);
    return point;
}

/* Requires: the headings are not opposite, and not equal. */
static void add_swing(cru_context *ctx, cru_chain *chain, const fmpq *centre, const fmpq *from,
                      const fmpq *to, const fmpq_t distance)
{
    fmpq *turn = cru_new_rationals(ctx, 2);
    cru_pair_mul(turn, to, from, true);
    fmpq_add_si(turn, turn, 1), fmpq_div(turn, turn + 1, turn);
    CRU_APPEND(ctx, *chain,
               cru_arc_new(ctx, beside(ctx, centre, from, distance),
                           beside(ctx, centre, to, distance), turn));
}

/* An obtuse turn takes two arcs. Its middle heading is normal to the difference of the two. */
static void add_round_join(cru_context *ctx, cru_chain *chain, const fmpq *centre, const fmpq *from,
                           const fmpq *to, int turn, const fmpq_t distance)
{
    if (cru_along_sign(from, to) < 0) {
        fmpq *middle = cru_new_rationals(ctx, 4), *quarter = middle + 2;
        arb_ptr ball = cru_new_balls(ctx, 3);
        fmpq_set_si(quarter + 1, turn, 2);
        cru_pair_sub(middle, from, to), cru_pair_mul(middle, middle, quarter, false);
        cru_vector_set_rational(ball, middle, 64);
        mag_set_ui_2exp_si(arb_radref(ball + 2), 1, JOIN_SWING);
        if (cru_turn_sign(from, to) != 0)
            cru_round_direction(middle, ball, arb_radref(ball + 2), 64);
        add_swing(ctx, chain, centre, from, middle, distance);
        from = middle;
    }
    add_swing(ctx, chain, centre, from, to, distance);
}

/* The knot's heading at either end of a dart, along the dart. */
static const fmpq *dart_heading(const cru_fitter *f, slong dart, int end)
{
    fmpq *heading = cru_new_rationals(f->ctx, 2);
    for (int axis = 0; axis < 2; axis++)
        fmpq_mul_si(heading + axis, cru_dart_sample(f, dart ^ end)->knot->heading + axis,
                    dart % 2 ? -1 : 1);
    return heading;
}

/* Returns false if the rounding is too coarse to show how some corner turns. */
static bool add_path(cru_offset *offset, const cru_fitter *f, cru_original source,
                     const cru_chain *chains, const cru_path *path)
{
    cru_contour contour = {.closed = path->closed};
    fmpq *distance = cru_new_rationals(f->ctx, 1);
    slong dart = path->darts.at[0];
    fmpq_mul_si(distance, f->offsets + dart / 2, dart % 2 ? -1 : 1);
    for (slong k = 1; k <= path->darts.len; k++) {
        slong next = path->darts.at[k % path->darts.len];
        int turn = 0;
        cru_chain_follow(f->ctx, &contour.pieces, chains[dart / 2], dart % 2);
        if ((k < path->darts.len || path->closed) && !cru_side_turn(&turn, f, source, dart, next))
            return false;
        if (turn != 0)
            add_round_join(f->ctx, &contour.pieces, cru_dart_sample(f, next)->knot->at,
                           dart_heading(f, dart, 1), dart_heading(f, next, 0), turn, distance);
        dart = next;
    }
    if (contour.pieces.len > 0)
        CRU_APPEND(f->ctx, offset->paths, contour);
    else
        CRU_APPEND(
            f->ctx, offset->points,
            beside(f->ctx, cru_dart_sample(f, dart)->knot->at, dart_heading(f, dart, 0), distance));
    return true;
}

/* Where both normals belong to a sheet, its path has an offset on each side. Once round a closed
 * path the normal has become its opposite, so there the two are one. */
static void add_both_sides(cru_context *ctx, cru_offset *offset, const cru_chain *const *chains,
                           const cru_path *path)
{
    cru_contour contour = {.closed = path->closed};
    for (int side = 0; side < 2; side++) {
        for (const slong *dart = path->darts.at; dart != path->darts.at + path->darts.len; dart++)
            cru_chain_follow(ctx, &contour.pieces, chains[side][*dart / 2], *dart % 2);
        if (side == 1 || !path->closed) {
            CRU_APPEND(ctx, offset->paths, contour);
            contour = (cru_contour){0};
        }
    }
}

static const fmpq *opposite_offsets(const cru_fitter *f)
{
    fmpq *opposite = cru_new_rationals(f->ctx, f->skeleton.segments.len);
    for (slong k = 0; k < f->skeleton.segments.len; k++)
        fmpq_neg(opposite + k, f->offsets + k);
    return opposite;
}

static cru_contour circle_about(cru_context *ctx, const fmpq *centre, const fmpq_t distance)
{
    cru_contour circle = {.closed = true};
    fmpq *heading = cru_new_rationals(ctx, 5), *radius = heading + 4;
    fmpq_abs(radius, distance);
    fmpq_one(heading + 1), fmpq_set_si(heading + 3, -1, 1);
    add_round_join(ctx, &circle.pieces, centre, heading, heading + 2, 1, radius);
    add_round_join(ctx, &circle.pieces, centre, heading + 2, heading, 1, radius);
    return circle;
}

/* Returns false if the rounding was too coarse. */
static bool offset_by_disc(cru_offset *offset, mag_t error, cru_fitter *f, cru_original source,
                           const cru_side *side, const cru_offset_request *request)
{
    f->bounds_offset = !request->trim;
    cru_rational_bound(f->rounding.reach, request->distance);
    cru_stretches stretches = cru_fit_original(f, source);
    if (!cru_ok(f->ctx))
        return false;
    const cru_chain *chains[2] = {offset_chains(f, stretches, f->offsets), NULL};
    if (side->two_sided)
        chains[1] = offset_chains(f, stretches, opposite_offsets(f));
    for (const cru_path *path = side->paths.at; path != side->paths.at + side->paths.len; path++) {
        if (side->two_sided && side->two_sided[path->darts.at[0] / 2])
            add_both_sides(f->ctx, offset, chains, path);
        else if (!add_path(offset, f, source, chains[0], path))
            return false;
    }
    for (slong k = 0; k < side->isolated.len; k++)
        CRU_APPEND(
            f->ctx, offset->paths,
            circle_about(f->ctx, f->skeleton.points + 2 * side->isolated.at[k], request->distance));
    cru_largest_error(error, f, stretches);
    if (request->trim) {
        offset->paths = cru_trim_offset(f, error, stretches, offset->paths, request->distance);
        offset->points.len = 0;
    }
    return true;
}

const cru_offset *cru_offset_of(cru_context *ctx, cru_original source, const cru_bipoly *curve,
                                const cru_recipe *recipe, const cru_offset_request *request)
{
    cru_offset *offset = CRU_NEW(ctx, 1, cru_offset);
    const fmpq *tolerance = cru_recipe_tolerance(ctx, source, recipe);
    cru_fitter *f = cru_fitter_new(ctx, recipe->space, tolerance);
    mag_ptr error = arb_radref(cru_new_balls(ctx, 1));
    cru_side side = cru_side_of(ctx, source, curve, request->distance);
    f->offsets = side.offsets;
    f->two_sided = side.two_sided;
    for (bool done = !cru_ok(ctx) || !cru_is_feasible(f, source); !done && cru_ok(ctx);) {
        *offset = (cru_offset){.tolerance = tolerance};
        done = request->tool.len > 0 ? cru_convolve(offset, error, f, source, &side, request)
                                     : offset_by_disc(offset, error, f, source, &side, request);
    }
    for (slong k = 0; k < offset->paths.len; k++)
        offset->pieces += offset->paths.at[k].pieces.len;
    offset->bound = cru_stated_bound(ctx, error, tolerance);
    return offset;
}
