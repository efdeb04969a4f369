/* A program in the forms of version 0.2.0. It exits with 0 if the library gives what it expects. */
#include "declarations.h"

static bool has_two_ovals(cru_context *ctx, const cru_curve *curve)
{
    cru_options *options = cru_options_new(ctx);
    cru_analysis *analysis = NULL;
    char *json = NULL, *statement = NULL;
    bool holds = cru_options_set(options, "certificate", NULL) == CRU_OK &&
                 cru_analyse(&analysis, ctx, curve, CRU_TOPOLOGY_ONLY, options) == CRU_OK &&
                 cru_analysis_count(analysis, CRU_COUNT_COMPONENTS) == 2 &&
                 cru_analysis_write(&json, analysis, "json") == CRU_OK &&
                 cru_verify_report(&statement, ctx, json) == CRU_OK;
    cru_text_free(statement);
    cru_text_free(json);
    cru_analysis_free(analysis);
    cru_options_free(options);
    return holds;
}

static bool meets_the_axis_four_times(cru_context *ctx, const cru_curve *curve)
{
    cru_curve *axis;
    cru_answer *answer = NULL;
    bool holds = cru_curve_from_text(&axis, ctx, "y = 0") == CRU_OK &&
                 cru_curve_intersections(&answer, ctx, (const cru_curve *[]){curve, axis}, 2,
                                         NULL) == CRU_OK &&
                 cru_answer_points(answer) == 4;
    cru_answer_free(answer);
    cru_curve_free(axis);
    return holds;
}

static bool has_genus_one(cru_context *ctx, const cru_curve *curve)
{
    cru_session *session = cru_session_new(ctx, NULL);
    const cru_value *argument = cru_value_from_curve(session, curve), *value;
    fmpq_t genus;
    fmpq_init(genus);
    bool holds = cru_session_call(&value, session, "Genus", &argument, 1) == CRU_OK &&
                 cru_value_get_fmpq(genus, session, value) == CRU_OK && fmpq_is_one(genus);
    fmpq_clear(genus);
    cru_session_free(session);
    return holds;
}

int main(void)
{
    cru_context *ctx = cru_context_new();
    cru_curve *curve = NULL;
    bool holds = cru_context_set_limit(ctx, CRU_MAX_THREADS, 2) == CRU_OK &&
                 cru_curve_from_text(&curve, ctx, "y^2 + (x^2 - 1)(x^2 - 4) = 0") == CRU_OK &&
                 has_two_ovals(ctx, curve) && meets_the_axis_four_times(ctx, curve) &&
                 has_genus_one(ctx, curve);
    cru_curve_free(curve);
    cru_context_free(ctx);
    return !holds;
}
