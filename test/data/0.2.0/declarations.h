/* What crunode.h declared in version 0.2.0. Repeating a declaration compiles only while it is the
 * same, so no function and no constant can change unnoticed. */
#include <crunode.h>

#include <stddef.h>

_Static_assert(CRU_OK == 0 && CRU_REJECTED == 1 && CRU_BAD_INPUT == 2 && CRU_LIMIT == 3 &&
                   CRU_INTERNAL == 4 && CRU_CANCELLED == 5,
               "");
_Static_assert(CRU_MAX_DEGREE == 0 && CRU_MAX_BITS == 1 && CRU_MAX_INPUT == 2 &&
                   CRU_MAX_NESTING == 3 && CRU_MAX_PRECISION == 4 && CRU_MAX_MILLISECONDS == 5 &&
                   CRU_MAX_MEMORY == 6 && CRU_MAX_THREADS == 7,
               "");
_Static_assert(CRU_TOPOLOGY_ONLY == 0 && CRU_WHOLE_REPORT == 1, "");
_Static_assert(CRU_COUNT_COMPONENTS == 0 && CRU_COUNT_REGIONS == 1 && CRU_COUNT_ENDS == 2 &&
                   CRU_COUNT_VERTICES == 3 && CRU_COUNT_EDGES == 4,
               "");
_Static_assert(CRU_LEAST_DISTANCE == 0 && CRU_GREATEST_DISTANCE == 1, "");
_Static_assert(CRU_TWO_SIDED == 0 && CRU_ONE_SIDED == 1, "");
_Static_assert(CRU_INVARIANT_BRANCHES == 0 && CRU_INVARIANT_REAL_BRANCHES == 1 &&
                   CRU_INVARIANT_MULTIPLICITY == 2 && CRU_INVARIANT_MILNOR == 3 &&
                   CRU_INVARIANT_DELTA == 4,
               "");
_Static_assert(CRU_NO_STATEMENT == 0 && CRU_UNFINISHED_STATEMENT == 1 && CRU_WHOLE_STATEMENT == 2,
               "");
_Static_assert(CRU_INPUT_FORM == 0 && CRU_DISPLAY_FORM == 1, "");
_Static_assert(offsetof(cru_spline_basis, degree) == sizeof(slong) &&
                   sizeof(cru_spline_basis) == 2 * sizeof(slong) + sizeof(fmpq *),
               "");

/* NOLINTBEGIN(readability-redundant-declaration) */
const char *cru_version(void);
void cru_text_free(char *);
cru_context *cru_context_new(void);
void cru_context_free(cru_context *);
cru_status cru_context_set_limit(cru_context *, cru_limit, slong);
slong cru_context_limit(const cru_context *, cru_limit);
cru_status cru_context_set_lanes(cru_context *, const char *);
typedef void cru_progress(void *, const char *, double);
void cru_context_set_progress(cru_context *, cru_progress *, void *);
void cru_context_cancel(cru_context *);
const char *cru_context_message(const cru_context *);
const char *cru_context_fault(slong *, const cru_context *);
const char *cru_context_note(const cru_context *);
slong cru_resident_memory(void);
cru_status cru_curve_from_text(cru_curve **, cru_context *, const char *);
cru_status cru_curve_from_fmpz_mpoly(cru_curve **, cru_context *, const fmpz_mpoly_t,
                                     const fmpz_mpoly_ctx_t);
cru_status cru_curve_from_fmpq_mpoly(cru_curve **, cru_context *, const fmpq_mpoly_t,
                                     const fmpq_mpoly_ctx_t);
void cru_curve_free(cru_curve *);
cru_status cru_curve_get_fmpz_mpoly(fmpz_mpoly_t, const cru_curve *, const fmpz_mpoly_ctx_t);
char *cru_curve_text(const cru_curve *);
bool cru_text_is_blank(const char *);
cru_status cru_rational_from_text(fmpq_t, cru_context *, const char *);
cru_options *cru_options_new(cru_context *);
void cru_options_free(cru_options *);
cru_status cru_options_set(cru_options *, const char *, const char *);
bool cru_option_at(const char **, const char **, const char **, slong);
bool cru_options_have_curve(const cru_options *);
cru_status cru_analyse(cru_analysis **, cru_context *, const cru_curve *, cru_coverage,
                       const cru_options *);
