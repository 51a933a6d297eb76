using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>An optional demand that pays, with its repeats added up.</summary>
/// <param name="Nodes">The name of the node left out, or the names of the pair.</param>
/// <param name="Penalty">What it pays.</param>
/// <param name="Reason">Why.</param>
/// <param name="IsMissing">Whether it is unreachable because it names a node that is not in the graph.</param>
internal sealed record Unserved(IReadOnlyList<string> Nodes, double Penalty, UnservedReason Reason, bool IsMissing);

/// <summary>What a design adds once a scenario has come about.</summary>
/// <param name="Name">The scenario's.</param>
/// <param name="Probability">The scenario's.</param>
/// <param name="Edges">By ascending id, each at the cost that the model gives it. None of them is built now.</param>
/// <param name="Cost">What they cost then, with inflation.</param>
internal sealed record ScenarioPlan(string Name, double Probability, IReadOnlyList<ModelEdge> Edges, double Cost);

/// <summary>A design in the model's terms, with the demands that always pay counted in.</summary>
internal sealed class Solution(Model model, Problem problem, ProblemKind kind, Design design)
{
    private readonly IReadOnlyList<MissingDemand> missing =
        design.Status == DesignStatus.Infeasible ? [] : model.Demands.Missing;

    public Model Model => model;

    /// <summary>As the solver gave it, without the demands that always pay.</summary>
    public Design Design => design;

    public ProblemKind Kind => kind;

    /// <summary>The algorithm that ran.</summary>
    public Algorithm Algorithm => design.Plan.Algorithm;

    public DesignStatus Status => design.Status;

    /// <summary>The design's nodes, ascending. <see cref="Model.NodeName"/> gives their names.</summary>
    public IReadOnlyList<int> Nodes => design.Nodes;

    /// <summary>The edges that it uses, existing ones included, by ascending id.</summary>
    public IReadOnlyList<ModelEdge> Edges => field ??= [.. design.Edges.Select(model.Edge)];

    /// <summary>Those in the graph, in the solver's order, then those outside it.</summary>
    public IReadOnlyList<Unserved> Unserved => field ??=
    [
        .. design.Unserved.Select(demand => new Unserved(NamesOf(demand), demand.Penalty, demand.Reason, false)),
        .. missing.Select(demand => new Unserved(demand.Nodes, demand.Penalty, UnservedReason.Unreachable, true)),
    ];

    /// <summary>In the order declared. If there are any, <see cref="Edges"/> is what to build now.</summary>
    public IReadOnlyList<ScenarioPlan> Scenarios => field ??=
    [
        .. design.Scenarios.Select(
            each => new ScenarioPlan(each.Name, each.Probability, [.. each.Edges.Select(model.Edge)], each.Cost)),
    ];

    /// <summary>The scenarios' costs, weighted by their probabilities.</summary>
    public double ExpectedLaterCost => design.ExpectedLaterCost;

    /// <summary>Against the best plan found that builds nothing now. Null without scenarios.</summary>
    public double? SavingOverWaiting => design.SavingOverWaiting;

    /// <summary>How many distinct optional demands are met.</summary>
    public int OptionalServed => design.OptionalServed;

    public double BuildCost => design.BuildCost;

    public double PenaltyCost => design.PenaltyCost + AlwaysPaid;

    public double PenaltiesAvoided => design.PenaltiesAvoided;

    public double Objective => design.Objective + AlwaysPaid;

    public double? LowerBound => design.LowerBound + AlwaysPaid;

    public double? Gap => LowerBound is { } bound ? Objective > 0 ? (Objective - bound) / Objective : 0 : null;

    /// <summary>Still holds, since adding the same to a design and to the optimum only narrows their ratio.</summary>
    public double? Guarantee => design.Guarantee;

    /// <summary>Whether cancellation ended the work early, so that this is the best design found until then.</summary>
    public bool StoppedEarly => design.StoppedEarly;

    /// <summary>
    /// A bill for each demand served, worked out when first asked for. They add up to the build cost. Null if there is
    /// no design, or for the reason that <see cref="Shares.Refusal"/> gives.
    /// </summary>
    public IReadOnlyList<Share>? Bills => field ??=
        Status == DesignStatus.Infeasible || Shares.Refusal(model, ShareMethod.PrimalDual) is not null
            ? null
            : Shares.Bills(model, problem, design);

    private double AlwaysPaid => missing.Sum(demand => demand.Penalty);

    private string[] NamesOf(UnservedDemand demand) => demand.Partner is { } partner
        ? [model.NodeName(demand.Node), model.NodeName(partner)]
        : [model.NodeName(demand.Node)];
}
