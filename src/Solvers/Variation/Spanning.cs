using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Variation;

/// <summary>Kruskal's algorithm, for making one forest out of designs that overlap.</summary>
internal static class Spanning
{
    /// <summary>The cheapest forest that connects what these edges connect. They may repeat.</summary>
    public static List<int> Cheapest(Graph graph, IEnumerable<int> edges, Work work)
    {
        int[] order = [.. edges];
        work.Spend(Steps.Pass + graph.NodeCount / 4 + Steps.SortedItem * order.Length);
        Array.Sort(Array.ConvertAll(order, edge => graph.EdgeArray[edge].Cost), order);
        var (components, forest) = (new DisjointSets(graph.NodeCount), new List<int>(order.Length));
        foreach (var edge in order)
        {
            if (components.Union(graph.EdgeArray[edge].From, graph.EdgeArray[edge].To))
                forest.Add(edge);
        }

        return forest;
    }
}
