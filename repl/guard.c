#include "repl/guard.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum {
    TICK = 5,            /* milliseconds between looks at the limits */
    PATIENCE = 1000,     /* before progress is shown */
    REFRESH = 200,       /* between its lines */
    BIG_BLOCK = 1 << 20, /* bytes, from which an allocation is checked beforehand */
};

static struct {
    atomic_long started, deadline, memory, shown; /* the last three are 0 for none */
    _Atomic(const char *) stage, farewell;
    atomic_int percent, report_to;
    atomic_bool running, on_terminal, quiet;
    atomic_flag ending;
} guard = {.report_to = -1, .ending = ATOMIC_FLAG_INIT};

slong cru_milliseconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1000 * (slong)time.tv_sec + time.tv_nsec / 1000000;
}

/* What follows may run in a signal handler, and so does without stdio. */
static void say(const char *text)
{
    (void)!write(STDERR_FILENO, text, strlen(text));
}

static void say_number(slong number)
{
    char digits[24] = "", *first = digits + sizeof digits - 1;
    do
        *--first = (char)('0' + number % 10);
    while (number /= 10);
    say(first);
}

static void erase_progress(void)
{
    if (atomic_exchange(&guard.shown, 0))
        say("\r\033[K");
}

static void show_progress(slong now)
{
    guard.shown = now;
    say("\r\033[K"), say_number((now - guard.started) / 1000), say(" s: "), say(guard.stage);
    if (guard.percent >= 0)
        say(", "), say_number(guard.percent), say("%");
}

const char *cru_overrun_message(int overrun)
{
    switch (overrun) {
    case CRU_OVER_TIME:
        return "no answer within the --timeout";
    case CRU_OVER_MEMORY:
        return "no answer within the --max-memory";
    case CRU_OUT_OF_MEMORY:
        return "the system has no more memory to give";
    case CRU_ABORTED:
        return "internal check failed: FLINT refused a computation";
    default:
        return "the computation died, perhaps for want of memory";
    }
}

cru_status cru_overrun_status(int overrun)
{
    return overrun == CRU_ABORTED ? CRU_INTERNAL : CRU_LIMIT;
}

/* Only the first thread to come here speaks. */
static _Noreturn void give_up(cru_overrun overrun)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    while (atomic_flag_test_and_set(&guard.ending))
        pause();
    erase_progress();
    char byte = (char)overrun;
    if (guard.report_to >= 0)
        (void)!write(guard.report_to, &byte, 1);
    else
        say("crunode: "), say(cru_overrun_message(overrun)), say("\n");
    _exit((int)cru_overrun_status(overrun));
}

static void check_memory(size_t more)
{
    slong most = guard.memory;
    if (most && (more > (size_t)most || cru_resident_memory() + (slong)more > most))
        give_up(CRU_OVER_MEMORY);
}

static void tick(int number)
{
    (void)number;
    if (!guard.running)
        return;
    int cause = errno;
    slong now = cru_milliseconds();
    if (guard.deadline && now > guard.deadline)
        give_up(CRU_OVER_TIME);
    check_memory(0);
    if (guard.on_terminal && now > guard.started + PATIENCE && now > guard.shown + REFRESH)
        show_progress(now);
    errno = cause;
}

static void *granted(void *block, size_t size)
{
    if (!block && size > 0)
        give_up(CRU_OUT_OF_MEMORY);
    return block;
}

static size_t allowed(size_t size)
{
    if (size >= BIG_BLOCK)
        check_memory(size);
    return size;
}

static void *allocate(size_t size)
{
    return granted(malloc(allowed(size)), size);
}

static void *allocate_zeroed(size_t count, size_t size)
{
    allowed(count * size);
    return granted(calloc(count, size), count * size);
}

static void *reallocate(void *block, size_t size)
{
    return granted(realloc(block, allowed(size)), size);
}

static void *reallocate_for_gmp(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(block, size);
}

static FLINT_NORETURN void on_abort(void)
{
    give_up(CRU_ABORTED);
}

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

void cru_guard_install(void)
{
    __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, free);
    mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
    flint_set_abort(on_abort);
    handle(SIGALRM, tick);
    handle(SIGPIPE, SIG_IGN);
    handle(SIGXFSZ, SIG_IGN);
}

static void note_progress(void *data, const char *stage, double done)
{
    (void)data;
    atomic_store_explicit(&guard.stage, stage, memory_order_relaxed);
    atomic_store_explicit(&guard.percent, done < 0 ? -1 : (int)(100 * done), memory_order_relaxed);
}

static void set_timer(suseconds_t milliseconds)
{
    struct timeval interval = {0, 1000 * milliseconds};
    setitimer(ITIMER_REAL, &(struct itimerval){interval, interval}, NULL);
}

void cru_guard_start(cru_context *ctx)
{
    slong milliseconds = cru_context_limit(ctx, CRU_MAX_MILLISECONDS);
    guard.started = cru_milliseconds();
    guard.deadline = milliseconds ? guard.started + milliseconds : 0;
    guard.memory = cru_context_limit(ctx, CRU_MAX_MEMORY);
    guard.on_terminal = !guard.quiet && isatty(STDERR_FILENO);
    note_progress(NULL, "starting", -1);
    cru_context_set_progress(ctx, guard.on_terminal ? note_progress : NULL, NULL);
    guard.running = guard.deadline || guard.memory || guard.on_terminal;
    if (guard.running)
        set_timer(guard.deadline || guard.memory ? TICK : REFRESH);
}

void cru_guard_stop(void)
{
    if (atomic_exchange(&guard.running, false))
        set_timer(0);
    guard.memory = 0;
    erase_progress();
}

void cru_guard_quiet(void)
{
    guard.quiet = true;
}

void cru_guard_report_to(int descriptor)
{
    guard.report_to = descriptor;
}

static void on_interrupt(int number)
{
    erase_progress();
    say(guard.farewell);
    handle(number, SIG_DFL);
    raise(number);
}

/* A job that the shell has put in the background stays deaf to Ctrl-C. */
void cru_say_on_interrupt(const char *message)
{
    struct sigaction before;
    guard.farewell = message;
    if (sigaction(SIGINT, NULL, &before) == 0 && before.sa_handler != SIG_IGN)
        handle(SIGINT, on_interrupt);
}
