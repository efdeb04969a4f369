/* The inner loops that run in vector lanes, once for each instruction set.
 *
 * A residue modulo a prime p < 1.25 * 2^49 is a double that holds an integer in (-p, p). The paths
 * may pick different representatives of one residue; zero has only one. The floating-point kernels
 * do the same operations in the same order on every path, so they give the same bits. */
#ifndef CRU_BASE_LANES_H
#define CRU_BASE_LANES_H

#include <stdbool.h>
#include <stddef.h>

enum {
    CRU_ROW = 16,  /* residues in a row: one for each prime, or for each evaluation point */
    CRU_QUAD = 4,  /* floats in a quad: one for each quarter of a cell */
    CRU_STRIP = 8, /* polynomials that are expanded side by side */
};

typedef struct {
    double lane[CRU_ROW];
} cru_row;

typedef struct {
    cru_row p, inverse;
} cru_moduli;

typedef double cru_quad[CRU_QUAD];
typedef cru_quad cru_strip[CRU_STRIP];

/* A ball whose midpoint is a sum of two doubles, with |low| <= 2^-52 |high|; and four such. */
typedef struct {
    double high, low, radius;
} cru_twofold;

typedef struct {
    cru_quad high, low, radius;
} cru_twofolds;

/* In the modular kernels, `out` may be an operand, or start before one that it overlaps. It may
 * be a multiplier only if there is one row. */
typedef struct {
    const char *name;

    /* out[i] = a[i] s + b[i], for i < rows. If b is NULL, it is zero. */
    void (*muladd)(cru_row *out, const cru_row *a, const cru_row *s, const cru_row *b,
                   ptrdiff_t rows, const cru_moduli *mod);
    /* out[i] = a[i] by[0] + b[i] by[1] + c[i] by[2], for i < rows. */
    void (*combine)(cru_row *out, const cru_row *a, const cru_row *b, const cru_row *c,
                    const cru_row *by, ptrdiff_t rows, const cru_moduli *mod);

    /* Substitutes x + t for x, by Horner's rule in floating point, in four polynomials of total
     * degree at most `degree`. The coefficients of x^i y^j are c[i * x_step + j * y_step]. */
    void (*shift)(cru_quad *c, ptrdiff_t degree, ptrdiff_t x_step, ptrdiff_t y_step,
                  const double *t);
    /* One step of Horner's rule in floating point: p = p (x + t) + c, up to x^order. Here c is a
     * strip if `in_quads`, and else has one number for each quad. */
    void (*horner)(cru_strip *p, ptrdiff_t order, const double *t, const double *c, bool in_quads);
    /* The sum of a[i] b[i], lane by lane, with its low part not yet normalised. The radius is the
     * sum of (|a.high| + a.radius) b.radius + a.radius |b.high|, with no room for rounding. */
    void (*dot)(cru_twofolds *sum, const cru_twofold *a, const cru_twofolds *b, ptrdiff_t length);
} cru_lanes;

const cru_lanes *cru_lanes_portable(void);
/* NULL unless this processor has AVX2 and FMA. */
const cru_lanes *cru_lanes_avx2(void);
/* NULL unless it also has AVX-512F. */
const cru_lanes *cru_lanes_avx512(void);

static inline const cru_lanes *cru_lanes_best(void)
{
    const cru_lanes *lanes = cru_lanes_avx512();
    lanes = lanes ? lanes : cru_lanes_avx2();
    return lanes ? lanes : cru_lanes_portable();
}

#endif
