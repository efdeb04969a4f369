/* Running the language: from a file, an argument, a pipe or a terminal. */
#ifndef CRU_REPL_SCRIPT_H
#define CRU_REPL_SCRIPT_H

#include "language/session.h"

/* cru_parse_statement, which also notes the source of a fault. */
const cru_node *cru_next_statement(cru_session *s, cru_source *source);
/* Evaluates it, or shows the help that it asks for. */
const cru_value *cru_run_statement(cru_session *s, const cru_node *statement);
/* Runs it, and keeps its value as the next %n. */
const cru_value *cru_run_and_keep(cru_session *s, const cru_node *statement);
/* Forgets the failure. */
void cru_recover(cru_session *s);

/* Whether these arguments ask for the language: none, `run` or `-e`. */
bool cru_is_script_call(int argc, char **argv);
/* Both return the exit status. */
int cru_run_script(int argc, char **argv);
int cru_run_terminal(cru_session *s);

#endif
