Resultant[x^2 - y, x y - 1, x] == Discriminant[x^2 + y, x]
Root[#^3 - 2 &, 1]
Normal[(1 + x + O[x]^3)^2]
