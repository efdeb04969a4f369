/* A picture of a report, apart from any file format.
 *
 * Lengths are in points. The plot is [0, size[0]] x [0, size[1]], with y upwards. */
#ifndef CRU_REPORT_SCENE_H
#define CRU_REPORT_SCENE_H

#include "report/report.h"

typedef struct {
    double x, y;
} cru_spot;

/* A cubic Bézier curve. It stands for a piece of the spline. */
typedef struct {
    cru_spot control[4];
    bool starts_chain;
} cru_stroke;

/* A point is marked by its first kind in this order. */
typedef enum {
    CRU_MARK_ISOLATED,
    CRU_MARK_CUSP,
    CRU_MARK_SINGULAR,
    CRU_MARK_INFLECTION,
    CRU_MARK_X_EXTREMAL,
    CRU_MARK_Y_EXTREMAL,
    CRU_MARK_FLAT,
    CRU_MARK_BOUNDARY,
    CRU_MARK_STYLES,
} cru_mark_style;

typedef struct {
    cru_spot at;
    cru_mark_style style;
    const char *label;
} cru_mark;

typedef struct {
    double at;
    const char *label;
    bool is_origin; /* the other axis passes through here */
} cru_tick;

typedef struct {
    CRU_ARRAY(cru_tick) ticks;
    const char *name; /* "x", or far from the origin, x less a round number */
} cru_scale;

typedef struct {
    double size[2];
    cru_scale scale[2];
    CRU_ARRAY(cru_stroke) strokes;
    CRU_ARRAY(cru_mark) marks;
    const char *legend[CRU_MARK_STYLES]; /* NULL for a style that is not used */
    const char *title;
    CRU_ARRAY(const char *) caption;
} cru_scene;

/* Requires: the report has its G1 graph and spline. */
const cru_scene *cru_scene_of(cru_context *ctx, const cru_report *report);

#endif
