/* Rounding samples to knots: short rational points with rational unit tangents.
 * Nothing here is trusted: the spline's bound measures what the rounding did. */
#ifndef CRU_APPROX_KNOTS_H
#define CRU_APPROX_KNOTS_H

#include "approx/samples.h"

/* The unit vector (1 - s^2, 2 s) / (1 + s^2) with the simplest s, within about `swing` of a
 * vector that does not point to the left. */
void cru_round_direction(fmpq *unit, arb_srcptr direction, const mag_t swing, slong prec);

/* The sample's knot, chosen now if it has none. */
const fmpq *cru_sample_knot(cru_context *ctx, cru_sample *sample, slong prec);

/* Rounds the points of the G1 graph, and returns their coordinates in pairs. Gives the first and
 * last sample of each segment its knot, so that segments that share a point or a tangent still
 * share it. Rational points stay exact, and a point on a rational line stays on it. */
const fmpq *cru_round_points(cru_context *ctx, const cru_g1_graph *g1, const cru_samples *segments,
                             const mag_t tolerance);

#endif
