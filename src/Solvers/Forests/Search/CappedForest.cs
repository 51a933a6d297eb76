using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Forests.Search;

/// <summary>
/// A forest problem whose penalties add up exactly. A required pair has the penalty <see cref="Cap"/>, which is more
/// than a known design costs, so a design that is no worse than that one serves it.
/// </summary>
internal sealed class CappedForest(Graph graph, Pair[] pairs, double cap)
{
    private Adjacency? partners;

    public Graph Graph => graph;

    public Pair[] Pairs => pairs;

    public double Cap => cap;

    public long Size => (long)graph.NodeCount + graph.EdgeCount + pairs.Length;

    public bool[] IsTerminal { get; } = EndsOf(pairs, graph.NodeCount);

    /// <summary>For each node, the other ends of its pairs, with the penalties as costs.</summary>
    public Adjacency Partners => partners ??=
        new Adjacency(
            graph.NodeCount, Array.ConvertAll(pairs, pair => new Edge(pair.First, pair.Second, pair.Penalty)));

    /// <summary>The problem in whole numbers, given the objective of some design.</summary>
    public static (CappedForest Forest, Units Units) InWholeNumbers(ForestInstance instance, double objective)
    {
        var edges = instance.Graph.EdgeArray;
        var amounts = edges.Select(edge => edge.Cost).Concat(instance.Pairs.Select(pair => pair.Penalty));

        // There must be room to add up a cap for every pair.
        var units = Units.For(amounts.Where(amount => amount <= objective), objective * (instance.Pairs.Length + 2));
        var cap = 2 * units.ToWhole(objective) + 1;
        double Whole(double amount) => amount > objective ? cap : units.ToWhole(amount);
        var graph = Array.TrueForAll(edges, edge => Whole(edge.Cost) == edge.Cost)
            ? instance.Graph
            : Graph.Adopt(
                instance.Graph.NodeCount, Array.ConvertAll(edges, edge => edge with { Cost = Whole(edge.Cost) }));
        var pairs = Array.ConvertAll(instance.Pairs, pair => pair with { Penalty = Whole(pair.Penalty) });
        return (new CappedForest(graph, Array.FindAll(pairs, pair => pair.Penalty > 0), cap), units);
    }

    public bool IsRequired(Pair pair) => pair.Penalty >= cap;

    /// <summary>The moats' forest for just these pairs, which must each lie on one island.</summary>
    public static List<int> Connect(Graph graph, IEnumerable<Pair> pairs) =>
        [.. Gw.Solve(new ForestInstance(
            graph, [.. pairs.Select(pair => pair with { Penalty = double.PositiveInfinity })])).Edges];

    private static bool[] EndsOf(Pair[] pairs, int nodeCount)
    {
        var isEnd = new bool[nodeCount];
        foreach (var (first, second, _) in pairs)
            isEnd[first] = isEnd[second] = true;
        return isEnd;
    }
}
