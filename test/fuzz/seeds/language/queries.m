CurveIntersections[{x^2 + y^2 == 4, y == x}, Multiplicity -> True]
CurveDistance[y == x^2, {0, 3/2}, Box -> {{0, 1}, {0, 1}}]
