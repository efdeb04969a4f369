CurveTopology[y^2 == x^3 + x^2]
Genus[x y - 1]
DualCurve[y - x^2]
