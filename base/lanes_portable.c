#include "base/lanes.h"

#include <stdint.h>

/* a b + c modulo p. The rounded quotient is within 1/2 + 1/8 + 4 p 2^-53 < 9/8 of the true one, so
 * the remainder is below 2 p in size and wrapping 64-bit arithmetic gives it exactly. */
static inline double muladd(double a, double b, double c, double p, double inverse)
{
    double ratio = (a * b + c) * inverse;
    int64_t quotient = (int64_t)(ratio + (ratio < 0 ? -0.5 : 0.5)), modulus = (int64_t)p;
    int64_t r = (int64_t)((uint64_t)(int64_t)a * (uint64_t)(int64_t)b + (uint64_t)(int64_t)c -
                          (uint64_t)quotient * (uint64_t)modulus);
    return (double)(r >= modulus ? r - modulus : r <= -modulus ? r + modulus : r);
}

static void combine(double *a, const double *u, const double *b, const double *v, ptrdiff_t rows,
                    double p)
{
    double inverse = 1 / p;
    for (ptrdiff_t i = 0; i < rows * CRU_ROW; i += CRU_ROW)
        for (int k = 0; k < CRU_ROW; k++)
            a[i + k] = muladd(a[i + k], u[k], muladd(b[i + k], v[k], 0, p, inverse), p, inverse);
}

static void horner(double *value, const double *coeffs, ptrdiff_t length, const double *x, double p)
{
    double inverse = 1 / p;
    for (int k = 0; k < CRU_ROW; k++)
        value[k] = 0;
    for (ptrdiff_t i = length - 1; i >= 0; i--)
        for (int k = 0; k < CRU_ROW; k++)
            value[k] = muladd(value[k], x[k], coeffs[i], p, inverse);
}

static void axpy(double *out, const double *a, double s, const double *b, ptrdiff_t length,
                 double p)
{
    double inverse = 1 / p;
    for (ptrdiff_t i = 0; i < length; i++)
        out[i] = muladd(a[i], s, b[i], p, inverse);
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

const cru_lanes *cru_lanes_portable(void)
{
    static const cru_lanes lanes = {"portable", combine, horner, axpy, shift};
    return &lanes;
}
