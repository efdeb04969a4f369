// The yardstick of `make bench`: CGAL's curve analysis.
//
// For each polynomial on standard input, visits the status line of every event, and prints the
// seconds that took. Start-up and reading are not timed.
#include "cgal_terms.h"

#include <chrono>

int main()
{
    while (std::cin.peek() != EOF) {
        const Polynomial f = read_polynomial(std::cin);
        const Kernel kernel;
        const auto start = std::chrono::steady_clock::now();
        const Kernel::Curve_analysis_2 curve = kernel.construct_curve_2_object()(f);
        long points = 0;
        for (int i = 0; i < curve.number_of_status_lines_with_event(); i++)
            points += curve.status_line_at_event(i).number_of_events();
        const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
        std::cout << seconds.count() << ' ' << points << '\n';
    }
    return 0;
}
