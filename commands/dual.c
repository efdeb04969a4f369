/* Dual curves and support functions. */
#include "commands/table.h"

#include "commands/dual_values.h"

const char cru_dual_words[] = "";

static const cru_value *dual_curve(cru_call *c)
{
    const cru_bipoly *f = cru_rational_curve_in(c, c->args.at[0], false);
    return cru_going(c) ? cru_value_of_dual(c->ctx, cru_dual_of_curve(c->work, f)) : cru_null();
}

static const cru_value *primal_curve(cru_call *c)
{
    const cru_dual *D = cru_dual_in(c, c->args.at[0]);
    return cru_going(c) ? cru_value_of_bipoly(c->ctx, cru_curve_of_dual(c->work, D)) : cru_null();
}

/* clang-format off */
const cru_command cru_dual_commands[] = {
    {"DualCurve", dual_curve, 1, 1, NULL,
     "DualCurve[f]\n\n"
     "The homogeneous polynomial in h, n1 and n2 that vanishes on the tangents n1 x + n2 y == h.",
     "DualCurve[x^2 + 4 y^2 - 4]", "h^2 - 4*n1^2 - n2^2", false},
    {"PrimalCurve", primal_curve, 1, 1, NULL,
     "PrimalCurve[d]\n\n"
     "The equation in x and y of the curve with the support function d.",
     "PrimalCurve[h - 2]", "4 - x^2 - y^2", false},
    {0},
};
/* clang-format on */
