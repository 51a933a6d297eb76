using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Forests;

namespace NetDesign.Solvers.Survivable;

/// <summary>
/// The parts of a graph that stay connected when any one edge fails, and the bridges between them. An edge of a
/// spanning forest is a bridge unless it lies between the ends of an edge outside the forest.
/// </summary>
internal sealed class TwoEdgeComponents
{
    private readonly Graph graph;
    private readonly List<int> spanning = [];

    public TwoEdgeComponents(Graph graph)
    {
        this.graph = graph;
        var islands = new DisjointSets(graph.NodeCount);
        var chords = new List<Pair>();
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            var (from, to, _) = graph.EdgeArray[edge];
            if (islands.Union(from, to))
                spanning.Add(edge);
            else
                chords.Add(new Pair(from, to, 0));
        }

        Islands = islands.IntoLabels();
        Labels = graph.ComponentsOf(PairPruning.Prune(graph, spanning, [.. chords])).IntoLabels();
    }

    /// <summary>For each node, the lowest node of its connected component.</summary>
    public int[] Islands { get; }

    /// <summary>For each node, the lowest node that two separate paths join it to.</summary>
    public int[] Labels { get; }

    public List<int> Bridges() => spanning.FindAll(IsBridge);

    /// <summary>An edge whose failure parts these nodes, which lie on one island but have different labels.</summary>
    public int BridgeBetween(int first, int second) =>
        PairPruning.Prune(graph, spanning, [new Pair(first, second, 0)]).Where(IsBridge).Min();

    private bool IsBridge(int edge) => Labels[graph.EdgeArray[edge].From] != Labels[graph.EdgeArray[edge].To];
}
