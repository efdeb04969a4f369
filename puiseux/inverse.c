#include "puiseux/inverse.h"

#include "algebra/series.h"

enum {
    MAX_DEGREE = 400,    /* in y */
    MAX_EXPONENT = 4000, /* of a branch's parameter */
    ALL_TERMS = 1 << 30,
};

static bool require(cru_context *ctx, bool holds, const char *condition)
{
    if (!holds)
        cru_fail(ctx, CRU_BAD_INPUT, "no curve has this tree: %s", condition);
    return cru_ok(ctx);
}

static slong check_node(cru_context *ctx, const cru_plan *plan, cru_qqbars *rhos);

/* Returns the edge's horizontal length. */
static slong check_edge(cru_context *ctx, const cru_planned_edge *edge, cru_qqbars *rhos)
{
    if (!require(ctx, edge->q > 0 && edge->p > 0 && n_gcd((ulong)edge->q, (ulong)edge->p) == 1,
                 "q and p must be positive and coprime"))
        return 0;
    slong degree = 0;
    for (slong k = 0; k < edge->roots.len; k++) {
        const cru_plan *root = edge->roots.at[k];
        require(ctx, !qqbar_is_zero(root->rho), "a root rho must not be zero");
        for (slong n = 0; n < k; n++)
            require(ctx, !qqbar_equal(root->rho, edge->roots.at[n]->rho),
                    "the roots of one N-node must differ");
        CRU_APPEND(ctx, *rhos, root->rho);
        degree += check_node(ctx, root, rhos);
    }
    if (edge->p > MAX_EXPONENT || edge->q > MAX_DEGREE || degree > MAX_DEGREE)
        cru_fail(ctx, CRU_LIMIT, "the curve of this tree would be too large");
    require(ctx, degree > 0, "an N-node needs a C-node below it");
    require(ctx, !cru_ok(ctx) || edge->length == 0 || edge->length == edge->q * degree,
            "the multiplicities r below an N-node must add up to m/q");
    return cru_ok(ctx) ? edge->q * degree : 0;
}

/* Returns the node's multiplicity. Lists each rho, parents first. */
static slong check_node(cru_context *ctx, const cru_plan *plan, cru_qqbars *rhos)
{
    if (plan->rho && plan->edges.len == 0 && !plan->ends)
        return require(ctx, plan->multiplicity <= 1, "a leaf must have r = 1");
    slong sum = plan->ends;
    for (slong k = 0; k < plan->edges.len; k++) {
        const cru_planned_edge *edge = plan->edges.at + k;
        for (const cru_planned_edge *other = plan->edges.at; other != edge; other++)
            require(ctx, other->q != edge->q || other->p != edge->p,
                    "sibling N-nodes must have different slopes");
        sum += check_edge(ctx, edge, rhos);
    }
    require(ctx, plan->multiplicity == 0 || plan->multiplicity == sum,
            "the lengths m below a C-node must add up to its r");
    require(ctx, !plan->rho || sum > 1, "a C-node with children must have r > 1");
    return sum;
}

/* A polynomial in y, over polynomials in x. */
typedef struct {
    cru_series *coeff;
    slong length;
} bivariate;

typedef struct {
    cru_context *ctx;
    const cru_field *field;
    const nf_elem_struct **rho; /* the next in the order of check_node */
    bivariate product;
    fmpq *scalar;
    cru_series term;
} builder;

static bivariate new_bivariate(const builder *b, slong length)
{
    bivariate p = {CRU_NEW(b->ctx, length, cru_series), length};
    for (slong k = 0; k < length; k++)
        p.coeff[k] = cru_series_new(b->ctx, b->field);
    return p;
}

/* sum += (numerator / denominator) u v. */
static void add_product(const builder *b, cru_series sum, slong numerator, slong denominator,
                        cru_series u, cru_series v)
{
    fmpq_set_si(b->scalar, numerator, (ulong)denominator);
    cru_series_mul(b->term, u, v, ALL_TERMS);
    cru_series_combine(sum, sum, b->scalar, b->term, ALL_TERMS);
}

