/* Duality is an involution on homogeneous polynomials in three variables: a curve F(w, x, y) goes
 * to the lines n1 x + n2 y = h w that touch it, and the same rule takes those back to F. */
#include "dual/dual.h"

#include "dual/pencil.h"

#include <flint/fmpz_mpoly_factor.h>

/* The product of the factors that f has exactly once. */
static const cru_dual *simple_part(cru_context *ctx, const cru_bipoly *f, cru_dual_variable one)
{
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t sparse;
    fmpz_mpoly_factor_t parts;
    fmpz_mpoly_ctx_init(ring, 2, ORD_LEX);
    fmpz_mpoly_init(sparse, ring);
    fmpz_mpoly_factor_init(parts, ring);
    cru_bipoly_to_sparse(sparse, f, ring);
    if (cru_ok(ctx) && !fmpz_mpoly_factor_squarefree(parts, sparse, ring))
        cru_fail(ctx, CRU_LIMIT, "FLINT could not find the repeated factors");
    fmpz_mpoly_one(sparse, ring);
    for (slong k = 0; k < parts->num && cru_ok(ctx); k++)
        if (fmpz_is_one(parts->exp + k))
            fmpz_mpoly_mul(sparse, sparse, parts->poly + k, ring);
    const cru_dual *part = cru_dual_of_chart(ctx, cru_bipoly_from_sparse(ctx, sparse, ring), one);
    fmpz_mpoly_factor_clear(parts, ring);
    fmpz_mpoly_clear(sparse, ring);
    fmpz_mpoly_ctx_clear(ring);
    return part;
}

/* D(h, n2, n1). */
static const cru_dual *mirrored(cru_context *ctx, const cru_dual *D)
{
    cru_dual *image = cru_dual_new(ctx);
    fmpz_mpoly_compose_fmpz_mpoly_gen(image->poly, D->poly, (slong[]){CRU_H, CRU_N2, CRU_N1},
                                      D->ring, D->ring);
    return image;
}

/* The discriminant along a line is the dual, times a linear factor for each singular point. That
 * factor has the power mu + m - 1 >= 2, for Milnor number mu and multiplicity m. */
static const cru_dual *dual_of_irreducible(cru_context *ctx, const cru_bipoly *f)
{
    if (cru_bipoly_total_degree(f) < 2 || cru_bipoly_degree(f, CRU_X) < 1)
        return cru_dual_term(ctx, 1, 0, 0, 0);
    if (cru_bipoly_degree(f, CRU_X) < cru_bipoly_degree(f, CRU_Y))
        return mirrored(ctx, dual_of_irreducible(ctx, cru_bipoly_transpose(ctx, f)));
    return simple_part(ctx, cru_line_discriminant(ctx, f), CRU_N2);
}

const cru_dual *cru_dual_of_curve(cru_context *ctx, const cru_bipoly *f)
{
    const cru_dual *D = cru_dual_term(ctx, 1, 0, 0, 0);
    cru_bipolys factors = cru_bipoly_factors(ctx, f);
    for (slong k = 0; k < factors.len && cru_goes_on(ctx); k++)
        D = cru_dual_mul(ctx, D, dual_of_irreducible(ctx, factors.at[k]));
    return cru_dual_primitive(ctx, D);
}

const cru_bipoly *cru_curve_of_dual(cru_context *ctx, const cru_dual *D)
{
    const cru_bipoly *chart = cru_dual_chart(ctx, cru_dual_homogeneous(ctx, D), CRU_H);
    if (chart->length == 0)
        cru_fail(ctx, CRU_BAD_INPUT, "this support function is zero for every unit normal");
    return cru_ok(ctx) ? cru_dual_chart(ctx, cru_dual_of_curve(ctx, chart), CRU_H) : chart;
}
