/* Trimming an offset of lines and arcs. */
#ifndef CRU_APPROX_TRIM_H
#define CRU_APPROX_TRIM_H

#include "approx/stretch.h"

/* Removes from the offset of these stretches all that is nearer to them than |distance|, which is
 * decided exactly. The cuts are irrational, so it joins what is left by moving ends, each by at
 * most 1/64 of the tolerance, and adds the largest move to the error. It may leave out a run that
 * is shorter than half of that. */
cru_contours cru_trim_offset(const cru_fitter *f, mag_t error, cru_stretches stretches,
                             cru_contours raw, const fmpq_t distance);

#endif
