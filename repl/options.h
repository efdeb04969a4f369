/* The command line. */
#ifndef CRU_REPL_OPTIONS_H
#define CRU_REPL_OPTIONS_H

#include "repl/files.h"

typedef struct {
    enum {
        CRU_COMPUTE,
        CRU_VERIFY, /* the report in `file` */
        CRU_SHOW_HELP,
        CRU_SHOW_VERSION
    } action;
    cru_request request; /* all but its curve */
    const char *curve, *file;
    const cru_format *format;
    CRU_ARRAY(cru_output) outputs;
    double timeout;     /* in seconds, or 0 */
    const char *source; /* the text that the context's offset points into */
} cru_options;

/* Also sets the context's threads, lanes and routes. Fails: CRU_BAD_INPUT. */
bool cru_options_read(cru_context *ctx, cru_options *options, int argc, char **argv);

void cru_print_help(FILE *out);

#endif
