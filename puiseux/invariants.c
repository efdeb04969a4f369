#include "puiseux/invariants.h"

/* The sum of the orders of y_a - y_b, over ordered pairs of the roots that tend to 0. A pair has
 * the lesser of its two orders, and more only if it stays together in a child. */
static slong contact(cru_context *ctx, cru_puiseux_node *node)
{
    if (node->multiplicity == 1)
        return 0;
    cru_puiseux_expand(ctx, node);
    slong sum = 0;
    for (slong k = 0; k < node->polygon.edges.len; k++) {
        const cru_newton_edge *e = node->polygon.edges.at + k;
        sum += e->m > 0 ? (e->from.j - e->to.j) * (e->from.i + e->to.i - 1) : 0;
    }
    for (slong k = 0; k < node->children.len; k++)
        sum += cru_puiseux_conjugates(node->children.at[k]) * contact(ctx, node->children.at[k]);
    return sum;
}

/* What the root's polygon shows at once. */
typedef struct {
    slong roots, multiplicity;
    bool horizontal, vertical; /* tangents */
    bool one_oblique, oblique;
} cone;

static cone cone_of(const cru_puiseux_node *root)
{
    const cru_newton_polygon *polygon = &root->polygon;
    cone c = {polygon->has_zero_root,
              polygon->has_zero_root,
              polygon->has_zero_root,
              false,
              false,
              false};
    for (slong k = 0; k < polygon->edges.len && polygon->edges.at[k].m > 0; k++) {
        const cru_newton_edge *e = polygon->edges.at + k;
        c.roots = e->to.i;
        c.multiplicity += FLINT_MIN(e->to.i - e->from.i, e->from.j - e->to.j);
        c.horizontal |= e->m > e->q, c.vertical |= e->m < e->q, c.oblique |= e->m == e->q;
    }
    for (slong k = 0; k < root->children.len; k++) {
        const cru_puiseux_node *child = root->children.at[k];
        c.one_oblique |= child->edge.m == child->edge.q &&
                         child->multiplicity == child->edge.to.i - child->edge.from.i;
    }
    return c;
}

/* The contact is the intersection number of g and g_y, which Teissier's lemma turns into the Milnor
 * number. Milnor's formula gives delta. */
cru_invariants cru_invariants_of_tree(cru_context *ctx, cru_puiseux_node *root, bool line)
{
    slong sum = contact(ctx, root);
    cone c = cone_of(root);
    cru_invariants found = {.multiplicity = c.multiplicity + line,
                            .milnor = line ? sum + c.roots : sum - c.roots + 1,
                            .branches = cru_puiseux_count_branches(ctx, root) + line};
    found.delta = (found.milnor + found.branches - 1) / 2;
    bool one_tangent =
        c.horizontal + (c.vertical || line) + c.oblique == 1 && c.oblique == c.one_oblique;
    if (found.multiplicity == 2)
        found.family = 'A';
    else if (found.multiplicity == 3 && (!one_tangent || found.milnor <= 8))
        found.family = one_tangent ? 'E' : 'D';
    return found;
}

cru_invariants cru_invariants_of(cru_context *ctx, cru_local_poly g)
{
    bool line = cru_local_poly_strip(&g);
    return cru_invariants_of_tree(ctx, cru_puiseux_tree(ctx, g, CRU_REPEATED_ONLY), line);
}

cru_invariants cru_invariants_of_double_point(slong milnor)
{
    return (cru_invariants){2, milnor, (milnor + 1) / 2, 1 + milnor % 2, 'A'};
}

cru_invariants cru_invariants_at(cru_context *ctx, const cru_bipoly *f, cru_point *p)
{
    slong budget = 256 + 8 * cru_bipoly_bits(f) + 32 * cru_bipoly_total_degree(f);
    for (slong bits = 64; bits <= budget; bits *= 2) {
        cru_point_refine(ctx, p, bits);
        if (cru_hessian_is_regular(f, p->at, 2 * bits))
            return cru_invariants_of_double_point(1);
    }
    cru_exact_point centre = cru_point_exact(ctx, p);
    if (!cru_ok(ctx))
        return (cru_invariants){0};
    return cru_invariants_of(ctx, cru_local_poly_at(ctx, f, centre.field, centre.x, centre.y));
}
