/* Proved points along a segment of the G1 graph, so close that their polygon stands for it. */
#ifndef CRU_APPROX_SAMPLES_H
#define CRU_APPROX_SAMPLES_H

#include "topology/g1.h"

typedef struct {
    cru_vector at, heading; /* a point of the curve, and its unit tangent along the segment */
    mag_t bulge; /* bounds the Hausdorff distance of the arc to the next sample from its chord */

    /* How far the point may move, and the tangent turn, and leave the arcs beside it convex. */
    mag_t slack, swing;
    fmpq *knot; /* the rounded point and then the rounded tangent, once chosen */
} cru_sample;

typedef struct {
    CRU_ARRAY(cru_sample *) list; /* from the segment's start to its end */
    int bend;
    slong prec;
} cru_samples;

/* Each bulge is at most about an eighth of the tolerance. A straight segment has only its ends. */
cru_samples cru_samples_of(cru_context *ctx, const cru_g1_graph *g1, slong segment,
                           const mag_t tolerance);
/* At least half their number, roughly; found with little work. */
double cru_samples_forecast(cru_context *ctx, const cru_g1_graph *g1, slong segment,
                            const mag_t tolerance);

/* An upper bound on the distance between two points. */
void cru_distance_bound(mag_t distance, arb_srcptr p, arb_srcptr q, slong prec);

#endif
