/* G-code in the common part of RS274/NGC: G0 to G3 in the XY plane, with centres as I and J. */
#include "report/cad_drawing.h"
#include "report/cad_writers.h"

#include "base/decimal.h"

enum {
    MAX_DECIMALS = 13,
    LEAST_TURN_BITS = 14, /* an arc that turns by less than about 2^-13 radians becomes lines */
};

/* Rounding makes the two radii of an arc differ by less than 3 units of the last decimal. */
static const struct dialect {
    const char *code;
    slong decimals;     /* at least */
    ulong chords;       /* of the shortest arc, to a unit of length */
    slong feed, height; /* by default; the height is in tenths */
} dialects[2] = {{"G21", 4, 500, 600, 50}, {"G20", 5, 10000, 24, 2}};

typedef struct {
    FILE *out;
    const cru_drawing *d;
    const struct dialect *dialect;
    const char *feed, *height, *floor;
    fmpq *at; /* the last place, as written */
} program;

static void word(const program *p, char letter, const fmpq_t value)
{
    fprintf(p->out, " %c%s", letter, cru_fixed_text(p->d->ctx, value, p->d->decimals));
}

static void move(const program *p, const char *code, const fmpq *to)
{
    fputs(code, p->out);
    for (int axis = 0; axis < 2; axis++)
        cru_round_decimal(p->at + axis, to + axis, p->d->decimals),
            word(p, "XY"[axis], p -> at + axis);
}

/* A controller takes an arc whose ends it cannot tell apart for a full circle, and refuses one
 * whose radius is nearly zero. No arc here turns by much more than a right angle, so its radius is
 * more than 2/3 of its chord. */
static bool is_safe(const program *p, const cru_piece *arc)
{
    fmpq *chord = _fmpq_vec_init(4), *square = chord + 2, *turn = chord + 3;
    cru_pair_sub(chord, cru_piece_end(arc, 1), arc->points), cru_dot(square, chord, chord);
    fmpq_mul_ui(square, square, p->dialect->chords * p->dialect->chords);
    cru_arc_turn(turn, arc), fmpq_abs(turn, turn), fmpq_mul_2exp(turn, turn, LEAST_TURN_BITS);
    bool safe = fmpq_cmp_ui(square, 1) >= 0 && fmpq_cmp_ui(turn, 1) >= 0;
    _fmpq_vec_clear(chord, 4);
    return safe;
}

static void cut_arc(const program *p, const cru_piece *arc)
{
    fmpq *centre = _fmpq_vec_init(3), *turn = centre + 2;
    cru_arc_turn(turn, arc), cru_arc_centre(centre, arc), cru_pair_sub(centre, centre, p->at);
    move(p, fmpq_sgn(turn) > 0 ? "G3" : "G2", cru_piece_end(arc, 1));
    word(p, 'I', centre), word(p, 'J', centre + 1), fputc('\n', p->out);
    _fmpq_vec_clear(centre, 3);
}

/* Halves the part of the piece between two parameters until it is flat. */
static void cut_lines(const program *p, const cru_piece *piece, const fmpq_t from, const fmpq_t to)
{
    cru_piece part = cru_arc_part(p->d->ctx, piece, from, to);
    if (!cru_is_flat(p->d, &part)) {
        fmpq *middle = cru_new_rationals(p->d->ctx, 1);
        fmpq_add(middle, from, to), fmpq_div_2exp(middle, middle, 1);
        cut_lines(p, piece, from, middle), cut_lines(p, piece, middle, to);
    } else if (!cru_rounds_alike(p->d, p->at, cru_piece_end(&part, 1))) {
        move(p, "G1", cru_piece_end(&part, 1)), fputc('\n', p->out);
    }
}

static void cut(const program *p, const fmpq *start, cru_chain pieces)
{
    fmpq *range = cru_new_rationals(p->d->ctx, 2);
    fmpq_one(range + 1);
    move(p, "G0", start), fprintf(p->out, "\nG1 Z%s F%s\n", p->floor, p->feed);
    for (const cru_piece *piece = pieces.at; piece != pieces.at + pieces.len; piece++)
        if (!cru_is_flat(p->d, piece) && is_safe(p, piece))
            cut_arc(p, piece);
        else
            cut_lines(p, piece, range, range + 1);
    fprintf(p->out, "G0 Z%s\n", p->height);
}

/* The value, or else tenths / 10, times the sign. */
static const char *setting(const program *p, const fmpq *value, slong tenths, slong sign)
{
    fmpq *x = cru_new_rationals(p->d->ctx, 1);
    fmpq_set_si(x, tenths, 10), fmpq_mul_si(x, value ? value : x, sign);
    return cru_fixed_text(p->d->ctx, x, p->dialect->decimals);
}

void cru_write_gcode(cru_context *ctx, FILE *out, const cru_report *report)
{
    const cru_cad_options *options = &report->request.cad;
    const struct dialect *dialect = dialects + (options->units == CRU_INCHES);
    cru_drawing d = cru_drawing_of(ctx, report, dialect->decimals);
    if (options->recipe.space.kind != CRU_BIARC)
        cru_fail(ctx, CRU_BAD_INPUT, "G-code has only lines and arcs; use --space biarc");
    if (d.decimals > MAX_DECIMALS)
        cru_fail(ctx, CRU_BAD_INPUT,
                 "G-code at this tolerance needs %ld decimals, which no controller reads; use a "
                 "tolerance of 1e-10 or more",
                 (long)d.decimals);
    if (!cru_ok(ctx))
        return;
    program p = {.out = out, .d = &d, .dialect = dialect, .at = cru_new_rationals(ctx, 2)};
    p.feed = setting(&p, options->machine.feed, 10 * dialect->feed, 1);
    p.height = setting(&p, options->machine.safe_height, dialect->height, 1);
    p.floor = setting(&p, options->machine.depth, 0, -1);
    fprintf(out, "(crunode: %s)\n%s G17 G90 G94 G40\nG0 Z%s\n", d.claim, dialect->code, p.height);
    if (options->machine.spindle)
        fprintf(out, "S%s M3\n", cru_exact_text(ctx, options->machine.spindle));
    for (slong k = 0; k < d.paths.len; k++)
        cut(&p, d.paths.at[k].pieces.at->points, d.paths.at[k].pieces);
    for (slong k = 0; k < d.points.len; k++)
        cut(&p, d.points.at[k], (cru_chain){0});
    fputs(options->machine.spindle ? "M5\nM2\n" : "M2\n", out);
}
