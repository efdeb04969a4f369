/* The least distance between two curves, as an exact number, and the points that attain it.
 *
 *     cc distance.c $(pkg-config --cflags --libs crunode) -o distance
 *     ./distance "y = x^2" "y = x - 1"
 */
#include <crunode.h>

static cru_status print_decimal(const char *before, const cru_exact *a)
{
    fmpq *ends = _fmpq_vec_init(2);
    cru_status status = cru_exact_enclose(ends, ends + 1, a, 60);
    if (status == CRU_OK)
        printf("%s%g", before, fmpq_get_d(ends));
    _fmpq_vec_clear(ends, 2);
    return status;
}

static cru_status print_distance(const cru_answer *answer)
{
    const cru_exact *distance = cru_answer_distance(answer);
    if (!distance) {
        puts("a curve has no real point");
        return CRU_OK;
    }
    fmpz_poly_t p;
    fmpz_poly_init(p);
    cru_status status = cru_exact_minimal_polynomial(p, distance);
    if (status == CRU_OK)
        status = print_decimal("distance ", distance);
    if (status == CRU_OK) {
        fputs(", a root of ", stdout);
        fmpz_poly_print_pretty(p, "d");
    }
    for (slong k = 0; k < cru_answer_points(answer) && status == CRU_OK; k++) {
        status = print_decimal(k % 2 == 0 ? "\nfrom " : " to ", cru_answer_x(answer, k));
        if (status == CRU_OK)
            status = print_decimal(", ", cru_answer_y(answer, k));
    }
    putchar('\n');
    fmpz_poly_clear(p);
    return status;
}

int main(int argc, char **argv)
{
    cru_context *ctx = cru_context_new();
    cru_curve *f, *g = NULL;
    cru_answer *answer = NULL;

    cru_status status = cru_curve_from_text(&f, ctx, argc > 2 ? argv[1] : "y = x^2");
    if (status == CRU_OK)
        status = cru_curve_from_text(&g, ctx, argc > 2 ? argv[2] : "y = x - 1");
    if (status == CRU_OK)
        status = cru_curve_distance(&answer, ctx, f, g, CRU_LEAST_DISTANCE, NULL);
    if (status == CRU_OK)
        status = print_distance(answer);
    if (status != CRU_OK)
        fprintf(stderr, "%s\n", cru_context_message(ctx));

    cru_answer_free(answer);
    cru_curve_free(g);
    cru_curve_free(f);
    cru_context_free(ctx);
    flint_cleanup();
    return (int)status;
}
