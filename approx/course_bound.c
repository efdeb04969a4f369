#include "approx/course_bound.h"

enum {
    ELEVATION = 16,    /* brings Bernstein coefficients near the values */
    DAMPING_SHARE = -3 /* as a power of two: how much the derivative may vary across the band */
};

/* The tangent of a Bézier curve is alpha u + beta v = gamma, with polynomials in z = t / (1 - t).
 */
enum {
    ALPHA,
    BETA,
    GAMMA,
    LINE
};

/* p' q - p q', whose term of degree 2 degree - 1 is zero. */
static void wronskian(arb_poly_t w, const arb_poly_t p, const arb_poly_t q, slong degree,
                      slong prec)
{
    arb_poly_t rate, term;
    CRU_EACH(arb_poly_init, rate, term);
    arb_poly_derivative(rate, p, prec);
    arb_poly_mullow(w, rate, q, 2 * degree - 1, prec);
    arb_poly_derivative(rate, q, prec);
    arb_poly_mullow(term, rate, p, 2 * degree - 1, prec);
    arb_poly_sub(w, w, term, prec);
    CRU_EACH(arb_poly_clear, rate, term);
}

static void find_tangent(arb_poly_struct *line, arb_srcptr controls, slong degree, slong prec)
{
    arb_poly_struct *u = cru_polys_init(3), *v = u + 1, *w = u + 2;
    arb_t term;
    arb_init(term);
    for (slong n = 0; n < 3 * (degree + 1); n++) {
        arb_bin_uiui(term, (ulong)degree, (ulong)n / 3, prec);
        arb_mul(term, term, controls + n, prec);
        arb_poly_set_coeff_arb(u + n % 3, n / 3, term);
    }
    wronskian(line + ALPHA, w, v, degree, prec);
    wronskian(line + BETA, u, w, degree, prec);
    wronskian(line + GAMMA, u, v, degree, prec);
    arb_clear(term), cru_polys_clear(u, 3);
}

/* Bounds |p / q| for z >= 0, by the quotients of their coefficients. It is infinite unless all the
 * `length` coefficients of q have one sign. */
static void bound_quotient(mag_t bound, const arb_poly_t p, const arb_poly_t q, slong length)
{
    mag_t above, below;
    CRU_EACH(mag_init, above, below);
    mag_zero(bound);
    for (slong n = 0; n < length && mag_is_finite(bound); n++) {
        if (q->length != length || cru_ball_sign(q->coeffs + n) * cru_ball_sign(q->coeffs) <= 0) {
            mag_inf(bound);
        } else if (n < p->length) {
            arb_get_mag(above, p->coeffs + n);
            arb_get_mag_lower(below, q->coeffs + n);
            mag_div(above, above, below);
            mag_max(bound, bound, above);
        }
    }
    CRU_EACH(mag_clear, above, below);
}

/* Adds n . w, for the normal n = alpha along + beta left of the line in the plane. */
static void add_normal_times(arb_poly_t sum, const arb_poly_struct *line, arb_srcptr w,
                             const cru_chord_cell *cell)
{
    slong prec = cell->segment->prec;
    arb_poly_t term;
    cru_vector share;
    arb_poly_init(term), cru_vector_init(share);
    arb_dot(share + ALPHA, NULL, 0, cell->along, 1, w, 1, 2, prec);
    cru_vector_cross(share + BETA, cell->along, w, prec);
    for (int n = ALPHA; n <= BETA; n++) {
        arb_poly_scalar_mul(term, line + n, share + n, prec);
        arb_poly_add(sum, sum, term, prec);
    }
    arb_poly_clear(term), cru_vector_clear(share);
}

/* The line in homogeneous coordinates, and what raising it by 1 in the cell's frame adds to c. */
enum {
    ONE,
    M,
    C,
    LIFT,
    CHARTED
};

static void chart_line(arb_poly_struct *charted, const arb_poly_struct *line,
                       const cru_chord_cell *cell)
{
    slong k = cell->segment->course->lines->k, prec = cell->segment->prec;
    cru_vector axis;
    cru_vector_init(axis);
    for (int n = ONE; n <= M; n++) {
        cru_chart_axis(axis, k, 0, n == M);
        add_normal_times(charted + n, line, axis, cell);
    }
    arb_poly_set(charted + C, line + GAMMA);
    add_normal_times(charted + C, line, cell->origin, cell);
    arb_set_si(axis, k * k + 1);
    arb_poly_scalar_mul(charted + C, charted + C, axis, prec);
    arb_poly_scalar_mul(charted + LIFT, line + BETA, axis, prec);
    cru_vector_clear(axis);
}

