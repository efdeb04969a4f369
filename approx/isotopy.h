/* The proof that a spline has its curve's topology.
 *
 * Move each knot in a straight line from its true place to its rounded one. If all the while the
 * tangent triangles between knots stay proper and apart, they carry their arcs along in an isotopy
 * of the plane. Balls that hold both places prove that for all moments at once. */
#ifndef CRU_APPROX_ISOTOPY_H
#define CRU_APPROX_ISOTOPY_H

#include "approx/samples.h"

/* A part of a segment that one biarc or one line replaces. */
typedef struct {
    slong segment, first, last; /* the last two are samples, and have knots */
    mag_struct *error;
    bool crowded; /* set where the proof fails */
} cru_stretch;

typedef CRU_ARRAY(cru_stretch) cru_stretches;

typedef enum {
    CRU_ISOTOPIC, /* proved */
    CRU_CROWDED,  /* not proved, but splitting the crowded stretches may help */
    CRU_JAMMED,   /* not proved, and the samples allow no splitting where it is needed */
} cru_isotopy;

/* `rounded` has the rounded points of the graph. */
cru_isotopy cru_test_isotopy(const cru_g1_graph *g1, const cru_samples *segments,
                             const fmpq *rounded, cru_stretches stretches);

#endif
