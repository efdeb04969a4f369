#include "test/harness.h"

#include "puiseux/invariants.h"

static void invariants_match_singulars(cru_context *ctx)
{
    table_rows rows = read_table(ctx, "germs.tsv");
    const cru_field *rationals = cru_field_rationals(ctx);
    const nf_elem_struct *zero = cru_element_new(ctx, rationals);
    for (const table_row *row = rows.at; row != rows.at + rows.len; row++) {
        working_on(row->field[0]);
        cru_local_poly g = cru_local_poly_at(ctx, curve(ctx, row->field[5]), rationals, zero, zero);
        cru_invariants found = cru_invariants_of(ctx, g);
        EXPECT_TEXT(cru_phrase(ctx, "%ld %ld %ld %ld", found.multiplicity, found.milnor,
                               found.delta, found.branches),
                    cru_phrase(ctx, "%s %s %s %s", row->field[1], row->field[2], row->field[3],
                               row->field[4]));
        if (strchr("ADE", row->field[0][0]))
            EXPECT(found.family == row->field[0][0] && found.milnor == row->field[0][1] - '0');
    }
}

/* For each half at the origin: a letter for its branch, its order, its class and its bend. */
static const char *shapes_at_origin(cru_context *ctx, const char *text)
{
    const cru_report *report = topology_of(ctx, text, NULL);
    const char *shapes = "";
    for (slong k = 0; k < report->topology->vertices.len; k++) {
        if (!fmpq_is_zero(report->vertices[2 * k].lo) ||
            !fmpq_is_zero(report->vertices[2 * k + 1].lo))
            continue;
        const cru_germ *germ = report->topology->vertices.at[k].site->germ;
        char letter[16] = {0}, next = 'a';
        for (slong n = 0; n < germ->halves.len; n++) {
            const cru_shape *s = &germ->halves.at[n].shape;
            if (!letter[s->branch])
                letter[s->branch] = next++;
            shapes = cru_phrase(ctx, "%s%s%c%ld%ld%c", shapes, n ? " " : "", letter[s->branch],
                                (long)s->order, (long)s->class, "-0+"[s->bend + 1]);
        }
    }
    return shapes;
}

/* Each is read off the branches' equations: left halves upwards, then right halves upwards. */
static void shapes_of_halves(cru_context *ctx)
{
    static const char *const cases[][2] = {
        {"y^2-x^3", "a21- a21+"},
        {"x^2-y^3", "a21+ a21-"},
        {"(y-x)^2+x^3", "a21+ a21-"},
        {"(y-x^2)^2-x^5", "a22+ a22+"},
        {"y^3-x^4", "a31- a31+"},
        {"y^3-x^5", "a32+ a32+"},
        {"x-y^3", "a12- a12-"},
        {"x-y^4", "a13+ a13-"},
        {"(y-x^2)(y-2x^2)", "a11- b11- a11+ b11+"},
        {"(y-x^2)(y-x^2-x^3)", "a11- b11- b11+ a11+"},
        {"y^2-x^4+y^4", "a11+ b11- a11- b11+"},
        {"(y-x)(y-x-x^3)x", "a12+ b100 b100 a12+ c100 c100"},
        {"(y^2-2x^2)^2-3x^6", "a11+ b11- c11+ d11- c11- d11+ a11- b11+"},
        {"(y-x^2)^2+x^8", ""},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        EXPECT_TEXT(shapes_at_origin(ctx, cases[k][0]), cases[k][1]);
}

const test_case puiseux_tests[] = {
    {"Puiseux tree: invariants match Singular's", invariants_match_singulars},
    {"germs: order, shape and pairing of halves", shapes_of_halves},
    {0},
};
