/* The processes that compute a batch's records. A curve that overruns a limit ends only its own
 * process, so the run can go on. */
#ifndef CRU_REPL_WORKER_H
#define CRU_REPL_WORKER_H

#include "repl/invocation.h"

#include <sys/types.h>

/* Both strings are from flint_malloc. */
typedef struct {
    cru_status status;
    char *text; /* the record without its line end; or after a failure, its cause */
    char *note; /* how the curve was read, or NULL */
} cru_reply;

typedef struct {
    pid_t process; /* 0 if it is not running */
    int socket;
} cru_worker;

/* Returns false, with errno set, if no process can be made. */
bool cru_worker_start(cru_worker *worker, const cru_invocation *call);
void cru_worker_stop(cru_worker *worker);

/* Requires: it has answered all that it had. It takes all the lines before it answers any. */
void cru_worker_send(cru_worker *worker, char *const *lines, int count);
/* Waits for the next reply. If the worker has died, the reply says why, and it is stopped. */
cru_reply cru_worker_receive(cru_worker *worker);

char *cru_string_copy(const char *text);

#endif
