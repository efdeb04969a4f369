/* The main job. Results are lists of rules; their indices count from 1. */
#include "repl/commands.h"

#include "base/decimal.h"
#include "topology/locate.h"

enum {
    SHOWN_DIGITS = 15,
    MAX_DIGITS = 100000,
};

/* The parts of a result, as bits. */
enum {
    TOPOLOGY = 1,
    GRAPH = 2,
    TRIANGLES = 4,
    SPLINE = 8,
};

static const cru_box *box_in(const cru_call *c, const cru_value *v)
{
    if (!v || cru_is_name(v, "Automatic"))
        return NULL;
    fmpq *bounds = cru_new_rationals(c->work, 4);
    bool valid = cru_has_head(v, "List") && v->items.len == 2;
    for (int k = 0; k < 4 && valid; k++) {
        const cru_value *range = v->items.at[k / 2];
        const fmpq *x = cru_has_head(range, "List") && range->items.len == 2
                            ? cru_as_rational(c->ctx, range->items.at[k % 2])
                            : NULL;
        valid = x && (k % 2 == 0 || fmpq_cmp(bounds + k - 1, x) < 0);
        if (valid)
            fmpq_set(bounds + k, x);
    }
    if (!valid)
        cru_needs(c, v, "Box -> {{x0, x1}, {y0, y1}}, with rational x0 < x1 and y0 < y1");
    cru_box *box = CRU_NEW(c->work, 1, cru_box);
    *box = (cru_box){{bounds, bounds + 2}};
    return box;
}

static cru_cad_options cad_options_in(const cru_call *c, cru_values rules)
{
    cru_cad_options cad = {0};
    const cru_value *space = cru_find_rule(rules, "Space"),
                    *distance = cru_find_rule(rules, "Offset");
    const cru_value *trim = cru_find_rule(rules, "Trim");
    if (space && space->kind != CRU_STRING)
        cru_needs(c, space, "a Space in quotes, such as \"g4\"");
    else if (space)
        cru_space_read(c->work, &cad.recipe.space, space->text);
    if (distance && (!(cad.offset.distance = cru_as_rational(c->ctx, distance)) ||
                     fmpq_is_zero(cad.offset.distance)))
        cru_needs(c, distance, "a rational Offset that is not zero");
    cad.offset.trim = trim && cru_is_name(trim, "True");
    if (trim && !cad.offset.trim && !cru_is_name(trim, "False"))
        cru_needs(c, trim, "True or False for Trim");
    return cad;
}

static cru_request request_of(const cru_call *c, const cru_value *curve, cru_values rules)
{
    cru_request request = {.curve = cru_rational_curve_in(c, curve, false),
                           .box = box_in(c, cru_find_rule(rules, "Box")),
                           .cad = cad_options_in(c, rules)};
    const cru_value *tolerance = cru_find_rule(rules, "Tolerance"),
                    *method = cru_find_rule(rules, "Method");
    if (tolerance && !cru_is_name(tolerance, "Automatic") &&
        (!(request.tolerance = cru_as_rational(c->ctx, tolerance)) ||
         fmpq_sgn(request.tolerance) <= 0))
        cru_needs(c, tolerance, "a positive rational Tolerance");
    c->work->projection_only =
        method && method->kind == CRU_STRING && strcmp(method->text, "Projection") == 0;
    if (method && !c->work->projection_only && !cru_is_name(method, "Automatic"))
        cru_needs(c, method, "Automatic or \"Projection\" for Method");
    return request;
}

bool cru_request_in(const cru_call *c, cru_request *request, const cru_value *result)
{
    const cru_value *curve =
        cru_has_head(result, "List") ? cru_find_rule(result->items, "Curve") : NULL;
    if (!curve)
        return false;
    *request = request_of(c, curve, result->items);
    request->whole = cru_find_rule(result->items, "View") != NULL;
    return true;
}

typedef struct {
    cru_context *ctx, *work;
    const cru_report *report;
    slong digits; /* of coordinates, or 0 for exact ones */
} teller;

static const cru_value *decimal(const teller *t, const fmpq_t x, slong digits)
{
    cru_scalar *a = cru_scalar_of_rational(
        t->ctx, cru_scalar_round(t->work, cru_scalar_of_rational(t->work, x), digits));
    a->digits = digits;
    return cru_number(t->ctx, a);
}

