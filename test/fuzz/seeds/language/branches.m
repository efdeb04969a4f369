PuiseuxExpansion[y^2 - x^3]
SingularityInvariants[x y, {0, 0}]
PuiseuxTree[y^2 - x]
