using NetDesign.Solvers.Exact.Programs;
using NetDesign.Solvers.Exact.Reductions;
using NetDesign.Solvers.Exact.Search;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Exact;

/// <summary>Starts from the normal effort's design, and either seeks a proof or says why there can be none.</summary>
internal sealed class BestEffort(
    Problem problem, SolveOptions options, Func<ILinearSolver> openSolver, CancellationToken cancellation)
{
    private const int MostEdgesToReduce = 500_000;
    private const string TooLarge = "the model is too large for the integer program";
    private const string Unresolved = "rounding errors left a gap, as they can when the amounts span many digits";

    private readonly Demands demands = new(problem);

    /// <summary>Beyond this, the first relaxation alone outlasts any likely time limit.</summary>
    public long MostVariables { get; init; } = 200_000;

    public Design Solve()
    {
        var shape = Shape.Of(demands);
        if (shape.Kind is ProblemKind.SteinerTree or ProblemKind.PrizeCollectingTree or ProblemKind.StochasticForest)
            return Solver.Solve(problem, options, cancellation);

        var effort = shape.Kind == ProblemKind.Proper ? Effort.Best : Effort.Normal;
        var design = Solver.Solve(problem, options with { Effort = effort }, cancellation);
        if (design.Status != DesignStatus.Feasible)
            return design;
        if (shape.Kind != ProblemKind.Proper)
            return ProveFrom(design);

        var why = design.WhyUnproven ?? "there is no integer program for a proper function";
        return Pricing.Price(demands, design.Plan, AsSolution(design) with { IsOptimal = false, WhyUnproven = why });
    }

    /// <summary>The best effort, given a feasible design for a forest or a survivable network.</summary>
    public Design ProveFrom(Design start)
    {
        var solution = RunProgram(start);
        if (solution is { WhyUnproven: { } why, StoppedEarly: false })
        {
            var context = SearchContext.For(options, demands.Graph, cancellation);
            solution = Improver.Improve(demands, Shape.Of(demands), solution, context) with { WhyUnproven = why };
        }

        return Pricing.Price(demands, start.Plan, solution);
    }

    /// <summary>The integer program alone. It ends with a proof, by being cancelled, or with a reason.</summary>
    public Solution RunProgram(Design design)
    {
        var (start, objective) = (AsSolution(design), design.Objective);
        if (demands.Graph.EdgeCount > MostEdgesToReduce)
            return start with { WhyUnproven = TooLarge };
        if (cancellation.IsCancellationRequested)
            return start with { StoppedEarly = true };

        var original = Instance.Of(demands);
        var units = Units.For(original.Amounts, objective);
        var whole = original.InUnits(units, objective);
        var reduced = Reducer.Reduce(whole, cancellation);
        var layers = new Layers(reduced.Instance);
        if (Formulation.VariablesFor(reduced.Instance, layers) > MostVariables)
            return start with { WhyUnproven = TooLarge };

        using var solver = TryOpenSolver();
        if (solver is null)
            return start with { WhyUnproven = "the native library of OR-Tools could not be loaded on this machine" };

        var incumbent = new Incumbent(original, reduced, units, start, options.Progress);
        new BranchAndCut(new Formulation(reduced.Instance, layers), solver, incumbent, cancellation).Run();
        if (incumbent.IsProven)
            return incumbent.Solution with { IsOptimal = true, StoppedEarly = false };
        return cancellation.IsCancellationRequested
            ? incumbent.Solution with { StoppedEarly = true }
            : incumbent.Solution with { WhyUnproven = Unresolved };
    }

    private static Solution AsSolution(Design design) =>
        new(design.Edges, design.LowerBound, design.Guarantee) { StoppedEarly = design.StoppedEarly };

    private ILinearSolver? TryOpenSolver()
    {
        try
        {
            return openSolver();
        }
        catch (Exception failure) when (failure is TypeInitializationException or TypeLoadException
            or BadImageFormatException or FileNotFoundException or FileLoadException)
        {
            return null;
        }
    }
}
