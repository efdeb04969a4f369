/* Intersections, curvature and distances. */
#include "commands/table.h"

#include "commands/query_plot.h"

const char cru_query_words[] = "Cells Clusters ";

/* clang-format off */
const cru_command cru_query_commands[] = {
    {"CurvePlot", cru_curve_plot, 1, 1000, "Box ",
     "CurvePlot[curves, result, ...]\n\n"
     "A picture of results on their curves, which Export draws in .svg, .tikz or .tex. The curves are one\n"
     "or a list of polynomials, equations, Bézier or B-spline curves, and points. Each point in a result\n"
     "is marked, each pair is joined, and the cells of a subdivision are shaded. Box sets the view.",
     "CurvePlot[{y - x^2, {0, 1}}, {{0, 0}}]", "CurvePlot[{-x^2 + y, {0, 1}}, {{0, 0}}]", false},
    {0},
};
/* clang-format on */
