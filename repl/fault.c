#include "repl/fault.h"

enum {
    CONTEXT_BYTES = 36, /* of the input, shown on each side of a fault */
};

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* The part of a line around the fault, and a caret under it. */
static void show_fault(const char *text, slong offset)
{
    const char *fault = text + offset, *from = fault, *to = fault;
    while (from > text && from[-1] != '\n' &&
           (fault - from < CONTEXT_BYTES || continues_character(*from)))
        from--;
    while (*to && *to != '\n' && (to - fault < CONTEXT_BYTES || continues_character(*to)))
        to++;
    int column = fprintf(stderr, "  %s", from > text && from[-1] != '\n' ? "..." : "");
    for (const char *c = from; c < to; c++) {
        fputc((unsigned char)*c < ' ' ? ' ' : *c, stderr);
        column += c < fault && !continues_character(*c);
    }
    fprintf(stderr, "%s\n%*s^\n", *to && *to != '\n' ? "..." : "", column, "");
}

void cru_show_failure(const cru_context *ctx, const char *source)
{
    fprintf(stderr, "crunode: %s", ctx->message);
    if (ctx->offset < 0 || !source) {
        fputc('\n', stderr);
        return;
    }
    long line = 1;
    for (slong k = 0; k < ctx->offset; k++)
        line += source[k] == '\n';
    if (line > 1)
        fprintf(stderr, " (line %ld)", line);
    fputc('\n', stderr);
    show_fault(source, ctx->offset);
}
