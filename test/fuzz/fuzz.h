/* What the libFuzzer targets share. test/fuzz/run builds and runs them. */
#ifndef CRU_TEST_FUZZ_FUZZ_H
#define CRU_TEST_FUZZ_FUZZ_H

#include "base/encoding.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Anything else is a finding. */
static inline void require(bool holds, const char *claim)
{
    if (!holds) {
        fprintf(stderr, "false: %s\n", claim);
        abort();
    }
}

/* Opens a context whose limits keep each run short, and decodes the input as a file's bytes. */
static inline const char *begin_run(cru_context *ctx, const uint8_t *data, size_t size,
                                    slong degree, slong bits)
{
    cru_context_init(ctx);
    ctx->limits.degree = degree;
    ctx->limits.coefficient_bits = bits;
    ctx->max_prec = 1 << 12;
    return cru_decode(ctx, (const char *)data, size, NULL);
}

static inline int end_run(cru_context *ctx)
{
    require(ctx->status != CRU_INTERNAL, ctx->message);
    require(cru_ok(ctx) || *ctx->message, "a failure has a message");
    cru_context_clear(ctx);
    return 0;
}

#endif
