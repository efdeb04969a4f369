/* Fits lines and circular arcs to a curve that is a FLINT polynomial, and prints where they start.
 *
 *     cc spline.c $(pkg-config --cflags --libs crunode) -o spline
 *     ./spline 1e-2
 */
#include <crunode.h>

static cru_status make_ellipse(cru_curve **curve, cru_context *ctx)
{
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t f;
    fmpz_mpoly_ctx_init(ring, 2, ORD_LEX);
    fmpz_mpoly_init(f, ring);
    fmpz_mpoly_set_str_pretty(f, "x^2 + 4*y^2 - 4", (const char *[]){"x", "y"}, ring);
    cru_status status = cru_curve_from_fmpz_mpoly(curve, ctx, f, ring);
    fmpz_mpoly_clear(f, ring);
    fmpz_mpoly_ctx_clear(ring);
    return status;
}

static void print_spline(const cru_profile *spline)
{
    fmpq *q = _fmpq_vec_init(3);
    for (slong path = 0; path < cru_profile_paths(spline); path++)
        for (slong piece = 0; piece < cru_profile_pieces(spline, path); piece++) {
            cru_profile_control_point(q, q + 1, q + 2, spline, path, piece, 0);
            printf("%s from (%g, %g)\n",
                   cru_profile_degree(spline, path, piece) == 1 ? "line" : "arc", fmpq_get_d(q),
                   fmpq_get_d(q + 1));
        }
    cru_profile_bound(q, spline);
    fputs("proved to lie within ", stdout);
    fmpq_print(q);
    puts(" of the curve");
    _fmpq_vec_clear(q, 3);
}

int main(int argc, char **argv)
{
    cru_context *ctx = cru_context_new();
    cru_options *options = cru_options_new(ctx);
    cru_curve *curve = NULL;
    cru_analysis *analysis = NULL;
    const cru_profile *spline = NULL;

    cru_status status = cru_options_set(options, "tolerance", argc > 1 ? argv[1] : "1e-2");
    if (status == CRU_OK)
        status = make_ellipse(&curve, ctx);
    if (status == CRU_OK)
        status = cru_analyse(&analysis, ctx, curve, CRU_WHOLE_REPORT, options);
    if (status == CRU_OK)
        status = cru_analysis_spline(&spline, analysis);
    if (status == CRU_OK)
        print_spline(spline);
    else
        fprintf(stderr, "%s\n", cru_context_message(ctx));

    cru_analysis_free(analysis);
    cru_curve_free(curve);
    cru_options_free(options);
    cru_context_free(ctx);
    flint_cleanup();
    return (int)status;
}
