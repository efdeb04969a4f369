/* The command batch. Curves pass through a ring of slots: they are read at its head, answered by
 * workers in any order, and written from its tail. So memory does not grow with the input. */
#include "repl/fault.h"
#include "repl/guard.h"
#include "repl/journal.h"
#include "repl/record.h"
#include "repl/worker.h"

#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_SHARE = 32, /* curves given to a worker at once */
    SLOTS_PER_WORKER = 256,
    QUICK_SHARE = 10,    /* milliseconds; after a quicker share, the next is twice as large */
    SAVE_INTERVAL = 250, /* milliseconds */
};

typedef struct {
    char *line;
    long long number;
    cru_reply reply; /* its text is NULL until it has come */
} slot;

/* A worker owes the replies to the slots from `next` up to `end`. */
typedef struct {
    cru_worker worker;
    long long next, end;
    int share;
    slong since;
} post;

typedef struct {
    const cru_invocation *call;
    cru_status status; /* of the run itself, not of its curves */
    int input;
    cru_lines *lines;
    long long line_number;
    bool input_ended, shows_progress;
    cru_journal journal;
    slot *ring;
    long long tail, head, slots;
    post *posts;
    int workers;
} batch;

static slot *slot_at(const batch *b, long long k)
{
    return b->ring + k % b->slots;
}

static void say_of_line(const batch *b, long long number, const char *message)
{
    fprintf(stderr, "%scrunode: line %lld: %s\n", b->shows_progress ? "\r\033[K" : "", number,
            message);
}

/* Returns whether the next line calls for a record. One that cannot be read has its reply at once.
 */
static bool read_line(batch *b, slot *s)
{
    cru_context *ctx = b->call->ctx;
    const char *line;
    cru_status status = cru_lines_next(&line, b->lines);
    b->line_number++;
    b->input_ended = status == CRU_OK && !line;
    if (cru_context_note(ctx))
        say_of_line(b, b->line_number, cru_context_note(ctx));
    if (cru_lines_failed(b->lines))
        b->status = cru_shown(ctx, status);
    if (b->status != CRU_OK || b->input_ended || (line && cru_text_is_blank(line)))
        return false;
    *s = (slot){cru_string_copy(line ? line : ""),
                b->line_number,
                {status, line ? NULL : cru_string_copy(cru_context_message(ctx)), NULL}};
    return true;
}

static void clear_slot(slot *s)
{
    flint_free(s->line);
    flint_free(s->reply.text);
    flint_free(s->reply.note);
    *s = (slot){0};
}

/* Passes over the lines that an earlier run has answered, and checks that they are the same. */
static void skip_answered(batch *b)
{
    cru_tally seen = {0};
    const cru_tally *before = &b->journal.tally;
    for (slot s; seen.records < before->records && !b->input_ended && b->status == CRU_OK;)
        if (read_line(b, &s)) {
            seen.records++;
            seen.input_hash = cru_hash(seen.input_hash, s.line);
            clear_slot(&s);
        }
    if (b->status == CRU_OK &&
        (seen.records != before->records || seen.input_hash != before->input_hash))
        b->status = cru_journal_refuse(&b->journal);
    if (b->status == CRU_OK && seen.records > 0)
        fprintf(stderr, "crunode: resuming after %lld records\n", seen.records);
}

static void dispatch(batch *b, post *p)
{
    char *lines[MAX_SHARE];
    for (long long k = p->next; k < p->end; k++)
        lines[k - p->next] = slot_at(b, k)->line;
    p->since = cru_milliseconds();
    if (p->worker.process || cru_worker_start(&p->worker, b->call))
        cru_worker_send(&p->worker, lines, (int)(p->end - p->next));
    else
        b->status = (cru_cannot("start", "a worker process"), CRU_LIMIT);
}

static bool takes_input(const batch *b)
{
    return b->status == CRU_OK && !b->input_ended && b->head - b->tail < b->slots;
}

/* Gives an idle worker its share of the lines that have arrived. */
static void employ(batch *b, post *p)
{
    p->next = p->end = b->head;
    while (p->end == b->head && p->end - p->next < p->share && takes_input(b) &&
           cru_lines_ready(b->lines))
        if (read_line(b, slot_at(b, b->head)) && !slot_at(b, b->head++)->reply.text)
            p->end++;
    if (p->next < p->end)
        dispatch(b, p);
}

static void collect(batch *b, post *p)
{
    slot_at(b, p->next++)->reply = cru_worker_receive(&p->worker);
    if (p->next == p->end)
        p->share = cru_milliseconds() - p->since < QUICK_SHARE ? FLINT_MIN(2 * p->share, MAX_SHARE)
                                                               : FLINT_MAX(p->share / 4, 1);
    else if (!p->worker.process)
        dispatch(b, p);
}

