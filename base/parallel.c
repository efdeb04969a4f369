#include "base/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    void (*task)(void *, slong);
    void *data;
    slong count;
    atomic_long next;
} queue;

static void drain(queue *tasks)
{
    for (slong i = tasks->next++; i < tasks->count; i = tasks->next++)
        tasks->task(tasks->data, i);
}

static void *worker(void *tasks)
{
    drain(tasks);
    flint_cleanup(); /* FLINT's caches are per thread */
    return NULL;
}

void cru_parallel_for(int threads, slong count, void (*task)(void *, slong), void *data)
{
    queue tasks = {task, data, count, 0};
    slong wanted = FLINT_MIN(threads, count) - 1, started = 0;
    pthread_t *workers = flint_malloc((size_t)FLINT_MAX(wanted, 1) * sizeof *workers);
    while (started < wanted && pthread_create(workers + started, NULL, worker, &tasks) == 0)
        started++;
    drain(&tasks);
    while (started > 0)
        pthread_join(workers[--started], NULL);
    flint_free(workers);
}
