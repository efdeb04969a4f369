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

/* Each is 0 for none. The context gets neither, so that an overrun always has the same effect. */
void cru_guard_set_limits(slong milliseconds, slong memory);

/* The limits hold from a start to the next stop or pause. A pause leaves the timer running, so that
 * the next start costs no system call. Requires: a stop before any fork. */
void cru_guard_start(cru_context *ctx);
void cru_guard_pause(void);
void cru_guard_stop(void);

/* The guard shows progress while it runs. These are for work that it does not watch. A line is due
 * now and then in long work, on a terminal that has this job in its foreground. A percentage is
 * negative if it is not known. */
bool cru_progress_is_due(slong started);
void cru_show_progress(slong started, const char *stage, int percent);
void cru_erase_progress(void);
/* Erases and forbids the line of progress, or allows it again. */
void cru_guard_mute(bool muted);
/* As cru_file_read, but no line of progress erases what is being typed. */
cru_status cru_read_input(char **text, cru_context *ctx, const char *path);
/* Standard output by lines, for use while the guard runs: it first erases the line of progress. */
FILE *cru_guarded_output(void);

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
