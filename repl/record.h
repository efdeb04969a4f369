/* The record of a line of a batch that has no answer. doc/batch.md describes it. */
#ifndef CRU_REPL_RECORD_H
#define CRU_REPL_RECORD_H

#include "crunode.h"

void cru_write_error_record(FILE *out, const char *format, const char *line, cru_status status,
                            const char *cause);

#endif
