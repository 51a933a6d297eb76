using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers;

/// <summary>
/// The edges that could be built. An edge's id is its position. Parallel edges are kept apart, a self-loop keeps its
/// id but is never built, and the graph need not be connected.
/// </summary>
public sealed class Graph
{
    /// <summary>The largest cost or penalty, low enough that no sum of them overflows.</summary>
    public const double MaxCost = 1e100;

    private Adjacency? adjacency;
    private int[]? islands;
    private double? leastPositiveCost;

    /// <summary>Makes a graph on the nodes 0 to <paramref name="nodeCount"/> − 1 from a copy of the edges.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An edge has an unknown end or a cost out of range.</exception>
    public Graph(int nodeCount, ReadOnlySpan<Edge> edges)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        for (var id = 0; id < edges.Length; id++)
        {
            var (from, to, cost) = edges[id];
            if ((uint)from >= (uint)nodeCount || (uint)to >= (uint)nodeCount)
                throw new ArgumentOutOfRangeException(nameof(edges), $"Edge {id} ends outside the graph.");
            if (!IsAmount(cost))
                throw new ArgumentOutOfRangeException(nameof(edges), $"Edge {id} must cost from 0 to 1e100.");
        }

        NodeCount = nodeCount;
        EdgeArray = LargeArrays.Uninitialized<Edge>(edges.Length);
        edges.CopyTo(EdgeArray);
    }

    private Graph(Edge[] edges, int nodeCount) => (EdgeArray, NodeCount) = (edges, nodeCount);

    /// <summary>How many nodes there are.</summary>
    public int NodeCount { get; }

    /// <summary>How many edges there are.</summary>
    public int EdgeCount => EdgeArray.Length;

    /// <summary>The edges, by id.</summary>
    public ReadOnlySpan<Edge> Edges => EdgeArray;

    /// <summary>For each node, the lowest node that some path joins it to. Equal values mean one island.</summary>
    public ReadOnlySpan<int> Islands => islands ??= FindIslands();

    internal Edge[] EdgeArray { get; }

    internal Adjacency Adjacency => adjacency ??= new Adjacency(NodeCount, EdgeArray);

    internal double LeastPositiveCost => leastPositiveCost ??=
        EdgeArray.Select(edge => edge.Cost).Where(cost => cost > 0).DefaultIfEmpty(MaxCost).Min();

    internal static bool IsAmount(double value) => value is >= 0 and <= MaxCost;

    /// <summary>A graph that takes over edges known to be valid.</summary>
    internal static Graph Adopt(int nodeCount, Edge[] edges) => new(edges, nodeCount);

    internal double CostOf(IEnumerable<int> edges)
    {
        var cost = default(Sum);
        foreach (var edge in edges)
            cost.Add(EdgeArray[edge].Cost);
        return cost.Value;
    }

    /// <summary>The components that these edges make.</summary>
    internal DisjointSets ComponentsOf(IEnumerable<int> edges)
    {
        var components = new DisjointSets(NodeCount);
        foreach (var edge in edges)
            components.Union(EdgeArray[edge].From, EdgeArray[edge].To);
        return components;
    }

    private int[] FindIslands()
    {
        var sets = new DisjointSets(NodeCount);
        foreach (var edge in EdgeArray)
            sets.Union(edge.From, edge.To);
        return sets.IntoLabels();
    }
}
