/* Duality is an involution on homogeneous polynomials in three variables: a curve F(w, x, y) goes
 * to the lines n1 x + n2 y = h w that touch it, and the same rule takes those back to F. */
#include "dual/dual.h"

#include "dual/guess.h"
#include "dual/lines.h"
#include "dual/pencil.h"

/* In modular products. */
#define WORTH_A_GUESS 2e7
#define MAX_GUESS 4e11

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
static const cru_dual *by_discriminant(cru_context *ctx, const cru_bipoly *f)
{
    const cru_bipoly *delta = cru_line_discriminant(ctx, f);
    return cru_dual_simple_part(ctx, cru_dual_of_chart(ctx, delta, CRU_N2));
}

static const cru_dual *dual_of_irreducible(cru_context *ctx, const cru_bipoly *f);

/* A guess of lower degree is proved by its own dual, which is cheaper. Returns NULL if none is. */
static const cru_dual *by_biduality(cru_context *ctx, const cru_bipoly *f, double budget)
{
    const cru_dual *guess = cru_guess_dual(ctx, f, budget);
    if (!guess || !cru_ok(ctx))
        return NULL;
    cru_bipolys factors = cru_bipoly_factors(ctx, cru_dual_chart(ctx, guess, CRU_H));
    if (factors.len == 0)
        return cru_consists_of_lines(ctx, f) ? cru_dual_term(ctx, 1, 0, 0, 0) : NULL;
    const cru_dual *F = cru_dual_primitive(ctx, cru_dual_of_chart(ctx, f, CRU_H));
    const cru_dual *back = cru_dual_primitive(ctx, dual_of_irreducible(ctx, factors.at[0]));
    return cru_dual_equal(back, F) ? cru_dual_of_chart(ctx, factors.at[0], CRU_H) : NULL;
}

static const cru_dual *dual_of_irreducible(cru_context *ctx, const cru_bipoly *f)
{
    if (cru_bipoly_total_degree(f) < 2 || cru_bipoly_degree(f, CRU_X) < 1)
        return cru_dual_term(ctx, 1, 0, 0, 0);
    if (cru_bipoly_degree(f, CRU_X) < cru_bipoly_degree(f, CRU_Y))
        return mirrored(ctx, dual_of_irreducible(ctx, cru_bipoly_transpose(ctx, f)));
    double cost = cru_line_discriminant_cost(f);
    const cru_dual *D =
        cost > WORTH_A_GUESS ? by_biduality(ctx, f, FLINT_MIN(cost, MAX_GUESS)) : NULL;
    return D ? D : by_discriminant(ctx, f);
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
    return cru_ok(ctx) ? cru_dual_equation(ctx, cru_dual_of_curve(ctx, chart)) : chart;
}