/* The enclosure is one step of a finer grid, so its middle rounds as the number does. */
static const cru_value *coordinate(const teller *t, cru_point *p, const cru_enclosure *pair,
                                   cru_axis axis)
{
    fmpq *middle = cru_new_rationals(t->work, 1);
    fmpq_add(middle, pair[axis].lo, pair[axis].hi), fmpq_div_2exp(middle, middle, 1);
    if (fmpq_equal(middle, pair[axis].lo))
        return cru_rational(t->ctx, middle);
    if (!p || t->digits)
        return decimal(t, middle, t->digits ? t->digits : SHOWN_DIGITS);
    cru_real *exact = cru_point_coordinate(t->work, p, axis);
    return exact ? cru_algebraic(t->ctx, cru_qqbar_of_real(t->work, exact)) : cru_null();
}

static const cru_value *coordinates(const teller *t, cru_point *p, const cru_enclosure *pair)
{
    return CRU_LIST(t->ctx, coordinate(t, p, pair, CRU_X), coordinate(t, p, pair, CRU_Y));
}

static const cru_value *rationals(const teller *t, const fmpq *x, slong count)
{
    cru_values items = {0};
    for (slong k = 0; k < count; k++)
        CRU_APPEND(t->ctx, items, cru_rational(t->ctx, x + k));
    return cru_list(t->ctx, items);
}

static const cru_value *box_value(const teller *t, const cru_box *box)
{
    return CRU_LIST(t->ctx, rationals(t, box->bound[CRU_X], 2), rationals(t, box->bound[CRU_Y], 2));
}

static void add_count(const teller *t, cru_values *rules, const char *key, slong count)
{
    cru_add_rule(t->ctx, rules, key, cru_integer(t->ctx, count));
}

static void add_index(const teller *t, cru_values *rules, const char *key, slong index,
                      const char *none)
{
    cru_add_rule(t->ctx, rules, key,
                 index == CRU_NONE ? cru_name(t->ctx, none) : cru_integer(t->ctx, index + 1));
}

static cru_values vertex_rules(const teller *t, const cru_vertex *vertex, const cru_enclosure *pair)
{
    cru_values rules = {0}, kinds = {0};
    for (cru_kind kind = 0; kind < CRU_KINDS; kind++)
        if (cru_vertex_is(vertex, kind))
            CRU_APPEND(t->ctx, kinds, cru_string(t->ctx, cru_kind_name(kind)));
    cru_add_rule(t->ctx, &rules, "Point", coordinates(t, vertex->site->point, pair));
    cru_add_rule(t->ctx, &rules, "Kinds", cru_list(t->ctx, kinds));
    return rules;
}

static void add_topology(const teller *t, cru_values *result)
{
    const cru_graph *g = t->report->topology;
    cru_values vertices = {0}, edges = {0};
    for (slong k = 0; k < g->vertices.len; k++) {
        cru_values rules = vertex_rules(t, g->vertices.at + k, t->report->vertices + 2 * k);
        add_index(t, &rules, "Component", g->vertices.at[k].component, "None");
        add_index(t, &rules, "Region", g->vertices.at[k].region, "None");
        CRU_APPEND(t->ctx, vertices, cru_list(t->ctx, rules));
    }
    for (slong k = 0; k < g->edges.len; k++) {
        const cru_edge *edge = g->edges.at + k;
        cru_values rules = {0};
        add_index(t, &rules, "From", edge->vertex[0], "Infinity"),
            add_index(t, &rules, "To", edge->vertex[1], "Infinity");
        add_index(t, &rules, "Left", edge->region[0], "None"),
            add_index(t, &rules, "Right", edge->region[1], "None");
        add_index(t, &rules, "Component", edge->component, "None");
        CRU_APPEND(t->ctx, edges, cru_list(t->ctx, rules));
    }
    add_count(t, result, "Components", g->components.len);
    add_count(t, result, "Regions", g->regions), add_count(t, result, "Ends", g->ends);
    cru_add_rule(t->ctx, result, "Vertices", cru_list(t->ctx, vertices));
    cru_add_rule(t->ctx, result, "Edges", cru_list(t->ctx, edges));
}

