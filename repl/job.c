#include "repl/job.h"

#include "algebra/text.h"
#include "repl/fault.h"
#include "repl/options.h"
#include "report/verify.h"

#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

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
    if (cru_ok(ctx) && !request.cad.bezier)
        request.curve = cru_read_curve(ctx, o->source);
    if (!cru_ok(ctx))
        return;
    cru_report report = *cru_report_of(ctx, &request);
    report.request.whole = o->request.whole;
    const char **texts = CRU_NEW(ctx, o->outputs.len, const char *);
    for (slong k = 0; k < o->outputs.len && cru_ok(ctx); k++)
        texts[k] = cru_written(ctx, o->outputs.at[k].format->write, &report);
    set_clock(0);
    for (slong k = 0; k < o->outputs.len && cru_ok(ctx); k++)
        cru_save(ctx, o->outputs.at[k].path, texts[k]);
}

static void verify(cru_context *ctx, const cru_options *o)
{
    set_clock(o->timeout);
    const char *text = cru_read_file(ctx, o->file);
    if (text)
        cru_verify(ctx, stdout, text);
    set_clock(0);
    cru_save(ctx, NULL, "");
}

int cru_run_job(int argc, char **argv)
{
    cru_context ctx;
    cru_options options;
    cru_context_init(&ctx);
    if (cru_options_read(&ctx, &options, argc, argv)) {
        if (options.action == CRU_SHOW_HELP)
            cru_print_help(stdout);
        else if (options.action == CRU_SHOW_VERSION)
            puts("crunode " CRU_VERSION " on FLINT " FLINT_VERSION);
        else if (options.action == CRU_VERIFY)
            verify(&ctx, &options);
        else
            compute(&ctx, &options);
    }
    if (ctx.status == CRU_REJECTED)
        fprintf(stderr, "crunode: rejected: %s\n", ctx.message);
    else if (!cru_ok(&ctx))
        cru_show_failure(&ctx, options.source);
    cru_status status = ctx.status;
    cru_context_clear(&ctx);
    return (int)status;
}
