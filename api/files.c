#include "api/api.h"

#include "base/encoding_units.h"
#include "base/files.h"

#include <poll.h>

cru_status cru_file_read(char **text, cru_context *ctx, const char *path)
{
    cru_context work = {0};
    const char *note = NULL;
    const char *read = cru_enter(&work, ctx) ? cru_read_file(&work, path, &note) : NULL;
    *text = cru_text_copy(read);
    cru_set_note(ctx, note);
    return cru_finish(ctx, &work, NULL);
}

cru_status cru_file_check(cru_context *ctx, const char *path)
{
    cru_context work = {0};
    cru_check_output(&work, path);
    return cru_finish(ctx, &work, NULL);
}

cru_status cru_file_write(cru_context *ctx, const char *path, const char *text)
{
    cru_context work = {0};
    cru_check_output(&work, path);
    if (cru_ok(&work))
        cru_save(&work, path, text);
    return cru_finish(ctx, &work, NULL);
}

struct cru_lines {
    cru_context *owner;
    cru_line_reader reader;
    bool ended;
};

cru_lines *cru_lines_new(cru_context *ctx, int descriptor)
{
    cru_lines *lines = flint_calloc(1, sizeof *lines);
    lines->owner = ctx;
    cru_line_reader_init(&lines->reader, descriptor, (size_t)ctx->limits.input_bytes);
    return lines;
}

void cru_lines_free(cru_lines *lines)
{
    if (lines)
        cru_line_reader_clear(&lines->reader);
    flint_free(lines);
}

cru_status cru_lines_next(const char **line, cru_lines *lines)
{
    cru_context work = {0};
    cru_line next = {0};
    if (!lines->ended && !cru_line_reader_next(&lines->reader, &next)) {
        lines->ended = true;
        if (lines->reader.error)
            cru_fail_with_errno(&work, lines->reader.error, "read", "the input");
    } else if (next.status != CRU_OK) {
        cru_fail(&work, next.status, "%s", next.fault);
    }
    *line = cru_ok(&work) ? next.text : NULL;
    cru_set_note(lines->owner, next.note);
    return cru_leave(lines->owner, &work, NULL);
}

bool cru_lines_failed(const cru_lines *lines)
{
    return lines->reader.error != 0;
}

/* The LF of a CR LF may still be unread, and ends no line. */
static bool holds_a_line(const cru_line_reader *r)
{
    size_t width = r->encoding.width, start = r->start;
    if (width == 0 || r->end - start < width)
        return false;
    if (r->after_return && cru_code_unit(r->encoding, r->bytes + start) == '\n')
        start += width;
    size_t length = cru_find_line_end(r->encoding, r->bytes + start, r->end - start);
    return start + length + width <= r->end;
}

bool cru_lines_ready(cru_lines *lines)
{
    struct pollfd input = {lines->reader.fd, POLLIN, 0};
    return lines->reader.at_end || holds_a_line(&lines->reader) || poll(&input, 1, 0) > 0;
}
