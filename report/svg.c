/* A scene as SVG. The marks differ in shape as well as in colour. */
#include "report/scene.h"

#include <math.h>

#define LEFT 72.0
#define TOP 62.0
#define LEGEND_WIDTH 190.0
#define LEAST_WIDTH 620.0
#define LINE 19.0

static const char *const shapes[CRU_MARK_STYLES] = {
    [CRU_MARK_ISOLATED] =
        "<circle r=\"5.5\" fill=\"none\" stroke=\"#c2312b\"/><circle r=\"2.5\" fill=\"#c2312b\"/>",
    [CRU_MARK_CUSP] =
        "<path d=\"M0-5.5L5 3.5H-5Z\" fill=\"#c2312b\" stroke=\"white\" stroke-width=\".6\"/>",
    [CRU_MARK_SINGULAR] = "<circle r=\"4\" fill=\"#c2312b\" stroke=\"white\" stroke-width=\".6\"/>",
    [CRU_MARK_INFLECTION] =
        "<path d=\"M0-5L5 0L0 5L-5 0Z\" fill=\"#1e8a5a\" stroke=\"white\" stroke-width=\".6\"/>",
    [CRU_MARK_X_EXTREMAL] =
        "<rect x=\"-2\" y=\"-5.5\" width=\"4\" height=\"11\" fill=\"white\" stroke=\"#2563b8\"/>",
    [CRU_MARK_Y_EXTREMAL] =
        "<rect x=\"-5.5\" y=\"-2\" width=\"11\" height=\"4\" fill=\"white\" stroke=\"#b86e00\"/>",
    [CRU_MARK_FLAT] = "<path d=\"M0-4.5L4.5 0L0 4.5L-4.5 0Z\" fill=\"white\" stroke=\"#1e8a5a\"/>",
    [CRU_MARK_BOUNDARY] = "<circle r=\"3\" fill=\"white\" stroke=\"#666\"/>",
};

typedef struct {
    FILE *out;
    const cru_scene *scene;
    double right, bottom; /* of the plot */
} sheet;

/* Raises exponents, drops * and lengthens minus signs. The scene's words need no escapes. */
static void formula(FILE *out, const char *text)
{
    for (; *text; text++)
        if (*text == '^') {
            int digits = (int)strspn(text + 1, "0123456789");
            fprintf(
                out,
                "<tspan dy=\"-6\" font-size=\"70%%\">%.*s</tspan><tspan dy=\"6\">&#8202;</tspan>",
                digits, text + 1);
            text += digits;
        } else if (*text == '-') {
            fputs("&#8722;", out);
        } else if (*text != '*') {
            fputc(*text, out);
        }
}

static void label(const sheet *s, double x, double y, const char *attributes, const char *text)
{
    fprintf(s->out, "<text x=\"%.2f\" y=\"%.2f\"%s>", x, y, attributes);
    formula(s->out, text);
    fputs("</text>\n", s->out);
}

static void axes(const sheet *s)
{
    for (int origin = 0; origin < 2; origin++) {
        fprintf(s->out, "<path class=\"%s\" stroke=\"%s\" d=\"M0 0", origin ? "axes" : "grid",
                origin ? "#9aa0a8" : "#ebedf0");
        for (int axis = 0; axis < 2; axis++)
            for (slong k = 0; k < s->scene->scale[axis].ticks.len; k++) {
                const cru_tick *tick = s->scene->scale[axis].ticks.at + k;
                if (tick->is_origin == origin && axis == CRU_X)
                    fprintf(s->out, "M%.2f %.2fV%.2f", LEFT + tick->at, TOP, s->bottom);
                else if (tick->is_origin == origin)
                    fprintf(s->out, "M%.2f %.2fH%.2f", LEFT, s->bottom - tick->at, s->right);
            }
        fputs("\"/>\n", s->out);
    }
    fprintf(s->out, "<path fill=\"none\" stroke=\"#666\" d=\"M%.2f %.2fH%.2fV%.2fH%.2fZ\"/>\n",
            LEFT, TOP, s->right, s->bottom, LEFT);
    const cru_scale *x = s->scene->scale, *y = x + 1;
    for (slong k = 0; k < x->ticks.len; k++)
        label(s, LEFT + x->ticks.at[k].at, s->bottom + 18, " text-anchor=\"middle\"",
              x->ticks.at[k].label);
    for (slong k = 0; k < y->ticks.len; k++)
        label(s, LEFT - 9, s->bottom - y->ticks.at[k].at + 4, " text-anchor=\"end\"",
              y->ticks.at[k].label);
    label(s, s->right + 10, s->bottom + 4, " font-style=\"italic\"", x->name);
    label(s, LEFT - 3, TOP - 10, " font-style=\"italic\"", y->name);
}

