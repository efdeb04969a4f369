#include "test/harness.h"

#include <math.h>

static const cru_piece *end_piece(const cru_report *r, slong dart)
{
    const cru_chain *chain = r->spline->chains + dart / 2;
    return chain->at + (dart % 2 ? chain->len - 1 : 0);
}

/* Control point k, counted from the start or from the end. */
static const fmpq *control(const cru_piece *piece, slong k, bool from_end)
{
    return piece->points + 2 * (from_end ? piece->degree - k : k);
}

static bool same_point(const fmpq *p, const fmpq *q)
{
    return fmpq_equal(p, q) && fmpq_equal(p + 1, q + 1);
}

/* Whether the pieces leave one point in exactly opposite directions. */
static bool join_smoothly(cru_context *ctx, const cru_piece *a, bool a_end, const cru_piece *b,
                          bool b_end)
{
    fmpq *u = cru_new_rationals(ctx, 6), *v = u + 2, *cross = u + 4, *dot = u + 5;
    for (int axis = 0; axis < 2; axis++) {
        fmpq_sub(u + axis, control(a, 1, a_end) + axis, control(a, 0, a_end) + axis);
        fmpq_sub(v + axis, control(b, 1, b_end) + axis, control(b, 0, b_end) + axis);
        fmpq_addmul(dot, u + axis, v + axis);
    }
    fmpq_mul(cross, u, v + 1), fmpq_submul(cross, u + 1, v);
    return same_point(control(a, 0, a_end), control(b, 0, b_end)) && fmpq_is_zero(cross) &&
           fmpq_sgn(dot) < 0;
}

static void expect_exact_joins(cru_context *ctx, const cru_report *r)
{
    EXPECT(fmpq_cmp(r->spline->bound, r->spline->tolerance) <= 0 && r->spline->corners.len == 0);
    for (slong dart = 0; dart < 2 * r->g1->graph->edges.len; dart++) {
        slong point = cru_dart_point(r->g1, dart), other = r->g1->partner[dart];
        const cru_shape *shape = &cru_dart_half(r->g1, dart)->shape;
        const cru_enclosure *at = r->points + 2 * point;
        EXPECT(same_point(control(end_piece(r, dart), 0, dart % 2), r->spline->points + 2 * point));
        bool rational = fmpq_equal(at[0].lo, at[0].hi) && fmpq_equal(at[1].lo, at[1].hi);
        if (other != CRU_NONE && shape->order % 2 == 1 && (shape->bend != 0 || rational))
            EXPECT(
                join_smoothly(ctx, end_piece(r, dart), dart % 2, end_piece(r, other), other % 2));
        const cru_chain *chain = r->spline->chains + dart / 2;
        EXPECT(shape->bend != 0 || (chain->len == 1 && chain->at->degree == 1));
        for (slong k = 1; k < chain->len && dart % 2; k++)
            EXPECT(join_smoothly(ctx, chain->at + k - 1, true, chain->at + k, false));
    }
}

static void joins_are_exact(cru_context *ctx)
{
    table_rows rows = read_table(ctx, "topology.tsv");
    for (const table_row *row = rows.at; row != rows.at + rows.len; row++)
        if (strlen(row->field[6]) < 150)
            expect_exact_joins(ctx, report_of(ctx, row->field[6], NULL, NULL));
    expect_exact_joins(ctx, report_of(ctx, "(x-1)^2-2(y-1/3)^2", "0,5,-1,2", NULL));
    expect_exact_joins(ctx, report_of(ctx, "(2x-3y+1)(x^2+y^2-3)(x+y)", NULL, NULL));
    expect_exact_joins(ctx, report_of(ctx, "(y^2-2x^2)(y^2-8(x-3)^2)", NULL, NULL));
    expect_exact_joins(ctx, report_of(ctx, "(y^2-2x^2)(100y-141x-1)", NULL, NULL));
    /* Here three lines meet at (2, 2 sqrt 2), and each passes through a rational point. */
    EXPECT(report_of(ctx, "(y^2-2x^2)(y^2-8(x-3)^2)(x-2)y", NULL, NULL)->spline->corners.len > 0);
}

static void evaluate(double *at, const cru_piece *piece, double t)
{
    double sum[3] = {0};
    for (slong k = 0; k <= piece->degree; k++) {
        double weight = fmpq_get_d(piece->weights + k) * (piece->degree == 2 && k == 1 ? 2 : 1) *
                        pow(t, (double)k) * pow(1 - t, (double)(piece->degree - k));
        sum[0] += weight * fmpq_get_d(piece->points + 2 * k);
        sum[1] += weight * fmpq_get_d(piece->points + 2 * k + 1);
        sum[2] += weight;
    }
    at[0] = sum[0] / sum[2], at[1] = sum[1] / sum[2];
}

