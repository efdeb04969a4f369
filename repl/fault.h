/* Failures, as the user sees them. */
#ifndef CRU_REPL_FAULT_H
#define CRU_REPL_FAULT_H

#include "base/context.h"

/* Prints the context's message on standard error, with a caret if its offset points into `source`.
 */
void cru_show_failure(const cru_context *ctx, const char *source);

#endif
