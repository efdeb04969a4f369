#include "repl/backlog.h"

#include "repl/fault.h"

#include <string.h>

enum {
    SLOTS_PER_WORKER = 1024,
    MOST_HELD = 1 << 26,
};

/* A new worker starts with the memory of this process, and a line is copied four times on its way
 * there. So both take their part of the limit on memory. */
void cru_backlog_init(cru_backlog *b, const cru_invocation *call, int input)
{
    slong memory = call->memory ? call->memory : WORD_MAX;
    if (memory / 4 < cru_context_limit(call->ctx, CRU_MAX_INPUT))
        cru_context_set_limit(call->ctx, CRU_MAX_INPUT, memory / 4 + 1);
    *b = (cru_backlog){.ctx = call->ctx,
                       .input = input,
                       .lines = cru_lines_new(call->ctx, input),
                       .slots = SLOTS_PER_WORKER * cru_context_limit(call->ctx, CRU_MAX_THREADS),
                       .most_held = (size_t)FLINT_MIN(memory / 8 + 1, MOST_HELD)};
    b->ring = flint_calloc((size_t)b->slots, sizeof *b->ring);
}

void cru_backlog_clear(cru_backlog *b)
{
    while (b->tail < b->head)
        cru_backlog_drop(b);
    flint_free(b->ring);
    cru_lines_free(b->lines);
}

bool cru_backlog_wants_input(const cru_backlog *b)
{
    return !b->ended && b->head - b->tail < b->slots && b->held < b->most_held;
}

/* A line that cannot be read has its reply at once. */
void cru_backlog_read(cru_backlog *b)
{
    const char *line;
    cru_status status = cru_lines_next(&line, b->lines);
    b->line_number++;
    if (cru_context_note(b->ctx))
        cru_complain("line %lld: %s", b->line_number, cru_context_note(b->ctx));
    if (cru_lines_failed(b->lines))
        b->status = cru_shown(b->ctx, status);
    b->ended = b->status != CRU_OK || (status == CRU_OK && !line);
    if (b->ended || (line && cru_text_is_blank(line)))
        return;
    cru_slot *s = cru_slot_at(b, b->head++);
    *s = (cru_slot){.line = cru_string_copy(line ? line : ""), .number = b->line_number};
    b->held += strlen(s->line);
    if (!line)
        cru_backlog_answer(b, b->head - 1,
                           (cru_reply){status, cru_string_copy(cru_context_message(b->ctx)), NULL});
}

bool cru_backlog_reaches(cru_backlog *b, long long k)
{
    while (k == b->head && cru_backlog_wants_input(b) && cru_lines_ready(b->lines))
        cru_backlog_read(b);
    return k < b->head;
}

void cru_backlog_answer(cru_backlog *b, long long k, cru_reply reply)
{
    cru_slot *s = cru_slot_at(b, k);
    s->reply = reply;
    s->is_assigned = true;
    b->held += strlen(reply.text);
}

void cru_backlog_drop(cru_backlog *b)
{
    cru_slot *s = cru_slot_at(b, b->tail++);
    b->held -= strlen(s->line) + (s->reply.text ? strlen(s->reply.text) : 0);
    flint_free(s->line);
    flint_free(s->reply.text);
    flint_free(s->reply.note);
}
