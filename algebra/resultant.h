/* Resultants by evaluation and interpolation modulo primes (Collins, "The calculation of
 * multivariate polynomial resultants"). Points share vector lanes, and primes share threads. */
#ifndef CRU_ALGEBRA_RESULTANT_H
#define CRU_ALGEBRA_RESULTANT_H

#include "algebra/bipoly.h"

/* Res_y(f, g) in Z[x]: the determinant of the Sylvester matrix, or zero if f or g is.
 * Proves: the numbers of points and primes come from bounds, and no point or prime is unlucky. */
void cru_resultant(const cru_context *ctx, fmpz_poly_t r, const cru_bipoly *f, const cru_bipoly *g);

/* The discriminant with respect to y. Requires: f has positive degree in y. */
void cru_discriminant(cru_context *ctx, fmpz_poly_t r, const cru_bipoly *f);

#endif
