// The yardstick of bench/queries.py: the real solutions of two polynomials, by CGAL's Solve_2.
//
// Reads the terms of each polynomial, with an empty line between the two. Prints the seconds that
// solving took, and the number of solutions. Start-up and reading are not timed.
#include "cgal_terms.h"

#include <chrono>
#include <iterator>

int main()
{
    const Polynomial f = read_polynomial(std::cin);
    const Polynomial g = read_polynomial(std::cin);
    const Kernel kernel;
    std::vector<std::pair<Kernel::Algebraic_real_2, Kernel::Multiplicity_type>> solutions;
    const auto start = std::chrono::steady_clock::now();
    kernel.solve_2_object()(f, g, std::back_inserter(solutions));
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::cout << seconds.count() << ' ' << solutions.size() << '\n';
    return 0;
}
