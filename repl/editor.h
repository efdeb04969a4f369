/* Reading a line from the terminal; with libedit, with editing, history and completion. */
#ifndef CRU_REPL_EDITOR_H
#define CRU_REPL_EDITOR_H

#include "crunode.h"

typedef struct cru_editor cru_editor;

cru_editor *cru_editor_new(cru_session *s);
void cru_editor_free(cru_editor *editor);

/* The line, until the next call; NULL at the end of input, or if a signal came. */
const char *cru_editor_read(cru_editor *editor, const char *prompt);

#endif
