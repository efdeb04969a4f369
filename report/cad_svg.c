/* A drawing as SVG, in the curve's own coordinates and with true arcs. */
#include "report/cad_drawing.h"
#include "report/cad_writers.h"

#include "topology/view.h"

enum {
    LEAST_DECIMALS = 6,
    PIXELS = 800,        /* of the longer side, if there are no units */
    LINES_PER_PIECE = 24 /* for a piece that SVG cannot hold */
};

typedef struct {
    FILE *out;
    const cru_drawing *d;
    fmpq *view; /* left, minus top, width and height */
    fmpq *side; /* the longer of the last two */
} sheet;

static const char *number(const sheet *s, const fmpq_t x)
{
    return cru_fixed_text(s->d->ctx, x, s->d->decimals);
}

/* x times a share. */
static const char *scaled(const sheet *s, const fmpq_t x, slong above, ulong below)
{
    fmpq *share = cru_new_rationals(s->d->ctx, 1);
    fmpq_set_si(share, above, below), fmpq_mul(share, share, x);
    return number(s, share);
}

static void go(const sheet *s, const char *command, const fmpq *to)
{
    fprintf(s->out, "%s%s %s\n", command, number(s, to), number(s, to + 1));
}

static void arc(const sheet *s, const cru_piece *piece)
{
    slong prec = cru_drawing_prec(s->d, s->d->decimals);
    fmpq *spoke = _fmpq_vec_init(3), *scalar = spoke + 2;
    arb_t radius;
    arb_init(radius);
    cru_arc_centre(spoke, piece), cru_pair_sub(spoke, spoke, piece->points);
    cru_dot(scalar, spoke, spoke), arb_set_fmpq(radius, scalar, prec),
        arb_sqrt(radius, radius, prec);
    const char *text = cru_ball_text(s->d->ctx, radius, s->d->decimals);
    cru_arc_turn(scalar, piece);
    fprintf(s->out, "A%s %s 0 0 %d", text, text, fmpq_sgn(scalar) > 0);
    go(s, " ", cru_piece_end(piece, 1));
    _fmpq_vec_clear(spoke, 3), arb_clear(radius);
}

static void polygon(const sheet *s, const cru_piece *piece)
{
    fmpq *point = _fmpq_vec_init(3), *t = point + 2;
    for (slong k = 1; k <= LINES_PER_PIECE; k++) {
        fmpq_set_si(t, k, LINES_PER_PIECE);
        cru_piece_evaluate(point, NULL, piece, t), go(s, "L", point);
    }
    _fmpq_vec_clear(point, 3);
}

static void draw(const sheet *s, cru_contours paths, cru_pairs points)
{
    for (slong k = 0; k < points.len; k++)
        go(s, "<path d=\"M", points.at[k]), fputs("Z\"/>\n", s->out);
    for (const cru_contour *path = paths.at; path != paths.at + paths.len; path++) {
        go(s, "<path d=\"M", path->pieces.at->points);
        for (const cru_piece *p = path->pieces.at; p != path->pieces.at + path->pieces.len; p++)
            if (p->degree > 2)
                polygon(s, p);
            else if (cru_is_flat(s->d, p))
                go(s, "L", cru_piece_end(p, 1));
            else
                arc(s, p);
        fputs(path->closed ? "Z\"/>\n" : "\"/>\n", s->out);
    }
}

/* The drawing and the curve's box, with a margin. */
static void set_view(sheet *s, const cru_box *box)
{
    cru_context *ctx = s->d->ctx;
    cru_chain corners = {0};
    for (int k = 0; k < (s->d->paths.len > 0 ? 2 : 1); k++) {
        const fmpq *const *bound = k ? s->d->extent.bound : box->bound;
        CRU_APPEND(ctx, corners,
                   cru_line_new(ctx, (const fmpq[]){bound[CRU_X][0], bound[CRU_Y][0]},
                                (const fmpq[]){bound[CRU_X][1], bound[CRU_Y][1]}));
    }
    cru_box all = cru_box_around(ctx, corners);
    fmpq *margin = cru_new_rationals(ctx, 6);
    s->side = margin + 1, s->view = margin + 2;
    cru_box_longer_side(s->side, &all), fmpq_div_2exp(margin, s->side, 5);
    fmpq_set(s->view, all.bound[CRU_X]), fmpq_neg(s->view + 1, all.bound[CRU_Y] + 1);
    for (int axis = 0; axis < 2; axis++)
        fmpq_sub(s->view + axis, s->view + axis, margin);
    fmpq_mul_2exp(margin, margin, 1), fmpq_add(s->side, s->side, margin);
    for (int axis = 0; axis < 2; axis++) {
        fmpq_sub(s->view + 2 + axis, all.bound[axis] + 1, all.bound[axis]);
        fmpq_add(s->view + 2 + axis, s->view + 2 + axis, margin);
    }
}

static void open_sheet(const sheet *s, cru_units units)
{
    static const char *const suffix[] = {"", "mm", "in"};
    fmpq *size = cru_new_rationals(s->d->ctx, 1);
    fputs("<svg xmlns=\"http://www.w3.org/2000/svg\"", s->out);
    for (int axis = 0; axis < 2; axis++) {
        fmpq_div(size, s->view + 2 + axis, s->side);
        fprintf(s->out, " %s=\"%s%s\"", axis ? "height" : "width",
                units ? number(s, s->view + 2 + axis) : scaled(s, size, PIXELS, 1), suffix[units]);
    }
    fprintf(s->out, " viewBox=\"%s %s %s %s\">\n", number(s, s->view), number(s, s->view + 1),
            number(s, s->view + 2), number(s, s->view + 3));
}

static void open_group(const sheet *s, const char *name, const char *colour)
{
    fprintf(
        s->out,
        "<g id=\"%s\" transform=\"scale(1 -1)\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" "
        "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
        name, colour, scaled(s, s->side, 1, 500));
}

void cru_write_svg_drawing(cru_context *ctx, FILE *out, const cru_report *report)
{
    cru_drawing d = cru_drawing_of(ctx, report, LEAST_DECIMALS);
    sheet s = {.out = out, .d = &d};
    set_view(&s, cru_original_box((cru_original){report->g1, report->request.cad.bezier}));
    open_sheet(&s, report->request.cad.units);
    fprintf(out, "<desc>crunode: %s</desc>\n",
            report->spline->space.kind == CRU_BIARC
                ? d.claim
                : "a picture with no bound, as SVG cannot hold these pieces");
    if (report->cad.offset) {
        open_group(&s, "curve", "#9aa0a8");
        draw(&s, cru_spline_contours(ctx, report->spline), cru_isolated_points(ctx, report));
        fputs("</g>\n", out);
    }
    open_group(&s, report->cad.offset ? "offset" : "curve", "#14181f");
    draw(&s, d.paths, d.points);
    fputs("</g>\n</svg>\n", out);
}