void cru_analysis_free(cru_analysis *);
slong cru_analysis_count(const cru_analysis *, cru_count);
cru_status cru_analysis_vertex(fmpq_t, fmpq_t, fmpq_t, fmpq_t, const char **, cru_analysis *,
                               slong);
cru_status cru_analysis_edge(slong *, slong *, slong *, slong *, cru_analysis *, slong);
cru_status cru_analysis_write(char **, cru_analysis *, const char *);
bool cru_format_at(const char **, const char **, slong);
cru_status cru_format_check(cru_context *, const char *, cru_coverage, const cru_options *);
cru_status cru_verify_report(char **, cru_context *, const char *);
cru_status cru_analysis_spline(const cru_profile **, cru_analysis *);
cru_status cru_analysis_offset(const cru_profile **, cru_analysis *);
void cru_profile_bound(fmpq_t, const cru_profile *);
slong cru_profile_paths(const cru_profile *);
bool cru_profile_is_closed(const cru_profile *, slong);
slong cru_profile_pieces(const cru_profile *, slong);
slong cru_profile_degree(const cru_profile *, slong, slong);
bool cru_profile_control_point(fmpq_t, fmpq_t, fmpq_t, const cru_profile *, slong, slong, slong);
bool cru_profile_lone_point(fmpq_t, fmpq_t, const cru_profile *, slong);
cru_exact *cru_exact_from_fmpq(cru_context *, const fmpq_t);
void cru_exact_free(cru_exact *);
bool cru_exact_is_real(const cru_exact *);
cru_status cru_exact_enclose(fmpq_t, fmpq_t, const cru_exact *, slong);
cru_status cru_exact_enclose_imaginary(fmpq_t, fmpq_t, const cru_exact *, slong);
cru_status cru_exact_minimal_polynomial(fmpz_poly_t, const cru_exact *);
void cru_answer_free(cru_answer *);
cru_status cru_curve_intersections(cru_answer **, cru_context *, const cru_curve *const *, slong,
                                   const fmpq *);
cru_status cru_curve_singular_points(cru_answer **, cru_context *, const cru_curve *, const fmpq *);
cru_status cru_curve_zero_curvature_points(cru_answer **, cru_context *, const cru_curve *,
                                           const fmpq *);
cru_status cru_curve_curvature_extrema(cru_answer **, cru_context *, const cru_curve *,
                                       const fmpq *);
cru_status cru_curve_distance(cru_answer **, cru_context *, const cru_curve *, const cru_curve *,
                              cru_distance_kind, const fmpq *);
cru_status cru_curve_distance_to_point(cru_answer **, cru_context *, const cru_curve *,
                                       const cru_exact *, const cru_exact *, cru_distance_kind,
                                       const fmpq *);
slong cru_answer_points(const cru_answer *);
const cru_exact *cru_answer_x(const cru_answer *, slong);
const cru_exact *cru_answer_y(const cru_answer *, slong);
const char *cru_answer_kind(const cru_answer *, slong);
const cru_exact *cru_answer_curvature(const cru_answer *, slong);
const cru_curve *cru_answer_component(const cru_answer *, slong);
const cru_exact *cru_answer_distance(const cru_answer *);
bool cru_answer_bounds(fmpq_t, fmpq_t, const cru_answer *);
bool cru_answer_has_infinitely_many_pairs(const cru_answer *);
cru_status cru_answer_multiplicity(slong *, const cru_answer *, slong);
cru_union *cru_union_new(cru_context *);
void cru_union_free(cru_union *);
cru_status cru_union_add_curve(cru_union *, const cru_curve *);
cru_status cru_union_add_point(cru_union *, const fmpq *);
cru_status cru_union_add_profile(cru_union *, const cru_profile *);
cru_status cru_union_add_spline(cru_union *, const cru_spline_basis *, const fmpq *, const fmpq *);
cru_status cru_union_add_spline_function(cru_union *, const cru_spline_basis *,
                                         const cru_spline_basis *, const fmpq *, const bool *);
cru_status cru_union_hausdorff_distance(cru_answer **, cru_context *, const cru_union *,
                                        const cru_union *, cru_sidedness, const fmpq *,
                                        const fmpq *);
