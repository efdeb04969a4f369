// The yardstick of `make bench`: CGAL's curve analysis of one polynomial.
//
// Reads terms "coefficient x-exponent y-exponent" from standard input, visits the status line of
// every event, and prints the seconds that took. Start-up and reading are not timed.
#include <CGAL/GMP_arithmetic_kernel.h> // must come first

#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Gmpz.h>

#include <chrono>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

using Kernel = CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>;
using Polynomial = Kernel::Polynomial_2;

static Polynomial read_polynomial(std::istream &in)
{
    std::vector<std::pair<CGAL::Exponent_vector, CGAL::Gmpz>> terms;
    std::string coefficient;
    int i = 0;
    int j = 0;
    while (in >> coefficient >> i >> j)
        terms.emplace_back(CGAL::Exponent_vector(i, j), CGAL::Gmpz(coefficient));
    return CGAL::Polynomial_traits_d<Polynomial>::Construct_polynomial()(terms.begin(),
                                                                         terms.end());
}

int main()
{
    const Polynomial f = read_polynomial(std::cin);
    const Kernel kernel;
    const auto start = std::chrono::steady_clock::now();
    const Kernel::Curve_analysis_2 curve = kernel.construct_curve_2_object()(f);
    long points = 0;
    for (int i = 0; i < curve.number_of_status_lines_with_event(); i++)
        points += curve.status_line_at_event(i).number_of_events();
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::cout << seconds.count() << ' ' << points << '\n';
    return 0;
}
