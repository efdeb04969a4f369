#include "base/lanes.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,fma")))

/* a b + c modulo p. Three roundings leave the quotient within 1/2 + 3 p 2^-53 < 7/8 of the true
 * one, so the result is in (-p, p). Each later step has an integer below 2^53 as its exact value.
 */
AVX2 static inline __m256d muladd(__m256d a, __m256d b, __m256d c, __m256d p, __m256d inverse)
{
    __m256d quotient = _mm256_round_pd(_mm256_mul_pd(_mm256_fmadd_pd(a, b, c), inverse),
                                       _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    __m256d high = _mm256_mul_pd(a, b), low = _mm256_fmsub_pd(a, b, high);
    return _mm256_add_pd(_mm256_fnmadd_pd(quotient, p, high), _mm256_add_pd(low, c));
}

AVX2 static void combine(double *a, const double *u, const double *b, const double *v,
                         ptrdiff_t rows, double p)
{
    __m256d modulus = _mm256_set1_pd(p), inverse = _mm256_set1_pd(1 / p);
    for (ptrdiff_t i = 0; i < rows * CRU_ROW; i += CRU_ROW)
        for (int k = 0; k < CRU_ROW; k += 4) {
            __m256d bv = muladd(_mm256_loadu_pd(b + i + k), _mm256_loadu_pd(v + k),
                                _mm256_setzero_pd(), modulus, inverse);
            _mm256_storeu_pd(a + i + k, muladd(_mm256_loadu_pd(a + i + k), _mm256_loadu_pd(u + k),
                                               bv, modulus, inverse));
        }
}

AVX2 static void horner(double *value, const double *coeffs, ptrdiff_t length, const double *x,
                        double p)
{
    __m256d modulus = _mm256_set1_pd(p), inverse = _mm256_set1_pd(1 / p);
    __m256d v0 = _mm256_setzero_pd(), v1 = v0, v2 = v0, v3 = v0;
    for (ptrdiff_t i = length - 1; i >= 0; i--) {
        __m256d c = _mm256_set1_pd(coeffs[i]);
        v0 = muladd(v0, _mm256_loadu_pd(x), c, modulus, inverse);
        v1 = muladd(v1, _mm256_loadu_pd(x + 4), c, modulus, inverse);
        v2 = muladd(v2, _mm256_loadu_pd(x + 8), c, modulus, inverse);
        v3 = muladd(v3, _mm256_loadu_pd(x + 12), c, modulus, inverse);
    }
    _mm256_storeu_pd(value, v0);
    _mm256_storeu_pd(value + 4, v1);
    _mm256_storeu_pd(value + 8, v2);
    _mm256_storeu_pd(value + 12, v3);
}

AVX2 static void axpy(double *out, const double *a, double s, const double *b, ptrdiff_t length,
                      double p)
{
    __m256d modulus = _mm256_set1_pd(p), inverse = _mm256_set1_pd(1 / p);
    __m256d scalar = _mm256_set1_pd(s);
    ptrdiff_t i = 0;
    for (; i + 4 <= length; i += 4)
        _mm256_storeu_pd(out + i, muladd(_mm256_loadu_pd(a + i), scalar, _mm256_loadu_pd(b + i),
                                         modulus, inverse));
    for (; i < length; i++)
        out[i] = _mm256_cvtsd_f64(
            muladd(_mm256_set1_pd(a[i]), scalar, _mm256_set1_pd(b[i]), modulus, inverse));
}

/* A product and a sum, not one fused operation: the bits must be those of the portable path. */
AVX2 static void shift(cru_quad *c, ptrdiff_t degree, ptrdiff_t x_step, ptrdiff_t y_step,
                       const double *t)
{
    __m256d by = _mm256_loadu_pd(t);
    for (ptrdiff_t pass = 0; pass < degree; pass++)
        for (ptrdiff_t i = degree - 1; i >= pass; i--)
            for (ptrdiff_t j = 0, at = i * x_step; i + j < degree; j++, at += y_step) {
                __m256d product = _mm256_mul_pd(by, _mm256_loadu_pd(c[at + x_step]));
                _mm256_storeu_pd(c[at], _mm256_add_pd(_mm256_loadu_pd(c[at]), product));
            }
}

const cru_lanes *cru_lanes_avx2(void)
{
    static const cru_lanes lanes = {"avx2", combine, horner, axpy, shift};
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? &lanes : NULL;
}

#else

const cru_lanes *cru_lanes_avx2(void)
{
    return NULL;
}

#endif
