/* Independent tasks on threads. */
#ifndef CRU_BASE_PARALLEL_H
#define CRU_BASE_PARALLEL_H

#include "base/flint.h"

/* Calls task(data, i) once for each 0 <= i < count, on at most `threads` threads, the caller's
 * among them. A task writes only to its own results, so the outcome does not depend on `threads`.
 * Where the system refuses a thread, the others do its share. */
void cru_parallel_for(int threads, slong count, void (*task)(void *, slong), void *data);

#endif
