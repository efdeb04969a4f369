/* Parallel-tangent biarcs in exact rationals, and their distance from the curve.
 *
 * The support function of a circle is linear in the normal, so two arcs that meet at a chosen
 * normal solve a linear system. That normal is the chord's, rounded to a rational unit vector. */
#ifndef CRU_APPROX_BIARC_H
#define CRU_APPROX_BIARC_H

#include "approx/samples.h"

/* For 0 <= t <= 1, the point start + 2 leg t (heading + t turn left) / (1 + (t turn)^2), where
 * left is the heading turned by a right angle. */
typedef struct {
    fmpq start[2], heading[2];
    fmpq_t leg;  /* the distance from either end to the apex; positive */
    fmpq_t turn; /* the tangent of half the angle, positive to the left */
} cru_circular_arc;

typedef struct {
    cru_circular_arc arc[2];
} cru_biarc;

void cru_biarc_init(cru_biarc *b);
void cru_biarc_clear(cru_biarc *b);

/* Joins two knots. Returns whether the biarc is convex with this bend, and turns by at most a
 * right angle; if not, it means nothing. */
bool cru_biarc_fit(cru_biarc *b, const fmpq *from, const fmpq *to, int bend, slong prec);

/* Bounds the two-sided Hausdorff distance between a biarc and the curve along `count` samples. */
void cru_biarc_distance(mag_t bound, const cru_biarc *b, cru_sample *const *samples, slong count,
                        slong prec);

/* The arc as a rational quadratic Bézier curve: three points and three weights. */
void cru_arc_controls(fmpq *points, fmpq *weights, const cru_circular_arc *arc);

#endif
