#include "puiseux/tree.h"

cru_puiseux_node *cru_puiseux_tree(cru_context *ctx, cru_local_poly g, unsigned scope)
{
    cru_puiseux_node *root = CRU_NEW(ctx, 1, cru_puiseux_node);
    root->poly = g, root->scope = scope;
    root->extension.field = g.field;
    return root;
}

/* The power of x1 that the parent's term y^i x^j gives, once the edge's own power is divided out.
 */
static slong excess(const cru_newton_edge *edge, slong i, slong j)
{
    return edge->m * (i - edge->to.i) + edge->q * (j - edge->to.j);
}

static cru_local_poly substitute(cru_context *ctx, const cru_puiseux_node *node)
{
    const cru_local_poly *g = &node->parent->poly;
    const cru_field *field = node->extension.field;
    slong height = cru_local_poly_height(g), width = 0;
    for (slong j = 0; j < g->width; j++)
        if (g->column[j].length > 0) {
            slong highest = node->edge.m > 0 ? g->column[j].length - 1 : 0;
            width = FLINT_MAX(width, excess(&node->edge, highest, j) + 1);
        }
    cru_local_poly h = cru_local_poly_new(ctx, field, height, width);
    nf_elem_struct *step = cru_element_new(ctx, field), *power = cru_element_new(ctx, field);
    cru_element_pow(step, node->extension.root, -node->v, field);
    nf_elem_one(power, field->nf);
    for (slong j = 0; j < g->width; j++) {
        for (slong i = 0; i < g->column[j].length; i++) {
            if (!cru_local_poly_has_term(g, i, j))
                continue;
            nf_elem_struct *term = h.column[excess(&node->edge, i, j)].coeff + i;
            cru_extension_map(term, &node->extension, g->column[j].coeff + i);
            nf_elem_mul(term, term, power, field->nf);
        }
        nf_elem_mul(power, power, step, field->nf);
    }
    cru_element_pow(step, node->extension.root, node->u, field);
    cru_local_poly_shift(&h, step);
    return h;
}

static slong root_multiplicity(const cru_kpoly *phi, const cru_extension *extension)
{
    cru_kpoly moved;
    cru_kpoly_init(&moved, extension->field, phi->length);
    for (slong k = 0; k < phi->length; k++)
        cru_extension_map(moved.coeff + k, extension, phi->coeff + k);
    cru_kpoly_shift(&moved, extension->root);
    slong multiplicity = 0;
    while (nf_elem_is_zero(moved.coeff + multiplicity, extension->field->nf))
        multiplicity++;
    cru_kpoly_clear(&moved);
    return multiplicity;
}

void cru_edge_cofactors(slong *u, slong *v, slong q, slong m)
{
    slong r[2] = {q, labs(m)}, s[2] = {1, 0}, t[2] = {0, m < 0 ? -1 : 1};
    int k = 0;
    for (; r[!k] != 0; k = !k) {
        slong quotient = r[k] / r[!k];
        r[k] -= quotient * r[!k], s[k] -= quotient * s[!k], t[k] -= quotient * t[!k];
    }
    *u = s[k], *v = t[k];
}

/* Initialises `wanted` with the roots of phi that get a node, each once. */
static void choose_roots(cru_kpoly *wanted, cru_puiseux_node *node, const cru_kpoly *phi)
{
    cru_kpoly_init_copy(wanted, phi);
    cru_kpoly_squarefree(wanted);
    if (!(node->scope & CRU_REPEATED_ONLY))
        return;
    cru_kpoly monic;
    cru_kpoly_init_gcd(&monic, wanted, wanted);
    cru_kpoly_clear(wanted), cru_kpoly_init_copy(wanted, phi);
    cru_kpoly_divide(wanted, &monic);
    cru_kpoly_squarefree(wanted);
    node->simple_roots += monic.length - wanted->length;
    cru_kpoly_clear(&monic);
}

static void add_children(cru_context *ctx, cru_puiseux_node *node, const cru_newton_edge *edge)
{
    cru_kpoly phi, wanted;
    cru_edge_polynomial(&phi, &node->poly, edge);
    choose_roots(&wanted, node, &phi);
    cru_extensions roots = cru_extensions_by_roots(ctx, &wanted);
    for (slong k = 0; k < roots.len && cru_goes_on(ctx); k++) {
        cru_puiseux_node *child = CRU_NEW(ctx, 1, cru_puiseux_node);
        child->parent = node, child->edge = *edge, child->extension = roots.at[k];
        child->scope = node->scope & CRU_REPEATED_ONLY, child->u = 1;
        if (!cru_puiseux_is_leaf(node))
            cru_edge_cofactors(&child->u, &child->v, edge->q, edge->m);
        child->multiplicity =
            wanted.length == phi.length ? 1 : root_multiplicity(&phi, roots.at + k);
        CRU_APPEND(ctx, node->children, child);
    }
    CRU_EACH(cru_kpoly_clear, &phi, &wanted);
}

const cru_local_poly *cru_puiseux_poly(cru_context *ctx, cru_puiseux_node *node)
{
    if (!node->poly.column)
        node->poly = substitute(ctx, node);
    return &node->poly;
}

void cru_puiseux_expand(cru_context *ctx, cru_puiseux_node *node)
{
    if (node->expanded || !cru_ok(ctx))
        return;
    node->expanded = true;
    node->polygon = cru_newton_polygon_of(ctx, cru_puiseux_poly(ctx, node));
    for (slong k = 0; k < node->polygon.edges.len; k++) {
        const cru_newton_edge *edge = node->polygon.edges.at + k;
        if (edge->m > 0 ? !(node->scope & CRU_AWAY_FROM_ORIGIN)
                        : (node->scope & (edge->m == 0 ? CRU_ALL_CENTRES : CRU_POLES)) != 0)
            add_children(ctx, node, edge);
    }
}

slong cru_puiseux_count_branches(cru_context *ctx, cru_puiseux_node *node)
{
    if (node->multiplicity == 1)
        return 1;
    cru_puiseux_expand(ctx, node);
    slong count = node->polygon.has_zero_root + node->simple_roots;
    for (slong k = 0; k < node->children.len; k++)
        count += cru_puiseux_conjugates(node->children.at[k]) *
                 cru_puiseux_count_branches(ctx, node->children.at[k]);
    return count;
}
