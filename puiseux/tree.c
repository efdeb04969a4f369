#include "puiseux/tree.h"

cru_puiseux_node *cru_puiseux_tree(cru_context *ctx, cru_local_poly g)
{
    cru_puiseux_node *root = CRU_NEW(ctx, 1, cru_puiseux_node);
    root->poly = g;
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
    slong height = 0, width = 0;
    for (slong j = 0; j < g->width; j++)
        if (g->column[j].length > 0) {
            height = FLINT_MAX(height, g->column[j].length);
            width = FLINT_MAX(width, excess(&node->edge, g->column[j].length - 1, j) + 1);
        }
    cru_local_poly h = cru_local_poly_new(ctx, field, height, width);
    nf_elem_struct *step = cru_element_new(ctx, field), *power = cru_element_new(ctx, field);
    cru_element_pow(step, node->extension.root, -node->v, field);
    nf_elem_one(power, field->nf);
    for (slong j = 0; j < g->width; j++) {
        for (slong i = 0; i < g->column[j].length; i++) {
            if (nf_elem_is_zero(g->column[j].coeff + i, g->field->nf))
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

static void add_children(cru_context *ctx, cru_puiseux_node *node, const cru_newton_edge *edge)
{
    cru_kpoly phi, distinct;
    cru_edge_polynomial(&phi, &node->poly, edge);
    cru_kpoly_init_copy(&distinct, &phi);
    cru_kpoly_squarefree(&distinct);
    cru_extensions roots = cru_extensions_by_roots(ctx, &distinct);
    slong v = edge->q == 1 ? 0 : (slong)n_invmod((ulong)(edge->m % edge->q), (ulong)edge->q);
    for (slong k = 0; k < roots.len && cru_ok(ctx); k++) {
        cru_puiseux_node *child = CRU_NEW(ctx, 1, cru_puiseux_node);
        child->parent = node, child->edge = *edge, child->extension = roots.at[k];
        child->v = v, child->u = (1 - v * edge->m) / edge->q;
        child->multiplicity =
            distinct.length == phi.length ? 1 : root_multiplicity(&phi, roots.at + k);
        CRU_APPEND(ctx, node->children, child);
    }
    CRU_EACH(cru_kpoly_clear, &phi, &distinct);
}

void cru_puiseux_expand(cru_context *ctx, cru_puiseux_node *node)
{
    if (node->expanded || !cru_ok(ctx))
        return;
    node->expanded = true;
    if (node->parent)
        node->poly = substitute(ctx, node);
    cru_newton_polygon polygon = cru_newton_polygon_of(ctx, &node->poly);
    node->terminates = polygon.has_zero_root;
    for (slong k = 0; k < polygon.edges.len; k++)
        add_children(ctx, node, polygon.edges.at + k);
}

slong cru_puiseux_count_branches(cru_context *ctx, cru_puiseux_node *node)
{
    if (node->multiplicity == 1)
        return 1;
    cru_puiseux_expand(ctx, node);
    slong count = node->terminates;
    for (slong k = 0; k < node->children.len; k++) {
        const cru_extension *e = &node->children.at[k]->extension;
        count += cru_field_degree(e->field) / cru_field_degree(e->base) *
                 cru_puiseux_count_branches(ctx, node->children.at[k]);
    }
    return count;
}
