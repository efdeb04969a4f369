/* The distance from a point to a locus, and from all of a portion to a locus. */
#ifndef CRU_HAUSDORFF_NEAREST_H
#define CRU_HAUSDORFF_NEAREST_H

#include "hausdorff/tree.h"

typedef struct {
    arf_t lower, upper; /* on the distance */
    /* The locus has a point within `upper` here. */
    const cru_portion *portion;
    arb_t s;
} cru_foot;

void cru_foot_init(cru_foot *foot);
void cru_foot_clear(cru_foot *foot);

/* Searches a tree, nearest disc first, until the bounds differ by at most the tolerance. If the
 * upper bound is at most `enough`, which may be NULL, it stops at once. The point is exact. */
void cru_find_foot(cru_forest *forest, cru_foot *foot, cru_portion *root, arb_srcptr point,
                   const mag_t tolerance, const arf_t enough);

/* An upper bound on the distance from every point of the source to the foot's track. The foot is
 * that of the source's centre. No effort is spent on getting further below `enough`. */
void cru_match_bound(cru_forest *forest, arf_t bound, const cru_portion *source,
                     const cru_foot *foot, const arf_t enough);

#endif