/* The coefficient of each power of c in the homogeneous form of g. */
static void evaluate_rows(arb_poly_struct *rows, const cru_bipoly *g,
                          const arb_poly_struct *charted, slong prec)
{
    slong degree = cru_bipoly_total_degree(g);
    arb_poly_struct *powers = cru_polys_init(degree + 2), *term = powers + degree + 1;
    arb_t factor;
    arb_init(factor);
    arb_poly_one(powers);
    for (slong n = 1; n <= degree; n++)
        arb_poly_mul(powers + n, powers + n - 1, charted + ONE, prec);
    for (slong j = 0; j < g->length; j++)
        for (slong i = g->coeff[j].length - 1; i >= 0; i--) {
            arb_poly_mul(rows + j, rows + j, charted + M, prec);
            arb_set_fmpz(factor, g->coeff[j].coeffs + i);
            arb_poly_scalar_mul(term, powers + degree - i - j, factor, prec);
            arb_poly_add(rows + j, rows + j, term, prec);
        }
    arb_clear(factor), cru_polys_clear(powers, degree + 2);
}

/* The value of g on the line raised by e, as the sum of terms[j] e^j. */
static void expand_in_height(arb_poly_struct *terms, const cru_bipoly *g,
                             const arb_poly_struct *charted, slong prec)
{
    arb_poly_t product, power;
    CRU_EACH(arb_poly_init, product, power);
    evaluate_rows(terms, g, charted, prec);
    arb_poly_one(power);
    for (slong i = 0; i < g->length; i++) {
        for (slong j = g->length - 2; j >= i; j--) {
            arb_poly_mul(product, terms + j + 1, charted + C, prec);
            arb_poly_add(terms + j, terms + j, product, prec);
        }
        arb_poly_mul(terms + i, terms + i, power, prec);
        cru_elevate(terms + i, ELEVATION, prec);
        arb_poly_mul(power, power, charted + LIFT, prec);
    }
    CRU_EACH(arb_poly_clear, product, power);
}

/* Bounds every root e of that sum with |e| <= height, by the mean value theorem. */
static void bound_root(mag_t root, const arb_poly_struct *terms, slong count, slong length,
                       const mag_t height)
{
    mag_t damping, size;
    CRU_EACH(mag_init, damping, size);
    for (slong j = count - 1; j >= 2; j--) {
        bound_quotient(size, terms + j, terms + 1, length);
        mag_mul_ui(size, size, (ulong)j);
        mag_add(damping, damping, size);
        mag_mul(damping, damping, height);
    }
    bound_quotient(root, terms, terms + 1, length);
    if (mag_cmp_2exp_si(damping, DAMPING_SHARE) > 0)
        mag_inf(root);
    mag_one(size);
    mag_sub_lower(size, size, damping);
    mag_div(root, root, size);
    CRU_EACH(mag_clear, damping, size);
}

/* Bounds the gap in v wherever the curve and the arc are parallel at one u. It is infinite unless
 * the curve is a graph over u, with a slope of at most 1. */
static void bound_parallel_gap(mag_t gap, const cru_chord_cell *cell, arb_srcptr controls,
                               slong degree, const mag_t height)
{
    const cru_bipoly *g = cell->segment->course->lines->g[0];
    slong prec = cell->segment->prec, count = LINE + CHARTED + g->length;
    arb_poly_struct *line = cru_polys_init(count), *charted = line + LINE;
    arb_poly_struct *terms = charted + CHARTED;
    find_tangent(line, controls, degree, prec);
    bound_quotient(gap, line + ALPHA, line + BETA, 2 * degree - 1);
    if (mag_cmp_2exp_si(gap, 0) <= 0 && arb_is_positive(line[BETA].coeffs)) {
        slong length = cru_bipoly_total_degree(g) * (2 * degree - 2) + ELEVATION + 1;
        chart_line(charted, line, cell);
        expand_in_height(terms, g, charted, prec);
        bound_root(gap, terms, g->length, length, height);
    } else {
        mag_inf(gap);
    }
    cru_polys_clear(line, count);
}

/* Raises the gap to |du| + |dv| between a control point and an end of the arc, and the stagger to
 * |du|. Returns whether the point is on its own side of the cell's middle. */
