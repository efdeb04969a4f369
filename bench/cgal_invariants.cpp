// The referee of `make crosscheck`. For each polynomial on standard input, prints the components,
// regions and ends of its curve, and the valences other than 2, from CGAL's curve analysis.
#include "cgal_terms.h"

#include <algorithm>
#include <set>

namespace
{

using Analysis = Kernel::Curve_analysis_2;

// Each end of the curve is a vertex of valence 1.
class Graph
{
    std::vector<int> parent, valence;
    int edges = 0;

    int root(int v) const
    {
        return parent[v] == v ? v : root(parent[v]);
    }

  public:
    int add_vertex()
    {
        parent.push_back(static_cast<int>(parent.size()));
        valence.push_back(0);
        return parent.back();
    }

    void join(int a, int b)
    {
        valence[a]++, valence[b]++, edges++;
        parent[root(a)] = root(b);
    }

    // The regions come from Euler's formula on the sphere, where all ends are one vertex.
    void print() const
    {
        std::set<int> components;
        std::set<int> unbounded;
        std::multiset<int> valences;
        int ends = 0;
        const int vertices = static_cast<int>(parent.size());
        for (int v = 0; v < vertices; v++) {
            components.insert(root(v));
            if (valence[v] == 1)
                ends++, unbounded.insert(root(v));
            else if (valence[v] != 2)
                valences.insert(valence[v]);
        }
        const int bounded = static_cast<int>(components.size() - unbounded.size());
        std::cout << components.size() << ' ' << edges - (vertices - ends) + bounded + 1 << ' '
                  << ends;
        for (const int v : valences)
            std::cout << ' ' << v;
        std::cout << '\n';
    }
};

// The vertices at which the arcs to the left and to the right of a status line end, from below.
struct Sides {
    std::vector<int> left, right;

    void add_ends(Graph &graph, std::pair<int, int> count)
    {
        for (int k = 0; k < count.first; k++)
            left.push_back(graph.add_vertex());
        for (int k = 0; k < count.second; k++)
            right.push_back(graph.add_vertex());
    }
};

Sides cross(Graph &graph, const Analysis::Status_line_1 &line)
{
    Sides sides;
    sides.add_ends(graph, line.number_of_branches_approaching_minus_infinity());
    int below = line.covers_line() ? graph.add_vertex() : -1;
    for (int j = 0; j < line.number_of_events(); j++) {
        const int vertex = graph.add_vertex();
        const auto branches = line.number_of_incident_branches(j);
        sides.left.insert(sides.left.end(), branches.first, vertex);
        sides.right.insert(sides.right.end(), branches.second, vertex);
        if (line.covers_line())
            graph.join(std::exchange(below, vertex), vertex);
    }
    if (line.covers_line())
        graph.join(below, graph.add_vertex());
    sides.add_ends(graph, line.number_of_branches_approaching_plus_infinity());
    return sides;
}

Graph graph_of(const Analysis &curve)
{
    Graph graph;
    Sides before;
    before.add_ends(graph, {0, curve.status_line_of_interval(0).number_of_events()});
    for (int i = 0; i < curve.number_of_status_lines_with_event(); i++) {
        const Sides sides = cross(graph, curve.status_line_at_event(i));
        for (size_t k = 0; k < std::max(before.right.size(), sides.left.size()); k++)
            graph.join(before.right.at(k), sides.left.at(k));
        before = sides;
    }
    for (const int vertex : before.right)
        graph.join(vertex, graph.add_vertex());
    return graph;
}

} // namespace

int main()
{
    while (std::cin.peek() != EOF) {
        const Polynomial f = CGAL::make_square_free(read_polynomial(std::cin));
        const Kernel kernel;
        graph_of(kernel.construct_curve_2_object()(f)).print();
    }
    return 0;
}
