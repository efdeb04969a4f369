#include "numeric/real.h"

#include "algebra/squarefree.h"

static void clear_defining(void *object)
{
    cru_defining *d = object;
    fmpz_poly_clear(d->poly);
    arb_poly_clear(d->balls);
}

static void clear_real(void *object)
{
    cru_real *alpha = object;
    CRU_EACH(cru_bracket_clear, &alpha->cell, &alpha->bracket);
    arb_clear(alpha->ball);
}

static void add_roots(cru_context *ctx, cru_reals *roots, const fmpz_poly_t squarefree,
                      slong multiplicity)
{
    cru_defining *d = cru_new(ctx, 1, sizeof *d, clear_defining);
    fmpz_poly_init(d->poly), arb_poly_init(d->balls);
    fmpz_poly_set(d->poly, squarefree);
    arb_poly_set_fmpz_poly(d->balls, squarefree, ARF_PREC_EXACT);
    d->guard = 64;

    cru_brackets found = {0};
    slong prec = 64 + 2 * squarefree->length;
    while (cru_affords(ctx, prec) && !cru_isolate(&found, d->balls, prec))
        prec *= 2;
    for (slong k = 0; cru_ok(ctx) && k < found.len; k++) {
        cru_real *alpha = cru_new(ctx, 1, sizeof *alpha, clear_real);
        CRU_EACH(cru_bracket_init, &alpha->cell, &alpha->bracket);
        arb_init(alpha->ball);
        alpha->defining = d, alpha->multiplicity = multiplicity;
        cru_bracket_set(&alpha->bracket, found.at + k);
        cru_bracket_get_ball(alpha->ball, &alpha->bracket);
        CRU_APPEND(ctx, *roots, alpha);
    }
    cru_brackets_clear(&found);
}

static int compare_lower_ends(const void *a, const void *b)
{
    return arf_cmp((*(cru_real *const *)a)->bracket.lo, (*(cru_real *const *)b)->bracket.lo);
}

/* The numbers are distinct, so refinement parts them. */
static void separate(cru_context *ctx, cru_reals *roots)
{
    bool apart = false;
    for (slong gain = 2; !apart && cru_affords(ctx, gain); gain *= 2) {
        cru_sort(roots->at, roots->len, sizeof *roots->at, compare_lower_ends);
        apart = true;
        for (slong k = 1; k < roots->len; k++) {
            cru_real *below = roots->at[k - 1], *above = roots->at[k];
            if (arf_cmp(below->bracket.hi, above->bracket.lo) < 0)
                continue;
            apart = false;
            slong width = FLINT_MAX(cru_bracket_width_exponent(&below->bracket),
                                    cru_bracket_width_exponent(&above->bracket));
            cru_real_refine(ctx, below, gain - width);
            cru_real_refine(ctx, above, gain - width);
        }
    }
}

cru_reals cru_real_roots(cru_context *ctx, const fmpz_poly_t p)
{
    cru_reals roots = {0};
    if (!cru_check(ctx, p->length > 0, "a polynomial to solve is not zero"))
        return roots;
    fmpz_poly_t part;
    fmpz_poly_factor_t factors;
    fmpz_poly_init(part), fmpz_poly_factor_init(factors);
    slong at_zero = 0;
    while (fmpz_is_zero(p->coeffs + at_zero))
        at_zero++;
    fmpz_poly_set_coeff_si(part, 1, 1);
    if (at_zero > 0)
        add_roots(ctx, &roots, part, at_zero);
    fmpz_poly_shift_right(part, p, at_zero);
    cru_squarefree_parts(ctx, factors, part);
    for (slong k = 0; k < factors->num; k++)
        add_roots(ctx, &roots, factors->p + k, factors->exp[k]);
    fmpz_poly_clear(part), fmpz_poly_factor_clear(factors);

    separate(ctx, &roots);
    for (slong k = 0; k < roots.len; k++)
        cru_bracket_set(&roots.at[k]->cell, &roots.at[k]->bracket);
    return roots;
}

void cru_real_refine(cru_context *ctx, cru_real *alpha, slong bits)
{
    cru_defining *d = alpha->defining;
    if (cru_bracket_width_exponent(&alpha->bracket) <= -bits)
        return;
    while (cru_affords(ctx, FLINT_MAX(bits, d->guard)) &&
           !cru_bracket_refine(&alpha->bracket, d->balls, bits, FLINT_MAX(bits, 0) + d->guard))
        d->guard *= 2;
    cru_bracket_get_ball(alpha->ball, &alpha->bracket);
}

