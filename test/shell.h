/* Tests that are functions of the scripts in test/shell. */
#ifndef CRU_TEST_SHELL_H
#define CRU_TEST_SHELL_H

#include "test/harness.h"

/* Defines a test that runs the function of that name in the script. */
#define SHELL_TEST(script, name)           \
    static void name(cru_context *ctx)     \
    {                                      \
        expect_script(ctx, script, #name); \
    }

/* A client of a sanitized library has to be built likewise. */
#ifdef __SANITIZE_ADDRESS__
#define CLIENT_FLAGS "-fsanitize=address,undefined"
#else
#define CLIENT_FLAGS ""
#endif

static inline void expect_script(cru_context *ctx, const char *script, const char *function)
{
    const char *command =
        cru_phrase(ctx, "CLIENT_FLAGS=" CLIENT_FLAGS " test/shell/%s '%s' %s </dev/null", script,
                   program(), function);
    working_on(command);
    fflush(stdout);
    EXPECT(system(command) == 0); /* NOLINT(cert-env33-c) */
}

#endif
