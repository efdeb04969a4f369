#include "base/lanes.h"

#include <math.h>
#include <stdint.h>

static inline uint64_t wrapped(double integer)
{
    return (uint64_t)(int64_t)integer;
}

/* The residue of a number below 3 p^2, from its value modulo 2^64 and an estimate. The quotient is
 * within 1/2 + 6 * 3 p 2^-53 < 2 of the true one, so wrapping arithmetic gives the remainder. */
static inline double reduce(uint64_t value, double estimate, const cru_moduli *mod, int k)
{
    double ratio = estimate * mod->inverse.lane[k];
    int64_t p = (int64_t)mod->p.lane[k];
    int64_t r = (int64_t)(value - wrapped(ratio + (ratio < 0 ? -0.5 : 0.5)) * (uint64_t)p);
    return (double)(r >= p ? r - p : r <= -p ? r + p : r);
}

static void muladd(cru_row *out, const cru_row *a, const cru_row *s, const cru_row *b,
                   ptrdiff_t rows, const cru_moduli *mod)
{
    for (ptrdiff_t i = 0; i < rows; i++)
        for (int k = 0; k < CRU_ROW; k++) {
            double x = a[i].lane[k], y = s->lane[k], z = b ? b[i].lane[k] : 0;
            out[i].lane[k] = reduce(wrapped(x) * wrapped(y) + wrapped(z), x * y + z, mod, k);
        }
}

static void combine(cru_row *out, const cru_row *a, const cru_row *b, const cru_row *c,
                    const cru_row *by, ptrdiff_t rows, const cru_moduli *mod)
{
    for (ptrdiff_t i = 0; i < rows; i++)
        for (int k = 0; k < CRU_ROW; k++) {
            double terms[3] = {a[i].lane[k], b[i].lane[k], c[i].lane[k]}, estimate = 0;
            uint64_t value = 0;
            for (int n = 0; n < 3; n++) {
                estimate += terms[n] * by[n].lane[k];
                value += wrapped(terms[n]) * wrapped(by[n].lane[k]);
            }
            out[i].lane[k] = reduce(value, estimate, mod, k);
        }
}

static void shift(cru_quad *c, ptrdiff_t degree, ptrdiff_t x_step, ptrdiff_t y_step,
                  const double *t)
{
    for (ptrdiff_t pass = 0; pass < degree; pass++)
        for (ptrdiff_t i = degree - 1; i >= pass; i--)
            for (ptrdiff_t j = 0, at = i * x_step; i + j < degree; j++, at += y_step)
                for (int k = 0; k < CRU_QUAD; k++)
                    c[at][k] += t[k] * c[at + x_step][k];
}

static void horner(cru_strip *p, ptrdiff_t order, const double *t, const double *c, bool in_quads)
{
    for (ptrdiff_t n = order; n > 0; n--)
        for (ptrdiff_t j = 0; j < CRU_STRIP; j++)
            for (int k = 0; k < CRU_QUAD; k++)
                p[n][j][k] = p[n][j][k] * t[k] + p[n - 1][j][k];
    for (ptrdiff_t j = 0; j < CRU_STRIP; j++)
        for (int k = 0; k < CRU_QUAD; k++)
            p[0][j][k] = p[0][j][k] * t[k] + c[in_quads ? j * CRU_QUAD + k : j];
}

static void dot(cru_twofolds *sum, const cru_twofold *a, const cru_twofolds *b, ptrdiff_t length)
{
    for (int k = 0; k < CRU_QUAD; k++) {
        double high = 0, low = 0, radius = 0;
        for (ptrdiff_t i = 0; i < length; i++) {
            double x = a[i].high, y = b[i].high[k], r = a[i].radius;
            double product = x * y, next = high + product, taken = next - high;
            double cross = x * b[i].low[k] + a[i].low * y;
            low += ((high - (next - taken)) + (product - taken)) + (fma(x, y, -product) + cross);
            high = next;
            radius += (fabs(x) + r) * b[i].radius[k] + r * fabs(y);
        }
        sum->high[k] = high, sum->low[k] = low, sum->radius[k] = radius;
    }
}

const cru_lanes *cru_lanes_portable(void)
{
    static const cru_lanes lanes = {"portable", muladd, combine, shift, horner, dot};
    return &lanes;
}
