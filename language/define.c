/* Assignments and definitions of functions. */
#include "language/session.h"

static void read_parameters(cru_session *s, cru_definition *d, const cru_node *call,
                            const cru_scope *scope)
{
    for (slong k = 1; k < call->args.len && cru_ok(s->ctx); k++) {
        const cru_node *arg = call->args.at[k];
        cru_scope parameter = {.name = arg->kind == CRU_BLANK ? arg->name : NULL};
        if (!parameter.name)
            parameter.value = cru_evaluate(s, arg, scope);
        else if (scope && d->value)
            cru_fail(s->ctx, CRU_BAD_INPUT,
                     "f[a_] = ... within a function is outside crunode's language; use :=");
        for (slong n = 0; parameter.name && *parameter.name && n < d->parameters.len; n++)
            if (d->parameters.at[n].name && strcmp(d->parameters.at[n].name, parameter.name) == 0)
                cru_fail(s->ctx, CRU_BAD_INPUT,
                         "a repeated parameter is outside crunode's language");
        cru_blame(s, arg);
        CRU_APPEND(s->ctx, d->parameters, parameter);
    }
}

static bool have_one_pattern(cru_context *ctx, const cru_definition *a, const cru_definition *b)
{
    bool same = a->parameters.len == b->parameters.len;
    for (slong k = 0; k < a->parameters.len && same; k++) {
        const cru_value *u = a->parameters.at[k].value, *v = b->parameters.at[k].value;
        same = u && v ? cru_same(ctx, u, v) : u == v;
    }
    return same;
}

static void add_case(cru_session *s, cru_symbol *symbol, cru_definition d)
{
    if (symbol->own.value || symbol->own.body) {
        cru_fail(s->ctx, CRU_BAD_INPUT,
                 "%.40s has a value; use Clear[%.40s] before making it a function", symbol->name,
                 symbol->name);
        return;
    }
    slong k = 0;
    while (k < symbol->cases.len && !have_one_pattern(s->ctx, symbol->cases.at + k, &d))
        k++;
    if (k == symbol->cases.len)
        CRU_APPEND(s->ctx, symbol->cases, d);
    symbol->cases.at[k] = d;
}

/* A value that contains its own name is refused at once. */
static void set_own(cru_session *s, cru_symbol *symbol, cru_definition d)
{
    cru_definition before = symbol->own;
    symbol->own = d;
    if (d.value)
        cru_refresh(s, d.value);
    if (!cru_ok(s->ctx))
        symbol->own = before;
}

static void assign(cru_session *s, const cru_node *target, cru_definition d, const cru_scope *scope)
{
    const cru_node *head = target->kind == CRU_CALL ? target->args.at[0] : target;
    if (target->kind == CRU_BRACES && d.value) {
        if (!cru_has_head(d.value, "List") || d.value->items.len != target->args.len)
            cru_fail(s->ctx, CRU_BAD_INPUT, "the two sides are not lists of one length");
        for (slong k = 0; k < target->args.len && cru_ok(s->ctx); k++)
            assign(s, target->args.at[k], (cru_definition){.value = d.value->items.at[k]}, scope);
        return;
    }
    if (head->kind != CRU_SYMBOL) {
        cru_fail(s->ctx, CRU_BAD_INPUT,
                 "only a name or f[...] can be assigned to; write == for an equation");
        return;
    }
    if (cru_parameter(head->name, (void *)scope))
        cru_fail(s->ctx, CRU_BAD_INPUT, "the parameter %.40s cannot be assigned to", head->name);
    cru_symbol *symbol = cru_symbol_to_set(s, head->name);
    cru_blame(s, head);
    if (target != head)
        read_parameters(s, &d, target, scope);
    if (cru_ok(s->ctx) && target != head)
        add_case(s, symbol, d);
    else if (cru_ok(s->ctx))
        set_own(s, symbol, d);
}

const cru_value *cru_define(cru_session *s, const cru_node *node, const cru_scope *scope)
{
    cru_definition d = {.body = node->args.at[1], .scope = scope};
    if (node->kind == CRU_SET)
        d = (cru_definition){.value = cru_evaluate(s, node->args.at[1], scope)};
    if (cru_ok(s->ctx))
        assign(s, node->args.at[0], d, scope);
    return d.value ? d.value : cru_null();
}

/* How many arguments the case names by their values, or -1 if it does not fit. */
static slong fit(cru_context *ctx, const cru_definition *d, cru_values args)
{
    slong count = d->parameters.len == args.len ? 0 : -1;
    for (slong k = 0; k < args.len && count >= 0; k++)
        if (d->parameters.at[k].value)
            count = cru_same(ctx, d->parameters.at[k].value, args.at[k]) ? count + 1 : -1;
    return count;
}

const cru_value *cru_parameter(const char *name, void *data)
{
    for (const cru_scope *scope = data; scope; scope = scope->outer)
        if (scope->name && strcmp(scope->name, name) == 0)
            return scope->value;
    return NULL;
}

/* The most specific case that fits is used. */
const cru_value *cru_apply_definition(cru_session *s, const cru_symbol *symbol, cru_values args)
{
    cru_definition best = {0};
    slong most = -1;
    for (slong k = 0; k < symbol->cases.len; k++) {
        slong count = fit(s->ctx, symbol->cases.at + k, args);
        if (count > most)
            best = symbol->cases.at[k], most = count;
    }
    if (most < 0) {
        cru_fail(s->ctx, CRU_BAD_INPUT, "no definition of %.40s fits these arguments",
                 symbol->name);
        return cru_null();
    }
    const cru_scope *scope = best.scope;
    for (slong k = 0; k < args.len; k++)
        if (best.parameters.at[k].name) {
            cru_scope *inner = CRU_NEW(s->ctx, 1, cru_scope);
            *inner = (cru_scope){best.parameters.at[k].name, args.at[k], scope};
            scope = inner;
        }
    if (best.body)
        return cru_evaluate(s, best.body, scope);
    return cru_refresh(s, cru_substitute(s->ctx, best.value, cru_parameter, (void *)scope, true));
}