static const cru_value *g1_point_values(const teller *t)
{
    const cru_g1_graph *g1 = t->report->g1;
    cru_values points = {0};
    for (slong k = 0; k < g1->graph->vertices.len; k++) {
        cru_values rules = vertex_rules(t, g1->graph->vertices.at + k, t->report->points + 2 * k),
                   halves = {0};
        for (slong n = 0; n < g1->leaving[k].len; n++) {
            slong dart = g1->leaving[k].at[n];
            cru_values half = {0};
            add_index(t, &half, "Segment", dart / 2, "None");
            cru_add_rule(t->ctx, &half, "OuterNormal",
                         coordinates(t, NULL, t->report->normals + 2 * dart));
            add_count(t, &half, "Rotation", cru_dart_half(g1, dart)->shape.bend);
            add_count(t, &half, "Multiplicity", cru_dart_multiplicity(g1, dart));
            CRU_APPEND(t->ctx, halves, cru_list(t->ctx, half));
        }
        cru_add_rule(t->ctx, &rules, "Halves", cru_list(t->ctx, halves));
        CRU_APPEND(t->ctx, points, cru_list(t->ctx, rules));
    }
    return cru_list(t->ctx, points);
}

static void add_graph(const teller *t, cru_values *result)
{
    const cru_g1_graph *g1 = t->report->g1;
    cru_values segments = {0}, paths = {0};
    for (slong k = 0; k < g1->graph->edges.len; k++)
        CRU_APPEND(t->ctx, segments,
                   cru_list_of_indices(t->ctx, (cru_indices){g1->graph->edges.at[k].vertex, 2}, 1));
    for (slong k = 0; k < g1->paths.len; k++) {
        cru_indices darts = g1->paths.at[k].darts, points = {0};
        for (slong n = 0; n <= darts.len; n++)
            CRU_APPEND(t->work, points, cru_dart_point(g1, n ? darts.at[n - 1] ^ 1 : darts.at[0]));
        CRU_APPEND(t->ctx, paths, cru_list_of_indices(t->ctx, points, 1));
    }
    cru_add_rule(t->ctx, result, "Points", g1_point_values(t));
    cru_add_rule(t->ctx, result, "Segments", cru_list(t->ctx, segments));
    cru_add_rule(t->ctx, result, "Paths", cru_list(t->ctx, paths));
}

/* A box around the apex, on a decimal grid about as fine as the triangle is known. */
static const cru_value *apex_value(const teller *t, const cru_triangle *triangle)
{
    if (triangle->bend == 0)
        return cru_name(t->ctx, "None");
    fmpq *bounds = cru_new_rationals(t->work, 5), *step = bounds + 4;
    arb_ptr ball = cru_new_balls(t->work, 1);
    for (slong axis = 0; axis < 2; axis++) {
        fmpq *lo = bounds + 2 * axis, *hi = lo + 1;
        arb_set(ball, triangle->end[0] + axis);
        arb_addmul(ball, triangle->leg, triangle->heading[0] + axis, ARF_PREC_EXACT);
        cru_ball_ends(lo, hi, ball);
        fmpq_sub(step, hi, lo);
        if (!fmpq_is_zero(step)) {
            cru_power_of_ten(step, cru_decimal_exponent(step) + 1);
            cru_floor_to(lo, lo, step), cru_ceil_to(hi, hi, step);
        }
    }
    return box_value(t, &(cru_box){{bounds, bounds + 2}});
}

static void add_triangles(const teller *t, cru_values *result)
{
    const cru_spans *all = t->report->spans;
    cru_values triangles = {0}, overlaps = {0}, degrees = {0};
    for (slong k = 0; k < all->spans.len; k++) {
        cru_values rules = {0};
        add_index(t, &rules, "From", all->spans.at[k].point[0], "None"),
            add_index(t, &rules, "To", all->spans.at[k].point[1], "None");
        cru_add_rule(t->ctx, &rules, "Apex", apex_value(t, all->spans.at[k].triangle));
        CRU_APPEND(t->ctx, triangles, cru_list(t->ctx, rules));
    }
    for (slong k = 0; k < all->overlaps.len; k++) {
        cru_overlap *pair = all->overlaps.at + k;
        cru_values rules = {0};
        cru_add_rule(t->ctx, &rules, "Pair",
                     cru_list_of_indices(t->ctx, (cru_indices){pair->span, 2}, 1));
        cru_add_rule(t->ctx, &rules, "Verdict",
                     cru_string(t->ctx, pair->crosses_once ? "cross-once" : "needed-more"));
        add_count(t, &rules, "Meetings", pair->meetings);
        CRU_APPEND(t->ctx, overlaps, cru_list(t->ctx, rules));
    }
    for (slong k = 0; k < t->report->degrees.len; k++) {
        const cru_degree *degree = t->report->degrees.at + k;
        cru_values rules = {0};
        add_index(t, &rules, "Point", degree->vertex, "None"),
            add_count(t, &rules, "Degree", degree->degree);
        cru_add_rule(t->ctx, &rules, "Box", box_value(t, &degree->region));
        CRU_APPEND(t->ctx, degrees, cru_list(t->ctx, rules));
    }
    cru_add_rule(t->ctx, result, "Triangles", cru_list(t->ctx, triangles));
    cru_add_rule(t->ctx, result, "Overlaps", cru_list(t->ctx, overlaps));
    cru_add_rule(t->ctx, result, "Degrees", cru_list(t->ctx, degrees));
}

