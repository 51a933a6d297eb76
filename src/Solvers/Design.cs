namespace NetDesign.Solvers;

/// <summary>How much is known of a design.</summary>
public enum DesignStatus
{
    /// <summary>It meets every required demand.</summary>
    Feasible,

    /// <summary>The lower bound proves that nothing is better.</summary>
    Optimal,

    /// <summary>No design meets the required demands. <see cref="Plan.Obstacles"/> says why.</summary>
    Infeasible,
}

/// <summary>Why an optional demand pays its penalty.</summary>
public enum UnservedReason
{
    /// <summary>It could be met, but the design does not find that worth the cost.</summary>
    TooCostly,

    /// <summary>No path leads to its partner, to a root or, with no root, to the design's tree.</summary>
    Unreachable,
}

/// <summary>An optional demand that pays, with its repeats added up.</summary>
/// <param name="Node">The node left out, or the first of the pair.</param>
/// <param name="Partner">The second of the pair, or null for a node that asked to be served.</param>
/// <param name="Penalty">What it pays.</param>
/// <param name="Reason">Why.</param>
public readonly record struct UnservedDemand(int Node, int? Partner, double Penalty, UnservedReason Reason);

/// <summary>What to build, who is left out, and how far from the optimum that can be.</summary>
public sealed class Design
{
    internal Design(Plan plan) => Plan = plan;

    /// <summary>The problem as recognised, and the algorithm that ran.</summary>
    public Plan Plan { get; }

    /// <summary>Feasible, optimal or infeasible. An infeasible design is empty.</summary>
    public DesignStatus Status { get; internal init; }

    /// <summary>The ids of the edges to build, ascending. Each serves some demand.</summary>
    public IReadOnlyList<int> Edges { get; internal init; } = [];

    /// <summary>The ends of those edges, and the roots and served nodes that need none, ascending.</summary>
    public IReadOnlyList<int> Nodes { get; internal init; } = [];

    /// <summary>The optional demands that the edges do not meet: nodes, then pairs, in the order first added.</summary>
    public IReadOnlyList<UnservedDemand> Unserved { get; internal init; } = [];

    /// <summary>How many distinct optional demands the edges meet.</summary>
    public int OptionalServed { get; internal init; }

    /// <summary>The cost of the edges.</summary>
    public double BuildCost { get; internal init; }

    /// <summary>The penalties paid.</summary>
    public double PenaltyCost { get; internal init; }

    /// <summary>The penalties of the optional demands that the edges meet.</summary>
    public double PenaltiesAvoided { get; internal init; }

    /// <summary>
    /// What to add in each scenario, in the order added. <see cref="Edges"/> is then what to build now.
    /// </summary>
    public IReadOnlyList<ScenarioDesign> Scenarios { get; internal init; } = [];

    /// <summary>The scenarios' costs, weighted by their probabilities. Zero without scenarios.</summary>
    public double ExpectedLaterCost { get; internal init; }

    /// <summary>
    /// The expected cost of the best plan found that builds nothing now, less the objective. Null without scenarios.
    /// Only a named algorithm can make it negative.
    /// </summary>
    public double? SavingOverWaiting { get; internal init; }

    /// <summary>Build cost plus penalties paid or, with scenarios, the expected cost of both stages.</summary>
    public double Objective => BuildCost + PenaltyCost + ExpectedLaterCost;

    /// <summary>No design has a lower objective. Null where there is no bound.</summary>
    public double? LowerBound { get; internal init; }

    /// <summary>(objective − lower bound) / objective, and 0 when the objective is 0.</summary>
    public double? Gap => LowerBound is { } bound ? Objective > 0 ? (Objective - bound) / Objective : 0 : null;

    /// <summary>The worst-case ratio to the optimum that holds for this run. Null where there is none.</summary>
    public double? Guarantee { get; internal init; }

    /// <summary>Where the best effort ends without a proof, why, as a clause for a person. Otherwise null.</summary>
    public string? WhyUnproven { get; internal init; }

    /// <summary>Whether cancellation ended the work early, so that this is the best design found until then.</summary>
    public bool StoppedEarly { get; internal init; }
}