static void curve(const sheet *s)
{
    if (s->scene->strokes.len == 0)
        return;
    fputs("<path class=\"curve\" fill=\"none\" stroke=\"#14181f\" stroke-width=\"1.6\" "
          "stroke-linecap=\"round\" stroke-linejoin=\"round\" d=\"",
          s->out);
    for (slong k = 0; k < s->scene->strokes.len; k++) {
        const cru_stroke *stroke = s->scene->strokes.at + k;
        for (int n = !stroke->starts_chain; n < 4; n++)
            fprintf(s->out, "%s%.3f %.3f", n == 0 ? "\nM" : (n == 1 ? "C" : " "),
                    LEFT + stroke->control[n].x, s->bottom - stroke->control[n].y);
    }
    fputs("\"/>\n", s->out);
}

static void mark(const sheet *s, double x, double y, cru_mark_style style, const char *title)
{
    fprintf(s->out,
            "<g transform=\"translate(%.2f %.2f)\" stroke-width=\"1.3\"><title>%s</title>%s</g>\n",
            x, y, title, shapes[style]);
}

/* The rarer kinds are drawn last, on top. */
static void marks(const sheet *s)
{
    for (int style = CRU_MARK_STYLES - 1; style >= 0; style--)
        for (slong k = 0; k < s->scene->marks.len; k++) {
            const cru_mark *m = s->scene->marks.at + k;
            if ((int)m->style == style)
                mark(s, LEFT + m->at.x, s->bottom - m->at.y, m->style, m->label);
        }
}

static void legend(const sheet *s)
{
    double x = s->right + 32, y = TOP + 8;
    fprintf(s->out,
            "<g class=\"legend\">\n<path stroke=\"#14181f\" stroke-width=\"1.6\" d=\"M%.2f "
            "%.2fh16\"/>\n",
            x - 8, y);
    label(s, x + 16, y + 4, "", "curve");
    for (cru_mark_style style = 0; style < CRU_MARK_STYLES; style++)
        if (s->scene->legend[style]) {
            y += LINE;
            mark(s, x, y, style, s->scene->legend[style]);
            label(s, x + 16, y + 4, "", s->scene->legend[style]);
        }
    fputs("</g>\n", s->out);
}

void cru_write_svg(cru_context *ctx, FILE *out, const cru_report *report)
{
    const cru_scene *scene = cru_scene_of(ctx, report);
    sheet s = {out, scene, LEFT + scene->size[CRU_X], TOP + scene->size[CRU_Y]};
    double caption = fmax(s.bottom + 48, TOP + (CRU_MARK_STYLES + 2) * LINE);
    double name = 7.5 * (double)strlen(scene->scale[CRU_X].name) + 20;
    double width = ceil(fmax(s.right + fmax(LEGEND_WIDTH, name), LEAST_WIDTH));
    double height = ceil(caption + LINE * (double)scene->caption.len);
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
            "viewBox=\"0 0 %.0f %.0f\" font-family=\"Helvetica, Arial, sans-serif\" "
            "font-size=\"12\" fill=\"#333\">\n<title>%s</title>\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
            width, height, width, height, scene->title);
    label(&s, LEFT, 28, " font-size=\"16\" xml:space=\"preserve\"", scene->title);
    axes(&s), curve(&s), marks(&s), legend(&s);
    for (slong k = 0; k < scene->caption.len; k++)
        label(&s, LEFT, caption + LINE * (double)k, "", scene->caption.at[k]);
    fputs("</svg>\n", out);
}
