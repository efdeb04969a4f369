/* The rational Puiseux tree (Duval, "Rational Puiseux expansions"), grown on demand.
 *
 * A node stands for one edge of its parent's Newton polygon, and for a root rho of an irreducible
 * factor of that edge's polynomial. With u q + v m = 1, its coordinates (x1, y1) are given by
 *
 *     x = rho^-v x1^q,    y = x1^m (rho^u + y1).
 *
 * Conjugate branches share a node. A node of multiplicity 1 holds one branch for each embedding of
 * its field, and that branch is real exactly if the embedding is. */
#ifndef CRU_PUISEUX_TREE_H
#define CRU_PUISEUX_TREE_H

#include "algebra/extension.h"
#include "puiseux/polygon.h"

typedef struct cru_puiseux_node {
    const struct cru_puiseux_node *parent; /* NULL at the root, which has no edge and no rho */
    cru_newton_edge edge;
    slong u, v;
    cru_extension extension; /* its root is rho */
    slong multiplicity;      /* of rho; so many roots y1 tend to 0 */

    /* Set by cru_puiseux_expand. */
    bool expanded;
    cru_local_poly poly; /* in x1 and y1 */
    bool terminates;     /* y1 = 0 is a branch, besides those of the children */
    CRU_ARRAY(struct cru_puiseux_node *) children; /* by rising m/q */
} cru_puiseux_node;

/* The root of the tree of g at the origin. Requires: g is squarefree, and x does not divide it. */
cru_puiseux_node *cru_puiseux_tree(cru_context *ctx, cru_local_poly g);

/* Finds the node's children, unless that is done. Every descent reaches multiplicity 1. */
void cru_puiseux_expand(cru_context *ctx, cru_puiseux_node *node);

/* The number of complex branches below the node, for one embedding of its field. */
slong cru_puiseux_count_branches(cru_context *ctx, cru_puiseux_node *node);

#endif