static bool measure_end(mag_t gap, mag_t stagger, const cru_chord_cell *cell, arb_srcptr control,
                        int end)
{
    slong prec = cell->segment->prec;
    cru_vector offset;
    mag_t du, dv;
    cru_vector_init(offset), CRU_EACH(mag_init, du, dv);
    _arb_vec_scalar_div(offset, control, 2, control + 2, prec);
    int side = end ? 1 : -1;
    bool apart = cru_ball_sign(offset) == side && cru_ball_sign(cell->end[end]) == side;
    _arb_vec_sub(offset, offset, cell->end[end], 2, prec);
    arb_get_mag(du, offset);
    arb_get_mag(dv, offset + 1);
    mag_add(dv, dv, du);
    mag_max(gap, gap, dv);
    mag_max(stagger, stagger, du);
    cru_vector_clear(offset), CRU_EACH(mag_clear, du, dv);
    return apart;
}

/* Over the common range of u, the gap in v is greatest at an end or where the two are parallel.
 * What lies outside that range is within twice the stagger of it. */
bool cru_bound_by_tangents(mag_t bound, const cru_chord_cell *cell, arb_srcptr controls,
                           slong degree, slong count, const mag_t height)
{
    slong stride = 3 * (degree + 1);
    mag_t stagger, gap;
    CRU_EACH(mag_init, stagger, gap);
    mag_zero(bound);
    if (!cell->gentle || !measure_end(bound, stagger, cell, controls, 0) ||
        !measure_end(bound, stagger, cell, controls + count * stride - 3, 1))
        mag_inf(bound);
    for (slong n = 0; n < count && mag_is_finite(bound); n++) {
        bound_parallel_gap(gap, cell, controls + n * stride, degree, height);
        mag_max(bound, bound, gap);
    }
    mag_mul_2exp_si(stagger, stagger, 1);
    mag_add(bound, bound, stagger);
    CRU_EACH(mag_clear, stagger, gap);
    return mag_is_finite(bound);
}

/* The sample's tangent as a point of g = 0. Its parameter is the slope v . X there. Returns the way
 * that g = 0 turns, which is the sign of v . heading. */
static int dual_sample(cru_sample *dual, const cru_segment *s, int chart, const cru_sample *sample)
{
    slong k = s->course->lines->k;
    cru_vector v;
    cru_vector_init(v);
    cru_chart_axis(v, k, chart, true);
    cru_line_through(dual->at, k, chart, sample->at, sample->heading, s->prec);
    arb_dot(dual->parameter, NULL, 0, v, 1, sample->at, 1, 2, s->prec);
    arb_set_si(dual->heading, s->bend);
    arb_mul_si(dual->heading + 1, dual->parameter, s->bend, s->prec);
    cru_vector_normalise(dual->heading, s->prec);
    int turn = cru_dot_sign(v, sample->heading, s->prec);
    cru_vector_clear(v);
    return turn;
}

/* Multiplies by (1 + x^2)^(-3/2), for every x between two. */
static void flatten(arb_t range, const arb_t from, const arb_t to)
{
    arb_t x;
    arb_init(x);
    arb_union(x, from, to, 64);
    arb_sqr(x, x, 64);
    arb_add_si(x, x, 1, 64);
    arb_rsqrt(x, x, 64);
    arb_pow_ui(x, x, 3, 64);
    arb_mul(range, range, x, 64);
    arb_clear(x);
}

/* The dual arc is convex too, so its cell bounds its curvature |c''| / (1 + c'^2)^(3/2). The radius
 * of the course is |c''| (1 + m^2)^(3/2) / |u|. */
void cru_course_curvatures(arb_t range, const cru_segment *segment, const cru_sample *a,
                           const cru_sample *b)
{
    const cru_lines *lines = segment->course->lines;
    int chart = cru_chart_for(lines->k, a->heading);
    cru_sample end[2];
    cru_chord_cell cell;
    arb_t bending;
    CRU_EACH(cru_sample_init, end, end + 1), arb_init(bending);
    cru_segment dual = {.f = lines->g[chart], .prec = segment->prec};
    dual.bend = dual_sample(end, segment, chart, a);
    bool charted = dual_sample(end + 1, segment, chart, b) * dual.bend > 0;
    if (cru_chord_cell_init(&cell, &dual, end, end + 1) && charted)
        cru_chord_cell_curvatures(bending, &cell);
    arb_sqrt_ui(range, (ulong)(lines->k * lines->k + 1), 64);
    arb_div(range, range, bending, 64);
    flatten(range, end[0].parameter, end[1].parameter);
    flatten(range, end[0].at, end[1].at);
    if (!arb_is_finite(range))
        arb_zero_pm_inf(range);
    cru_chord_cell_clear(&cell);
    CRU_EACH(cru_sample_clear, end, end + 1), arb_clear(bending);
}
