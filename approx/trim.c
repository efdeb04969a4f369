#include "approx/trim.h"

#include "approx/side.h"
#include "approx/zone.h"

#include <flint/fmpz_poly_factor.h>

enum {
    STITCH_SHARE = -6, /* of the tolerance, as a power of two */
    CUT_BITS = 12,     /* by which a cut is finer than that */
};

/* A zone along one piece: where all these polynomials in z = t / (1 - t) are negative. */
typedef struct {
    fmpz_poly_struct *signs;
    slong count;
} shadow;

typedef struct {
    cru_context *ctx;
    mag_t stitch;
    fmpq *lift, *quadratics; /* of the piece in hand */
    CRU_ARRAY(shadow) shadows;
    bool hidden; /* all of it lies in one zone */
    cru_contours runs;
} trimmer;

static void clear_poly(void *p)
{
    fmpz_poly_clear(p);
}

static bool has_negative(const fmpq *quadratic)
{
    return fmpq_sgn(quadratic) < 0 || fmpq_sgn(quadratic + 1) < 0 || fmpq_sgn(quadratic + 2) < 0;
}

/* A cycle that is negative on all of (0, 1) need not be kept. */
static bool add_shadow(void *data, const cru_zone *zone)
{
    trimmer *t = data;
    slong count = 0;
    for (slong k = 0; k < zone->count; k++) {
        fmpq *quadratic = t->quadratics + 3 * count;
        cru_cycle_along(quadratic, zone->cycles + CRU_CYCLE * k, t->lift);
        if (!has_negative(quadratic))
            return true;
        count += cru_quadratic_may_change(quadratic);
    }
    shadow s = {cru_new(t->ctx, count, sizeof *s.signs, clear_poly), count};
    for (slong k = 0; k < count; k++)
        fmpz_poly_init(s.signs + k), cru_quadratic_in_z(s.signs + k, t->quadratics + 3 * k);
    CRU_APPEND(t->ctx, t->shadows, s);
    t->hidden = count == 0;
    return !t->hidden;
}

static bool is_shadowed(const trimmer *t, const fmpq_t z)
{
    bool inside = false;
    for (const shadow *s = t->shadows.at; s != t->shadows.at + t->shadows.len && !inside; s++) {
        inside = true;
        for (slong k = 0; k < s->count && inside; k++)
            inside = cru_sign_at_rational(s->signs + k, z) < 0;
    }
    return inside;
}

/* Distinct irreducible factors have distinct roots, so no product of them all is needed. */
static cru_reals positive_roots(const trimmer *t)
{
    const fmpq *zero = cru_new_rationals(t->ctx, 1);
    fmpz_poly_factor_t all, own;
    fmpz_poly_factor_init(all);
    for (const shadow *s = t->shadows.at; s != t->shadows.at + t->shadows.len; s++)
        for (slong k = 0; k < s->count; k++) {
            fmpz_poly_factor_init(own), fmpz_poly_factor(own, s->signs + k);
            for (slong n = 0; n < own->num; n++) {
                fmpz_poly_primitive_part(own->p + n, own->p + n);
                fmpz_poly_factor_insert(all, own->p + n, 1);
            }
            fmpz_poly_factor_clear(own);
        }
    cru_reals positive = {0};
    for (slong k = 0; k < all->num; k++) {
        cru_reals roots = cru_real_roots(t->ctx, all->p + k);
        for (slong n = 0; n < roots.len; n++)
            if (cru_real_compare_rational(roots.at[n], zero) > 0)
                CRU_APPEND(t->ctx, positive, roots.at[n]);
    }
    fmpz_poly_factor_clear(all);
    return positive;
}

static int compare_enclosures(const void *a, const void *b)
{
    int order = fmpq_cmp(a, b);
    return order ? order : fmpq_cmp((const fmpq *)a + 1, (const fmpq *)b + 1);
}

/* Tight enclosures of the positive roots of all the polynomials: 0, and then the two ends of each.
 * They ascend strictly, but for the ends of a root that is known exactly. */
