/* The exact rational spline of a G1 graph. */
#ifndef CRU_APPROX_SPLINE_H
#define CRU_APPROX_SPLINE_H

#include "topology/g1.h"

/* A rational Bézier curve on [0, 1] with positive weights: a line, or an arc of a circle. */
typedef struct {
    slong degree;
    fmpq *points, *weights; /* degree + 1 of each; a point is two coordinates */
} cru_piece;

typedef CRU_ARRAY(cru_piece) cru_chain;

/* The spline is the union of its chains and points. Joins are exactly G1 within a chain, and
 * between chains that continue one smooth branch, unless they are straight and meet at an
 * irrational point or at one of the `corners`. */
typedef struct {
    const fmpq *tolerance;
    const fmpq *bound;  /* on the two-sided Hausdorff distance to the curve in the box */
    bool isotopic;      /* true only where proved */
    cru_chain *chains;  /* one for each segment, from its start to its end */
    const fmpq *points; /* for each point of the graph, where its chains meet */
    slong pieces;
    /* Rational points where an irrational line bends: its neighbour lies on too many other lines.
     */
    cru_indices corners;
} cru_spline;

/* The tolerance is positive, or NULL for 1/10000 of the box's longer side.
 * Fails: CRU_LIMIT if the tolerance is too small for circular arcs. */
const cru_spline *cru_spline_of(cru_context *ctx, const cru_g1_graph *g1, const fmpq *tolerance);

#endif
