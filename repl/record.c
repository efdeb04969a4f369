#include "repl/record.h"

#include <strings.h>

enum {
    QUOTED_BYTES = 200, /* of the input */
};

/* The length of the UTF-8 character here, or 0 if it was cut short. */
static size_t character_length(const unsigned char *at)
{
    size_t length = *at < 0x80 ? 1 : (*at >= 0xC0) * (2 + (*at >= 0xE0) + (*at >= 0xF0));
    for (size_t k = 1; k < length; k++)
        if ((at[k] & 0xC0) != 0x80)
            return 0;
    return length;
}

/* Control characters become spaces. */
static void write_text(FILE *out, const char *text, size_t most, bool as_json)
{
    size_t done = 0;
    while (text[done] && done < most) {
        const unsigned char *at = (const unsigned char *)text + done;
        size_t length = character_length(at);
        if (as_json && (*at == '"' || *at == '\\'))
            fputc('\\', out);
        if (*at < ' ')
            fputc(' ', out);
        else
            fwrite(at, 1, length, out);
        done += FLINT_MAX(length, 1);
    }
    fputs(text[done] ? "..." : "", out);
}

void cru_write_error_record(FILE *out, const char *format, const char *line, cru_status status,
                            const char *cause)
{
    if (strcasecmp(format, "json") != 0) {
        fprintf(out, "error=%d ", (int)status);
        write_text(out, cause, (size_t)-1, false);
        fputc('\n', out);
        return;
    }
    fputs("{ \"format\": \"crunode\", \"version\": 1, \"input\": \"", out);
    write_text(out, line, QUOTED_BYTES, true);
    fprintf(out, "\", \"error\": {\"status\": %d, \"message\": \"", (int)status);
    write_text(out, cause, (size_t)-1, true);
    fputs("\"} }\n", out);
}