/* The sums of the powers of y over the n values of t for one x. They keep the powers of t^n. */
static bivariate power_sums(const builder *b, const cru_expansion *e)
{
    slong n = e->x.exponent;
    bivariate sums = new_bivariate(b, n + 1);
    cru_series y = cru_series_new(b->ctx, b->field), power = cru_series_new(b->ctx, b->field);
    nf_elem_struct *c = cru_element_new(b->ctx, b->field),
                   *scale = cru_element_new(b->ctx, b->field);
    for (slong k = 0; k < e->y.len; k++)
        cru_series_set(y, e->y.at[k].exponent, e->y.at[k].coeff);
    fmpq_poly_one(power.part);
    for (slong k = 1; k <= n; k++) {
        cru_series_mul(power, power, y, ALL_TERMS);
        for (slong j = 0; j * n < cru_series_length(power); j++) {
            cru_series_get(c, power, j * n);
            cru_element_pow(scale, e->x.coeff, -j, b->field);
            nf_elem_mul(c, c, scale, b->field->nf), nf_elem_scalar_mul_si(c, c, n, b->field->nf);
            cru_series_set(sums.coeff[k], j, c);
        }
    }
    return sums;
}

/* The branch's equation comes from its power sums by Newton's identities. */
static void multiply_by_branch(builder *b, const cru_puiseux_node *end)
{
    cru_expansion e = cru_expansion_to(b->ctx, end);
    slong n = e.x.exponent;
    if (e.rest.exponent > MAX_EXPONENT || n + b->product.length > MAX_DEGREE)
        cru_fail(b->ctx, CRU_LIMIT, "the curve of this tree would be too large");
    if (!cru_ok(b->ctx))
        return;
    bivariate sums = power_sums(b, &e), f = new_bivariate(b, n + 1);
    fmpq_poly_one(f.coeff[n].part);
    for (slong k = 1; k <= n; k++)
        for (slong i = 1; i <= k; i++)
            add_product(b, f.coeff[n - k], -1, k, f.coeff[n - k + i], sums.coeff[i]);
    bivariate product = new_bivariate(b, b->product.length + n);
    for (slong i = 0; i < b->product.length; i++)
        for (slong j = 0; j <= n; j++)
            add_product(b, product.coeff[i + j], 1, 1, b->product.coeff[i], f.coeff[j]);
    b->product = product;
}

static void multiply_by_branches(builder *b, const cru_plan *plan, cru_puiseux_node *node)
{
    if (plan->ends || (plan->rho && plan->edges.len == 0))
        multiply_by_branch(b, node);
    for (const cru_planned_edge *edge = plan->edges.at; edge != plan->edges.at + plan->edges.len;
         edge++)
        for (slong k = 0; k < edge->roots.len; k++) {
            cru_puiseux_node child = {.parent = node, .edge = {.m = edge->p, .q = edge->q}};
            child.extension = (cru_extension){b->field, b->field, NULL, *b->rho++};
            cru_edge_cofactors(&child.u, &child.v, edge->q, edge->p);
            multiply_by_branches(b, edge->roots.at[k], &child);
        }
}

/* x^shift times the product, with its denominators cleared. */
static cru_local_poly as_local_poly(const builder *b, slong shift)
{
    slong width = 0;
    fmpz_t common;
    fmpz_init_set_ui(common, 1);
    for (slong i = 0; i < b->product.length; i++) {
        width = FLINT_MAX(width, cru_series_length(b->product.coeff[i]));
        for (slong k = 0; k < cru_field_degree(b->field); k++)
            fmpz_lcm(common, common, fmpq_poly_denref(b->product.coeff[i].part + k));
    }
    cru_local_poly f = cru_local_poly_new(b->ctx, b->field, b->product.length, width + shift);
    for (slong i = 0; i < b->product.length; i++)
        for (slong j = 0; j < width; j++) {
            nf_elem_struct *c = f.column[j + shift].coeff + i;
            cru_series_get(c, b->product.coeff[i], j);
            nf_elem_scalar_mul_fmpz(c, c, common, b->field->nf);
        }
    fmpz_clear(common);
    cru_local_poly_shift(&f, cru_element_new(b->ctx, b->field));
    return f;
}

