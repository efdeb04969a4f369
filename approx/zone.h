/* The points nearer than a distance to a spline of lines and arcs, as a union of zones.
 * A zone is where a few cycles are all negative: a disc about a knot, or a band along a piece. */
#ifndef CRU_APPROX_ZONE_H
#define CRU_APPROX_ZONE_H

#include "approx/cycle.h"
#include "approx/stretch.h"

enum {
    CRU_ZONE_CYCLES = 4,
};

typedef struct {
    fmpq *cycles;
    slong count;
    cru_piece core; /* the zone lies within the distance of its control polygon's hull */
} cru_zone;

typedef struct cru_capsule cru_capsule;

typedef struct {
    CRU_ARRAY(cru_zone) zones;
    cru_capsule *tree;
    arb_ptr distance;
    slong prec;
} cru_zones;

/* Requires: the fitter has offsets, so that the stretches have normals; the distance is positive.
 */
cru_zones cru_zones_of(const cru_fitter *f, cru_stretches stretches, const fmpq_t distance);

/* Calls `visit` on each zone that the piece may enter, until it returns false. */
void cru_zones_near(const cru_zones *all, const cru_piece *piece,
                    bool (*visit)(void *, const cru_zone *), void *data);

#endif
