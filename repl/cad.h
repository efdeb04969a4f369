/* The command line's options for splines, offsets and machines. */
#ifndef CRU_REPL_CAD_H
#define CRU_REPL_CAD_H

#include "repl/options.h"

/* Each fails with CRU_BAD_INPUT. */
typedef void cru_cad_setter(cru_context *ctx, cru_options *o, const char *value);
cru_cad_setter cru_set_bezier, cru_set_space, cru_set_parts, cru_set_grading, cru_set_series,
    cru_set_offset, cru_set_trim, cru_set_tool, cru_set_units, cru_set_feed, cru_set_safe_height,
    cru_set_depth, cru_set_spindle;

/* Rows for the table of options. */
/* clang-format off */
#define CRU_CAD_OPTIONS \
    {"--bezier", "POINTS", "in place of CURVE: \"X,Y X,Y ...\"; part curves with ;", cru_set_bezier}, \
    {"--space", "NAME", "biarc, g3, g3:P/Q, g4, trig6, trig7 or trig7-l2 [biarc]", cru_set_space}, \
    {"--parts", "N", "the thesis's scheme as printed, with N parts to a segment", cru_set_parts}, \
    {"--grading", "J", "with --parts, knots at (i/N)^J from an inflection [1]", cru_set_grading}, \
    {"--support-series", "N", "N terms of the support function at inflections", cru_set_series}, \
    {"--offset", "D", "D > 0 is where f > 0, or to the right of a Bezier curve", cru_set_offset}, \
    {"--trim", "", "drop what of the offset is nearer than |D| to the curve", cru_set_trim}, \
    {"--tool", "POINTS", "offset by this convex polygon, times |D|, not by a disc", cru_set_tool}, \
    {"--units", "NAME", "mm or inch, for DXF, G-code, NURBS and SVG", cru_set_units}, \
    {"--feed", "F", "of G-code, in units a minute [600 mm, 24 inch]", cru_set_feed}, \
    {"--safe-height", "Z", "of G-code's rapid moves [5 mm, 0.2 inch]", cru_set_safe_height}, \
    {"--depth", "Z", "of G-code's cut, below zero [0]", cru_set_depth}, \
    {"--spindle", "RPM", "start and stop the spindle in G-code", cru_set_spindle}
/* clang-format on */

/* Once all options and outputs are known: finds those that do not go together, before any work is
 * done, and chooses the writers that they call for. */
void cru_settle_cad_options(cru_context *ctx, cru_options *o);

#endif
