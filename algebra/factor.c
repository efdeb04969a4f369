#include "algebra/factor.h"

#include <flint/fmpz_mpoly_factor.h>

const cru_bipoly *cru_bipoly_from_sparse(cru_context *ctx, const fmpz_mpoly_t f,
                                         const fmpz_mpoly_ctx_t ring)
{
    cru_bipoly *dense = cru_bipoly_new(ctx, fmpz_mpoly_degree_si(f, CRU_Y, ring) + 1);
    for (slong k = 0; k < f->length; k++) {
        slong power[2];
        fmpz_mpoly_get_term_exp_si(power, f, k, ring);
        fmpz_poly_set_coeff_fmpz(dense->coeff + power[CRU_Y], power[CRU_X], f->coeffs + k);
    }
    return dense;
}

void cru_bipoly_to_sparse(fmpz_mpoly_t sparse, const cru_bipoly *f, const fmpz_mpoly_ctx_t ring)
{
    fmpz_mpoly_zero(sparse, ring);
    for (slong j = 0; j < f->length; j++)
        for (slong i = 0; i < f->coeff[j].length; i++)
            if (!fmpz_is_zero(f->coeff[j].coeffs + i))
                fmpz_mpoly_push_term_fmpz_ui(sparse, f->coeff[j].coeffs + i,
                                             (ulong[]){(ulong)i, (ulong)j}, ring);
    fmpz_mpoly_sort_terms(sparse, ring);
}

/* Two operands in FLINT's sparse form, and room for a result. */
typedef struct {
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t f, g, result;
} operands;

static void operands_init(operands *o, const cru_bipoly *f, const cru_bipoly *g)
{
    fmpz_mpoly_ctx_init(o->ring, 2, ORD_LEX);
    fmpz_mpoly_init(o->f, o->ring);
    fmpz_mpoly_init(o->g, o->ring);
    fmpz_mpoly_init(o->result, o->ring);
    cru_bipoly_to_sparse(o->f, f, o->ring);
    if (g)
        cru_bipoly_to_sparse(o->g, g, o->ring);
}

static void operands_clear(operands *o)
{
    fmpz_mpoly_clear(o->f, o->ring);
    fmpz_mpoly_clear(o->g, o->ring);
    fmpz_mpoly_clear(o->result, o->ring);
    fmpz_mpoly_ctx_clear(o->ring);
}

/* A total order, so that results do not depend on the order in which FLINT finds factors. */
static int compare_factors(const void *a, const void *b)
{
    const cru_bipoly *f = *(const cru_bipoly *const *)a, *g = *(const cru_bipoly *const *)b;
    slong order = f->length - g->length;
    for (slong j = f->length - 1; order == 0 && j >= 0; j--) {
        order = f->coeff[j].length - g->coeff[j].length;
        for (slong i = f->coeff[j].length - 1; order == 0 && i >= 0; i--)
            order = fmpz_cmp(f->coeff[j].coeffs + i, g->coeff[j].coeffs + i);
    }
    return (order > 0) - (order < 0);
}

cru_bipolys cru_bipoly_factors(cru_context *ctx, const cru_bipoly *f)
{
    cru_bipolys factors = {0};
    operands o;
    operands_init(&o, f, NULL);
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, o.ring);
    if (!fmpz_mpoly_factor(found, o.f, o.ring))
        cru_fail(ctx, CRU_LIMIT, "FLINT could not factor the polynomial");
    for (slong k = 0; cru_ok(ctx) && k < found->num; k++) {
        const cru_bipoly *g = cru_bipoly_from_sparse(ctx, found->poly + k, o.ring);
        if (fmpz_sgn(fmpz_poly_lead(g->coeff + g->length - 1)) < 0)
            g = cru_bipoly_combine(ctx, -1, g, 0, g);
        CRU_APPEND(ctx, factors, g);
    }
    cru_sort(factors.at, factors.len, sizeof *factors.at, compare_factors);
    fmpz_mpoly_factor_clear(found, o.ring);
    operands_clear(&o);
    return factors;
}

const cru_bipoly *cru_bipoly_cancel(cru_context *ctx, const cru_bipoly **f, const cru_bipoly **g)
{
    operands o;
    operands_init(&o, *f, *g);
    if (!fmpz_mpoly_gcd_cofactors(o.result, o.f, o.g, o.f, o.g, o.ring))
        cru_fail(ctx, CRU_LIMIT, "FLINT could not find a common factor");
    *f = cru_bipoly_from_sparse(ctx, o.f, o.ring);
    *g = cru_bipoly_from_sparse(ctx, o.g, o.ring);
    const cru_bipoly *common = cru_bipoly_from_sparse(ctx, o.result, o.ring);
    operands_clear(&o);
    return common;
}

bool cru_bipoly_divides(const cru_bipoly *divisor, const cru_bipoly *f)
{
    operands o;
    operands_init(&o, f, divisor);
    bool divides = fmpz_mpoly_divides(o.result, o.f, o.g, o.ring);
    operands_clear(&o);
    return divides;
}
