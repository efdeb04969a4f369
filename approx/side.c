#include "approx/side.h"

#include "approx/course.h"
#include "approx/rotation.h"

/* The curve's distinct factors, with the sign of its leading coefficient. Theirs are positive. */
static const cru_bipoly *reduced(cru_context *ctx, const cru_g1_graph *g1, const cru_bipoly *curve)
{
    const cru_arrangement *a = g1->graph->sweep->arrangement;
    cru_bipoly *unit = cru_bipoly_new(ctx, 1);
    fmpz_poly_set_si(unit->coeff, fmpz_sgn(fmpz_poly_lead(curve->coeff + curve->length - 1)));
    const cru_bipoly *product = unit;
    for (slong k = 0; k < a->factors.len; k++)
        if (a->factors.at[k]->in_curve)
            product = cru_bipoly_mul(ctx, product, a->factors.at[k]->f);
    return product;
}

/* Encloses some inner point of an edge. Returns false for want of precision. */
static bool inner_point(cru_context *ctx, arb_ptr at, const cru_g1_graph *g1, slong edge,
                        cru_axis along, slong bits)
{
    cru_point *end[2] = {cru_dart_site(g1, 2 * edge)->point,
                         cru_dart_site(g1, 2 * edge + 1)->point};
    cru_point_refine(ctx, end[0], bits), cru_point_refine(ctx, end[1], bits);
    arb_add(at + along, end[0]->at + along, end[1]->at + along, 2 * bits);
    arb_mul_2exp_si(at + along, at + along, -1), mag_zero(arb_radref(at + along));
    arb_set(at + !along, end[0]->at + !along);
    if (!arb_lt(end[0]->at + along, at + along) || !arb_lt(at + along, end[1]->at + along))
        return false;
    if (along == CRU_Y)
        return true;
    cru_real *y =
        cru_arc_ordinate(ctx, g1->graph->sweep, g1->graph->edges.at[edge].arc, arb_midref(at));
    if (y)
        cru_real_refine(ctx, y, bits), arb_set(at + 1, y->ball);
    return y != NULL;
}

/* The right of an edge is below it, or towards greater x if it is vertical. */
static int sign_on_the_right(cru_context *ctx, const cru_g1_graph *g1, const cru_bipoly *f,
                             slong edge)
{
    bool vertical = cru_half_side(cru_dart_half(g1, 2 * edge)) == 0;
    arb_ptr at = cru_new_balls(ctx, 6), jet = at + 2;
    int sign = 0;
    for (slong bits = 32; sign == 0 && cru_affords(ctx, bits); bits *= 2)
        if (inner_point(ctx, at, g1, edge, vertical ? CRU_Y : CRU_X, bits)) {
            cru_jet(jet, f, at, 1, 2 * bits);
            sign = vertical ? cru_ball_sign(jet + 2) : -cru_ball_sign(jet + 1);
        }
    return sign;
}

/* With no edge in the box, f has one sign there. Its zeros are few, so the middle line from left to
 * right has a point that is none. */
static int sign_in_the_box(cru_context *ctx, const cru_box *box, const cru_bipoly *f)
{
    fmpq *x = cru_new_rationals(ctx, 2), *y = x + 1;
    fmpz_poly_t line;
    fmpz_poly_init(line);
    fmpq_add(y, box->bound[CRU_Y], box->bound[CRU_Y] + 1), fmpq_div_2exp(y, y, 1);
    cru_bipoly_specialise(line, f, CRU_Y, y);
    fmpq_set(x, box->bound[CRU_X]);
    int sign = 0;
    for (slong k = 0; k < line->length && sign == 0; k++) {
        fmpq_add(x, x, box->bound[CRU_X] + 1), fmpq_div_2exp(x, x, 1);
        sign = cru_sign_at_rational(line, x);
    }
    fmpz_poly_clear(line);
    return sign;
}

static bool surrounds(cru_context *ctx, const cru_side *side, const cru_g1_graph *g1,
                      const cru_bipoly *f, const fmpq_t distance, slong region)
{
    for (slong k = 0; k < 2 * g1->graph->edges.len; k++)
        if (g1->graph->edges.at[k / 2].region[k % 2] == region)
            return (fmpq_sgn(side->offsets + k / 2) > 0) == (k % 2 == 1);
    return sign_in_the_box(ctx, g1->box, f) == fmpq_sgn(distance);
}