/* A divisor of the defining polynomial has at most alpha in the bracket, as a simple root. */
bool cru_real_is_root(cru_context *ctx, cru_real *alpha, const fmpz_poly_t p)
{
    if (p->length <= 1)
        return p->length == 0;
    arb_t value;
    arb_init(value);
    cru_real_refine(ctx, alpha, 64);
    arb_fmpz_poly_evaluate_arb(value, p, alpha->ball, 128);
    bool root = arb_contains_zero(value);
    arb_clear(value);
    if (root) {
        fmpz_poly_t common;
        fmpz_poly_init(common);
        fmpz_poly_gcd(common, p, alpha->defining->poly);
        root = cru_bracket_changes_sign(&alpha->cell, common);
        fmpz_poly_clear(common);
    }
    return root;
}

bool cru_real_equal(cru_context *ctx, cru_real *alpha, cru_real *beta)
{
    if (alpha->defining == beta->defining || cru_bracket_excludes(&beta->bracket, alpha->ball))
        return alpha == beta;
    if (!cru_real_is_root(ctx, alpha, beta->defining->poly))
        return false;
    /* So alpha is not an end of beta's cell, and is beta if it is inside. */
    for (slong bits = 64; cru_affords(ctx, bits); bits *= 2) {
        cru_real_refine(ctx, alpha, bits);
        if (cru_bracket_contains(&beta->cell, alpha->ball))
            return true;
        if (cru_bracket_excludes(&beta->cell, alpha->ball))
            break;
    }
    return false;
}

int cru_real_compare_rational(const cru_real *alpha, const fmpq_t x)
{
    if (cru_bracket_contains_rational(&alpha->bracket, x))
        return cru_sign_at_rational(alpha->defining->poly, x) * alpha->bracket.sign;
    fmpq_t lo;
    fmpq_init(lo);
    arf_get_fmpq(lo, alpha->bracket.lo);
    int order = fmpq_cmp(lo, x) > 0 ? 1 : -1;
    fmpq_clear(lo);
    return order;
}

slong cru_real_fibre_degree(cru_context *ctx, cru_real *alpha, const cru_bipoly *f)
{
    slong degree = f->length - 1;
    while (degree >= 0 && cru_real_is_root(ctx, alpha, f->coeff + degree))
        degree--;
    return degree;
}

void cru_element_ball(cru_context *ctx, arb_t value, const nf_elem_t a, const cru_field *field,
                      cru_real *embedding, slong bits)
{
    fmpq_poly_t p;
    fmpq_poly_init(p);
    nf_elem_get_fmpq_poly(p, a, field->nf);
    for (slong prec = bits + 32; cru_affords(ctx, prec); prec *= 2) {
        if (p->length > 1)
            cru_real_refine(ctx, embedding, prec);
        _arb_fmpz_poly_evaluate_arb(value, p->coeffs, p->length, embedding->ball, prec);
        arb_div_fmpz(value, value, fmpq_poly_denref(p), prec);
        if (cru_ball_is_tight(value, bits))
            break;
    }
    fmpq_poly_clear(p);
}

int cru_element_sign(cru_context *ctx, const nf_elem_t a, const cru_field *field,
                     cru_real *embedding)
{
    if (nf_elem_is_zero(a, field->nf))
        return 0;
    arb_t value;
    arb_init(value);
    for (slong bits = 32; !arb_is_nonzero(value) && cru_affords(ctx, bits); bits *= 2)
        cru_element_ball(ctx, value, a, field, embedding, bits);
    int sign = cru_ball_sign(value);
    arb_clear(value);
    return sign;
}

/* The base's generator goes to a root of its modulus, which is `base` if it is in that cell. */
cru_reals cru_embeddings_above(cru_context *ctx, const cru_extension *extension, cru_real *base)
{
    cru_reals above = {0};
    if (extension->field == extension->base) {
        CRU_APPEND(ctx, above, base);
        return above;
    }
    cru_reals all = cru_real_roots(ctx, extension->field->modulus);
    arb_t image;
    arb_init(image);
    for (slong k = 0; k < all.len; k++)
        for (slong bits = 32; cru_affords(ctx, bits); bits *= 2) {
            cru_element_ball(ctx, image, extension->generator, extension->field, all.at[k], bits);
            bool inside = cru_bracket_contains(&base->cell, image);
            if (inside)
                CRU_APPEND(ctx, above, all.at[k]);
            if (inside || cru_bracket_excludes(&base->cell, image))
                break;
        }
    arb_clear(image);
    return above;
}
