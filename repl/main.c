/* The program: one curve in, its reports out. */
#include "algebra/text.h"
#include "repl/options.h"

#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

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

static void show_failure(const cru_context *ctx, const char *source)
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

static void time_is_up(int number)
{
    static const char message[] = "crunode: no answer within the --timeout\n";
    (void)number;
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    _exit(CRU_LIMIT);
}

/* Zero stops the clock. */
static void set_clock(double seconds)
{
    time_t whole = (time_t)seconds;
    struct itimerval timer = {.it_value = {whole, (suseconds_t)((seconds - (double)whole) * 1e6)}};
    signal(SIGALRM, time_is_up);
    setitimer(ITIMER_REAL, &timer, NULL);
}

static void compute(cru_context *ctx, cru_options *o)
{
    cru_request request = o->request;
    for (slong k = 0; k < o->outputs.len; k++) {
        cru_check_output(ctx, o->outputs.at + k, o->file);
        request.whole = request.whole || o->outputs.at[k].format->is_picture;
    }
    set_clock(o->timeout);
    if (cru_ok(ctx))
        o->source = o->file ? cru_read_file(ctx, o->file) : o->curve;
    if (cru_ok(ctx))
        request.curve = cru_read_curve(ctx, o->source);
    if (!cru_ok(ctx))
        return;
    cru_report report = *cru_report_of(ctx, &request);
    set_clock(0);
    report.request.whole = o->request.whole;
    for (slong k = 0; k < o->outputs.len && cru_ok(ctx); k++)
        cru_write_output(ctx, o->outputs.at + k, &report);
}

int main(int argc, char **argv)
{
    cru_context ctx;
    cru_options options;
    cru_context_init(&ctx);
    if (cru_options_read(&ctx, &options, argc, argv)) {
        if (options.action == CRU_SHOW_HELP)
            cru_print_help(stdout);
        else if (options.action == CRU_SHOW_VERSION)
            puts("crunode " CRU_VERSION " on FLINT " FLINT_VERSION);
        else
            compute(&ctx, &options);
    }
    if (!cru_ok(&ctx))
        show_failure(&ctx, options.source);
    cru_status status = ctx.status;
    cru_context_clear(&ctx);
    flint_cleanup_master();
    return (int)status;
}
