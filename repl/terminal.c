/* The conversation at a terminal. */
#include "repl/script.h"

#include "commands/drawing.h"
#include "repl/editor.h"
#include "repl/fault.h"
#include "repl/options.h"
#include "repl/snapshot.h"
#include "report/words.h"

enum {
    LONGEST_SHOWN = 20000, /* characters of a result */
};

/* Reads lines until they are a statement, or a fault. Returns NULL for nothing or a fault. */
static const cru_node *read_statement(cru_session *s, cru_editor *editor)
{
    const char *prompt = cru_phrase(s->ctx, "In[%ld]:= ", (long)s->outputs.len + 1), *text = "";
    for (;;) {
        const char *line = cru_editor_read(
            editor, *text ? cru_phrase(s->ctx, "%*s", (int)strlen(prompt), "... ") : prompt);
        bool interrupted = cru_catch_interrupts();
        if (!line) {
            putchar('\n');
            s->quit = !interrupted && !*text;
            return NULL;
        }
        cru_source source = {.text = text = cru_phrase(s->ctx, "%s%s", text, line)};
        const cru_node *statement = cru_next_statement(s, &source);
        if (!source.unfinished)
            return statement;
        cru_recover(s);
    }
}

static void show_result(cru_session *s, const cru_value *v)
{
    long number = s->outputs.len;
    if (cru_is_name(v, "Null"))
        return;
    if (cru_is_picture(s->ctx, v)) {
        printf("\nOut[%ld]=\n", number);
        cru_draw_in_characters(s->ctx, stdout, v);
        return;
    }
    const char *text = cru_value_text(s->ctx, v, true);
    printf("\nOut[%ld]= %.*s\n", number, LONGEST_SHOWN, text);
    if (strlen(text) > LONGEST_SHOWN || strstr(text, "Root[<<"))
        printf("(shortened; Print[%%%ld] shows all)\n", number);
}

static void answer(cru_session *s, const cru_node *statement)
{
    cru_snapshot snapshot;
    cru_wakening wakening = cru_snapshot_take(&snapshot);
    if (wakening != CRU_GO_AHEAD) {
        CRU_APPEND(s->ctx, s->outputs, cru_null());
        cru_fail(s->ctx, CRU_LIMIT, "%s; the variables are as they were",
                 wakening == CRU_INTERRUPTED ? "stopped"
                                             : "the computation died, perhaps for want of memory");
        fputc('\n', stderr);
        return;
    }
    show_result(s, cru_run_and_keep(s, statement));
    fflush(stdout);
    cru_snapshot_drop(&snapshot);
}

static int converse(void *session)
{
    cru_session *s = session;
    cru_editor *editor = cru_editor_new(s);
    puts("crunode " CRU_VERSION
         ". Type ? for the commands, ?Name for one of them, and Ctrl-D to leave.\n");
    while (!s->quit) {
        const cru_node *statement = read_statement(s, editor);
        if (statement)
            answer(s, statement);
        if (!cru_ok(s->ctx))
            cru_show_failure(s->ctx, s->fault_source);
        if (!s->quit && (statement || !cru_ok(s->ctx)))
            putchar('\n');
        cru_recover(s);
    }
    return s->quit - 1;
}

int cru_run_terminal(cru_session *s)
{
    return cru_supervise(converse, s);
}
