/* The real scheme: how the curve lies in the real projective plane. */
#ifndef CRU_REPORT_SCHEME_H
#define CRU_REPORT_SCHEME_H

#include "topology/graph.h"

typedef struct {
    /* In Viro's notation, with u for the disjoint union: <0>, <J u 1>, <9 u 1<1>>. NULL if the
     * graph is in a box, or if the squarefree curve has a real singular point, even at infinity. */
    const char *viro;
    slong ovals;
} cru_scheme;

cru_scheme cru_scheme_of(cru_context *ctx, const cru_graph *graph);

#endif