cru_status cru_union_hausdorff_bound(cru_answer **, cru_context *, const cru_union *,
                                     const cru_union *, cru_sidedness, const fmpq *);
cru_status cru_union_gradient_bounds(fmpq_t, fmpq_t, cru_context *, const cru_union *, const fmpq_t,
                                     const fmpq *);
cru_status cru_curve_dual(fmpz_mpoly_t, cru_context *, const cru_curve *, const fmpz_mpoly_ctx_t);
cru_status cru_curve_from_dual(cru_curve **, cru_context *, const fmpz_mpoly_t,
                               const fmpz_mpoly_ctx_t);
cru_status cru_curve_genus(slong *, cru_context *, const cru_curve *);
cru_status cru_curve_branches(cru_branch_set **, cru_context *, const cru_curve *,
                              const cru_exact *, const cru_exact *, slong);
void cru_branch_set_free(cru_branch_set *);
slong cru_branch_set_invariant(const cru_branch_set *, cru_invariant);
bool cru_branch_set_term(const cru_exact **, slong *, const cru_branch_set *, slong, int, slong);
cru_session *cru_session_new(cru_context *, FILE *);
void cru_session_free(cru_session *);
cru_status cru_session_evaluate(const cru_value **, cru_session *, const char *);
cru_status cru_session_call(const cru_value **, cru_session *, const char *,
                            const cru_value *const *, slong);
void cru_session_feed(cru_session *, const char *);
cru_pending cru_session_pending(cru_session *);
cru_status cru_session_step(const cru_value **, cru_session *);
void cru_session_discard(cru_session *);
slong cru_session_steps(const cru_session *);
int cru_session_quit_status(const cru_session *);
char *cru_session_names(const cru_session *);
char *cru_reference(void);
const cru_value *cru_value_from_curve(cru_session *, const cru_curve *);
const cru_value *cru_value_from_fmpq(cru_session *, const fmpq_t);
cru_status cru_value_from_exact(const cru_value **, cru_session *, const cru_exact *);
const cru_value *cru_value_from_string(cru_session *, const char *);
const cru_value *cru_value_from_list(cru_session *, const cru_value *const *, slong);
const cru_value *cru_value_from_rule(cru_session *, const char *, const cru_value *);
const char *cru_value_head(const cru_value *);
slong cru_value_length(const cru_value *);
const cru_value *cru_value_item(const cru_value *, slong);
const cru_value *cru_value_lookup(const cru_value *, const char *);
const char *cru_value_string(const cru_value *);
cru_status cru_value_get_fmpq(fmpq_t, cru_session *, const cru_value *);
cru_status cru_value_get_exact(cru_exact **, cru_session *, const cru_value *);
cru_status cru_value_get_curve(cru_curve **, cru_session *, const cru_value *);
cru_status cru_value_get_fmpq_mpoly(fmpq_mpoly_t, cru_session *, const cru_value *,
                                    const char *const *, const fmpq_mpoly_ctx_t);
char *cru_value_write(cru_session *, const cru_value *, cru_form);
cru_status cru_file_read(char **, cru_context *, const char *);
cru_status cru_file_check(cru_context *, const char *);
cru_status cru_file_write(cru_context *, const char *, const char *);
cru_lines *cru_lines_new(cru_context *, int);
void cru_lines_free(cru_lines *);
cru_status cru_lines_next(const char **, cru_lines *);
bool cru_lines_failed(const cru_lines *);
bool cru_lines_ready(cru_lines *);
/* NOLINTEND(readability-redundant-declaration) */

