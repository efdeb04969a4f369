/* The geometry of branches through a point, from the first terms of their series. */
#ifndef CRU_PUISEUX_GEOMETRY_H
#define CRU_PUISEUX_GEOMETRY_H

#include "puiseux/branches.h"

typedef struct {
    bool real;
    slong order, class; /* the class of a line is 0 */

    /* For a real branch. Half 0 has t > 0, and half 1 has t < 0. */
    const qqbar_struct *tangent[2];   /* the unit vector along which half 0 leaves */
    const qqbar_struct *normal[2][2]; /* each half's outer unit normal; NULL on a line */
    const qqbar_struct *curvature;    /* not signed; NULL if it is infinite */
    int quadrant[2];                  /* from 1 to 4, or 0 along an axis */
} cru_branch_geometry;

/* One for each branch. Requires: they pass through the centre of a chart with a real embedding. */
const cru_branch_geometry *cru_geometry_of(cru_context *ctx, cru_branches branches);

/* Sets the real halves on the left and on the right, each from the top down. Half h of branch k
 * has the number 2 k + h. Requires the same, of all the branches of one chart. */
void cru_order_halves(cru_context *ctx, cru_indices *sides, cru_branches branches);

#endif
