// CGAL's algebraic kernel over the integers, and a reader for its polynomials.
#ifndef CRU_BENCH_CGAL_TERMS_H
#define CRU_BENCH_CGAL_TERMS_H

#include <CGAL/GMP_arithmetic_kernel.h> // must come first

#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Gmpz.h>

#include <iostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

using Kernel = CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>;
using Polynomial = Kernel::Polynomial_2;

// Reads lines "coefficient x-exponent y-exponent", up to an empty line or the end.
inline Polynomial read_polynomial(std::istream &in)
{
    std::vector<std::pair<CGAL::Exponent_vector, CGAL::Gmpz>> terms;
    for (std::string line; std::getline(in, line) && !line.empty();) {
        std::string coefficient;
        int i = 0;
        int j = 0;
        std::istringstream(line) >> coefficient >> i >> j;
        terms.emplace_back(CGAL::Exponent_vector(i, j), CGAL::Gmpz(coefficient));
    }
    return CGAL::Polynomial_traits_d<Polynomial>::Construct_polynomial()(terms.begin(),
                                                                         terms.end());
}

#endif
