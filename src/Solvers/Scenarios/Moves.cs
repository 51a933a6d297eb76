using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Scenarios;

/// <summary>The sets of edges that are worth trying in or out of a first stage.</summary>
internal static class Moves
{
    /// <summary>
    /// The paths between the ends and junctions of a plan's forests, the dearest first, and then the single edges that
    /// touch those forests, the cheapest first.
    /// </summary>
    public static IEnumerable<int[]> Around(TwoStageInstance instance, Responses plan)
    {
        var (graph, use) = (instance.Graph, instance.UseOf(plan.Forests));
        var edges = graph.EdgeArray;
        int[] used = [.. Enumerable.Range(0, edges.Length).Where(edge => use[edge] > 0)];
        var usedAt = used.SelectMany(edge => new[] { (edges[edge].From, edge), (edges[edge].To, edge) })
            .ToLookup(end => end.Item1, end => end.edge);
        var ends = instance.Meeting(instance.Scenarios).Pairs.SelectMany(pair => new[] { pair.First, pair.Second })
            .ToHashSet();
        var paths = new DisjointSets(edges.Length);
        foreach (var node in usedAt.Where(node => node.Count() == 2 && !ends.Contains(node.Key)))
            paths.Union(node.First(), node.Last());

        bool IsBeside(Edge edge) => edge.From != edge.To && (usedAt.Contains(edge.From) || usedAt.Contains(edge.To));
        var beside = Enumerable.Range(0, edges.Length).Where(edge => use[edge] == 0 && IsBeside(edges[edge]));
        return used.GroupBy(paths.Find).Select(path => path.ToArray()).OrderByDescending(graph.CostOf)
            .Concat(beside.OrderBy(edge => edges[edge].Cost).Select(edge => new[] { edge }))
            .Where(move => graph.CostOf(move) > 0);
    }
}
