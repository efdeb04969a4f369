/* Options are kept as the texts that were given, and read afresh for each analysis, which so owns
 * all that it needs. */
#include "api/options.h"

#include "report/words.h"

/* clang-format off */
static const struct option {
    const char *name, *value, *help;
    cru_setter *set;
} table[] = {
    {"box", "X0,X1,Y0,Y1", "work in this closed box, not in the whole plane", cru_set_box},
    {"digits", "N", "significant digits of coordinates [15 in JSON, 10 in text]", cru_set_digits},
    {"method", "NAME", "auto; projection, to forbid subdivision; or rules [auto]", cru_set_method},
    {"show-rules", NULL, "use the rules, and show their lists and what decided each link", cru_set_show_rules},
    {"certificate", NULL, "add a proof of the topology to the JSON, for verify", cru_set_certificate},
    {"title", "TEXT", "of the report and its figures [the equation]", cru_set_title},
    {"x-label", "TEXT", "the name of the first variable in figures [x]", cru_set_x_label},
    {"y-label", "TEXT", "the name of the second [y]", cru_set_y_label},
    {"label", "X,Y,TEXT", "mark and label a place in figures; may be repeated", cru_add_label},
    {"layers", "NAME,...", "also draw regions, triangles, normals, knots or numbers", cru_add_layers},
    {"schematic", NULL, "draw the topology with its features evenly spaced", cru_set_schematic},
    {"support", "D", "in place of CURVE: a support function D(h, n1, n2) = 0", cru_set_support},
    {"sheet", "K", "of that: a number from 1, or all [all]", cru_set_sheet},
    {"bezier", "POINTS", "in place of CURVE: \"X,Y X,Y ...\"; part curves with ;", cru_set_bezier},
    {"tolerance", "T", "of the spline [1/10000 of the box's longer side]", cru_set_tolerance},
    {"space", "NAME", "biarc, g3, g3:P/Q, g4, trig6, trig7 or trig7-l2 [biarc]", cru_set_space},
    {"parts", "N", "the thesis's scheme as printed, with N parts to a segment", cru_set_parts},
    {"grading", "J", "with --parts, knots at (i/N)^J from an inflection [1]", cru_set_grading},
    {"support-series", "N", "N terms of the support function at inflections", cru_set_series},
    {"offset", "D", "D > 0 is where f > 0, or to the right of a Bezier curve", cru_set_offset},
    {"trim", NULL, "drop what of the offset is nearer than |D| to the curve", cru_set_trim},
    {"tool", "POINTS", "offset by this convex polygon, times |D|, not by a disc", cru_set_tool},
    {"units", "NAME", "mm or inch, for DXF, G-code, NURBS and SVG", cru_set_units},
    {"feed", "F", "of G-code, in units a minute [600 mm, 24 inch]", cru_set_feed},
    {"safe-height", "Z", "of G-code's rapid moves [5 mm, 0.2 inch]", cru_set_safe_height},
    {"depth", "Z", "of G-code's cut, below zero [0]", cru_set_depth},
    {"spindle", "RPM", "start and stop the spindle in G-code", cru_set_spindle},
};
/* clang-format on */

#define OPTIONS ((slong)(sizeof table / sizeof *table))

typedef struct {
    const struct option *option;
    const char *value;
} setting;

struct cru_options {
    cru_context *owner, memory;
    CRU_ARRAY(setting) settings;
    bool have_curve;
};

cru_options *cru_options_new(cru_context *ctx)
{
    cru_options *options = flint_calloc(1, sizeof *options);
    options->owner = ctx;
    return options;
}

void cru_options_free(cru_options *options)
{
    if (options)
        cru_context_clear(&options->memory);
    flint_free(options);
}

bool cru_option_at(const char **name, const char **value, const char **help, slong k)
{
    if (k < 0 || k >= OPTIONS)
        return false;
    *name = table[k].name, *value = table[k].value, *help = table[k].help;
    return true;
}

cru_request cru_request_of_options(cru_context *work, const cru_options *options,
                                   cru_coverage coverage)
{
    cru_request request = {.whole = coverage == CRU_WHOLE_REPORT};
    if (!request.whole && coverage != CRU_TOPOLOGY_ONLY)
        cru_fail(work, CRU_BAD_INPUT, "there is no such coverage");
    for (slong k = 0; options && k < options->settings.len && cru_ok(work); k++) {
        const setting *s = options->settings.at + k;
        s->option->set(work, &request, cru_phrase(work, "%s", s->value));
    }
    request.by_rules |= request.show_rules;
    return request;
}

static const struct option *option_named(cru_context *work, const char *name, const char *value)
{
    const struct option *option = table;
    while (option != table + OPTIONS && strcmp(option->name, name) != 0)
        option++;
    if (option == table + OPTIONS)
        cru_fail(work, CRU_BAD_INPUT, "unknown option --%.60s", name);
    else if (value && !option->value)
        cru_fail(work, CRU_BAD_INPUT, "--%s takes no value", name);
    else if (!value && option->value)
        cru_fail(work, CRU_BAD_INPUT, "--%s needs a value: %s", name, option->value);
    return cru_ok(work) ? option : NULL;
}

cru_status cru_options_set(cru_options *options, const char *name, const char *value)
{
    cru_context work = {0};
    cru_enter(&work, options->owner);
    cru_request request = cru_request_of_options(&work, options, CRU_WHOLE_REPORT);
    const struct option *option = option_named(&work, name, value);
    if (option)
        option->set(&work, &request, value);
    if (cru_ok(&work)) {
        setting added = {option, cru_phrase(&options->memory, "%s", value ? value : "")};
        CRU_APPEND(&options->memory, options->settings, added);
        options->have_curve = request.cad.bezier || request.support;
    }
    return cru_finish(options->owner, &work, value);
}

bool cru_options_have_curve(const cru_options *options)
{
    return options && options->have_curve;
}
