#include "report/scene.h"

#include "base/decimal.h"
#include "report/words.h"

#include <math.h>

#define LONGER_SIDE 520.0
#define MAX_ASPECT 4.0
#define TICK_SPACING 110.0 /* at most */

typedef struct {
    cru_context *ctx;
    cru_scene *scene;
    const cru_box *box;
    fmpq *side; /* the box's width and height */
} painter;

/* Exact arithmetic comes first, so a tiny or far box loses nothing. */
static double place(const painter *p, const fmpq_t value, int axis)
{
    fmpq_t share;
    fmpq_init(share);
    fmpq_sub(share, value, p->box->bound[axis]);
    fmpq_div(share, share, p->side + axis);
    double placed = fmpq_get_d(share) * p->scene->size[axis];
    fmpq_clear(share);
    return placed;
}

static cru_spot spot(const painter *p, const fmpq *point)
{
    return (cru_spot){place(p, point, CRU_X), place(p, point + 1, CRU_Y)};
}

/* Returns whether the two axes have one scale. */
static bool set_size(const painter *p)
{
    fmpq *ratio = cru_new_rationals(p->ctx, 1);
    int shorter = fmpq_cmp(p->side, p->side + 1) > 0;
    fmpq_div(ratio, p->side + shorter, p->side + !shorter);
    bool true_to_scale = fmpq_get_d(ratio) >= 1 / MAX_ASPECT;
    p->scene->size[!shorter] = LONGER_SIDE;
    p->scene->size[shorter] = LONGER_SIDE * (true_to_scale ? fmpq_get_d(ratio) : 0.5);
    return true_to_scale;
}

static void set_scale(const painter *p, int axis)
{
    cru_context *ctx = p->ctx;
    cru_scale *scale = p->scene->scale + axis;
    const fmpq *bound = p->box->bound[axis];
    fmpq *step = cru_new_rationals(ctx, 4), *value = step + 1, *origin = step + 2,
         *shown = step + 3;
    fmpq_set_si(step, (slong)TICK_SPACING, (ulong)p->scene->size[axis]);
    fmpq_mul(step, step, p->side + axis);
    cru_round_step(step, step);
    cru_ceil_to(value, bound, step);
    scale->name = axis == CRU_X ? "x" : "y";
    if (!fmpq_is_zero(value) && cru_decimal_exponent(value) > cru_decimal_exponent(step) + 4) {
        cru_power_of_ten(shown, cru_decimal_exponent(step) + 2);
        cru_floor_to(origin, bound + 1, shown);
        fmpq_abs(shown, origin);
        scale->name = cru_phrase(ctx, "%s %c %s", scale->name, fmpq_sgn(origin) > 0 ? '-' : '+',
                                 cru_exact_text(ctx, shown));
    }
    for (; fmpq_cmp(value, bound + 1) <= 0; fmpq_add(value, value, step)) {
        fmpq_sub(shown, value, origin);
        cru_tick tick = {place(p, value, axis), cru_exact_text(ctx, shown), fmpq_is_zero(value)};
        CRU_APPEND(ctx, scale->ticks, tick);
    }
}

static cru_spot between(cru_spot a, cru_spot b, double t)
{
    return (cru_spot){a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
}

/* A conic arc becomes the cubic with the same ends, end tangents and middle point. */
static cru_stroke stroke_of(const painter *p, const cru_piece *piece)
{
    cru_spot first = spot(p, piece->points), last = spot(p, piece->points + 2 * piece->degree);
    if (piece->degree == 1)
        return (cru_stroke){{first, first, last, last}, false};
    const fmpq *w = piece->weights;
    double weight = fmpq_get_d(w + 1) / sqrt(fmpq_get_d(w) * fmpq_get_d(w + 2));
    double reach = 4 * weight / (3 * (1 + weight));
    cru_spot apex = spot(p, piece->points + 2);
    return (cru_stroke){{first, between(first, apex, reach), between(last, apex, reach), last},
                        false};
}

static void add_mark(const painter *p, const cru_report *report, slong k)
{
    static const struct {
        cru_kind kind;
        const char *legend;
    } styles[CRU_MARK_STYLES] = {
        [CRU_MARK_ISOLATED] = {CRU_ISOLATED, "isolated point"},
        [CRU_MARK_CUSP] = {CRU_CUSP, "cusp"},
        [CRU_MARK_SINGULAR] = {CRU_SINGULAR, "singular point"},
        [CRU_MARK_INFLECTION] = {CRU_INFLECTION, "inflection"},
        [CRU_MARK_X_EXTREMAL] = {CRU_X_EXTREMAL, "vertical tangent"},
        [CRU_MARK_Y_EXTREMAL] = {CRU_Y_EXTREMAL, "horizontal tangent"},
        [CRU_MARK_FLAT] = {CRU_FLAT, "zero curvature"},
        [CRU_MARK_BOUNDARY] = {CRU_BOUNDARY, "boundary point"},
    };
    cru_mark_style style = 0;
    while (style < CRU_MARK_BOUNDARY &&
           !cru_vertex_is(report->g1->graph->vertices.at + k, styles[style].kind))
        style++;
    p->scene->legend[style] = styles[style].legend;
    const char *label = cru_phrase(p->ctx, "point %ld: %s", (long)k, styles[style].legend);
    CRU_APPEND(p->ctx, p->scene->marks,
               (cru_mark){spot(p, report->spline->points + 2 * k), style, label});
}

static void set_words(const painter *p, const cru_report *report, bool true_to_scale)
{
    cru_context *ctx = p->ctx;
    cru_scene *scene = p->scene;
    scene->title = cru_equation_phrase(ctx, report->request.curve, 64);
    CRU_APPEND(ctx, scene->caption,
               cru_phrase(ctx, "In the %s: %s.", report->request.box ? "box" : "plane",
                          cru_topology_phrase(ctx, report)));
    CRU_APPEND(ctx, scene->caption,
               cru_phrase(ctx, "The spline is within %s of the curve, and is %s isotopic to it.",
                          cru_exact_text(ctx, report->spline->bound),
                          report->spline->isotopic ? "proved" : "not proved"));
    if (!true_to_scale)
        CRU_APPEND(ctx, scene->caption, "The axes have different scales.");
}

const cru_scene *cru_scene_of(cru_context *ctx, const cru_report *report)
{
    painter p = {ctx, CRU_NEW(ctx, 1, cru_scene), report->g1->box, cru_new_rationals(ctx, 2)};
    for (int axis = 0; axis < 2; axis++)
        fmpq_sub(p.side + axis, p.box->bound[axis] + 1, p.box->bound[axis]);
    set_words(&p, report, set_size(&p));
    set_scale(&p, CRU_X), set_scale(&p, CRU_Y);
    const cru_graph *graph = report->g1->graph;
    for (slong k = 0; k < graph->edges.len; k++)
        for (slong n = 0; n < report->spline->chains[k].len; n++) {
            cru_stroke stroke = stroke_of(&p, report->spline->chains[k].at + n);
            stroke.starts_chain = n == 0;
            CRU_APPEND(ctx, p.scene->strokes, stroke);
        }
    for (slong k = 0; k < graph->vertices.len; k++)
        add_mark(&p, report, k);
    return p.scene;
}
