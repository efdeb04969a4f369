/* Polynomials in K[x, y] near the origin, and their Newton polygons. */
#ifndef CRU_PUISEUX_POLYGON_H
#define CRU_PUISEUX_POLYGON_H

#include "algebra/field.h"

typedef struct {
    const cru_field *field;
    cru_kpoly *column; /* column[j], a polynomial in y, multiplies x^j */
    slong width;
} cru_local_poly;

/* Zero, with room for y^i x^j where i < height and j < width. Fill it, then shift it. */
cru_local_poly cru_local_poly_new(cru_context *ctx, const cru_field *field, slong height,
                                  slong width);
/* Normalises g, and puts y + b for y. */
void cru_local_poly_shift(cru_local_poly *g, const nf_elem_t b);
/* f(x + a, y + b). */
cru_local_poly cru_local_poly_at(cru_context *ctx, const cru_bipoly *f, const cru_field *field,
                                 const nf_elem_t a, const nf_elem_t b);

/* The exponents of the term y^i x^j. */
typedef struct {
    slong i, j;
} cru_exponents;

/* An edge on the line m i + q j = constant, for roots y of order m/q in x. */
typedef struct {
    cru_exponents from, to; /* from.i < to.i */
    slong m, q;             /* positive and coprime */
} cru_newton_edge;

typedef struct {
    CRU_ARRAY(cru_newton_edge) edges; /* by rising m/q */
    bool has_zero_root;               /* y divides the polynomial */
} cru_newton_polygon;

/* The edges for the roots y that tend to 0 with x. Requires: x does not divide g. */
cru_newton_polygon cru_newton_polygon_of(cru_context *ctx, const cru_local_poly *g);

/* Initialises the edge's characteristic polynomial. Its roots are the limits of y^q / x^m. */
void cru_edge_polynomial(cru_kpoly *phi, const cru_local_poly *g, const cru_newton_edge *edge);

#endif