static const cru_value *piece_value(const teller *t, const cru_piece *piece)
{
    cru_values rules = {0}, points = {0};
    for (slong k = 0; k <= piece->degree; k++)
        CRU_APPEND(t->ctx, points, rationals(t, piece->points + 2 * k, 2));
    cru_add_rule(t->ctx, &rules, "Points", cru_list(t->ctx, points));
    cru_add_rule(t->ctx, &rules, "Weights", rationals(t, piece->weights, piece->degree + 1));
    return cru_list(t->ctx, rules);
}

static const cru_value *chain_value(const teller *t, cru_chain chain)
{
    cru_values pieces = {0};
    for (slong k = 0; k < chain.len; k++)
        CRU_APPEND(t->ctx, pieces, piece_value(t, chain.at + k));
    return cru_list(t->ctx, pieces);
}

static void add_offset(const teller *t, cru_values *result)
{
    const cru_offset *offset = t->report->cad.offset;
    cru_values paths = {0}, points = {0};
    for (slong k = 0; k < offset->paths.len; k++)
        CRU_APPEND(t->ctx, paths, chain_value(t, offset->paths.at[k].pieces));
    for (slong k = 0; k < offset->points.len; k++)
        CRU_APPEND(t->ctx, points, rationals(t, offset->points.at[k], 2));
    cru_add_rule(t->ctx, result, "Offset", cru_rational(t->ctx, t->report->cad.distance));
    cru_add_rule(t->ctx, result, "Trim", cru_boolean(t->ctx, t->report->request.cad.offset.trim));
    cru_add_rule(t->ctx, result, "OffsetBound", cru_rational(t->ctx, offset->bound));
    cru_add_rule(t->ctx, result, "OffsetPaths", cru_list(t->ctx, paths));
    cru_add_rule(t->ctx, result, "OffsetPoints", cru_list(t->ctx, points));
}

static void add_spline(const teller *t, cru_values *result)
{
    const cru_spline *spline = t->report->spline;
    cru_values chains = {0};
    for (slong k = 0; k < t->report->g1->graph->edges.len; k++)
        CRU_APPEND(t->ctx, chains, chain_value(t, spline->chains[k]));
    const char *space = cru_space_name(t->ctx, t->report->request.cad.recipe.space);
    cru_add_rule(t->ctx, result, "Space", cru_string(t->ctx, space));
    cru_add_rule(t->ctx, result, "Tolerance", cru_rational(t->ctx, spline->tolerance));
    cru_add_rule(t->ctx, result, "Bound", cru_rational(t->ctx, spline->bound));
    cru_add_rule(t->ctx, result, "Isotopic", cru_boolean(t->ctx, spline->isotopic));
    cru_add_rule(t->ctx, result, "Chains", cru_list(t->ctx, chains));
    if (t->report->cad.offset)
        add_offset(t, result);
}

/* Its report is NULL on failure. */
static teller analyse(const cru_call *c, bool whole)
{
    teller t = {c->ctx, c->work, NULL, cru_integer_option(c, "Digits", 0, 1, MAX_DIGITS)};
    cru_request request = request_of(c, c->args.at[0], c->options);
    request.whole = whole, request.digits = (t.digits ? t.digits : SHOWN_DIGITS) + 2;
    const cru_report *report = cru_going(c) ? cru_report_of(c->work, &request) : NULL;
    t.report = cru_going(c) ? report : NULL;
    return t;
}

