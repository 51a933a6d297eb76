using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Reports;

/// <summary>In the order drawn, so the most telling comes last.</summary>
internal enum EdgeState
{
    /// <summary>There is no design to use or leave it.</summary>
    Candidate,
    Unused,

    /// <summary>Built already, but of no use to the design.</summary>
    Spare,
    Existing,

    /// <summary>Built in some scenario.</summary>
    Later,
    Built,
}

/// <summary>In the order drawn, so the most telling comes last.</summary>
internal enum NodeState
{
    Other,

    /// <summary>On the design, with no demand of its own.</summary>
    Junction,

    /// <summary>Has a demand, and there is no design to meet it.</summary>
    Demand,
    Unserved,

    /// <summary>Some of its pairs are connected and some pay.</summary>
    Partly,
    Served,
    Root,
}

internal static class States
{
    public static bool IsUsed(this EdgeState state) => state >= EdgeState.Existing;

    /// <summary>What styles and templates call it.</summary>
    public static string Key(this Enum state) => state.ToString().ToLowerInvariant();

    public static string Caption(this Enum state) => state switch
    {
        EdgeState.Candidate => "Could be built",
        EdgeState.Unused => "Not built",
        EdgeState.Spare => "Existing, not used",
        EdgeState.Existing => "Existing",
        EdgeState.Later => "Later, if needed",
        EdgeState.Built => "To build",
        NodeState.Other => "Other node",
        NodeState.Junction => "Junction",
        NodeState.Demand => "Has a demand",
        NodeState.Unserved => "Not served",
        NodeState.Partly => "Partly served",
        NodeState.Served => "Served",
        _ => "Source",
    };
}

/// <summary>The part that each node and edge of a model plays, in a design or before there is one.</summary>
internal sealed class Scene
{
    private const int MostNodesInSmall = 150;

    public Scene(Compilation compilation, Solution? solution)
    {
        var model = Model = compilation.Model ?? throw new ArgumentException("There is no model.", nameof(compilation));
        Solution = solution?.Status == DesignStatus.Infeasible ? null : solution;
        Demands = DemandList.Of(model, compilation.Functions, Solution);
        (Nodes, Edges) = (new NodeState[model.NodeCount], new EdgeState[model.EdgeCount]);

        var (existing, candidate) =
            Solution is null ? (EdgeState.Existing, EdgeState.Candidate) : (EdgeState.Spare, EdgeState.Unused);
        for (var id = 0; id < Edges.Length; id++)
            Edges[id] = model.Edge(id).IsExisting ? existing : candidate;
        foreach (var edge in Solution?.Scenarios.SelectMany(scenario => scenario.Edges) ?? [])
            Use(edge, EdgeState.Later);
        foreach (var edge in Solution?.Edges ?? [])
            Use(edge, EdgeState.Built);

        foreach (var demand in Demands)
        {
            var state = demand.IsMet is not { } met ? NodeState.Demand : met ? NodeState.Served : NodeState.Unserved;
            foreach (var node in demand.Nodes)
                Nodes[node] = Nodes[node] <= NodeState.Junction || Nodes[node] == state ? state : NodeState.Partly;
        }

        foreach (var root in model.Demands.Roots)
            Nodes[root.Node] = NodeState.Root;
    }

    public Model Model { get; }

    /// <summary>Null if there is no design.</summary>
    public Solution? Solution { get; }

    public IReadOnlyList<ListedDemand> Demands { get; }

    public NodeState[] Nodes { get; }

    public EdgeState[] Edges { get; }

    /// <summary>Whether there is room for every node's mark and name.</summary>
    public bool IsSmall => Nodes.Length <= MostNodesInSmall;

    public bool IsMarked(int node) =>
        Nodes[node] > NodeState.Junction || (IsSmall && !Model.Geography.IsJunction(node));

    private void Use(ModelEdge edge, EdgeState state)
    {
        Edges[edge.Id] = edge.IsExisting ? EdgeState.Existing : state;
        if (state == EdgeState.Built)
            Nodes[edge.From] = Nodes[edge.To] = NodeState.Junction;
    }
}
