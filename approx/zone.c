#include "approx/zone.h"

/* The cores of consecutive zones lie within `width` of the segment between two points. Along a
 * smooth curve the width is of the second order, so few capsules are ever near. */
struct cru_capsule {
    arb_ptr ends, width;
    slong first, last;
    cru_capsule *half[2]; /* NULL for a single zone */
};

static fmpq *add_zone(cru_context *ctx, cru_zones *all, slong count, cru_piece core)
{
    fmpq *cycles = cru_new_rationals(ctx, CRU_CYCLE * count);
    CRU_APPEND(ctx, all->zones, (cru_zone){cycles, count, core});
    return cycles;
}

static void add_disc(cru_context *ctx, cru_zones *all, const fmpq *centre, const fmpq_t distance)
{
    fmpq *core = cru_new_rationals(ctx, 3), *square = core + 2;
    cru_pair_set(core, centre), fmpq_mul(square, distance, distance);
    cru_cycle_circle(add_zone(ctx, all, 1, (cru_piece){0, core, NULL}), centre, square);
}

/* The quadrilateral between the two offsets of a line. Its normals are rounded, and may differ. */
static void add_strip(cru_context *ctx, cru_zones *all, const cru_piece *line,
                      const cru_piece *normals, const fmpq_t distance)
{
    fmpq *cycles = add_zone(ctx, all, 4, *line), *corner = cru_new_rationals(ctx, 12);
    for (slong k = 0; k < 8; k++) {
        slong from = (k / 2 == 1 || k / 2 == 2 ? 2 : 0) + k % 2;
        fmpq_set(corner + k, line->points + from);
        (k < 4 ? fmpq_addmul : fmpq_submul)(corner + k, normals->points + from, distance);
    }
    for (slong k = 0; k < 4; k++) {
        const fmpq *next = corner + 2 * ((k + 1) % 4);
        cru_cycle_line(cycles + CRU_CYCLE * k, corner + 2 * k, next, -1);
        cru_pair_sub(corner + 8, next, corner + 2 * k);
        cru_pair_sub(corner + 10, corner + 2 * ((k + 2) % 4), next);
        cru_check(ctx, cru_turn_sign(corner + 8, corner + 10) > 0, "a line's strip is convex");
    }
}

/* The part of the arc's sector between the radii r - distance and r + distance. */
static void add_band(cru_context *ctx, cru_zones *all, const cru_piece *arc,
                     const cru_piece *normals, const fmpq_t distance)
{
    fmpq *centre = cru_new_rationals(ctx, 6), *spoke = centre + 2, *radius = centre + 4;
    fmpq *square = centre + 5;
    cru_arc_centre(centre, arc), cru_pair_sub(spoke, arc->points, centre);
    cru_dot(radius, spoke, normals->points);
    int bend = fmpq_sgn(radius);
    fmpq_abs(radius, radius);
    slong count = fmpq_cmp(radius, distance) > 0 ? 4 : 3;
    fmpq *cycles = add_zone(ctx, all, count, *arc);
    for (int end = 0; end < 2; end++, cycles += CRU_CYCLE)
        cru_cycle_line(cycles, centre, cru_piece_end(arc, end), end ? bend : -bend);
    for (slong k = 2; k < count; k++, cycles += CRU_CYCLE) {
        (k == 2 ? fmpq_add : fmpq_sub)(square, radius, distance), fmpq_mul(square, square, square);
        cru_cycle_circle(cycles, centre, square);
        for (int n = 0; n < CRU_CYCLE && k == 3; n++)
            fmpq_neg(cycles + n, cycles + n);
    }
}

/* Some point of the capsule's segment, near the nearest to p. */
static void foot_on(arb_ptr foot, const cru_capsule *c, arb_srcptr p, slong prec)
{
    arb_ptr chord = _arb_vec_init(4), share = chord + 2, square = chord + 3;
    _arb_vec_sub(chord, c->ends + 2, c->ends, 2, prec), _arb_vec_sub(foot, p, c->ends, 2, prec);
    arb_dot(share, NULL, 0, foot, 1, chord, 1, 2, prec);
    arb_dot(square, NULL, 0, chord, 1, chord, 1, 2, prec);
    arb_div(share, share, square, prec), mag_zero(arb_radref(share));
    if (!arb_is_finite(share) || arb_is_negative(share))
        arb_zero(share);
    if (arf_cmp_si(arb_midref(share), 1) > 0)
        arb_one(share);
    _arb_vec_scalar_mul(foot, chord, 2, share, prec), _arb_vec_add(foot, foot, c->ends, 2, prec);
    _arb_vec_clear(chord, 4);
}