static const cru_value *tell(const cru_call *c, unsigned parts)
{
    teller t = analyse(c, parts != TOPOLOGY);
    if (!t.report)
        return cru_null();
    cru_values result = {0};
    cru_add_rule(c->ctx, &result, "Curve", cru_value_of_bipoly(c->ctx, t.report->request.curve));
    if (t.report->request.box)
        cru_add_rule(c->ctx, &result, "Box", box_value(&t, t.report->request.box));
    if (parts & TOPOLOGY)
        add_topology(&t, &result);
    if (parts != TOPOLOGY)
        cru_add_rule(c->ctx, &result, "View", box_value(&t, t.report->g1->box));
    if (parts & GRAPH)
        add_graph(&t, &result);
    if (parts & TRIANGLES)
        add_triangles(&t, &result);
    if (parts & SPLINE)
        add_spline(&t, &result);
    return cru_list(c->ctx, result);
}

static const cru_value *curve_topology(cru_call *c)
{
    return tell(c, TOPOLOGY);
}

static const cru_value *g1_points(cru_call *c)
{
    teller t = analyse(c, true);
    return t.report ? g1_point_values(&t) : cru_null();
}

static const cru_value *g1_graph(cru_call *c)
{
    return tell(c, GRAPH);
}

static const cru_value *tangent_triangles(cru_call *c)
{
    return tell(c, GRAPH | TRIANGLES);
}

static const cru_value *curve_spline(cru_call *c)
{
    return tell(c, SPLINE);
}

static const cru_value *curve_report(cru_call *c)
{
    return tell(c, TOPOLOGY | GRAPH | TRIANGLES | SPLINE);
}

static const cru_value *point_location(cru_call *c)
{
    cru_qqbars point = cru_point_in(c, c->args.at[1]);
    if (!qqbar_is_real(point.at[0]) || !qqbar_is_real(point.at[1]))
        return cru_needs(c, c->args.at[1], "a real point");
    teller t = analyse(c, false);
    cru_real *x = cru_real_of_qqbar(c->work, point.at[0]),
             *y = cru_real_of_qqbar(c->work, point.at[1]);
    cru_location at =
        t.report && x && y ? cru_locate(c->work, t.report->topology, x, y) : (cru_location){0};
    if (!t.report || !cru_going(c))
        return cru_null();
    const cru_graph *g = t.report->topology;
    cru_values rules = {0};
    add_index(&t, &rules, "Region", at.region, "None");
    add_index(&t, &rules, "Edge", at.edge, "None"),
        add_index(&t, &rules, "Vertex", at.vertex, "None");
    add_index(&t, &rules, "Component",
              at.edge != CRU_NONE     ? g->edges.at[at.edge].component
              : at.vertex != CRU_NONE ? g->vertices.at[at.vertex].component
                                      : CRU_NONE,
              "None");
    return cru_list(c->ctx, rules);
}

static const cru_value *topological_degree(cru_call *c)
{
    const cru_value *map = c->args.at[0], *polygon = c->args.at[1];
    if (!cru_has_head(map, "List") || map->items.len != 2)
        return cru_needs(c, map, "a map {f, g} of two polynomials in x and y");
    if (!cru_has_head(polygon, "List") || polygon->items.len < 3)
        return cru_needs(c, polygon, "a polygon of three or more points");
    const cru_bipoly *field[2] = {cru_rational_curve_in(c, map->items.at[0], true),
                                  cru_rational_curve_in(c, map->items.at[1], true)};
    fmpq *corners = cru_new_rationals(c->work, 2 * polygon->items.len);
    for (slong k = 0; k < 2 * polygon->items.len; k++) {
        const qqbar_struct *x = cru_point_in(c, polygon->items.at[k / 2]).at[k % 2];
        if (!qqbar_is_rational(x))
            return cru_needs(c, polygon, "rational corners");
        qqbar_get_fmpq(corners + k, x);
    }
    return cru_going(c) ? cru_integer(c->ctx, cru_degree_on_polygon(c->work, field, corners,
                                                                    polygon->items.len))
                        : cru_null();
}

