#include "base/lanes.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

#define TARGET __attribute__((target("avx512f,avx2,fma")))
#define WIDTH 8
#define V(name) _mm512_##name##_pd
typedef __m512d vector;

#include "base/lanes_modular.h"
#include "base/lanes_quads.h"

const cru_lanes *cru_lanes_avx512(void)
{
    static const cru_lanes lanes = {"avx512", muladd, combine, shift, horner, dot};
    return cru_lanes_avx2() && __builtin_cpu_supports("avx512f") ? &lanes : NULL;
}

#else

const cru_lanes *cru_lanes_avx512(void)
{
    return NULL;
}

#endif
