/* Reading the options of an analysis. Each setter fails with CRU_BAD_INPUT, and an offset is one
 * into its value. */
#ifndef CRU_API_OPTIONS_H
#define CRU_API_OPTIONS_H

#include "api/api.h"

typedef void cru_setter(cru_context *ctx, cru_request *r, const char *value);

cru_setter cru_set_bezier, cru_set_space, cru_set_parts, cru_set_grading, cru_set_series,
    cru_set_offset, cru_set_trim, cru_set_tool, cru_set_units, cru_set_feed, cru_set_safe_height,
    cru_set_depth, cru_set_spindle;

cru_setter cru_set_box, cru_set_tolerance, cru_set_digits, cru_set_method, cru_set_certificate,
    cru_set_title, cru_set_x_label, cru_set_y_label, cru_add_label, cru_add_layers,
    cru_set_schematic, cru_set_show_rules, cru_set_support, cru_set_sheet;

#endif