/* clang-format off */
const cru_command cru_curve_commands[] = {
    {"CurveTopology", curve_topology, 1, 1, "Box Digits Method ",
     "CurveTopology[f]\n\n"
     "Rules for the topology of f == 0: Curve, Components, Regions, Ends, Vertices and Edges. A vertex\n"
     "has its exact Point, its Kinds, its Component, and if it is isolated its Region. An edge has From,\n"
     "To, the regions Left and Right, and its Component. Indices count from 1.\n\n"
     "Box -> {{x0, x1}, {y0, y1}} works in a box. Digits -> n gives irrational coordinates as decimals,\n"
     "which is much faster at high degree. Method -> \"Projection\" forbids the subdivision route.",
     "Point /. (Vertices /. CurveTopology[x^2 + y^2 == 2])", "{{-Sqrt[2], 0}, {Sqrt[2], 0}}", false},
    {"G1Points", g1_points, 1, 1, "Box Digits Method ",
     "G1Points[f]\n\n"
     "The characteristic points, each with its Point, Kinds and Halves. A half has its Segment, its\n"
     "OuterNormal to 15 digits, its Rotation and its Multiplicity. The options are those of CurveTopology.",
     "{Point, Kinds} /. G1Points[y == x^3, Box -> {{-1, 1}, {-2, 2}}][[2]]",
     "{{0, 0}, {\"y-extremal\", \"inflection\"}}", false},
    {"G1Graph", g1_graph, 1, 1, "Box Digits Method ",
     "G1Graph[f]\n\n"
     "Rules for the G1 graph: the box in View, the Points of G1Points, the Segments as pairs of points,\n"
     "and the smooth Paths. A closed path ends at its first point.",
     "Paths /. G1Graph[x^2 + y^2 == 1]", "{{1, 2, 4, 3, 1}}", false},
    {"TangentTriangles", tangent_triangles, 1, 1, "Box Digits Method ",
     "TangentTriangles[f]\n\n"
     "The rules of G1Graph, and three more. Triangles has the points From and To, and a box that holds\n"
     "the Apex. Overlaps has each Pair of triangles that is not proved disjoint, with its Verdict and the\n"
     "number of Meetings. Degrees has each singular Point, and the Degree of the gradient on a Box.",
     "Verdict /. (Overlaps /. TangentTriangles[(x^2 + y^2 - 1) (x - y)])", "{\"cross-once\", \"cross-once\"}", false},
    {"CurveSpline", curve_spline, 1, 1, "Box Tolerance Space Offset Trim Method ",
     "CurveSpline[f]\n\n"
     "Rules for the exact spline: Tolerance, the proved Bound, Isotopic, and one of the Chains for each\n"
     "segment of G1Graph. A piece of a chain has its Points and Weights. Tolerance -> t sets the greatest\n"
     "distance from the curve. Space -> \"biarc\" may also be \"g3\", \"g3:P/Q\", \"g4\", \"trig6\", \"trig7\" or\n"
     "\"trig7-l2\".\n\n"
     "Offset -> d adds OffsetPaths, OffsetPoints and OffsetBound, on the side where f has the sign of d.\n"
     "Trim -> True drops what is nearer to the curve than that.",
     "Chains /. CurveSpline[y == x, Box -> {{0, 1}, {-1, 2}}]", "{{{Points -> {{0, 0}, {1, 1}}, Weights -> {1, 1}}}}", false},
    {"CurveReport", curve_report, 1, 1, "Box Tolerance Space Offset Trim Digits Method ",
     "CurveReport[f]\n\n"
     "The rules of CurveTopology, TangentTriangles and CurveSpline together. Export writes any of these\n"
     "results in the formats of the command line.",
     "{Components, Ends, Isotopic} /. CurveReport[y^2 == x^3 - x]", "{2, 2, True}", false},
    {"PointLocation", point_location, 2, 2, "Box Method ",
     "PointLocation[f, {a, b}]\n\n"
     "The Region, Edge or Vertex of CurveTopology that holds a real algebraic point, and on the curve its\n"
     "Component. The others are None.",
     "PointLocation[x^2 + y^2 == 1, {Sqrt[2]/2, -Sqrt[2]/2}]",
     "{Region -> None, Edge -> 1, Vertex -> None, Component -> 1}", false},
    {"TopologicalDegree", topological_degree, 2, 2, NULL,
     "TopologicalDegree[{f, g}, {corner, ...}]\n\n"
     "How often {f, g} turns counterclockwise around 0 along a closed polygon with rational corners. It\n"
     "is an error if the map has a zero on the polygon.",
     "TopologicalDegree[{x^2 - y^2, 2 x y}, {{-1, -1}, {1, -1}, {0, 1}}]", "2", false},
    {0},
};
/* clang-format on */
