#include "repl/options.h"

#include "algebra/text.h"
#include "repl/cad.h"
#include "report/markup.h"

#include <unistd.h>

enum {
    MAX_DIGITS = 100000,
    MAX_THREADS = 1024,
    MAX_TEXT_BYTES = 400,
};

/* Reads a number from part of an option's value. A fault is placed within the whole value. */
static bool read_number(cru_context *ctx, cru_options *o, fmpq_t x, const char *value, size_t from,
                        size_t length)
{
    o->source = value;
    if (!cru_read_rational(ctx, x, value + from, length) && ctx->offset >= 0)
        ctx->offset += (slong)from;
    return cru_ok(ctx);
}

static slong read_count(cru_context *ctx, const char *name, const char *value, long most)
{
    char *end;
    long count = strtol(value, &end, 10);
    if (*end || count < 1 || count > most)
        cru_fail(ctx, CRU_BAD_INPUT, "%s needs a whole number from 1 to %ld, not '%s'", name, most,
                 value);
    return count;
}

static const fmpq *read_positive(cru_context *ctx, cru_options *o, const char *name,
                                 const char *value)
{
    fmpq *x = cru_new_rationals(ctx, 1);
    if (read_number(ctx, o, x, value, 0, strlen(value)) && fmpq_sgn(x) <= 0)
        cru_fail(ctx, CRU_BAD_INPUT, "%s must be positive, not '%s'", name, value);
    return x;
}

static void set_box(cru_context *ctx, cru_options *o, const char *value)
{
    fmpq *bounds = cru_new_rationals(ctx, 4);
    size_t from = 0;
    for (int k = 0; k < 4 && cru_ok(ctx); k++) {
        size_t length = strcspn(value + from, ",");
        if ((value[from + length] == ',') != (k < 3))
            cru_fail(ctx, CRU_BAD_INPUT, "--box needs four numbers, X0,X1,Y0,Y1, not '%s'", value);
        else if (read_number(ctx, o, bounds + k, value, from, length) && k % 2 == 1 &&
                 fmpq_cmp(bounds + k - 1, bounds + k) >= 0) {
            char axis = "XY"[k / 2];
            cru_fail(ctx, CRU_BAD_INPUT, "--box X0,X1,Y0,Y1 needs %c0 < %c1", axis, axis);
            ctx->offset = (slong)from;
        }
        from += length + 1;
    }
    cru_box *box = CRU_NEW(ctx, 1, cru_box);
    *box = (cru_box){{bounds, bounds + 2}};
    o->request.box = box;
}

static void set_tolerance(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.tolerance = read_positive(ctx, o, "--tolerance", value);
}

static void set_timeout(cru_context *ctx, cru_options *o, const char *value)
{
    const fmpq *seconds = read_positive(ctx, o, "--timeout", value);
    o->timeout = fmpq_cmp_ui(seconds, 100000000) < 0 ? fmpq_get_d(seconds) + 1e-6 : 0;
}

static void set_digits(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.digits = read_count(ctx, "--digits", value, MAX_DIGITS);
}

static void set_threads(cru_context *ctx, cru_options *o, const char *value)
{
    (void)o;
    ctx->threads = (int)read_count(ctx, "--threads", value, MAX_THREADS);
}

static void set_method(cru_context *ctx, cru_options *o, const char *value)
{
    (void)o;
    ctx->projection_only = strcmp(value, "projection") == 0;
    if (!ctx->projection_only && strcmp(value, "auto") != 0)
        cru_fail(ctx, CRU_BAD_INPUT, "unknown method '%s'; use auto or projection", value);
}

static void set_lanes(cru_context *ctx, cru_options *o, const char *value)
{
    (void)o;
    const cru_lanes *best = cru_lanes_best();
    if (strcmp(value, "portable") == 0)
        ctx->lanes = cru_lanes_portable();
    else if (strcmp(value, "auto") == 0 || strcmp(value, best->name) == 0)
        ctx->lanes = best;
    else
        cru_fail(ctx, CRU_BAD_INPUT, "no vector path '%s' on this processor; use auto or %s", value,
                 best->name);
}

static void set_format(cru_context *ctx, cru_options *o, const char *value)
{
    o->format = cru_format_named(value);
    if (!o->format)
        cru_fail(ctx, CRU_BAD_INPUT, "unknown format '%.60s'; use %s", value,
                 cru_format_list(ctx, false));
}

static void set_file(cru_context *ctx, cru_options *o, const char *value)
{
    if (o->file)
        cru_fail(ctx, CRU_BAD_INPUT, "--file is given twice; one run takes one curve");
    o->file = value;
}

static void add_output(cru_context *ctx, cru_options *o, const char *value)
{
    CRU_APPEND(ctx, o->outputs, (cru_output){value, cru_format_of_path(value)});
}

static void set_certificate(cru_context *ctx, cru_options *o, const char *value)
{
    (void)ctx, (void)value;
    o->request.certificate = true;
}

