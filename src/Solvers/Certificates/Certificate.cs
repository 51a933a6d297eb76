using NetDesign.Solvers.Certificates;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers;

/// <summary>Which kind of dual solution a <see cref="Certificate"/> holds.</summary>
public enum CertificateForm
{
    /// <summary>Nested sets with widths. Each set needs an edge, or pairs that it separates pay for it.</summary>
    Moats,

    /// <summary>Nested sets with widths, each paid for by the penalties of the nodes inside it.</summary>
    PrizeMoats,

    /// <summary>The steps of a dual ascent on directed cuts, whose sets follow from replaying them.</summary>
    Ascent,
}

/// <summary>
/// Dual values from which a lower bound can be checked without trusting a solver. Where a problem has several roots,
/// the first stands for them all.
/// </summary>
public sealed class Certificate
{
    internal Certificate(CertificateForm form, double bound) => (Form, Bound) = (form, bound);

    /// <summary>Tells which of the other properties are filled in.</summary>
    public CertificateForm Form { get; }

    /// <summary>
    /// What the values prove, but for rounding. A design's own bound may rest on a search and be higher.
    /// </summary>
    public double Bound { get; }

    /// <summary>For prize moats and an ascent, a node that the tree must hold. Null if there is none.</summary>
    public int? Root { get; internal init; }

    /// <summary>For each node, the least set that holds it, or −1.</summary>
    public IReadOnlyList<int> Innermost { get; internal init; } = [];

    /// <summary>For each set, the next larger one, which comes later in the list, or −1.</summary>
    public IReadOnlyList<int> Parents { get; internal init; } = [];

    /// <summary>For each set, its dual value.</summary>
    public IReadOnlyList<double> Widths { get; internal init; } = [];

    /// <summary>How much of a set's width the penalty of a pair of nodes pays for.</summary>
    public IReadOnlyList<(int Set, int First, int Second, double Amount)> Payments { get; internal init; } = [];

    /// <summary>How many of an ascent's whole units make one unit of cost.</summary>
    public double Scale { get; internal init; } = 1;

    /// <summary>Each raises the set that reaches a terminal over spent arcs, at the expense of a node in it.</summary>
    public IReadOnlyList<(int Terminal, int Payer, double Amount)> Steps { get; internal init; } = [];

    /// <summary>
    /// Makes a certificate in a run of its own, which takes about as long as the design's algorithm did, plus a fixed
    /// amount of dual ascent where the options would improve a tree.
    /// </summary>
    /// <param name="problem">The problem that was solved.</param>
    /// <param name="design">What solving it gave.</param>
    /// <param name="options">The options that it was solved with.</param>
    /// <exception cref="ArgumentException">The design is infeasible, and so has no bound.</exception>
    /// <exception cref="NotSupportedException">The problem has scenarios.</exception>
    public static Certificate For(Problem problem, Design design, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(design);
        if (design.Status == DesignStatus.Infeasible)
            throw new ArgumentException("An infeasible problem has no bound to certify.", nameof(design));
        if (problem.Scenarios.Count > 0)
            throw new NotSupportedException("There is no certificate for a problem with scenarios.");

        options ??= new SolveOptions();
        var demands = new Demands(problem);
        var shape = Shape.Of(demands);
        var moats = MoatCertificates.For(demands, shape, design);
        var ascends = options is { Algorithm: Algorithm.Auto, Effort: not Effort.Fast }
            && shape.Kind is ProblemKind.SteinerTree or ProblemKind.PrizeCollectingTree
            && moats.Bound < design.Objective;
        return ascends ? Better(moats, AscentCertificates.For(demands.AsTree(shape.Hub), design, options)) : moats;
    }

    internal static Certificate Better(Certificate? first, Certificate second) =>
        first?.Bound >= second.Bound ? first : second;
}