cru_field_curve cru_curve_of_plan(cru_context *ctx, const cru_plan *plan)
{
    cru_qqbars rhos = {0};
    slong roots = check_node(ctx, plan, &rhos);
    require(ctx, roots > 0 || plan->has_line, "it has no branch");
    cru_common_field common = cru_common_field_of(ctx, rhos);
    if (!cru_ok(ctx))
        return (cru_field_curve){0};
    builder b = {ctx,
                 common.field,
                 common.element,
                 {0},
                 cru_new_rationals(ctx, 1),
                 cru_series_new(ctx, common.field)};
    b.product = new_bivariate(&b, 1);
    fmpq_poly_one(b.product.coeff->part);
    multiply_by_branches(&b, plan, &(cru_puiseux_node){.extension.field = common.field});
    return (cru_field_curve){as_local_poly(&b, plan->has_line), common.embedding};
}

static bool has_ending(const cru_plan *plan)
{
    bool found = plan->ends || plan->has_line;
    for (slong k = 0; k < plan->edges.len; k++)
        for (slong n = 0; n < plan->edges.at[k].roots.len; n++)
            found = found || has_ending(plan->edges.at[k].roots.at[n]);
    return found;
}

/* Whether a term of order `j` in x and `i` in y lies above every edge below the node. In a child it
 * is a power of x1 times a unit. */
static bool is_above_tree(cru_context *ctx, cru_puiseux_node *node, slong i, slong j)
{
    if (cru_puiseux_is_leaf(node))
        return true;
    cru_puiseux_expand(ctx, node);
    bool above = true;
    for (slong k = 0; k < node->children.len && above; k++) {
        const cru_newton_edge *edge = &node->children.at[k]->edge;
        slong excess = edge->m * i + edge->q * j - cru_edge_level(edge);
        above = excess > 0 && is_above_tree(ctx, node->children.at[k], 0, excess);
    }
    return above;
}

/* The curve has degree d in the other variable, with a constant leading coefficient. If the added
 * power M is prime to d, and every other term lies below the line from it to that leading term, the
 * Newton polygon at infinity is one edge with no inner lattice point. */
void cru_make_irreducible(cru_context *ctx, cru_field_curve *curve, const cru_plan *plan,
                          cru_axis axis)
{
    const cru_local_poly *f = &curve->f;
    slong height = cru_local_poly_height(f), d = (axis == CRU_X ? height : f->width) - 1, power = 0;
    if (height + f->width == 3)
        return; /* an axis */
    if (has_ending(plan)) {
        cru_fail(ctx, CRU_BAD_INPUT,
                 "no irreducible curve has this tree: Exact and VerticalLine are whole components");
        return;
    }
    for (slong j = 0; j < f->width; j++)
        for (slong i = 0; i < height; i++) {
            slong own = axis == CRU_X ? j : i, other = axis == CRU_X ? i : j;
            if (other < d && cru_local_poly_has_term(f, i, j))
                power = FLINT_MAX(power, own * d / (d - other) + 1);
        }
    cru_puiseux_node *tree = cru_puiseux_tree(ctx, *f, CRU_AT_ORIGIN);
    while (n_gcd((ulong)power, (ulong)d) != 1 ||
           !is_above_tree(ctx, tree, axis == CRU_Y ? power : 0, axis == CRU_X ? power : 0))
        power++;
    slong i = axis == CRU_Y ? power : 0, j = power - i;
    cru_local_poly sum =
        cru_local_poly_new(ctx, f->field, FLINT_MAX(height, i + 1), FLINT_MAX(f->width, j + 1));
    for (slong k = 0; k < f->width; k++)
        for (slong n = 0; n < f->column[k].length; n++)
            nf_elem_set(sum.column[k].coeff + n, f->column[k].coeff + n, f->field->nf);
    nf_elem_one(sum.column[j].coeff + i, f->field->nf);
    cru_local_poly_shift(&sum, cru_element_new(ctx, f->field));
    curve->f = sum;
}
