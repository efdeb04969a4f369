#include "repl/editor.h"

#include <stdlib.h>
#include <string.h>

#ifdef CRU_LIBEDIT
#include <ctype.h>
#include <histedit.h>
#include <locale.h>

struct cru_editor {
    EditLine *line;
    History *past;
    const cru_session *session;
    const char *prompt;
};

static cru_editor *editor_of(EditLine *line)
{
    void *editor = NULL;
    el_get(line, EL_CLIENTDATA, &editor);
    return editor;
}

static const char *prompt_of(EditLine *line)
{
    return editor_of(line)->prompt;
}

/* Extends the word before the cursor as far as all names that fit it agree, or else lists them. */
static unsigned char complete(EditLine *line, int key)
{
    (void)key;
    const LineInfo *info = el_line(line);
    const char *word = info->cursor;
    while (word > info->buffer && isalnum((unsigned char)word[-1]))
        word--;
    while (word < info->cursor && isdigit((unsigned char)*word))
        word++;
    size_t typed = (size_t)(info->cursor - word), shared = 0, count = 0;
    char *names = cru_session_names(editor_of(line)->session), *rest, *first = NULL;
    char **fitting = flint_calloc(strlen(names) + 1, sizeof *fitting);
    for (char *name = strtok_r(names, "\n", &rest); name && typed > 0;
         name = strtok_r(NULL, "\n", &rest))
        if (strncmp(name, word, typed) == 0) {
            fitting[count++] = name;
            if (!first)
                first = name, shared = strlen(name);
            while (strncmp(first, name, shared) != 0)
                shared--;
        }
    bool lists = count > 1 && shared == typed;
    for (size_t k = 0; lists && k < count; k++)
        printf("%s%s%s", k ? "  " : "\n", fitting[k], k == count - 1 ? "\n" : "");
    fflush(stdout);
    if (first && shared > typed) {
        first[shared] = '\0';
        el_insertstr(line, first + typed);
    }
    flint_free(fitting);
    cru_text_free(names);
    return lists ? CC_REDISPLAY : (shared > 0 ? CC_REFRESH : CC_ERROR);
}

void cru_editor_free(cru_editor *editor)
{
    el_end(editor->line), history_end(editor->past);
    flint_free(editor);
}

cru_editor *cru_editor_new(cru_session *s)
{
    setlocale(LC_CTYPE, "");
    cru_editor *editor = flint_malloc(sizeof *editor);
    *editor = (cru_editor){el_init("crunode", stdin, stdout, stderr), history_init(), s, ""};
    HistEvent event;
    history(editor->past, &event, H_SETSIZE, 10000), history(editor->past, &event, H_SETUNIQUE, 1);
    el_set(editor->line, EL_CLIENTDATA, editor), el_set(editor->line, EL_PROMPT, prompt_of);
    el_set(editor->line, EL_EDITOR, "emacs"), el_set(editor->line, EL_SIGNAL, 1);
    el_set(editor->line, EL_HIST, history, editor->past);
    el_set(editor->line, EL_ADDFN, "complete", "Complete a name", complete);
    el_set(editor->line, EL_BIND, "^I", "complete", NULL);
    el_set(editor->line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    el_set(editor->line, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    el_set(editor->line, EL_BIND, "\\e[3~", "ed-delete-next-char", NULL);
    el_source(editor->line, NULL);
    return editor;
}

const char *cru_editor_read(cru_editor *editor, const char *prompt)
{
    int length;
    editor->prompt = prompt;
    const char *line = el_gets(editor->line, &length);
    HistEvent event;
    if (line && length > 1) {
        char *entry = strndup(line, strcspn(line, "\n"));
        history(editor->past, &event, H_ENTER, entry);
        free(entry);
    }
    return line;
}

#else

struct cru_editor {
    char *line;
    size_t room;
};

void cru_editor_free(cru_editor *editor)
{
    free(editor->line);
    flint_free(editor);
}

/* Unbuffered, so that a snapshot holds no input that was typed ahead. */
cru_editor *cru_editor_new(cru_session *s)
{
    setvbuf(stdin, NULL, _IONBF, 0);
    (void)s;
    return flint_calloc(1, sizeof(cru_editor));
}

const char *cru_editor_read(cru_editor *editor, const char *prompt)
{
    fputs(prompt, stdout), fflush(stdout);
    clearerr(stdin);
    return getline(&editor->line, &editor->room, stdin) > 0 ? editor->line : NULL;
}

#endif
