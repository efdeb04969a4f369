#include "repl/worker.h"

#include "repl/guard.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

/* A message is this header, and then strings that each end in a zero. A worker that the guard
 * ends sends only the first byte, as a cru_overrun. */
typedef struct {
    unsigned char status;
    size_t bytes;
} header;

char *cru_string_copy(const char *text)
{
    return text ? memcpy(flint_malloc(strlen(text) + 1), text, strlen(text) + 1) : NULL;
}

static bool transfer(int socket, void *bytes, size_t left, bool outwards)
{
    for (char *at = bytes; left > 0;) {
        ssize_t count = outwards ? write(socket, at, left) : read(socket, at, left);
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        at += FLINT_MAX(count, 0);
        left -= (size_t)FLINT_MAX(count, 0);
    }
    return true;
}

/* A failure shows when the other side is next read. */
static void send_message(int socket, cru_status status, const char *const *strings, int count)
{
    size_t bytes = 0;
    for (int k = 0; k < count; k++)
        bytes += strlen(strings[k]) + 1;
    header *message = flint_calloc(1, sizeof *message + bytes);
    message->status = (unsigned char)status;
    message->bytes = bytes;
    char *end = (char *)(message + 1);
    for (int k = 0; k < count; k++)
        end = stpcpy(end, strings[k]) + 1;
    transfer(socket, message, sizeof *message + bytes, true);
    flint_free(message);
}

/* The strings, or NULL if the other side has gone. */
static char *receive_message(int socket, header *head)
{
    *head = (header){0};
    if (!transfer(socket, head, sizeof *head, false))
        return NULL;
    char *strings = flint_malloc(head->bytes);
    if (transfer(socket, strings, head->bytes, false))
        return strings;
    flint_free(strings);
    return NULL;
}

/* No string of a JSON document holds a line end. */
static void join_lines(char *text)
{
    char *end = text;
    for (const char *c = text; *c; c++)
        if (*c != '\n') {
            *end++ = *c;
        } else if (c[1]) {
            c += strspn(c + 1, " ");
            *end++ = ' ';
        }
    *end = '\0';
}

static void answer(int socket, const cru_invocation *call, const char *line)
{
    cru_context *ctx = call->ctx;
    cru_curve *curve;
    cru_analysis *analysis = NULL;
    char *record = NULL;
    cru_guard_start(ctx);
    cru_status status = cru_curve_from_text(&curve, ctx, line);
    if (status == CRU_OK)
        status = cru_analyse(&analysis, ctx, curve, call->coverage, call->options);
    if (status == CRU_OK)
        status = cru_analysis_write(&record, analysis, call->format);
    cru_guard_stop();
    if (record)
        join_lines(record);
    const char *strings[] = {record ? record : cru_context_message(ctx), cru_context_note(ctx)};
    send_message(socket, status, strings, strings[1] ? 2 : 1);
    cru_text_free(record);
    cru_analysis_free(analysis);
    cru_curve_free(curve);
}

/* Only the parent speaks, and hears Ctrl-C. Nothing stray may reach the records. */
static _Noreturn void serve(int socket, const cru_invocation *call)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    signal(SIGINT, SIG_IGN);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    cru_guard_quiet();
    cru_guard_report_to(socket);
    cru_context_set_limit(call->ctx, CRU_MAX_THREADS, 1);
    header head;
    for (char *lines; (lines = receive_message(socket, &head)); flint_free(lines))
        for (const char *line = lines; line != lines + head.bytes; line += strlen(line) + 1)
            answer(socket, call, line);
    _exit(0);
}

bool cru_worker_start(cru_worker *worker, const cru_invocation *call)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    fflush(NULL);
    pid_t process = fork();
    if (process == 0) {
        close(ends[0]);
        serve(ends[1], call);
    }
    int cause = errno;
    close(ends[1]);
    if (process < 0)
        close(ends[0]);
    else
        *worker = (cru_worker){process, ends[0]};
    errno = cause;
    return process > 0;
}

/* Returns its status as wait gives it. */
static int reap(cru_worker *worker)
{
    int status = 0;
    kill(worker->process, SIGKILL);
    waitpid(worker->process, &status, 0);
    close(worker->socket);
    worker->process = 0;
    return status;
}

void cru_worker_stop(cru_worker *worker)
{
    if (worker->process)
        reap(worker);
}

void cru_worker_send(cru_worker *worker, char *const *lines, int count)
{
    send_message(worker->socket, CRU_OK, (const char *const *)lines, count);
}

cru_reply cru_worker_receive(cru_worker *worker)
{
    header head;
    char *strings = receive_message(worker->socket, &head);
    if (strings) {
        size_t first = strlen(strings) + 1;
        return (cru_reply){head.status, strings,
                           first < head.bytes ? cru_string_copy(strings + first) : NULL};
    }
    int fate = reap(worker);
    if (head.status <= CRU_CANCELLED && !(WIFSIGNALED(fate) && WTERMSIG(fate) == SIGKILL))
        return (cru_reply){CRU_INTERNAL,
                           cru_string_copy("internal check failed: the computation crashed"), NULL};
    return (cru_reply){cru_overrun_status(head.status),
                       cru_string_copy(cru_overrun_message(head.status)), NULL};
}
