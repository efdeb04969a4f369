/* The processor time in which cru_curve_from_text reads a dense curve, by each of its two paths. */
#include "crunode.h"

#include <stdlib.h>
#include <time.h>

static char *dense_curve(int degree, const char *ending)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    for (int i = 0; i <= degree; i++)
        for (int j = 0; i + j <= degree; j++)
            fprintf(out, " + %d*x^%d*y^%d", 1 + (7919 * i + 104729 * j) % 999, i, j);
    fputs(ending, out);
    fclose(out);
    return text;
}

static double microseconds(cru_context *ctx, int degree, const char *ending)
{
    char *text = dense_curve(degree, ending);
    clock_t start = clock();
    long rounds = 0, batch = 1 + 10000 / (degree * degree);
    for (; clock() - start < CLOCKS_PER_SEC / 2; rounds += batch)
        for (long k = 0; k < batch; k++) {
            cru_curve *curve;
            if (cru_curve_from_text(&curve, ctx, text) != CRU_OK)
                abort();
            cru_curve_free(curve);
        }
    free(text);
    return 1e6 * (double)(clock() - start) / CLOCKS_PER_SEC / (double)rounds;
}

int main(void)
{
    static const int degrees[] = {6, 500};
    cru_context *ctx = cru_context_new();
    puts("Reading a dense curve, in microseconds\ndegree  expanded   grammar");
    for (size_t k = 0; k < sizeof degrees / sizeof *degrees; k++)
        printf("%6d %9.1f %9.1f\n", degrees[k], microseconds(ctx, degrees[k], ""),
               microseconds(ctx, degrees[k], ";"));
    cru_context_free(ctx);
    flint_cleanup();
    return 0;
}
