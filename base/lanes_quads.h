/* The floating-point kernels, with a quad in a register of 256 bits. The file that includes this
 * defines the attribute TARGET. Each step is a product and a sum, not one fused operation: the bits
 * must be those of the portable path. */

TARGET static inline void set_to_step(double *out, const double *a, __m256d t, __m256d b)
{
    _mm256_storeu_pd(out, _mm256_add_pd(_mm256_mul_pd(_mm256_loadu_pd(a), t), b));
}

TARGET static void shift(cru_quad *c, ptrdiff_t degree, ptrdiff_t x_step, ptrdiff_t y_step,
                         const double *t)
{
    __m256d by = _mm256_loadu_pd(t);
    for (ptrdiff_t pass = 0; pass < degree; pass++)
        for (ptrdiff_t i = degree - 1; i >= pass; i--)
            for (ptrdiff_t j = 0, at = i * x_step; i + j < degree; j++, at += y_step)
                set_to_step(c[at], c[at + x_step], by, _mm256_loadu_pd(c[at]));
}

TARGET static void horner(cru_strip *p, ptrdiff_t order, const double *t, const double *c,
                          bool in_quads)
{
    __m256d by = _mm256_loadu_pd(t);
    for (ptrdiff_t k = order; k > 0; k--) {
#pragma GCC unroll 8
        for (ptrdiff_t j = 0; j < CRU_STRIP; j++)
            set_to_step(p[k][j], p[k][j], by, _mm256_loadu_pd(p[k - 1][j]));
    }
    for (ptrdiff_t j = 0; j < CRU_STRIP; j++)
        set_to_step(p[0][j], p[0][j], by,
                    in_quads ? _mm256_loadu_pd(c + j * CRU_QUAD) : _mm256_set1_pd(c[j]));
}

/* Ogita, Rump and Oishi, "Accurate sum and dot product". The one fused operation is exact. */
TARGET static void dot(cru_twofolds *sum, const cru_twofold *a, const cru_twofolds *b,
                       ptrdiff_t length)
{
    const __m256d sign = _mm256_set1_pd(-0.0);
    __m256d high = _mm256_setzero_pd(), low = high, radius = high;
    for (ptrdiff_t i = 0; i < length; i++) {
        __m256d x = _mm256_set1_pd(a[i].high), y = _mm256_loadu_pd(b[i].high);
        __m256d r = _mm256_set1_pd(a[i].radius);
        __m256d product = x * y, next = high + product, taken = next - high;
        __m256d cross = x * _mm256_loadu_pd(b[i].low) + _mm256_set1_pd(a[i].low) * y;
        low += ((high - (next - taken)) + (product - taken)) +
               (_mm256_fmsub_pd(x, y, product) + cross);
        high = next;
        radius += (_mm256_andnot_pd(sign, x) + r) * _mm256_loadu_pd(b[i].radius) +
                  r * _mm256_andnot_pd(sign, y);
    }
    _mm256_storeu_pd(sum->high, high);
    _mm256_storeu_pd(sum->low, low);
    _mm256_storeu_pd(sum->radius, radius);
}
