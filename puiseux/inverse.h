/* From a prescribed singular Puiseux tree to a curve that has it at the origin (Blažková). */
#ifndef CRU_PUISEUX_INVERSE_H
#define CRU_PUISEUX_INVERSE_H

#include "puiseux/branches.h"

/* An N-node: an edge on a line p i + q j = l. */
typedef struct {
    slong q, p;
    slong length; /* horizontal; 0 if not stated */
    CRU_ARRAY(struct cru_plan *) roots;
} cru_planned_edge;

/* A C-node, or the root. */
typedef struct cru_plan {
    const qqbar_struct *rho; /* NULL at the root */
    slong multiplicity;      /* 0 if not stated */
    bool ends;               /* one branch has no further term */
    bool has_line;           /* at the root: x = 0 is a branch */
    CRU_ARRAY(cru_planned_edge) edges;
} cru_plan;

/* The product of the equations of the branches, each cut off at its leaf.
 * Fails: CRU_BAD_INPUT, naming the condition, if no curve has this tree. */
cru_field_curve cru_curve_of_plan(cru_context *ctx, const cru_plan *plan);

/* Adds the least power of x, or of y, that keeps the tree and proves the curve absolutely
 * irreducible. Requires: the curve is that of the plan.
 * Fails: CRU_BAD_INPUT if the tree holds a whole component beside others. */
void cru_make_irreducible(cru_context *ctx, cru_field_curve *curve, const cru_plan *plan,
                          cru_axis axis);

#endif
