using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Survivable;

namespace NetDesign.Solvers.Exact;

/// <summary>A forest problem and a survivable network problem in one form.</summary>
/// <param name="Graph">The graph, which meets every required demand.</param>
/// <param name="Pairs">Those that need one path, or pay. All are required if any need two.</param>
/// <param name="Twice">Those that need two paths with no edge in common.</param>
internal sealed record Instance(Graph Graph, Pair[] Pairs, Pair[] Twice)
{
    public IEnumerable<double> Amounts =>
        Graph.EdgeArray.Select(edge => edge.Cost).Concat(Pairs.Select(pair => pair.Penalty)).Where(double.IsFinite);

    private SurvivableInstance Survivable => new(Graph, Twice, Pairs);

    public static Instance Of(Demands demands) =>
        new(demands.Graph, demands.AsForest().Pairs, demands.AsSurvivable().Twice);

    /// <summary>
    /// In whole units, given the objective of some design. A penalty above that is never paid, and an edge above it is
    /// never built: it becomes a self-loop, so that ids stay as they are.
    /// </summary>
    public Instance InUnits(Units units, double ceiling)
    {
        var edges = Array.ConvertAll(
            Graph.EdgeArray, edge => edge.Cost > ceiling ? default : edge with { Cost = units.ToWhole(edge.Cost) });
        var pairs = Array.ConvertAll(Pairs, pair => pair with
        {
            Penalty = pair.Penalty > ceiling ? double.PositiveInfinity : units.ToWhole(pair.Penalty),
        });
        return new Instance(Graph.Adopt(Graph.NodeCount, edges), pairs, Twice);
    }

    /// <summary>Infinite if the edges miss a required demand.</summary>
    public double ObjectiveOf(IReadOnlyList<int> edges)
    {
        var built = Graph.Adopt(Graph.NodeCount, [.. edges.Select(edge => Graph.EdgeArray[edge])]);
        return Twice.Length == 0 || (Survivable with { Graph = built }).IsMet()
            ? new ForestInstance(Graph, Pairs).ObjectiveOf(edges)
            : double.PositiveInfinity;
    }

    /// <summary>Of a feasible design's edges, some that serve the same demands with none to spare.</summary>
    public List<int> WithoutUselessEdges(IEnumerable<int> edges)
    {
        var cheapestFirst = edges.OrderBy(edge => Graph.EdgeArray[edge].Cost).ToList();
        if (Twice.Length > 0)
            return ReverseDeletion.Prune(Survivable, [.. Enumerable.Reverse(cheapestFirst)]);

        var trees = Graph.ComponentsOf([]);
        var forest = cheapestFirst.FindAll(edge => trees.Union(Graph.EdgeArray[edge].From, Graph.EdgeArray[edge].To));
        var served = Array.FindAll(Pairs, pair => trees.Find(pair.First) == trees.Find(pair.Second));
        return PairPruning.Prune(Graph, forest, served);
    }
}
