#include "repl/script.h"

#include "commands/table.h"
#include "repl/fault.h"
#include "repl/files.h"

#include <errno.h>
#include <unistd.h>

const cru_node *cru_next_statement(cru_session *s, cru_source *source)
{
    if (!cru_ok(s->ctx))
        return NULL;
    const cru_node *statement = cru_parse_statement(s->ctx, source);
    s->fault_source = source->text;
    return statement;
}

const cru_value *cru_run_statement(cru_session *s, const cru_node *statement)
{
    if (statement->kind == CRU_HELP) {
        cru_show_help(s, stdout, statement->name);
        return cru_null();
    }
    const cru_value *v = cru_evaluate(s, statement, NULL);
    if (statement->kind == CRU_SYMBOL && (cru_is_name(v, "Quit") || cru_is_name(v, "Exit")))
        return cru_apply(s, v, (cru_values){0});
    return v;
}

const cru_value *cru_run_and_keep(cru_session *s, const cru_node *statement)
{
    const cru_value *v = cru_run_statement(s, statement);
    CRU_APPEND(s->ctx, s->outputs,
               statement->kind == CRU_SEQUENCE && cru_ok(s->ctx) && !s->quit ? s->last : v);
    return v;
}

void cru_recover(cru_session *s)
{
    s->ctx->status = CRU_OK, s->ctx->offset = -1;
}

/* Unless the text is `whole`, an unfinished statement waits for more. */
static void run_statements(cru_session *s, cru_source *source, bool whole)
{
    while (!s->quit) {
        slong start = source->at;
        const cru_node *statement = cru_next_statement(s, source);
        if (!statement) {
            if (source->unfinished && !whole)
                cru_recover(s), source->at = start;
            return;
        }
        const cru_value *v = cru_run_and_keep(s, statement);
        if (!cru_is_name(v, "Null"))
            cru_print_value(stdout, v, false), putchar('\n');
    }
}

/* Answers each line as it comes, so that another program can hold a conversation. */
static void run_pipe(cru_session *s)
{
    CRU_ARRAY(char) text = {0};
    cru_source source = {0};
    char block[1 << 16];
    for (ssize_t count = 1; count != 0 && cru_ok(s->ctx) && !s->quit;) {
        count = read(STDIN_FILENO, block, sizeof block);
        if (count < 0 && errno != EINTR)
            cru_fail(s->ctx, CRU_BAD_INPUT, "cannot read standard input: %s", strerror(errno));
        if (count > 0 && memchr(block, '\0', (size_t)count))
            cru_fail(s->ctx, CRU_BAD_INPUT,
                     "standard input has a zero byte; if it is UTF-16, save it as UTF-8");
        for (ssize_t k = 0; k < count; k++)
            CRU_APPEND(s->ctx, text, block[k]);
        CRU_APPEND(s->ctx, text, '\0');
        slong end = --text.len;
        while (count != 0 && end > source.at && text.at[end - 1] != '\n')
            end--;
        char held = text.at[end];
        text.at[end] = '\0', source.text = text.at;
        source.at += source.at == 0 && strncmp(text.at, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
        run_statements(s, &source, count == 0);
        text.at[end] = held;
        fflush(stdout);
    }
}

bool cru_is_script_call(int argc, char **argv)
{
    return argc == 1 || !strcmp(argv[1], "run") || !strcmp(argv[1], "-e") ||
           !strcmp(argv[1], "--reference");
}

static void run_arguments(cru_session *s, int argc, char **argv)
{
    if (argc == 2 && strcmp(argv[1], "--reference") == 0) {
        cru_write_reference(stdout);
        return;
    }
    for (int k = 1; k < argc; k += 2)
        if (k + 1 == argc || (strcmp(argv[k], "-e") != 0 && strcmp(argv[k], "run") != 0))
            cru_fail(s->ctx, CRU_BAD_INPUT,
                     "unexpected '%.60s'; use crunode run FILE, or crunode -e CODE with the code "
                     "in quotes",
                     argv[k]);
    for (int k = 1; k < argc && cru_ok(s->ctx); k += 2) {
        cru_source source = {.text = *argv[k] == '-' ? argv[k + 1]
                                                     : cru_read_file(s->ctx, argv[k + 1])};
        run_statements(s, &source, true);
    }
}

int cru_run_script(int argc, char **argv)
{
    cru_context ctx;
    cru_session session;
    cru_context_init(&ctx), cru_session_init(&session, &ctx);
    ctx.threads = (int)FLINT_MAX(sysconf(_SC_NPROCESSORS_ONLN), 1);
    if (argc > 1)
        run_arguments(&session, argc, argv);
    else if (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO))
        session.quit = 1 + cru_run_terminal(&session);
    else
        run_pipe(&session);
    if (fflush(stdout) != 0 || ferror(stdout))
        cru_fail(&ctx, CRU_BAD_INPUT, "cannot write standard output: %s", strerror(errno));
    if (!cru_ok(&ctx))
        cru_show_failure(&ctx, session.fault_source);
    int status = cru_ok(&ctx) ? FLINT_MAX(session.quit - 1, 0) : (int)ctx.status;
    cru_context_clear(&ctx);
    return status;
}
