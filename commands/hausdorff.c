/* Hausdorff distances. */
#include "commands/table.h"

#include "commands/shapes.h"

const char cru_hausdorff_words[] = "SplineClosed SplineDegree SplineKnots SplineWeights ";

/* clang-format off */
const cru_command cru_hausdorff_commands[] = {
    {"BezierCurve", cru_parametric_command, 1, 1, "SplineDegree SplineWeights ",
     "BezierCurve[{point, ...}]\n\n"
     "A Bezier curve with rational control points. As in Mathematica, more than four points make a chain\n"
     "of cubics, unless SplineDegree -> d sets another degree. SplineWeights -> {w, ...} makes it rational.",
     "BezierCurve[{{0, 0}, {1, 2}, {2, 0}}]", "BezierCurve[{{0, 0}, {1, 2}, {2, 0}}]", false},
    {"BSplineCurve", cru_parametric_command, 1, 1, "SplineClosed SplineDegree SplineKnots SplineWeights ",
     "BSplineCurve[{point, ...}]\n\n"
     "A B-spline curve with rational control points, by default cubic with equal spans. SplineDegree -> d\n"
     "sets the degree. SplineKnots is \"Clamped\", \"Unclamped\" or a list. SplineWeights -> {w, ...} makes\n"
     "it rational, and SplineClosed -> True periodic.",
     "BSplineCurve[{{0, 0}, {1, 2}, {2, 0}}, SplineDegree -> 1]",
     "BSplineCurve[{{0, 0}, {1, 2}, {2, 0}}, SplineDegree -> 1]", false},
    {0},
};
/* clang-format on */