cru_paths cru_orbits(cru_context *ctx, const slong *next, slong count)
{
    bool *follows = CRU_NEW(ctx, 2 * count, bool), *taken = follows + count;
    for (slong k = 0; k < count; k++)
        if (next[k] != CRU_NONE)
            follows[next[k]] = true;
    cru_paths paths = {0};
    for (slong start = 0; start < 2 * count; start++) {
        cru_path path = {.closed = start >= count};
        slong k = start % count;
        for (; (path.closed || !follows[start]) && k != CRU_NONE && !taken[k]; k = next[k])
            taken[k] = true, CRU_APPEND(ctx, path.darts, k);
        if (path.darts.len > 0)
            CRU_APPEND(ctx, paths, path);
    }
    return paths;
}

/* Arriving with the side on the right, the way on is the next dart counterclockwise. It has the
 * same sector on its right, so the same side. A path ends where the curve leaves the box. */
static cru_paths follow_side(cru_context *ctx, const cru_g1_graph *g1, const fmpq *offsets)
{
    slong count = g1->graph->edges.len, *next = CRU_NEW(ctx, count, slong);
    for (slong k = 0; k < count; k++) {
        bool adjacent;
        slong dart = cru_next_dart(g1, 2 * k + (fmpq_sgn(offsets + k) > 0), &adjacent);
        next[k] = adjacent ? dart / 2 : CRU_NONE;
        cru_check(ctx, !adjacent || (fmpq_sgn(offsets + dart / 2) < 0) == dart % 2,
                  "a sector has one sign");
    }
    cru_paths paths = cru_orbits(ctx, next, count);
    for (const cru_path *path = paths.at; path != paths.at + paths.len; path++)
        for (slong *k = path->darts.at; k != path->darts.at + path->darts.len; k++)
            *k = 2 * *k + (fmpq_sgn(offsets + *k) < 0);
    return paths;
}

/* The normal of a sheet is continuous, so at a cusp it changes to the other hand. Where a segment
 * has both normals, a path starts with that on its left. */
static void follow_normal(cru_side *side, const cru_g1_graph *g1, cru_indices darts,
                          const fmpq_t distance)
{
    slong first = darts.at[0];
    bool on_left = g1->sheet[first / 2].faces[first % 2];
    for (slong k = 0; k < darts.len; k++) {
        slong dart = darts.at[k];
        const bool *faces = g1->sheet[dart / 2].faces;
        if (k > 0 && cru_darts_are_tangent(g1, darts.at[k - 1] ^ 1, dart))
            on_left = !on_left;
        fmpq_mul_si(side->offsets + dart / 2, distance, on_left == (dart % 2 == 0) ? -1 : 1);
        side->two_sided[dart / 2] = faces[0] && faces[1];
    }
}

static cru_side side_of_sheets(cru_context *ctx, const cru_g1_graph *g1, const fmpq_t distance)
{
    slong count = g1->graph->edges.len;
    cru_side side = {.offsets = cru_new_rationals(ctx, count),
                     .paths = {g1->paths.at, g1->paths.len},
                     .two_sided = CRU_NEW(ctx, count, bool)};
    bool any = false;
    for (slong k = 0; k < g1->paths.len; k++) {
        follow_normal(&side, g1, g1->paths.at[k].darts, distance);
        any = any || side.two_sided[g1->paths.at[k].darts.at[0] / 2];
    }
    side.two_sided = any ? side.two_sided : NULL;
    return side;
}

cru_side cru_side_of(cru_context *ctx, cru_original source, const cru_bipoly *curve,
                     const fmpq_t distance)
{
    const cru_g1_graph *g1 = source.g1;
    if (g1 && g1->sheet)
        return side_of_sheets(ctx, g1, distance);
    cru_side side = {.offsets = cru_new_rationals(ctx, cru_original_segments(source))};
    const cru_bipoly *f = g1 ? reduced(ctx, g1, curve) : NULL;
    for (slong k = 0; k < cru_original_segments(source); k++)
        fmpq_mul_si(side.offsets + k, distance, g1 ? sign_on_the_right(ctx, g1, f, k) : 1);
    side.paths = g1 ? follow_side(ctx, g1, side.offsets) : source.bezier->paths;
    for (slong k = 0; g1 && k < g1->graph->vertices.len; k++) {
        const cru_vertex *vertex = g1->graph->vertices.at + k;
        if (vertex->valence == 0 && surrounds(ctx, &side, g1, f, distance, vertex->region))
            CRU_APPEND(ctx, side.isolated, k);
    }
    return side;
}