static fmpq *find_cuts(const trimmer *t, slong *count, slong bits)
{
    cru_reals roots = positive_roots(t);
    fmpq *ends = cru_new_rationals(t->ctx, 2 * roots.len + 2);
    *count = roots.len;
    for (bool apart = false; !apart && cru_affords(t->ctx, bits); bits *= 2) {
        for (slong k = 0; k < roots.len; k++) {
            cru_real_refine(t->ctx, roots.at[k], bits);
            cru_ball_ends(ends + 2 * k + 1, ends + 2 * k + 2, roots.at[k]->ball);
        }
        cru_sort(ends + 1, roots.len, 2 * sizeof *ends, compare_enclosures);
        apart = true;
        for (slong k = 0; k < roots.len; k++)
            apart = apart && fmpq_cmp(ends + 2 * k, ends + 2 * k + 1) < 0;
    }
    return ends;
}

/* Goes on with the last run if the piece starts where that ends. */
static void keep(trimmer *t, cru_piece piece)
{
    cru_chain *last = t->runs.len > 0 ? &t->runs.at[t->runs.len - 1].pieces : NULL;
    if (!last || !cru_pair_equal(cru_piece_end(last->at + last->len - 1, 1), piece.points)) {
        CRU_APPEND(t->ctx, t->runs, (cru_contour){0});
        last = &t->runs.at[t->runs.len - 1].pieces;
    }
    CRU_APPEND(t->ctx, *last, piece);
}

/* Between two values of z; NULL is infinity. */
static cru_piece part_of(cru_context *ctx, const cru_piece *piece, const fmpq *from, const fmpq *to)
{
    fmpq *t = cru_new_rationals(ctx, 2);
    for (int end = 0; end < 2; end++) {
        const fmpq *z = end ? to : from;
        fmpq_one(t + end);
        if (z)
            fmpq_add_si(t + end, z, 1), fmpq_div(t + end, z, t + end);
    }
    return cru_arc_part(ctx, piece, t, t + 1);
}

/* Between neighbouring roots nothing changes sign, so one point decides. A part that is kept ends
 * at the near end of a root's enclosure, and so lies wholly outside the zones. */
static void keep_parts(trimmer *t, const cru_piece *piece)
{
    mag_t chord;
    mag_init(chord), cru_pair_distance(chord, piece->points, cru_piece_end(piece, 1));
    slong count = 0, bits = cru_mag_exponent(chord) - cru_mag_exponent(t->stitch);
    mag_clear(chord);
    fmpq *ends = find_cuts(t, &count, FLINT_MAX(bits, 0) + CUT_BITS);
    fmpq *z = cru_new_rationals(t->ctx, 1);
    const fmpq *start = NULL;
    fmpq_add_si(ends + 2 * count + 1, ends + 2 * count, 1);
    for (slong k = 0; k <= count && cru_ok(t->ctx); k++) {
        fmpq_add(z, ends + 2 * k, ends + 2 * k + 1), fmpq_div_2exp(z, z, 1);
        bool hidden = is_shadowed(t, z);
        if (hidden && start)
            keep(t, part_of(t->ctx, piece, start, ends + 2 * k - 1));
        start = hidden ? NULL : (start ? start : ends + 2 * k);
    }
    if (start && cru_ok(t->ctx))
        keep(t, start == ends ? *piece : part_of(t->ctx, piece, start, NULL));
}

static void trim_piece(trimmer *t, const cru_zones *zones, const cru_piece *piece)
{
    cru_lift(t->lift, piece);
    t->shadows.len = 0, t->hidden = false;
    cru_zones_near(zones, piece, add_shadow, t);
    if (t->shadows.len == 0)
        keep(t, *piece);
    else if (!t->hidden)
        keep_parts(t, piece);
}

static void drop_specks(trimmer *t)
{
    mag_t length, chord;
    CRU_EACH(mag_init, length, chord);
    slong kept = 0;
    for (const cru_contour *run = t->runs.at; run != t->runs.at + t->runs.len; run++) {
        mag_zero(length);
        for (const cru_piece *p = run->pieces.at; p != run->pieces.at + run->pieces.len; p++)
            cru_pair_distance(chord, p->points, cru_piece_end(p, 1)),
                mag_add(length, length, chord);
        mag_mul_2exp_si(length, length, 2);
        if (mag_cmp(length, t->stitch) > 0)
            t->runs.at[kept++] = *run;
    }
    t->runs.len = kept;
    CRU_EACH(mag_clear, length, chord);
}