static const char *read_text(cru_context *ctx, const char *name, const char *value)
{
    if (!cru_is_plain_text(value) || strlen(value) > MAX_TEXT_BYTES)
        cru_fail(
            ctx, CRU_BAD_INPUT,
            "%s needs one line of UTF-8 text, of at most %d bytes and without control characters",
            name, MAX_TEXT_BYTES);
    return value;
}

static void set_title(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.style.title = read_text(ctx, "--title", value);
}

static void set_x_label(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.style.axis[CRU_X] = read_text(ctx, "--x-label", value);
}

static void set_y_label(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.style.axis[CRU_Y] = read_text(ctx, "--y-label", value);
}

static void add_label(cru_context *ctx, cru_options *o, const char *value)
{
    fmpq *at = cru_new_rationals(ctx, 2);
    size_t from = 0;
    for (int k = 0; k < 2; k++) {
        size_t length = strcspn(value + from, ",");
        if (!value[from + length])
            cru_fail(ctx, CRU_BAD_INPUT, "--label needs a place and a text, X,Y,TEXT, not '%.60s'",
                     value);
        if (!cru_ok(ctx) || !read_number(ctx, o, at + k, value, from, length))
            return;
        from += length + 1;
    }
    CRU_APPEND(ctx, o->request.style.labels,
               (cru_label){at, read_text(ctx, "--label", value + from)});
}

static void add_layers(cru_context *ctx, cru_options *o, const char *value)
{
    for (size_t length; *value; value += length + (value[length] == ',')) {
        unsigned named = 0;
        length = strcspn(value, ",");
        for (cru_layer layer = 0; layer < CRU_LAYERS; layer++)
            if (strlen(cru_layer_name(layer)) == length &&
                !strncmp(value, cru_layer_name(layer), length))
                named = CRU_OPTIONAL_LAYERS & 1U << layer;
        if (!named)
            cru_fail(ctx, CRU_BAD_INPUT,
                     "unknown layer '%.*s'; use regions, triangles, normals, knots or numbers",
                     (int)FLINT_MIN(length, 60), value);
        o->request.style.layers |= named;
    }
}

static void set_schematic(cru_context *ctx, cru_options *o, const char *value)
{
    (void)ctx, (void)value;
    o->request.style.schematic = true;
}

/* A switch has the empty string for its value. */
static const struct option {
    const char *name, *value, *help;
    void (*set)(cru_context *, cru_options *, const char *);
} table[] = {
    {"--file", "PATH", "read the curve from a file; - is standard input", set_file},
    {"--box", "X0,X1,Y0,Y1", "work in this closed box, not in the whole plane", set_box},
    {"--tolerance", "T", "of the spline [1/10000 of the box's longer side]", set_tolerance},
    {"--digits", "N", "significant digits of coordinates [15 in JSON, 10 in text]", set_digits},
    {"--format", "NAME", "text, json, svg, tex, tikz, html, dot, graphml, dxf, gcode or nurbs",
     set_format},
    {"-o", "PATH", "also write a file, in the format of its extension; may be repeated",
     add_output},
    {"--title", "TEXT", "of the report and its figures [the equation]", set_title},
    {"--x-label", "TEXT", "the name of the first variable in figures [x]", set_x_label},
    {"--y-label", "TEXT", "the name of the second [y]", set_y_label},
    {"--label", "X,Y,TEXT", "mark and label a place in figures; may be repeated", add_label},
    {"--layers", "NAME,...", "also draw regions, triangles, normals, knots or numbers", add_layers},
    {"--schematic", "", "draw the topology with its features evenly spaced", set_schematic},
    {"--certificate", "", "add a proof of the topology to the JSON, for verify", set_certificate},
    CRU_CAD_OPTIONS,
    {"--method", "NAME", "auto, or projection to forbid subdivision [auto]", set_method},
    {"--threads", "N", "use at most N threads [one for each processor]", set_threads},
    {"--lanes", "NAME", "the vector path: auto, portable or avx2 [auto]", set_lanes},
    {"--timeout", "SECONDS", "give up after this long, with exit status 3", set_timeout},
};

#define OPTIONS (sizeof table / sizeof *table)

void cru_print_help(FILE *out)
{
    fputs(
        "crunode proves the shape of a real algebraic curve f(x, y) = 0.\n\n"
        "  crunode report CURVE [OPTION]...    topology, G1 graph, triangles, degrees and spline\n"
        "  crunode topology CURVE [OPTION]...  the topology alone\n"
        "  crunode verify FILE                 check the certificate of a saved report\n"
        "  crunode                             the REPL; with no terminal, runs standard input\n"
        "  crunode run FILE | crunode -e CODE  run a script\n\n"
        "CURVE is a polynomial or an equation in x and y. Numbers are exact: 0.1 is 1/10.\n\n",
        out);
    for (const struct option *o = table; o != table + OPTIONS; o++)
        fprintf(out, "  %s %-*s%s\n", o->name, 20 - (int)strlen(o->name), o->value, o->help);
    fputs("  --help, --version\n\n"
          "Example: crunode report \"y^2 = x^3 + x^2\" -o cubic.svg\n"
          "Exit status: 0 done; 1 verify rejects; 2 bad input, usage or file;\n"
          "3 a limit was reached; 4 an internal check failed.\n",
          out);
}

