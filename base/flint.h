/* The FLINT modules that crunode uses, under the names of FLINT 2.9 with Arb, or of FLINT 3. */
#ifndef CRU_BASE_FLINT_H
#define CRU_BASE_FLINT_H

/* FLINT 3 declares its FILE, GMP and MPFR functions only if it has seen these. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/ulong_extras.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpq.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpq_poly.h>
#include <flint/nmod_vec.h>
#include <flint/nmod_poly.h>

#if __FLINT_RELEASE >= 30000
#include <flint/nmod.h>
#include <flint/arb.h>
#include <flint/arb_poly.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/nf.h>
#include <flint/nf_elem.h>
#include <flint/acb.h>
#include <flint/qqbar.h>
#else
#include <arb.h>
#include <arb_poly.h>
#include <arb_fmpz_poly.h>
#include <antic/nf.h>
#include <antic/nf_elem.h>
#include <calcium/qqbar.h>
#endif

/* CRU_EACH(arb_init, a, b, c) calls arb_init on each of up to six arguments. */
#define CRU_EACH(f, ...)                                                              \
    CRU_SEVENTH(__VA_ARGS__, CRU_ON6, CRU_ON5, CRU_ON4, CRU_ON3, CRU_ON2, CRU_ON1, 0) \
    (f, __VA_ARGS__)
#define CRU_SEVENTH(a, b, c, d, e, f, seventh, ...) seventh
#define CRU_ON1(f, a) f(a)
#define CRU_ON2(f, a, ...) f(a), CRU_ON1(f, __VA_ARGS__)
#define CRU_ON3(f, a, ...) f(a), CRU_ON2(f, __VA_ARGS__)
#define CRU_ON4(f, a, ...) f(a), CRU_ON3(f, __VA_ARGS__)
#define CRU_ON5(f, a, ...) f(a), CRU_ON4(f, __VA_ARGS__)
#define CRU_ON6(f, a, ...) f(a), CRU_ON5(f, __VA_ARGS__)

#endif
