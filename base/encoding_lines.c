#include "base/encoding_units.h"

#include <errno.h>
#include <unistd.h>

enum {
    READ_BYTES = 1 << 16,
    ENOUGH_TO_DETECT = 4096,
};

void cru_line_reader_init(cru_line_reader *reader, int fd, size_t max_bytes)
{
    *reader = (cru_line_reader){.fd = fd, .max_bytes = max_bytes, .capacity = READ_BYTES};
    reader->bytes = flint_malloc(reader->capacity);
}

void cru_line_reader_clear(cru_line_reader *reader)
{
    flint_free(reader->bytes);
    flint_free(reader->text);
}

static size_t unread(const cru_line_reader *r)
{
    return r->end - r->start;
}

/* Appends what one read gives to the unread bytes. */
static void read_more(cru_line_reader *r)
{
    if (r->start > 0) {
        memmove(r->bytes, r->bytes + r->start, unread(r));
        r->end -= r->start;
        r->start = 0;
    }
    if (r->end == r->capacity) {
        r->capacity += r->capacity / 2;
        r->bytes = flint_realloc(r->bytes, r->capacity);
    }
    ssize_t count;
    do
        count = read(r->fd, r->bytes + r->end, FLINT_MIN(r->capacity - r->end, READ_BYTES));
    while (count < 0 && errno == EINTR);
    r->error = count < 0 ? errno : 0;
    r->at_end = count <= 0;
    r->end += count > 0 ? (size_t)count : 0;
}

/* Decides by the first line, and whatever came with it. */
static void detect_encoding(cru_line_reader *r)
{
    while (!r->at_end && r->end < ENOUGH_TO_DETECT && !memchr(r->bytes, '\n', r->end) &&
           !memchr(r->bytes, '\r', r->end))
        read_more(r);
    r->encoding = cru_detect_encoding(r->bytes, r->end);
}

/* A line is returned at its CR, so the LF that may follow is met by the next call. */
static void skip_line_feed(cru_line_reader *r)
{
    while (!r->at_end && unread(r) < r->encoding.width)
        read_more(r);
    if (unread(r) >= r->encoding.width && cru_code_unit(r->encoding, r->bytes + r->start) == '\n')
        r->start += r->encoding.width;
}

/* Reads up to a line end, and returns the number of unread bytes before it. Of a line that is too
 * long, it keeps only the last part. */
static size_t read_line(cru_line_reader *r, bool *too_long)
{
    for (size_t length = 0;; read_more(r)) {
        length += cru_find_line_end(r->encoding, r->bytes + r->start + length, unread(r) - length);
        *too_long |= length > r->max_bytes;
        if (unread(r) - length >= r->encoding.width)
            return length;
        if (r->at_end)
            return unread(r);
        if (*too_long) {
            r->start += length;
            length = 0;
        }
    }
}

static void decode_line(cru_line_reader *r, cru_line *line, size_t length)
{
    cru_transcoded measured = cru_transcode(NULL, r->encoding, r->bytes + r->start, length);
    if (measured.fault) {
        line->status = CRU_BAD_INPUT;
        snprintf(r->fault, sizeof r->fault, "the line %s", measured.fault);
        return;
    }
    line->text = r->text = flint_realloc(r->text, measured.length + 1);
    cru_transcode(r->text, r->encoding, r->bytes + r->start, length);
    r->text[measured.length] = '\0';
    line->note = measured.assumed && !r->noted ? CRU_ASSUMED_CODE_PAGE : NULL;
    r->noted |= measured.assumed;
}

bool cru_line_reader_next(cru_line_reader *reader, cru_line *line)
{
    if (reader->encoding.width == 0)
        detect_encoding(reader);
    if (reader->after_return)
        skip_line_feed(reader);
    bool too_long = false;
    size_t length = read_line(reader, &too_long);
    if (reader->error || (unread(reader) == 0 && !too_long))
        return false;

    *line = (cru_line){.number = ++reader->lines, .text = ""};
    if (too_long) {
        line->status = CRU_LIMIT;
        snprintf(reader->fault, sizeof reader->fault,
                 "the line is too long: the limit is %zu bytes (--max-input)", reader->max_bytes);
    } else {
        decode_line(reader, line, length);
    }
    line->fault = line->status == CRU_OK ? NULL : reader->fault;

    reader->start += length;
    bool ends = unread(reader) > 0;
    reader->after_return =
        ends && cru_code_unit(reader->encoding, reader->bytes + reader->start) == '\r';
    reader->start += ends ? reader->encoding.width : 0;
    return true;
}
