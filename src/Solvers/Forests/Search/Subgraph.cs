using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Forests.Search;

/// <summary>A part of a graph, with the id in the whole of each of its edges.</summary>
internal sealed record Subgraph(Graph Graph, List<int> EdgeIds)
{
    /// <summary>The edges among some nodes, which are renumbered as they are listed.</summary>
    /// <param name="graph">The whole.</param>
    /// <param name="nodes">The nodes of the part.</param>
    /// <param name="places">Where each of them stands in the list, and any place for the rest.</param>
    /// <param name="work">Is charged.</param>
    public static Subgraph Among(Graph graph, List<int> nodes, int[] places, Work work)
    {
        var (edges, ids) = (new List<Edge>(), new List<int>());
        for (var place = 0; place < nodes.Count; place++)
        {
            var arcs = graph.Adjacency[nodes[place]];
            work.Spend(1 + 2 * arcs.Length);
            foreach (var (next, edge, cost) in arcs)
            {
                if (places[next] >= place || nodes[places[next]] != next)
                    continue;
                edges.Add(new Edge(places[next], place, cost));
                ids.Add(edge);
            }
        }

        return new Subgraph(Graph.Adopt(nodes.Count, [.. edges]), ids);
    }

    /// <summary>The edges here whose ids in the whole pass a test.</summary>
    public List<int> Where(Predicate<int> isWanted)
    {
        var edges = new List<int>();
        for (var edge = 0; edge < EdgeIds.Count; edge++)
        {
            if (isWanted(EdgeIds[edge]))
                edges.Add(edge);
        }

        return edges;
    }

    public List<int> Lift(IEnumerable<int> edges) => [.. edges.Select(edge => EdgeIds[edge])];
}
