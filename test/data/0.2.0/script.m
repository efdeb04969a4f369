(* A script in the forms of version 0.2.0. Each line that prints must print True. *)
cubic = y^2 == x^3 + x^2;
({Components, Regions, Ends} /. CurveTopology[cubic]) === {1, 3, 2}
(Components /. CurveTopology[x^2 + y^2 == 1, Box -> {{-1/2, 1/2}, {-2, 2}}]) === 2
(Isotopic /. CurveSpline[cubic, Tolerance -> 1/10]) === True
({Multiplicity, Milnor, Delta, Branches, RealBranches} /. SingularityInvariants[y^2 - x^5]) === {2, 4, 2, 1, 1}
Length[PuiseuxExpansion[cubic, {0, 0}, Order -> 3]] === 2
Genus[x^4 + y^4 == 1] === 3

DualCurve[x^2 + 4 y^2 == 4] === h^2 - 4 n1^2 - n2^2
PrimalCurve[h - 2] === x^2 + y^2 - 4
Implicitize[{t^2, t^3}] === y^2 - x^3
Together[1/(x - 1) - 1/(x + 1)] === 2/(x^2 - 1)

CurveIntersections[{x^2 + y^2 == 4, y == x}] === {{-Sqrt[2], -Sqrt[2]}, {Sqrt[2], Sqrt[2]}}
(Multiplicity /. CurveIntersections[{y == x^3, y}, Multiplicity -> True]) === {3}
Length[Clusters /. CurveIntersections[{x^2 + y^2 == 4, y == x}, Method -> "Subdivision"]] === 2
SingularPoints[cubic] === {{0, 0}}
({Point, Kinds} /. ZeroCurvaturePoints[y == x^3]) === {{{0, 0}, {"inflection"}}}
(Curvature /. CurvatureExtrema[x^2 == y]) === {2}
CurveDistance[y == x^2, {0, 3/2}] === {Sqrt[5]/2, {{-1, 1}, {1, 1}}}
First[CurveDistance[x^2 + y^2 == 1, (x - 5)^2 + y^2 == 1, Extremum -> "Greatest"]] === 7

{lower, upper} = Distance /. HausdorffDistance[BezierCurve[{{0, 0}, {1, 2}, {2, 0}}], y,
    Directed -> True, Tolerance -> 1/100];
{lower <= 1, 1 <= upper, upper - lower <= 1/100} === {True, True, True}
(Bound /. HausdorffBound[{0, 2}, y/10, Directed -> True]) >= 2
