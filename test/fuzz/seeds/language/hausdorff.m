HausdorffBound[BezierCurve[{{0, 0}, {1, 1}}], BSplineFunction[{{-1, 0, 1}, {0, 1, 2}}]]