/* Returns how many arguments it took: none if the first is no option. */
static int read_option(cru_context *ctx, cru_options *o, char **argv)
{
    size_t length = strcspn(*argv, "=");
    for (const struct option *option = table; option != table + OPTIONS; option++) {
        if (strlen(option->name) != length || strncmp(*argv, option->name, length) != 0)
            continue;
        bool joined = (*argv)[length] == '=';
        bool is_switch = !*option->value;
        if (is_switch && joined)
            cru_fail(ctx, CRU_BAD_INPUT, "%s takes no value", option->name);
        else if (is_switch || joined || argv[1])
            option->set(ctx, o, joined ? *argv + length + 1 : argv[1]);
        else
            cru_fail(ctx, CRU_BAD_INPUT, "%s needs a value: %s", option->name, option->value);
        return joined || is_switch ? 1 : 2;
    }
    /* A curve may begin with a minus sign. */
    if (strncmp(*argv, "--", 2) == 0 && strspn(*argv + 2, "abcdefghijklmnopqrstuvwxyz") > 2)
        cru_fail(ctx, CRU_BAD_INPUT, "unknown option %.*s; try --help", (int)length, *argv);
    return 0;
}

static void read_operand(cru_context *ctx, cru_options *o, const char **command, const char *text)
{
    if (!*command && strcmp(text, "report") != 0 && strcmp(text, "topology") != 0 &&
        strcmp(text, "verify") != 0)
        cru_fail(ctx, CRU_BAD_INPUT, "unknown command '%.60s'; try crunode --help", text);
    else if (o->curve && *command && strcmp(*command, "verify") == 0)
        cru_fail(ctx, CRU_BAD_INPUT, "unexpected argument '%.60s'; verify takes one file", text);
    else if (o->curve)
        cru_fail(ctx, CRU_BAD_INPUT,
                 "unexpected argument '%.60s'; put a curve with spaces in quotes", text);
    *(*command ? &o->curve : command) = text;
}

/* A file with no known extension takes --format. Standard output gets that format unless a file
 * has it, and otherwise text. */
static void assign_formats(cru_context *ctx, cru_options *o)
{
    const cru_format *shown = o->format;
    for (slong k = 0; k < o->outputs.len; k++) {
        cru_output *output = o->outputs.at + k;
        output->format = output->format ? output->format : o->format;
        if (!output->format)
            cru_fail(ctx, CRU_BAD_INPUT, "no format for '%.100s': end it in %s, or give --format",
                     output->path, cru_format_list(ctx, true));
        shown = output->format == shown ? NULL : shown;
    }
    CRU_APPEND(ctx, o->outputs, (cru_output){NULL, shown ? shown : cru_format_named("text")});
}

static bool prepare_verify(cru_context *ctx, cru_options *o)
{
    if (!o->curve == !o->file)
        cru_fail(ctx, CRU_BAD_INPUT, "verify needs one file, or - for standard input");
    if (o->request.box || o->outputs.len > 0 || o->format)
        cru_fail(ctx, CRU_BAD_INPUT,
                 "verify takes no --box, --format or -o; it checks the file as it is");
    o->action = CRU_VERIFY;
    o->file = o->file ? o->file : o->curve;
    return cru_ok(ctx);
}

bool cru_options_read(cru_context *ctx, cru_options *o, int argc, char **argv)
{
    *o = (cru_options){0};
    ctx->threads = 0;
    const char *command = NULL;
    bool operands_only = false;
    for (int k = 1; k < argc && cru_ok(ctx) && o->action == CRU_COMPUTE; k++) {
        int taken = 0;
        if (strcmp(argv[k], "--") == 0)
            operands_only = true;
        else if (!strcmp(argv[k], "--help") || !strcmp(argv[k], "-h") || !strcmp(argv[k], "help"))
            o->action = CRU_SHOW_HELP;
        else if (strcmp(argv[k], "--version") == 0)
            o->action = CRU_SHOW_VERSION;
        else if (!operands_only && (taken = read_option(ctx, o, argv + k)) > 0)
            k += taken - 1;
        else
            read_operand(ctx, o, &command, argv[k]);
    }
    if (o->action != CRU_COMPUTE)
        return cru_ok(ctx);
    if (!command)
        return cru_fail(ctx, CRU_BAD_INPUT, "no command; try crunode --help");
    if (strcmp(command, "verify") == 0)
        return prepare_verify(ctx, o);
    if (!!o->curve + !!o->file + !!o->request.cad.bezier != 1)
        return cru_fail(ctx, CRU_BAD_INPUT,
                        "%s needs one curve, as an argument, --file or --bezier", command);
    o->request.whole = strcmp(command, "report") == 0;
    if (ctx->threads == 0)
        ctx->threads = (int)FLINT_MAX(sysconf(_SC_NPROCESSORS_ONLN), 1);
    assign_formats(ctx, o);
    cru_settle_cad_options(ctx, o);
    return cru_ok(ctx);
}
