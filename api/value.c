#include "api/session.h"

#include "commands/arguments.h"
#include "commands/drawing.h"

const cru_value *cru_value_from_curve(cru_session *session, const cru_curve *curve)
{
    return cru_value_of_bipoly(session->ctx, curve->f);
}

const cru_value *cru_value_from_fmpq(cru_session *session, const fmpq_t x)
{
    return cru_rational(session->ctx, x);
}

const cru_value *cru_value_from_string(cru_session *session, const char *text)
{
    return cru_string(session->ctx, cru_phrase(session->ctx, "%s", text));
}

const cru_value *cru_value_from_list(cru_session *session, const cru_value *const *items,
                                     slong count)
{
    for (slong k = 0; k < count; k++)
        if (!items[k])
            return NULL;
    return cru_compound_of(session->ctx, "List", items, count);
}

const cru_value *cru_value_from_rule(cru_session *session, const char *key, const cru_value *value)
{
    cru_context *ctx = session->ctx;
    return value ? CRU_COMPOUND_OF(ctx, "Rule", cru_name(ctx, cru_phrase(ctx, "%s", key)), value)
                 : NULL;
}

static const char *head_of_poly(const cru_poly *p)
{
    if (p->tail.name || p->terms.len > 1 || (p->terms.len == 1 && p->terms.at->variables > 0))
        return "Polynomial";
    if (p->terms.len == 1 && p->terms.at->coeff->root)
        return "AlgebraicNumber";
    bool is_whole = p->terms.len == 0 || fmpz_is_one(fmpq_denref(p->terms.at->coeff->rational));
    return is_whole ? "Integer" : "Rational";
}

const char *cru_value_head(const cru_value *value)
{
    switch (value->kind) {
    case CRU_POLY:
        return head_of_poly(value->poly);
    case CRU_NAME:
        return "Symbol";
    case CRU_STRING:
        return "String";
    case CRU_FUNCTION:
        return "Function";
    case CRU_FRACTION:
        return "RationalFunction";
    default:
        return value->text;
    }
}

slong cru_value_length(const cru_value *value)
{
    return value && value->kind == CRU_COMPOUND ? value->items.len : 0;
}

const cru_value *cru_value_item(const cru_value *value, slong k)
{
    return k >= 0 && k < cru_value_length(value) ? value->items.at[k] : NULL;
}

const cru_value *cru_value_lookup(const cru_value *value, const char *key)
{
    return cru_value_length(value) > 0 ? cru_find_rule(value->items, key) : NULL;
}

const char *cru_value_string(const cru_value *value)
{
    return value && (value->kind == CRU_STRING || value->kind == CRU_NAME) ? value->text : NULL;
}

/* Enters the session. NULL on failure. */
static const cru_scalar *number_in(cru_session *session, const cru_value *value)
{
    const cru_scalar *a =
        cru_session_enter(session) && value ? cru_as_number(session->ctx, value) : NULL;
    if (!a)
        cru_fail(session->ctx, CRU_BAD_INPUT, "the value is not a number");
    return a;
}

cru_status cru_value_get_fmpq(fmpq_t x, cru_session *session, const cru_value *value)
{
    const cru_scalar *a = number_in(session, value);
    if (a && a->root)
        cru_fail(session->ctx, CRU_BAD_INPUT, "the number is not rational");
    else if (a)
        fmpq_set(x, a->rational);
    return cru_session_leave(session);
}

static void enclose_root(cru_context *ctx, fmpq_t lo, fmpq_t hi, const qqbar_t root, slong bits)
{
    cru_real *alpha = cru_real_of_qqbar(ctx, root);
    if (cru_ok(ctx))
        cru_real_refine(ctx, alpha, bits + 1);
    if (!cru_ok(ctx))
        return;
    arf_t end;
    arf_init(end);
    arb_get_lbound_arf(end, alpha->ball, ARF_PREC_EXACT), arf_get_fmpq(lo, end);
    arb_get_ubound_arf(end, alpha->ball, ARF_PREC_EXACT), arf_get_fmpq(hi, end);
    arf_clear(end);
}

cru_status cru_value_enclose(fmpq_t lo, fmpq_t hi, cru_session *session, const cru_value *value,
                             slong bits)
{
    const cru_scalar *a = number_in(session, value);
    if (a && a->root && !qqbar_is_real(a->root))
        cru_fail(session->ctx, CRU_BAD_INPUT, "the number is not real");
    else if (a && !a->root)
        fmpq_set(lo, a->rational), fmpq_set(hi, a->rational);
    else if (a && cru_affords(session->ctx, bits))
        enclose_root(session->ctx, lo, hi, a->root, FLINT_MAX(bits, 0));
    return cru_session_leave(session);
}

cru_status cru_value_get_minimal_polynomial(fmpz_poly_t p, cru_session *session,
                                            const cru_value *value)
{
    const cru_scalar *a = number_in(session, value);
    if (a)
        fmpz_poly_set(p, QQBAR_POLY(cru_scalar_qqbar(session->ctx, a)));
    return cru_session_leave(session);
}

static void push_term(cru_context *ctx, fmpq_mpoly_t f, const cru_term *term,
                      const char *const *names, const fmpq_mpoly_ctx_t ring)
{
    slong count = fmpq_mpoly_ctx_nvars(ring), named = 0;
    ulong *exponents = flint_calloc((size_t)count + 1, sizeof *exponents);
    for (slong k = 0; k < count; k++) {
        slong exponent = cru_term_exponent(term, names[k]);
        exponents[k] = (ulong)exponent;
        named += exponent > 0;
    }
    if (named != term->variables || term->coeff->root)
        cru_fail(ctx, CRU_BAD_INPUT, "the value is not a rational polynomial in these variables");
    else
        fmpq_mpoly_push_term_fmpq_ui(f, term->coeff->rational, exponents, ring);
    flint_free(exponents);
}

cru_status cru_value_get_fmpq_mpoly(fmpq_mpoly_t f, cru_session *session, const cru_value *value,
                                    const char *const *names, const fmpq_mpoly_ctx_t ring)
{
    cru_session_enter(session);
    if (!value || value->kind != CRU_POLY || value->poly->tail.name)
        cru_fail(session->ctx, CRU_BAD_INPUT, "the value is not a polynomial");
    fmpq_mpoly_zero(f, ring);
    for (slong k = 0; value && cru_ok(session->ctx) && k < value->poly->terms.len; k++)
        push_term(session->ctx, f, value->poly->terms.at + k, names, ring);
    fmpq_mpoly_sort_terms(f, ring);
    fmpq_mpoly_combine_like_terms(f, ring);
    return cru_session_leave(session);
}

char *cru_value_write(cru_session *session, const cru_value *value, cru_form form)
{
    cru_context work;
    cru_memory_file file;
    FILE *out = cru_memory_open(&file);
    cru_context_init_within(&work, session->ctx);
    if (form == CRU_DISPLAY_FORM && cru_is_picture(&work, value))
        cru_draw_in_characters(&work, out, value);
    else
        cru_print_value(out, value, form == CRU_DISPLAY_FORM);
    return cru_take_text(&work, &file);
}
