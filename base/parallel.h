/* Independent tasks on threads. */
#ifndef CRU_BASE_PARALLEL_H
#define CRU_BASE_PARALLEL_H

#include "base/context.h"

/* Calls task(data, i) once for each 0 <= i < count, on at most `threads` threads, the caller's
 * among them. A task writes only to its own results, so the outcome does not depend on `threads`.
 * Where the system refuses a thread, the others do its share. */
void cru_parallel_for(int threads, slong count, void (*task)(void *, slong), void *data);

/* The same, on the context's threads if `worth_threads`, with progress told under the name of the
 * stage, unless that is NULL. Each task has a context of its own. Its objects pass to ctx, and so
 * does the failure of the first task that fails. Tasks after that one may be left out. */
void cru_parallel_in(cru_context *ctx, const char *stage, bool worth_threads, slong count,
                     void (*task)(cru_context *, void *, slong), void *data);

#endif
