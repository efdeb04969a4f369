/* On a real half-branch, y^q / x^m tends to a real rho. So the halves below a node fall into
 * bundles, one for each child, real embedding, and sign of x1. The leading terms order the
 * bundles, and recursion orders each bundle. */
#include "puiseux/halves.h"

/* The leading term of y on a half; y = 0 has no child and the sign 0. */
typedef struct {
    const cru_puiseux_node *child;
    cru_real *embedding;
    int sign;
} term;

typedef struct {
    slong branch;
    slong ramification; /* x is a multiple of this power of the branch's parameter */
    term first, second; /* of y, and of y1 */
    cru_half_origin origin;
} half;

typedef CRU_ARRAY(half) halves;

typedef struct {
    halves side[2]; /* x < 0 and x > 0, each by rising y */
} fan;

typedef struct {
    term lead;
    halves members; /* in the child's coordinates */
    bool reversed;  /* y falls as y1 rises */
    int x1;         /* its sign */
} bundle;

typedef CRU_ARRAY(bundle) bundles;

/* Whether |rho| is less for a. The two differ: they are distinct roots with one sign. */
static bool has_smaller_root(cru_context *ctx, const term *a, const term *b)
{
    arb_t size[2];
    CRU_EACH(arb_init, size[0], size[1]);
    for (slong bits = 32; arb_overlaps(size[0], size[1]) && cru_affords(ctx, bits); bits *= 2)
        for (int k = 0; k < 2; k++) {
            const cru_extension *e = &(k ? b : a)->child->extension;
            cru_element_ball(ctx, size[k], e->root, e->field, (k ? b : a)->embedding, bits);
            arb_abs(size[k], size[k]);
        }
    bool smaller = arb_lt(size[0], size[1]);
    CRU_EACH(arb_clear, size[0], size[1]);
    return smaller;
}

/* |y| is about |rho|^(1/q) |x|^(m/q). */
static bool lies_below(cru_context *ctx, const term *a, const term *b)
{
    if (a->sign != b->sign || !a->child || !b->child)
        return a->sign < b->sign;
    slong later = a->child->edge.m * b->child->edge.q - b->child->edge.m * a->child->edge.q;
    bool smaller = later != 0 ? later > 0 : has_smaller_root(ctx, a, b);
    return smaller == (a->sign > 0);
}

static void insert(cru_context *ctx, bundles *sorted, bundle added)
{
    CRU_APPEND(ctx, *sorted, added);
    slong k = sorted->len - 1;
    for (; k > 0 && lies_below(ctx, &added.lead, &sorted->at[k - 1].lead); k--)
        sorted->at[k] = sorted->at[k - 1];
    sorted->at[k] = added;
}

static halves unbundle(cru_context *ctx, bundles sorted)
{
    halves all = {0};
    for (slong k = 0; k < sorted.len; k++) {
        const bundle *b = sorted.at + k;
        for (slong n = 0; n < b->members.len; n++) {
            half h = b->members.at[b->reversed ? b->members.len - 1 - n : n];
            h.second = h.first, h.first = b->lead;
            if (b->lead.child && cru_puiseux_is_leaf(b->lead.child))
                h.origin = (cru_half_origin){b->lead.child, b->lead.embedding, b->x1};
            h.ramification *= b->lead.child ? b->lead.child->edge.q : 1;
            CRU_APPEND(ctx, all, h);
        }
    }
    return all;
}

static fan new_branch(cru_context *ctx, const cru_puiseux_node *node, cru_real *embedding,
                      slong *branches)
{
    fan both = {0};
    for (int side = 0; side < 2; side++)
        CRU_APPEND(ctx, both.side[side],
                   (half){.branch = *branches,
                          .ramification = 1,
                          .origin = {node, embedding, 2 * side - 1}});
    ++*branches;
    return both;
}

/* A branch with an oblique tangent needs its second term to show its bend. */
static bool settles_shape(const cru_puiseux_node *node)
{
    return node->multiplicity == 1 && (node->parent->parent || node->edge.m != node->edge.q);
}

static fan fan_of(cru_context *ctx, cru_puiseux_node *node, cru_real *embedding, slong *branches)
{
    if (settles_shape(node))
        return new_branch(ctx, node, embedding, branches);
    cru_puiseux_expand(ctx, node);
    bundles sorted[2] = {{0}, {0}};
    if (node->polygon.has_zero_root) {
        fan zero = new_branch(ctx, node, embedding, branches);
        for (int side = 0; side < 2; side++)
            insert(ctx, sorted + side, (bundle){.members = zero.side[side]});
    }
    for (slong k = 0; k < node->children.len && cru_ok(ctx); k++) {
        cru_puiseux_node *child = node->children.at[k];
        const cru_extension *e = &child->extension;
        cru_reals above = cru_embeddings_above(ctx, e, embedding);
        for (slong n = 0; n < above.len; n++) {
            int rho = cru_element_sign(ctx, e->root, e->field, above.at[n]);
            fan below = fan_of(ctx, child, above.at[n], branches);
            for (int x1 = -1; x1 <= 1; x1 += 2) {
                int x = cru_sign_to_the(rho, child->v) * cru_sign_to_the(x1, child->edge.q);
                int scale = cru_sign_to_the(x1, child->edge.m);
                term lead = {child, above.at[n], scale * cru_sign_to_the(rho, child->u)};
                insert(ctx, sorted + (x > 0), (bundle){lead, below.side[x1 > 0], scale < 0, x1});
            }
        }
    }
    return (fan){{unbundle(ctx, sorted[0]), unbundle(ctx, sorted[1])}};
}

/* The order in the branch's parameter of a leading term. */
static slong term_order(const term *t, slong ramification)
{
    return t->child ? ramification / t->child->edge.q * t->child->edge.m : 0;
}

static cru_tree_half read_shape(const half *h, int x)
{
    slong e = h->ramification, n = term_order(&h->first, e);
    int y = h->first.sign;
    if (!h->first.child)
        return (cru_tree_half){.shape = {h->branch, 1, 0, x, 0}, .attitude = CRU_HORIZONTAL};
    if (n > e)
        return (cru_tree_half){.shape = {h->branch, e, n - e, x, x * y},
                               .attitude = CRU_HORIZONTAL};
    if (n < e)
        return (cru_tree_half){.shape = {h->branch, n, e - n, y, -x * y}, .attitude = CRU_VERTICAL};
    /* Here y - rho x = x1 y1, and x1 has the sign of y. */
    return (cru_tree_half){{h->branch, e, term_order(&h->second, e), x, x * y * h->second.sign},
                           CRU_OBLIQUE,
                           &h->first.child->extension,
                           h->first.embedding,
                           {0}};
}

cru_tree_halves cru_puiseux_halves(cru_context *ctx, cru_puiseux_node *root, cru_real *embedding)
{
    slong branches = 0;
    fan all = fan_of(ctx, root, embedding, &branches);
    cru_tree_halves found = {0};
    for (int side = 0; side < 2; side++)
        for (slong k = 0; k < all.side[side].len; k++) {
            CRU_APPEND(ctx, found, read_shape(all.side[side].at + k, side ? 1 : -1));
            found.at[found.len - 1].origin = all.side[side].at[k].origin;
        }
    return found;
}