static cru_capsule *capsule_of(cru_context *ctx, const cru_zones *all, slong first, slong last)
{
    cru_capsule *c = CRU_NEW(ctx, 1, cru_capsule);
    arb_ptr balls = cru_new_balls(ctx, 5), point = _arb_vec_init(4), foot = point + 2;
    *c = (cru_capsule){balls, balls + 4, first, last, {NULL, NULL}};
    cru_vector_set_rational(c->ends, all->zones.at[first].core.points, all->prec);
    cru_vector_set_rational(c->ends + 2, cru_piece_end(&all->zones.at[last].core, 1), all->prec);
    mag_t gap;
    mag_init(gap);
    for (const cru_zone *z = all->zones.at + first; z <= all->zones.at + last; z++)
        for (slong k = 0; k <= z->core.degree; k++) {
            cru_vector_set_rational(point, z->core.points + 2 * k, all->prec);
            foot_on(foot, c, point, all->prec), cru_distance_bound(gap, point, foot, all->prec);
            mag_max(arb_radref(c->width), arb_radref(c->width), gap);
        }
    mag_clear(gap), _arb_vec_clear(point, 4);
    if (first < last) {
        c->half[0] = capsule_of(ctx, all, first, (first + last) / 2);
        c->half[1] = capsule_of(ctx, all, (first + last) / 2 + 1, last);
    }
    return c;
}

/* Each piece has the disc at its start, unless that is a point of the skeleton; those come last. */
cru_zones cru_zones_of(const cru_fitter *f, cru_stretches stretches, const fmpq_t distance)
{
    cru_context *ctx = f->ctx;
    cru_zones all = {.distance = cru_new_balls(ctx, 1),
                     .prec = cru_rounding_bits(&f->rounding) + 64};
    arb_set_fmpq(all.distance, distance, all.prec);
    for (const cru_stretch *s = stretches.at; s != stretches.at + stretches.len; s++)
        for (slong k = 0; k < s->fit.count; k++) {
            const cru_piece *piece = s->fit.pieces + k;
            if (k > 0 || s->end[0] != f->skeleton.segments.at[s->segment].end[0])
                add_disc(ctx, &all, piece->points, distance);
            (piece->degree == 1 ? add_strip : add_band)(ctx, &all, piece, s->fit.normals + k,
                                                        distance);
        }
    for (slong k = 0; k < f->skeleton.point_count; k++)
        add_disc(ctx, &all, f->skeleton.points + 2 * k, distance);
    if (all.zones.len > 0)
        all.tree = capsule_of(ctx, &all, 0, all.zones.len - 1);
    return all;
}

typedef struct {
    const cru_zones *all;
    arb_ptr controls;
    slong count;
    bool (*visit)(void *, const cru_zone *);
    void *data;
} query;

/* Whether, along some unit vector, each control point is past the capsule by the distance. */
static bool is_far(const query *q, const cru_capsule *c)
{
    slong prec = q->all->prec;
    arb_ptr way = _arb_vec_init(6), offset = way + 2, reach = way + 4, ahead = way + 5;
    foot_on(way, c, q->controls + 2, prec), _arb_vec_sub(way, q->controls + 2, way, 2, prec);
    cru_vector_normalise(way, prec);
    arb_add(reach, q->all->distance, c->width, prec);
    bool far = true;
    for (slong k = 0; k < 2 * q->count && far; k++) {
        _arb_vec_sub(offset, q->controls + 2 * (k / 2), c->ends + 2 * (k % 2), 2, prec);
        arb_dot(ahead, NULL, 0, offset, 1, way, 1, 2, prec);
        far = arb_ge(ahead, reach);
    }
    _arb_vec_clear(way, 6);
    return far;
}

static bool search(const query *q, const cru_capsule *c)
{
    if (is_far(q, c))
        return true;
    if (!c->half[0])
        return q->visit(q->data, q->all->zones.at + c->first);
    return search(q, c->half[0]) && search(q, c->half[1]);
}

void cru_zones_near(const cru_zones *all, const cru_piece *piece,
                    bool (*visit)(void *, const cru_zone *), void *data)
{
    query q = {all, _arb_vec_init(6), piece->degree + 1, visit, data};
    for (slong k = 0; k < q.count; k++)
        cru_vector_set_rational(q.controls + 2 * k, piece->points + 2 * k, all->prec);
    if (all->tree)
        search(&q, all->tree);
    _arb_vec_clear(q.controls, 6);
}