/* The free run that starts nearest to where this one ends, if that is near enough; else none. */
static slong successor(const trimmer *t, mag_t largest, slong run, const bool *follows)
{
    const cru_chain *pieces = &t->runs.at[run].pieces;
    const fmpq *end = cru_piece_end(pieces->at + pieces->len - 1, 1);
    mag_t gap, least;
    CRU_EACH(mag_init, gap, least), mag_set(least, t->stitch);
    slong next = CRU_NONE;
    for (slong k = 0; k < t->runs.len; k++) {
        cru_pair_distance(gap, end, t->runs.at[k].pieces.at->points);
        if (!follows[k] && mag_cmp(gap, least) < 0)
            next = k, mag_set(least, gap);
    }
    if (next != CRU_NONE)
        mag_max(largest, largest, least);
    CRU_EACH(mag_clear, gap, least);
    return next;
}

/* The last piece moves by a similarity about its start, so no point moves further than its end. */
static void end_at(cru_context *ctx, cru_chain *chain, const fmpq *point)
{
    cru_piece *last = chain->at + chain->len - 1;
    fmpq *turn = cru_new_rationals(ctx, 1);
    cru_arc_turn(turn, last);
    if (cru_pair_equal(last->points, point))
        chain->len--;
    else if (!cru_pair_equal(cru_piece_end(last, 1), point))
        *last = cru_arc_or_line(ctx, last->points, point, turn);
}

static cru_contours stitch(const trimmer *t, mag_t largest)
{
    slong count = t->runs.len, *next = CRU_NEW(t->ctx, count, slong);
    bool *follows = CRU_NEW(t->ctx, count, bool);
    for (slong k = 0; k < count; k++)
        if ((next[k] = successor(t, largest, k, follows)) != CRU_NONE)
            follows[next[k]] = true;
    cru_paths orbits = cru_orbits(t->ctx, next, count);
    cru_contours paths = {0};
    for (const cru_path *orbit = orbits.at; orbit != orbits.at + orbits.len; orbit++) {
        cru_contour path = {.closed = orbit->closed};
        for (const slong *k = orbit->darts.at; k != orbit->darts.at + orbit->darts.len; k++) {
            cru_chain_follow(t->ctx, &path.pieces, t->runs.at[*k].pieces, false);
            if (next[*k] != CRU_NONE)
                end_at(t->ctx, &path.pieces, t->runs.at[next[*k]].pieces.at->points);
        }
        if (path.pieces.len > 0)
            CRU_APPEND(t->ctx, paths, path);
    }
    return paths;
}

cru_contours cru_trim_offset(const cru_fitter *f, mag_t error, cru_stretches stretches,
                             cru_contours raw, const fmpq_t distance)
{
    trimmer t = {.ctx = f->ctx, .lift = cru_new_rationals(f->ctx, CRU_LIFT)};
    t.quadratics = cru_new_rationals(f->ctx, 3 * (slong)CRU_ZONE_CYCLES);
    fmpq *radius = cru_new_rationals(f->ctx, 1);
    mag_t moved;
    CRU_EACH(mag_init, t.stitch, moved), fmpq_abs(radius, distance);
    mag_mul_2exp_si(t.stitch, f->rounding.tolerance, STITCH_SHARE);
    cru_zones zones = cru_zones_of(f, stretches, radius);
    for (const cru_contour *path = raw.at; path != raw.at + raw.len; path++)
        for (slong k = 0; k < path->pieces.len && cru_goes_on(f->ctx); k++)
            trim_piece(&t, &zones, path->pieces.at + k);
    drop_specks(&t);
    cru_contours paths = stitch(&t, moved);
    mag_add(error, error, moved);
    CRU_EACH(mag_clear, t.stitch, moved);
    return paths;
}
