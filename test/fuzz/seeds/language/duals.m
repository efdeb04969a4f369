PrimalCurve[OffsetSupport[DualCurve[y == x^2], 1]]
Implicitize[{t^2, 1/(1 + t)}]
