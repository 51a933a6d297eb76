namespace NetDesign.Dsl.Compiler;

/// <summary>A demand on nodes of the graph, with its repeats added up. Two groups written alike are two.</summary>
internal sealed class Demand(DemandKind kind, int[] nodes, double? penalty = null)
{
    public DemandKind Kind => kind;

    /// <summary>Each once.</summary>
    public int[] Nodes => nodes;

    /// <summary>Null if it is required.</summary>
    public double? Penalty => penalty;

    /// <summary>Those outside any scenario.</summary>
    public static List<Demand> AllOf(Demands demands) =>
    [
        .. Required(demands.RequiredNodes, demands.Groups),
        .. demands.TwiceGroups.Select(group => new Demand(DemandKind.Twice, NodesOf(group))),
        .. demands.OptionalNodes.GroupBy(each => each.Node)
            .Select(repeats => new Demand(DemandKind.Serve, [repeats.Key], repeats.Sum(each => each.Penalty))),
        .. demands.OptionalPairs.GroupBy(pair => (Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second)))
            .Select(repeats => new Demand(
                DemandKind.Connect, [.. new[] { repeats.First().First, repeats.First().Second }.Distinct()],
                repeats.Sum(pair => pair.Penalty))),
    ];

    public static IEnumerable<Demand> Required(List<Mention> served, List<Mention[]> groups) =>
        NodesOf(served).Select(node => new Demand(DemandKind.Serve, [node]))
            .Concat(groups.Select(group => new Demand(DemandKind.Connect, NodesOf(group))));

    /// <summary>What is left of it when a node leaves: the rest of a group, or nothing.</summary>
    public Demand? Without(int node) => nodes.Length > 2 ? new Demand(kind, [.. nodes.Except([node])]) : null;

    public NamedDemand Named(Model model) => new(kind, Array.ConvertAll(nodes, model.NodeName), penalty);

    private static int[] NodesOf(IEnumerable<Mention> mentions) => [.. mentions.Select(each => each.Node).Distinct()];
}
