/* The formats of a report, and which of them suit a request. */
#ifndef CRU_REPORT_FORMATS_H
#define CRU_REPORT_FORMATS_H

#include "report/report.h"

typedef struct {
    const char *name, *extension;
    cru_writer *write;
    bool is_picture; /* and so needs the spline */
} cru_format;

/* Ended by a zero entry. */
extern const cru_format cru_formats[];

/* NULL if there is none. */
const cru_format *cru_format_named(const char *name);
const cru_format *cru_format_of_path(const char *path);

/* Whether the parts of a request go together. Fails: CRU_BAD_INPUT. */
bool cru_request_agrees(cru_context *ctx, const cru_request *request);
/* The writer of a format for this kind of request. Fails: CRU_BAD_INPUT if there is none. */
cru_writer *cru_writer_for(cru_context *ctx, const cru_format *format, const cru_request *request);

/* Computes what the format needs for the request, and writes it. */
const char *cru_report_text(cru_context *ctx, const cru_format *format, const cru_request *request);

#endif
