/* Reading curve files and writing reports. Each function fails with CRU_BAD_INPUT. */
#ifndef CRU_REPL_FILES_H
#define CRU_REPL_FILES_H

#include "report/report.h"

typedef struct {
    const char *name, *extension;
    void (*write)(cru_context *, FILE *, const cru_report *);
    bool is_picture; /* and so needs the spline */
} cru_format;

/* NULL if there is none. */
const cru_format *cru_format_named(const char *name);
const cru_format *cru_format_of_path(const char *path);
/* Their names, or their extensions, for a message. */
const char *cru_format_list(cru_context *ctx, bool extensions);

typedef struct {
    const char *path; /* NULL for standard output */
    const cru_format *format;
} cru_output;

/* The text of a file, or of standard input for "-". Returns NULL on failure. */
const char *cru_read_file(cru_context *ctx, const char *path);

/* Finds, before any work is done, an output that cannot be written or that is the input file. */
void cru_check_output(cru_context *ctx, const cru_output *output, const char *input);

/* An ordinary file is replaced in one step, so a failure leaves what was there. A NULL path
 * is standard output. */
void cru_save(cru_context *ctx, const char *path, const char *text);
void cru_write_output(cru_context *ctx, const cru_output *output, const cru_report *report);

#endif
