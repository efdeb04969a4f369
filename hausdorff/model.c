#include "hausdorff/model.h"

void cru_model_init(cru_model *m)
{
    CRU_EACH(arb_poly_init, m->coordinate[CRU_X], m->coordinate[CRU_Y]);
    mag_init(m->error);
}

void cru_model_clear(cru_model *m)
{
    CRU_EACH(arb_poly_clear, m->coordinate[CRU_X], m->coordinate[CRU_Y]);
    mag_clear(m->error);
}

static void add_radii(mag_t sum, const arb_poly_t p)
{
    for (slong k = 0; k < p->length; k++)
        mag_add(sum, sum, arb_radref(p->coeffs + k));
}

void cru_keep_midpoints(arb_poly_t p)
{
    for (slong k = 0; k < p->length; k++)
        mag_zero(arb_radref(p->coeffs + k));
    _arb_poly_normalise(p);
}

void cru_model_settle(cru_model *m, const cru_fineness *fine)
{
    mag_t dropped, more;
    CRU_EACH(mag_init, dropped, more);
    for (int axis = 0; axis < 2; axis++) {
        arb_poly_struct *p = m->coordinate[axis];
        mag_zero(dropped);
        while (p->length > 2) {
            arb_get_mag(more, p->coeffs + p->length - 1);
            mag_add(more, more, dropped);
            if (mag_cmp(more, fine->negligible) > 0)
                break;
            mag_swap(dropped, more);
            arb_poly_truncate(p, p->length - 1);
        }
        mag_add(m->error, m->error, dropped);
        add_radii(m->error, p);
        cru_keep_midpoints(p);
    }
    CRU_EACH(mag_clear, dropped, more);
}

void cru_line_between(arb_poly_t line, const arb_t from, const arb_t to, slong prec)
{
    arb_poly_fit_length(line, 2);
    _arb_poly_set_length(line, 2);
    arb_add(line->coeffs, to, from, prec);
    arb_sub(line->coeffs + 1, to, from, prec);
    arb_poly_scalar_mul_2exp_si(line, line, -1);
    _arb_poly_normalise(line);
}

void cru_substitute_line(arb_poly_t image, const arb_poly_t p, const arb_t centre,
                         const arb_t scale, slong prec)
{
    arb_t power;
    arb_init(power);
    arb_one(power);
    arb_poly_taylor_shift(image, p, centre, prec);
    for (slong k = 1; k < image->length; k++) {
        arb_mul(power, power, scale, prec);
        arb_mul(image->coeffs + k, image->coeffs + k, power, prec);
    }
    _arb_poly_normalise(image);
    arb_clear(power);
}

void cru_model_restrict(cru_model *part, const cru_model *whole, const arb_t centre,
                        const arb_t scale, const cru_fineness *fine)
{
    for (int axis = 0; axis < 2; axis++)
        cru_substitute_line(part->coordinate[axis], whole->coordinate[axis], centre, scale,
                            fine->prec);
    mag_set(part->error, whole->error);
    cru_model_settle(part, fine);
}

void cru_model_evaluate(arb_ptr point, const cru_model *m, const arb_t s, slong prec)
{
    for (int axis = 0; axis < 2; axis++)
        arb_poly_evaluate(point + axis, m->coordinate[axis], s, prec);
}

void cru_model_radius(mag_t radius, const cru_model *m)
{
    mag_t height;
    mag_init(height);
    cru_tail_bound(radius, m->coordinate[CRU_X], 1);
    cru_tail_bound(height, m->coordinate[CRU_Y], 1);
    mag_hypot(radius, radius, height);
    mag_add(radius, radius, m->error);
    mag_clear(height);
}

void cru_model_square_distance(arb_poly_t square, const cru_model *m, arb_srcptr point, slong prec)
{
    arb_poly_t offset, term;
    CRU_EACH(arb_poly_init, offset, term);
    arb_poly_zero(square);
    for (int axis = 0; axis < 2; axis++) {
        arb_poly_zero(offset);
        if (point)
            arb_poly_set_coeff_arb(offset, 0, point + axis);
        arb_poly_sub(offset, m->coordinate[axis], offset, prec);
        arb_poly_mul(term, offset, offset, prec);
        arb_poly_add(square, square, term, prec);
    }
    CRU_EACH(arb_poly_clear, offset, term);
}

