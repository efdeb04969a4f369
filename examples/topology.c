/* Counts the components of a curve, and lists its vertices.
 *
 *     cc topology.c $(pkg-config --cflags --libs crunode) -o topology
 *     ./topology "y^2 = x^3 + x^2"
 */
#include <crunode.h>

static void print_topology(cru_analysis *analysis)
{
    printf("components: %ld\n", (long)cru_analysis_count(analysis, CRU_COUNT_COMPONENTS));
    printf("regions: %ld\n", (long)cru_analysis_count(analysis, CRU_COUNT_REGIONS));

    fmpq *box = _fmpq_vec_init(4);
    for (slong k = 0; k < cru_analysis_count(analysis, CRU_COUNT_VERTICES); k++) {
        const char *kinds;
        if (cru_analysis_vertex(box, box + 1, box + 2, box + 3, &kinds, analysis, k) == CRU_OK)
            printf("near (%g, %g): %s\n", fmpq_get_d(box), fmpq_get_d(box + 2), kinds);
    }
    _fmpq_vec_clear(box, 4);
}

int main(int argc, char **argv)
{
    cru_context *ctx = cru_context_new();
    cru_context_set_limit(ctx, CRU_MAX_MILLISECONDS, 60000);

    cru_curve *curve;
    cru_analysis *analysis = NULL;
    cru_status status = cru_curve_from_text(&curve, ctx, argc > 1 ? argv[1] : "y^2 = x^3 + x^2");
    if (cru_context_note(ctx))
        fprintf(stderr, "%s\n", cru_context_note(ctx));
    if (status == CRU_OK)
        status = cru_analyse(&analysis, ctx, curve, CRU_TOPOLOGY_ONLY, NULL);
    if (status == CRU_OK)
        print_topology(analysis);
    else
        fprintf(stderr, "%s\n", cru_context_message(ctx));

    cru_analysis_free(analysis);
    cru_curve_free(curve);
    cru_context_free(ctx);
    flint_cleanup();
    return (int)status;
}
