(#1^2 - #2 &)[x, y] // Factor
Table[D[x^k y, x], {k, 3}][[{1, -1}]]