/* And each must still be there to link. */
#define F(name) (void (*)(void))(name)
void (*const functions_of_0_2_0[])(void) = {F(cru_version),
                                            F(cru_text_free),
                                            F(cru_context_new),
                                            F(cru_context_free),
                                            F(cru_context_set_limit),
                                            F(cru_context_limit),
                                            F(cru_context_set_lanes),
                                            F(cru_context_set_progress),
                                            F(cru_context_cancel),
                                            F(cru_context_message),
                                            F(cru_context_fault),
                                            F(cru_context_note),
                                            F(cru_resident_memory),
                                            F(cru_curve_from_text),
                                            F(cru_curve_from_fmpz_mpoly),
                                            F(cru_curve_from_fmpq_mpoly),
                                            F(cru_curve_free),
                                            F(cru_curve_get_fmpz_mpoly),
                                            F(cru_curve_text),
                                            F(cru_text_is_blank),
                                            F(cru_rational_from_text),
                                            F(cru_options_new),
                                            F(cru_options_free),
                                            F(cru_options_set),
                                            F(cru_option_at),
                                            F(cru_options_have_curve),
                                            F(cru_analyse),
                                            F(cru_analysis_free),
                                            F(cru_analysis_count),
                                            F(cru_analysis_vertex),
                                            F(cru_analysis_edge),
                                            F(cru_analysis_write),
                                            F(cru_format_at),
                                            F(cru_format_check),
                                            F(cru_verify_report),
                                            F(cru_analysis_spline),
                                            F(cru_analysis_offset),
                                            F(cru_profile_bound),
                                            F(cru_profile_paths),
                                            F(cru_profile_is_closed),
                                            F(cru_profile_pieces),
                                            F(cru_profile_degree),
                                            F(cru_profile_control_point),
                                            F(cru_profile_lone_point),
                                            F(cru_exact_from_fmpq),
                                            F(cru_exact_free),
                                            F(cru_exact_is_real),
                                            F(cru_exact_enclose),
                                            F(cru_exact_enclose_imaginary),
                                            F(cru_exact_minimal_polynomial),
                                            F(cru_answer_free),
                                            F(cru_curve_intersections),
                                            F(cru_curve_singular_points),
                                            F(cru_curve_zero_curvature_points),
                                            F(cru_curve_curvature_extrema),
                                            F(cru_curve_distance),
                                            F(cru_curve_distance_to_point),
                                            F(cru_answer_points),
                                            F(cru_answer_x),
                                            F(cru_answer_y),
                                            F(cru_answer_kind),
                                            F(cru_answer_curvature),
                                            F(cru_answer_component),
                                            F(cru_answer_distance),
                                            F(cru_answer_bounds),
                                            F(cru_answer_has_infinitely_many_pairs),
                                            F(cru_answer_multiplicity),
                                            F(cru_union_new),
                                            F(cru_union_free),
                                            F(cru_union_add_curve),
                                            F(cru_union_add_point),
                                            F(cru_union_add_profile),
                                            F(cru_union_add_spline),
                                            F(cru_union_add_spline_function),
                                            F(cru_union_hausdorff_distance),
                                            F(cru_union_hausdorff_bound),
                                            F(cru_union_gradient_bounds),
                                            F(cru_curve_dual),
                                            F(cru_curve_from_dual),
                                            F(cru_curve_genus),
                                            F(cru_curve_branches),
                                            F(cru_branch_set_free),
                                            F(cru_branch_set_invariant),
                                            F(cru_branch_set_term),
                                            F(cru_session_new),
                                            F(cru_session_free),
                                            F(cru_session_evaluate),
                                            F(cru_session_call),
                                            F(cru_session_feed),
                                            F(cru_session_pending),
                                            F(cru_session_step),
                                            F(cru_session_discard),
                                            F(cru_session_steps),
                                            F(cru_session_quit_status),
                                            F(cru_session_names),
                                            F(cru_reference),
                                            F(cru_value_from_curve),
                                            F(cru_value_from_fmpq),
                                            F(cru_value_from_exact),
                                            F(cru_value_from_string),
                                            F(cru_value_from_list),
                                            F(cru_value_from_rule),
                                            F(cru_value_head),
                                            F(cru_value_length),
                                            F(cru_value_item),
                                            F(cru_value_lookup),
                                            F(cru_value_string),
                                            F(cru_value_get_fmpq),
                                            F(cru_value_get_exact),
                                            F(cru_value_get_curve),
                                            F(cru_value_get_fmpq_mpoly),
                                            F(cru_value_write),
                                            F(cru_file_read),
                                            F(cru_file_check),
                                            F(cru_file_write),
                                            F(cru_lines_new),
                                            F(cru_lines_free),
                                            F(cru_lines_next),
                                            F(cru_lines_failed),
                                            F(cru_lines_ready)};
#undef F
