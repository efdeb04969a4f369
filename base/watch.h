/* What stops a computation from outside: cancellation, and the limits on time and memory. All the
 * contexts of one computation share one watch, and cru_goes_on consults it. */
#ifndef CRU_BASE_WATCH_H
#define CRU_BASE_WATCH_H

#include "base/context.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct cru_watch {
    slong milliseconds, memory; /* the limits, or 0 */
    cru_progress *progress;
    void *data;
    atomic_bool cancelled;

    /* Of the running computation. Times are in milliseconds. */
    pthread_t thread;
    const char *stage;
    double done;
    slong deadline;
    atomic_long memory_checked;
} cru_watch;

/* Starts the clock, on the thread that is to hear of progress. */
void cru_watch_start(cru_watch *watch);

#endif
