namespace NetDesign.Solvers;

/// <summary>The classical problem that a set of demands amounts to.</summary>
public enum ProblemKind
{
    /// <summary>One group of nodes to connect, or required nodes under roots.</summary>
    SteinerTree,

    /// <summary>Several groups to connect.</summary>
    SteinerForest,

    /// <summary>Penalties on nodes, or on pairs that all share one end.</summary>
    PrizeCollectingTree,

    /// <summary>Penalties on any pairs.</summary>
    PrizeCollectingForest,

    /// <summary>Proper functions, perhaps beside groups to connect.</summary>
    Proper,

    /// <summary>Groups that must survive the failure of an edge, perhaps beside groups to connect.</summary>
    Survivable,

    /// <summary>Required demands that depend on which scenario comes about.</summary>
    StochasticForest,
}

/// <summary>Why required demands cannot be met.</summary>
public enum ObstacleKind
{
    /// <summary>The nodes must be in one component, but lie on several of <see cref="Graph.Islands"/>.</summary>
    SeparateIslands,

    /// <summary>The nodes must be served, but no root lies on their islands.</summary>
    NoRootInReach,

    /// <summary>The two nodes need two separate paths, but every path crosses <see cref="Obstacle.Bridge"/>.</summary>
    NoSecondPath,

    /// <summary>
    /// The nodes are a whole island, and <see cref="Obstacle.Function"/> asks for an edge to leave it.
    /// </summary>
    IslandNeedsEdge,
}

/// <summary>A reason that a problem is infeasible.</summary>
public sealed class Obstacle
{
    internal Obstacle(ObstacleKind kind, IReadOnlyList<int> nodes) => (Kind, Nodes) = (kind, nodes);

    /// <summary>What is wrong.</summary>
    public ObstacleKind Kind { get; }

    /// <summary>The required nodes concerned, each once, in the order added.</summary>
    public IReadOnlyList<int> Nodes { get; }

    /// <summary>For <see cref="ObstacleKind.NoSecondPath"/>, the id of an edge whose failure parts the nodes.</summary>
    public int? Bridge { get; internal init; }

    /// <summary>For <see cref="ObstacleKind.IslandNeedsEdge"/>, which function, counted from 0 as added.</summary>
    public int? Function { get; internal init; }

    /// <summary>The scenario whose demand it is, counted from 0 as added. Null for a demand outside any.</summary>
    public int? Scenario { get; internal init; }
}

/// <summary>What can be told of a problem without solving it.</summary>
public sealed class Plan
{
    internal Plan()
    {
    }

    /// <summary>The problem recognised.</summary>
    public ProblemKind Kind { get; internal init; }

    /// <summary>The algorithm that carries the guarantee. Never <see cref="Algorithm.Auto"/>.</summary>
    public Algorithm Algorithm { get; internal init; }

    /// <summary>Why that algorithm, as a clause for a person: "no demand may pay a penalty".</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>Every algorithm that accepts the problem.</summary>
    public IReadOnlyList<Algorithm> Applicable { get; internal init; } = [];

    /// <summary>What makes the problem infeasible. Empty when it is feasible.</summary>
    public IReadOnlyList<Obstacle> Obstacles { get; internal init; } = [];
}
