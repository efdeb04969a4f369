/* Phrases that the text report and the pictures share. They live in the context. */
#ifndef CRU_REPORT_WORDS_H
#define CRU_REPORT_WORDS_H

#include "report/report.h"

/* As printf. */
const char *cru_phrase(cru_context *ctx, const char *format, ...);
/* "no cusps", "1 cusp", "2 cusps". */
const char *cru_count_phrase(cru_context *ctx, slong count, const char *one, const char *many);
/* "f = 0", cut between terms to about `width` characters. */
const char *cru_equation_phrase(cru_context *ctx, const cru_bipoly *f, slong width);
/* The numbers of components, regions and ends. */
const char *cru_topology_phrase(cru_context *ctx, const cru_report *report);

#endif
