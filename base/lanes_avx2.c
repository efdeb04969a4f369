#include "base/lanes.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

#define TARGET __attribute__((target("avx2,fma")))
#define WIDTH 4
#define V(name) _mm256_##name##_pd
typedef __m256d vector;

#include "base/lanes_modular.h"
#include "base/lanes_quads.h"

const cru_lanes *cru_lanes_avx2(void)
{
    static const cru_lanes lanes = {"avx2", muladd, combine, shift, horner, dot};
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? &lanes : NULL;
}

#else

const cru_lanes *cru_lanes_avx2(void)
{
    return NULL;
}

#endif
