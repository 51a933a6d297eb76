namespace NetDesign.Dsl.Compiler;

/// <summary>How a node stands in a design.</summary>
internal enum Standing
{
    Served,
    TooCostly,
    Unreachable,

    /// <summary>Its demand names a node that is not in the graph.</summary>
    Missing,

    Root,

    /// <summary>It has no demand, and the design passes through it.</summary>
    Junction,

    /// <summary>It has no demand, and the design does not touch it.</summary>
    Unused,
}

internal enum DemandKind
{
    Serve,
    Connect,
    Twice,

    /// <summary>A required function is true on the node alone.</summary>
    Require,
}

/// <summary>A demand by the names of its nodes. The penalty is null if it is required.</summary>
internal sealed record NamedDemand(DemandKind Kind, IReadOnlyList<string> Nodes, double? Penalty);

/// <summary>A path, with one more node than it has edges.</summary>
internal sealed record Route(IReadOnlyList<int> Nodes, IReadOnlyList<ModelEdge> Edges);

/// <summary>The cheapest edges that would join a node to a design.</summary>
/// <param name="Edges">Those to add, from the node on.</param>
/// <param name="AlsoServed">The other demands left out that they would meet.</param>
internal sealed record Joining(IReadOnlyList<ModelEdge> Edges, IReadOnlyList<NamedDemand> AlsoServed)
{
    public double Cost => Edges.Sum(edge => edge.Cost);

    public double OthersAvoid => AlsoServed.Sum(demand => demand.Penalty ?? 0);

    /// <summary>The node's penalty at which adding the edges leaves the objective as it is.</summary>
    public double BreakEven => Math.Max(0, Cost - OthersAvoid);
}

/// <summary>What holds of a node for one of its demands or for none, with the rest of the design fixed.</summary>
internal sealed record Finding(Standing Standing, NamedDemand? Demand = null, string? Scenario = null)
{
    /// <summary>From the node to what it is connected to: one, or two with no edge in common.</summary>
    public IReadOnlyList<Route> Paths { get; init; } = [];

    /// <summary>The other demands that rely on those paths or, with no demand, on the edges at the node.</summary>
    public IReadOnlyList<NamedDemand> SharedWith { get; init; } = [];

    /// <summary>The cost, or expected cost, of the edges that could go if the node left this demand.</summary>
    public double? Saving { get; init; }

    /// <summary>Whether the demand holds in other scenarios too, so that the saving is for leaving them all.</summary>
    public bool IsInEveryScenario { get; init; }

    /// <summary>For a node outside the design that some path leads to.</summary>
    public Joining? Joining { get; init; }

    /// <summary>The penalty above which serving the node is the better choice.</summary>
    public double? BreakEven => Joining?.BreakEven ?? Saving;
}
