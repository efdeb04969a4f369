#include "repl/cad.h"

#include "algebra/text.h"
#include "approx/convolution.h"
#include "report/cad_writers.h"

#include <strings.h>

/* A number from least / 10^4 to `most`. */
static const fmpq *read_within(cru_context *ctx, cru_options *o, const char *value, slong least,
                               ulong most, bool whole, const char *rule)
{
    fmpq *x = cru_new_rationals(ctx, 2), *lower = x + 1;
    fmpq_set_si(lower, least, 10000);
    o->source = value;
    if (cru_read_rational(ctx, x, value, strlen(value)) &&
        (fmpq_cmp(x, lower) < 0 || fmpq_cmp_ui(x, most) > 0 ||
         (whole && !fmpz_is_one(fmpq_denref(x)))))
        cru_fail(ctx, CRU_BAD_INPUT, "%s, not '%.60s'", rule, value);
    return x;
}

static slong as_count(const cru_context *ctx, const fmpq *x)
{
    return cru_ok(ctx) ? fmpz_get_si(fmpq_numref(x)) : 0;
}

void cru_set_bezier(cru_context *ctx, cru_options *o, const char *value)
{
    o->source = value;
    if (o->request.cad.bezier)
        cru_fail(ctx, CRU_BAD_INPUT, "--bezier is given twice; part several curves with ';'");
    else
        o->request.cad.bezier = cru_read_bezier(ctx, value);
}

void cru_set_space(cru_context *ctx, cru_options *o, const char *value)
{
    cru_space_read(ctx, &o->request.cad.recipe.space, value);
}

void cru_set_parts(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.cad.recipe.parts =
        as_count(ctx, read_within(ctx, o, value, 1, 10000, true,
                                  "--parts needs a whole number from 1 to 10000"));
}

void cru_set_grading(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.cad.recipe.grading =
        read_within(ctx, o, value, 10000, 3, false, "--grading needs a number from 1 to 3");
}

void cru_set_series(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.cad.series =
        as_count(ctx, read_within(ctx, o, value, 20000, 100, true,
                                  "--support-series needs a whole number from 2 to 100"));
}

void cru_set_offset(cru_context *ctx, cru_options *o, const char *value)
{
    fmpq *distance = cru_new_rationals(ctx, 1);
    o->source = value;
    if (cru_read_rational(ctx, distance, value, strlen(value)) && fmpq_is_zero(distance))
        cru_fail(ctx, CRU_BAD_INPUT,
                 "--offset needs a distance that is not zero; without it you get the curve");
    o->request.cad.offset.distance = distance;
}

void cru_set_trim(cru_context *ctx, cru_options *o, const char *value)
{
    (void)ctx, (void)value;
    o->request.cad.offset.trim = true;
}

void cru_set_tool(cru_context *ctx, cru_options *o, const char *value)
{
    o->source = value;
    o->request.cad.offset.tool = cru_read_tool(ctx, value);
}

void cru_set_units(cru_context *ctx, cru_options *o, const char *value)
{
    bool inches = strcasecmp(value, "inch") == 0 || strcasecmp(value, "in") == 0;
    if (!inches && strcasecmp(value, "mm") != 0)
        cru_fail(ctx, CRU_BAD_INPUT, "unknown units '%.60s'; use mm or inch", value);
    o->request.cad.units = inches ? CRU_INCHES : CRU_MILLIMETRES;
}

void cru_set_feed(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.cad.machine.feed = read_within(ctx, o, value, 10, 1000000, false,
                                              "--feed needs a number from 0.001 to 1000000");
}

void cru_set_safe_height(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.cad.machine.safe_height = read_within(
        ctx, o, value, 10, 10000, false, "--safe-height needs a number from 0.001 to 10000");
}

void cru_set_depth(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.cad.machine.depth = read_within(ctx, o, value, 0, 10000, false,
                                               "--depth is measured downwards, from 0 to 10000");
}

void cru_set_spindle(cru_context *ctx, cru_options *o, const char *value)
{
    o->request.cad.machine.spindle = read_within(ctx, o, value, 1, 999999, true,
                                                 "--spindle needs a whole number from 1 to 999999");
}

static const cru_format *with_writer(cru_context *ctx, const cru_format *format,
                                     void (*write)(cru_context *, FILE *, const cru_report *))
{
    cru_format *copy = CRU_NEW(ctx, 1, cru_format);
    *copy = *format, copy->write = write;
    return copy;
}

static const cru_format *format_for(cru_context *ctx, const cru_options *o,
                                    const cru_format *format)
{
    const cru_cad_options *cad = &o->request.cad;
    bool offset = cad->offset.distance || cad->offset.tool.len > 0;
    if (format->write == cru_write_gcode && cad->recipe.space.kind != CRU_BIARC)
        cru_fail(ctx, CRU_BAD_INPUT, "G-code has only lines and arcs; use --space biarc");
    if (format->write == cru_write_svg && (cad->bezier || offset || cad->units))
        return with_writer(ctx, format, cru_write_svg_drawing);
    if (format->write == cru_write_text && o->request.whole)
        return with_writer(ctx, format, cad->bezier ? cru_write_bezier_text : cru_write_cad_text);
    if (format->write == cru_write_json && cad->bezier)
        return with_writer(ctx, format, cru_write_bezier_json);
    if (cad->bezier && format->write != cru_write_dxf && format->write != cru_write_gcode &&
        format->write != cru_write_nurbs)
        cru_fail(ctx, CRU_BAD_INPUT,
                 "the format %s needs an algebraic curve; with --bezier use text, json, svg, dxf, "
                 "gcode or nurbs",
                 format->name);
    return format;
}

void cru_settle_cad_options(cru_context *ctx, cru_options *o)
{
    const cru_cad_options *cad = &o->request.cad;
    if (!o->request.whole &&
        (cad->bezier || cad->offset.distance || cad->offset.tool.len > 0 || cad->series))
        cru_fail(ctx, CRU_BAD_INPUT,
                 "--bezier, --offset, --tool and --support-series need the command report");
    if (cad->bezier && (o->request.box || o->request.certificate))
        cru_fail(ctx, CRU_BAD_INPUT, "%s needs an algebraic curve, not --bezier",
                 o->request.box ? "--box" : "--certificate");
    cru_cad_options_agree(ctx, cad, o->request.tolerance);
    for (slong k = 0; k < o->outputs.len && cru_ok(ctx); k++)
        o->outputs.at[k].format = format_for(ctx, o, o->outputs.at[k].format);
}
