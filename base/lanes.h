/* The inner loops that run in vector lanes, once for each instruction set.
 *
 * A residue modulo a prime p < 2^50 is a double that holds an integer in (-p, p). The paths may
 * pick different representatives of one residue; zero has only one. The floating-point kernel does
 * the same operations in the same order on every path, so it gives the same bits. */
#ifndef CRU_BASE_LANES_H
#define CRU_BASE_LANES_H

#include <stddef.h>

enum {
    CRU_ROW = 16, /* residues in a row: one for each evaluation point */
    CRU_QUAD = 4, /* floats in a quad: one for each quarter of a cell */
};

typedef double cru_row[CRU_ROW];
typedef double cru_quad[CRU_QUAD];

typedef struct {
    const char *name;

    /* a[i] = a[i] u + b[i] v modulo p, lane by lane, for `rows` consecutive rows. */
    void (*combine)(double *a, const double *u, const double *b, const double *v, ptrdiff_t rows,
                    double p);
    /* value = the polynomial with these `length` coefficients at the row of points x, modulo p. */
    void (*horner)(double *value, const double *coeffs, ptrdiff_t length, const double *x,
                   double p);
    /* out[i] = a[i] s + b[i] modulo p, for i < length. `out` may be a or b; the other may lie
     * later in the same array. */
    void (*axpy)(double *out, const double *a, double s, const double *b, ptrdiff_t length,
                 double p);
    /* Substitutes x + t for x, by Horner's rule in floating point, in four polynomials of total
     * degree at most `degree`. The coefficients of x^i y^j are c[i * x_step + j * y_step]. */
    void (*shift)(cru_quad *c, ptrdiff_t degree, ptrdiff_t x_step, ptrdiff_t y_step,
                  const double *t);
} cru_lanes;

const cru_lanes *cru_lanes_portable(void);
/* NULL unless this processor has AVX2 and FMA. */
const cru_lanes *cru_lanes_avx2(void);

static inline const cru_lanes *cru_lanes_best(void)
{
    const cru_lanes *avx2 = cru_lanes_avx2();
    return avx2 ? avx2 : cru_lanes_portable();
}

#endif