static void weighted_tail(mag_t bound, const arb_poly_t p, slong first, bool by_exponent)
{
    mag_t term;
    mag_init(term);
    mag_zero(bound);
    for (slong k = first; k < p->length; k++) {
        arb_get_mag(term, p->coeffs + k);
        if (by_exponent)
            mag_mul_ui(term, term, (ulong)k);
        mag_add(bound, bound, term);
    }
    mag_clear(term);
}

void cru_tail_bound(mag_t bound, const arb_poly_t p, slong first)
{
    weighted_tail(bound, p, first, false);
}

void cru_slope_bound(mag_t bound, const arb_poly_t p, slong first)
{
    weighted_tail(bound, p, first, true);
}

void cru_fold_tail(arb_poly_t p, slong length)
{
    if (p->length <= length)
        return;
    mag_t tail;
    mag_init(tail);
    cru_tail_bound(tail, p, length);
    arb_add_error_mag(p->coeffs, tail);
    arb_poly_truncate(p, length);
    mag_clear(tail);
}

/* The maximum of c0 + c1 s + c2 s^2, with the other terms as an error. Requires: p is exact. */
static void quadratic_maximum(arb_t maximum, const arb_poly_t p, slong prec)
{
    arb_t linear, quadratic, turn;
    mag_t tail;
    CRU_EACH(arb_init, linear, quadratic, turn);
    mag_init(tail);
    arb_poly_get_coeff_arb(maximum, p, 0);
    arb_poly_get_coeff_arb(linear, p, 1);
    arb_poly_get_coeff_arb(quadratic, p, 2);
    arb_abs(linear, linear);
    arb_mul_si(turn, quadratic, -2, ARF_PREC_EXACT);
    if (arb_lt(linear, turn)) {
        arb_div(turn, linear, turn, prec);
        arb_mul_2exp_si(turn, turn, -1);
        arb_addmul(maximum, turn, linear, prec);
    } else {
        arb_add(maximum, maximum, linear, prec);
        arb_add(maximum, maximum, quadratic, prec);
    }
    cru_tail_bound(tail, p, 3);
    arb_add_error_mag(maximum, tail);
    CRU_EACH(arb_clear, linear, quadratic, turn);
    mag_clear(tail);
}

void cru_maximum_bound(arf_t bound, const arb_poly_t p, slong prec)
{
    arb_poly_t exact;
    arb_t maximum, end;
    mag_t slope, bend;
    arb_poly_init(exact);
    CRU_EACH(arb_init, maximum, end);
    CRU_EACH(mag_init, slope, bend);
    arb_poly_set(exact, p);
    cru_keep_midpoints(exact);
    arb_poly_get_coeff_arb(end, exact, 1);
    arb_get_mag_lower(slope, end);
    cru_slope_bound(bend, exact, 2);
    if (mag_cmp(slope, bend) > 0) { /* it is monotone */
        arb_sgn(end, end);
        arb_poly_evaluate(maximum, exact, end, prec);
    } else {
        quadratic_maximum(maximum, exact, prec);
    }
    add_radii(arb_radref(maximum), p);
    arb_get_ubound_arf(bound, maximum, prec);
    if (!arb_is_finite(maximum))
        arf_pos_inf(bound);
    arb_poly_clear(exact);
    CRU_EACH(arb_clear, maximum, end);
    CRU_EACH(mag_clear, slope, bend);
}

/* Goes to the vertex of the parabola that fits p at s, or downhill to an end if that has none. */
void cru_guess_minimum(arb_t s, const arb_poly_t p, slong steps, slong prec)
{
    arb_poly_t derivative;
    arb_t slope, bend;
    arb_poly_init(derivative);
    CRU_EACH(arb_init, slope, bend);
    arb_poly_derivative(derivative, p, prec);
    arb_zero(s);
    for (slong step = 0; step <= steps; step++) {
        arb_poly_evaluate2(slope, bend, derivative, s, prec);
        if (arb_is_positive(bend))
            arb_div(slope, slope, bend, prec);
        else if (step == 0)
            arb_set_si(slope, arb_is_positive(slope) ? 1 : -1);
        else
            break;
        arb_sub(s, s, slope, prec);
        arb_get_mid_arb(s, s);
        if (arf_cmpabs_2exp_si(arb_midref(s), 0) >= 0) {
            arb_sgn(s, s);
            break;
        }
        if (arf_cmpabs_2exp_si(arb_midref(slope), -prec / 2) < 0)
            break;
    }
    arb_poly_clear(derivative);
    CRU_EACH(arb_clear, slope, bend);
}
