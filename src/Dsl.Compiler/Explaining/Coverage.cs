using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Tells which demands some edges meet.</summary>
internal sealed class Coverage
{
    private readonly int[] sources;
    private readonly Graph graph;
    private readonly Lazy<int[]> twiceParts;

    /// <param name="model">The model.</param>
    /// <param name="edges">Their ids.</param>
    /// <param name="sources">A node is served if it is joined to any of these.</param>
    public Coverage(Model model, IReadOnlyList<int> edges, int[] sources)
    {
        this.sources = sources;
        graph = new Graph(
            model.NodeCount,
            [.. edges.Select(id => model.Graph.Edges[id]), .. sources.Select(node => new Edge(sources[0], node, 0))]);
        twiceParts = new(() => new Subgraph(model, edges).TwiceConnectedParts());
    }

    public bool AreJoined(int first, int second) => graph.Islands[first] == graph.Islands[second];

    public bool Meets(Demand demand) => demand.Kind switch
    {
        DemandKind.Serve => sources.Length > 0 && AreJoined(demand.Nodes[0], sources[0]),
        DemandKind.Twice => demand.Nodes.All(node => twiceParts.Value[node] == twiceParts.Value[demand.Nodes[0]]),
        _ => demand.Nodes.All(node => AreJoined(node, demand.Nodes[0])),
    };
}