/* A polygon with so many corners that it can stand for a curve. */
typedef struct {
    double at[2];
    bool starts;
} corner;
typedef CRU_ARRAY(corner) polygon;

static double distance_to(const double *p, polygon line)
{
    double least = HUGE_VAL;
    for (slong k = 1; k < line.len; k++) {
        const double *a = line.at[k - 1].at, *b = line.at[k].at;
        double dx = b[0] - a[0], dy = b[1] - a[1], x = p[0] - a[0], y = p[1] - a[1];
        double t = (x * dx + y * dy) / (dx * dx + dy * dy);
        t = t > 0 ? (t < 1 ? t : 1) : 0;
        double square = (x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy);
        least = !line.at[k].starts && square < least ? square : least;
    }
    return sqrt(least);
}

static double farthest(polygon from, polygon to)
{
    double most = 0;
    for (slong k = 0; k < from.len; k += 1 + from.len / 500)
        most = fmax(most, distance_to(from.at[k].at, to));
    return most;
}

static corner on_closed_curve(int which, double t)
{
    const corner points[] = {
        {{3 * cos(t), sin(t) / 2}, false},
        {{pow(cos(t), 3), pow(sin(t), 3)}, false},
        {{(1 + 2 * cos(t)) * cos(t), (1 + 2 * cos(t)) * sin(t)}, false},
        {{cos(t), sin(t) * cos(t)}, false},
    };
    return points[which];
}

/* The measured distance is under the bound, and not absurdly far under it. */
static void bound_holds_on_parametrised_curves(cru_context *ctx)
{
    static const char *const equations[] = {"x^2/9+4y^2=1", "(x^2+y^2-1)^3+27x^2y^2",
                                            "(x^2+y^2-2x)^2=x^2+y^2", "y^2=x^2(1-x^2)"};
    static const char *const tolerances[] = {"1/100", "1/1000", "1/20000"};
    for (int k = 0; k < 12; k++) {
        const cru_report *r = report_of(ctx, equations[k / 3], NULL, tolerances[k % 3]);
        polygon truth = {0}, spline = {0};
        for (int n = 0; n <= 6000; n++)
            CRU_APPEND(ctx, truth, on_closed_curve(k / 3, n * atan(1) / 750));
        for (slong s = 0; s < r->g1->graph->edges.len; s++)
            for (slong n = 0; n < 101 * r->spline->chains[s].len; n++) {
                corner c = {.starts = n == 0};
                evaluate(c.at, r->spline->chains[s].at + n / 101, (double)(n % 101) / 100);
                CRU_APPEND(ctx, spline, c);
            }
        double measured = fmax(farthest(truth, spline), farthest(spline, truth));
        EXPECT(measured <= fmpq_get_d(r->spline->bound));
        EXPECT(measured >= fmpq_get_d(r->spline->bound) / 10);
    }
}

static void lines_and_points_are_exact(cru_context *ctx)
{
    const cru_report *r = report_of(ctx, "(2x-3y+1)(x-1/3)((x-1/7)^2+(y+1)^2)", "-2,2,-2,2", NULL);
    EXPECT(fmpq_is_zero(r->spline->bound) && r->spline->isotopic && r->spline->pieces == 4);
    slong isolated = 0;
    for (slong k = 0; k < r->g1->graph->vertices.len; k++)
        if (cru_vertex_is(r->g1->graph->vertices.at + k, CRU_ISOLATED))
            isolated += same_point(r->spline->points + 2 * k, numbers(ctx, "1/7,-1", 2));
    EXPECT(isolated == 1);
}

/* The last two are out of the proof's reach: a rounded arc can cross its neighbour. */
static void isotopy_is_claimed_only_where_proved(cru_context *ctx)
{
    EXPECT(report_of(ctx, "y^2-x^3-x^2", NULL, NULL)->spline->isotopic);
    EXPECT(report_of(ctx, "(x^2+y^2-1)^3+27x^2y^2", NULL, NULL)->spline->isotopic);
    EXPECT(report_of(ctx, "(x^2+y^2-1)(x^2+y^2-1.02)", NULL, NULL)->spline->isotopic);
    EXPECT(!report_of(ctx, "(x^2+2y^2-1)(x^2+2y^2-1-10^-30)", NULL, NULL)->spline->isotopic);
    EXPECT(!report_of(ctx, "(x^2+y^2-1)((x+y)^2-2)", NULL, NULL)->spline->isotopic);
}

const test_case spline_tests[] = {
    {"spline: joins are exact", joins_are_exact},
    {"spline: the bound holds on parametrised curves", bound_holds_on_parametrised_curves},
    {"spline: lines and points are exact", lines_and_points_are_exact},
    {"spline: isotopy is claimed only where proved", isotopy_is_claimed_only_where_proved},
    {0},
};