/* The square of the curvature at t = 0 or 1, where the velocity is not zero. */
static const fmpq *curvature_squared(cru_context *ctx, const cru_polynomial_curve *curve, int end)
{
    fmpq *velocity = cru_new_rationals(ctx, 6), *t = velocity + 4, *square = velocity + 5;
    fmpq_poly_t rate;
    fmpq_poly_init(rate), fmpq_set_si(t, end, 1);
    for (int k = 0; k < 4; k++) {
        fmpq_poly_derivative(rate, k % 2 ? rate : curve->at[k / 2]);
        fmpq_poly_evaluate_fmpq(velocity + 2L * (k % 2) + k / 2, rate, t);
    }
    fmpq_poly_clear(rate);
    cru_cross(square, velocity, velocity + 2), fmpq_mul(square, square, square);
    cru_dot(t, velocity, velocity), fmpq_pow_si(t, t, 3), fmpq_div(square, square, t);
    return square;
}

/* Positive if the second part leaves the cusp bending more sharply than the first; 0 if unknown. */
static int compare_bending(cru_context *ctx, const cru_bezier_part *in, const cru_bezier_part *out)
{
    const cru_shape *a = in->segment.shape + 1, *b = out->segment.shape;
    slong order = a->class * b->order - b->class * a->order;
    if (order != 0 || !in->corner[1] || a->order != 1 || b->order != 1)
        return (order > 0) - (order < 0);
    return fmpq_cmp(curvature_squared(ctx, out->segment.curve, 0),
                    curvature_squared(ctx, in->segment.curve, 1));
}

/* Whether the second curve is the first, backwards. */
static bool retraces(const cru_polynomial_curve *first, const cru_polynomial_curve *second)
{
    fmpq_poly_t back, reversed;
    CRU_EACH(fmpq_poly_init, back, reversed);
    fmpq_poly_one(back), fmpq_poly_set_coeff_si(back, 1, -1);
    bool same = true;
    for (int axis = 0; axis < 2; axis++) {
        fmpq_poly_compose(reversed, first->at[axis], back);
        same = same && fmpq_poly_equal(reversed, second->at[axis]);
    }
    CRU_EACH(fmpq_poly_clear, back, reversed);
    return same;
}

/* At a cusp. A path that goes back on itself has both sides outside. */
static int turn_at_cusp(const cru_fitter *f, cru_original source, slong dart, slong next)
{
    if (source.g1 && source.g1->sheet)
        return 0;
    if (source.g1)
        return cru_sector_is_thin(source.g1, dart ^ 1, next) ? -1 : 1;
    int order = f->skeleton.segments.at[next / 2].bend + f->skeleton.segments.at[dart / 2].bend;
    const cru_bezier_part *parts = source.bezier->parts.at;
    const cru_bezier_part *in = parts + dart / 2, *out = parts + next / 2;
    if (order == 0 && out->segment.bend != 0 && !retraces(in->segment.curve, out->segment.curve)) {
        order = out->segment.bend * compare_bending(f->ctx, in, out);
        if (order == 0)
            cru_fail(f->ctx, CRU_LIMIT,
                     "cannot tell the sides of a cusp whose two parts have one curvature");
    }
    return order ? (order > 0 ? -1 : 1) : fmpq_sgn(f->offsets + dart / 2);
}

static bool is_parallel(cru_original source, slong dart, slong next)
{
    if (!source.g1)
        return source.bezier->parts.at[dart / 2].parallel;
    return cru_dart_half(source.g1, dart ^ 1)->tangent == cru_dart_half(source.g1, next)->tangent;
}

bool cru_side_turn(int *turn, const cru_fitter *f, cru_original source, slong dart, slong next)
{
    const cru_sample *in = cru_dart_sample(f, dart ^ 1), *out = cru_dart_sample(f, next);
    slong prec = f->skeleton.segments.at[dart / 2].prec;
    int sense = dart % 2 == next % 2 ? 1 : -1;
    int rounded = cru_turn_sign(in->knot->heading, out->knot->heading);
    if (is_parallel(source, dart, next)) {
        bool reverses = sense * cru_dot_sign(in->heading, out->heading, prec) < 0;
        *turn = reverses ? turn_at_cusp(f, source, dart, next) : 0;
        return rounded == 0;
    }
    *turn = sense * rounded;
    return rounded != 0 && rounded == cru_cross_sign(in->heading, out->heading, prec);
}
