/* Limits that hold even inside a call of FLINT, and the line of progress on a terminal.
 *
 * A timer looks at the clock and the memory, and FLINT and GMP allocate through hooks. Past a limit
 * the process ends at once, with a message and status 3. This is the program's only global state.
 */
#ifndef CRU_REPL_GUARD_H
#define CRU_REPL_GUARD_H

#include "crunode.h"

/* Comes before any other use of FLINT. Also makes a closed pipe or a file size limit an error of
 * writing, not a signal. */
void cru_guard_install(void);

/* The context's limits hold between these two. */
void cru_guard_start(cru_context *ctx);
void cru_guard_stop(void);
/* Forbids the line of progress. */
void cru_guard_quiet(void);

/* Why the guard ended a process. Each is a byte that is neither zero nor a status. */
typedef enum {
    CRU_OVER_TIME = 'T',
    CRU_OVER_MEMORY = 'M',
    CRU_OUT_OF_MEMORY = 'O',
    CRU_ABORTED = 'A',
} cru_overrun;

/* From now on the guard writes its cru_overrun there, as one byte, in place of the message. */
void cru_guard_report_to(int descriptor);
/* For any other byte, these say that the process died. */
const char *cru_overrun_message(int overrun);
cru_status cru_overrun_status(int overrun);

/* Makes Ctrl-C say this, before it ends the process. The string must last. */
void cru_say_on_interrupt(const char *message);

slong cru_milliseconds(void);

#endif