static void write_finished(batch *b)
{
    cru_tally *tally = &b->journal.tally;
    for (slot *s; b->tail < b->head && (s = slot_at(b, b->tail))->reply.text; b->tail++) {
        cru_reply reply = s->reply;
        if (reply.note)
            say_of_line(b, s->number, reply.note);
        if (reply.status == CRU_OK) {
            fprintf(b->journal.out, "%s\n", reply.text);
        } else {
            cru_write_error_record(b->journal.out, b->call->format, s->line, reply.status,
                                   reply.text);
            say_of_line(b, s->number, reply.text);
            tally->failures++;
            tally->worst = FLINT_MAX(tally->worst, reply.status);
        }
        tally->records++;
        tally->input_hash = cru_hash(tally->input_hash, s->line);
        clear_slot(s);
    }
}

/* Waits for a reply, or for input that a worker could take. Before a wait for input alone, the
 * records are flushed, since their reader may be the one to write it. */
static void await(batch *b, struct pollfd *watched)
{
    bool wants_input = false;
    for (int k = 0; k < b->workers; k++) {
        bool busy = b->posts[k].next < b->posts[k].end;
        watched[k] = (struct pollfd){busy ? b->posts[k].worker.socket : -1, POLLIN, 0};
        wants_input = wants_input || (!busy && takes_input(b));
    }
    watched[b->workers] = (struct pollfd){wants_input ? b->input : -1, POLLIN, 0};
    if (b->tail == b->head)
        fflush(b->journal.out);
    bool at_once = wants_input && cru_lines_ready(b->lines);
    poll(watched, (nfds_t)b->workers + 1, at_once ? 0 : SAVE_INTERVAL);
    for (int k = 0; k < b->workers && b->status == CRU_OK; k++)
        if (watched[k].revents)
            collect(b, b->posts + k);
}

static void save(batch *b)
{
    b->status = cru_journal_save(&b->journal);
    if (b->shows_progress && b->status == CRU_OK)
        fprintf(stderr, "\r\033[K%lld curves", b->journal.tally.records);
}

static void stream(batch *b)
{
    struct pollfd *watched = flint_calloc((size_t)b->workers + 1, sizeof *watched);
    slong saved = cru_milliseconds();
    while (b->status == CRU_OK) {
        for (post *p = b->posts; p != b->posts + b->workers; p++)
            if (p->next == p->end)
                employ(b, p);
        write_finished(b);
        if (b->status != CRU_OK || (b->input_ended && b->tail == b->head))
            break;
        if (ferror(b->journal.out) || cru_milliseconds() - saved >= SAVE_INTERVAL) {
            save(b);
            saved = cru_milliseconds();
        }
        await(b, watched);
    }
    if (b->shows_progress)
        fputs("\r\033[K", stderr);
    flint_free(watched);
}

static void run(batch *b)
{
    b->workers = (int)cru_context_limit(b->call->ctx, CRU_MAX_THREADS);
    b->slots = (long long)SLOTS_PER_WORKER * b->workers;
    b->ring = flint_calloc((size_t)b->slots, sizeof *b->ring);
    b->posts = flint_calloc((size_t)b->workers, sizeof *b->posts);
    b->shows_progress = isatty(STDERR_FILENO) && !isatty(fileno(b->journal.out));
    for (int k = 0; k < b->workers; k++)
        b->posts[k].share = 1;
    cru_say_on_interrupt(b->journal.part
                             ? "\ncrunode: interrupted; the same command resumes the run\n"
                             : "\ncrunode: interrupted\n");
    skip_answered(b);
    stream(b);
    for (int k = 0; k < b->workers; k++)
        cru_worker_stop(&b->posts[k].worker);
    for (long long k = b->tail; k < b->head; k++)
        clear_slot(slot_at(b, k));
    flint_free(b->ring);
    flint_free(b->posts);
}

int cru_run_batch(const cru_invocation *call)
{
    bool is_piped = strcmp(call->file, "-") == 0;
    batch b = {.call = call, .input = is_piped ? STDIN_FILENO : open(call->file, O_RDONLY)};
    struct stat about;
    if (b.input < 0)
        return cru_cannot("read", call->file);
    if (fstat(b.input, &about) == 0 && S_ISDIR(about.st_mode))
        return cru_complain("cannot read %.160s: it is a directory", call->file);
    b.lines = cru_lines_new(call->ctx, b.input);
    b.status = cru_journal_open(&b.journal, call);
    if (b.status == CRU_OK)
        run(&b);
    cru_status closed = cru_journal_close(&b.journal, b.status == CRU_OK);
    cru_lines_free(b.lines);
    if (b.status != CRU_OK || closed != CRU_OK)
        return (int)FLINT_MAX(b.status, closed);
    const cru_tally *tally = &b.journal.tally;
    if (tally->failures > 0)
        cru_complain("no answer for %lld of %lld curves; each has an error record", tally->failures,
                     tally->records);
    return (int)tally->worst;
}
