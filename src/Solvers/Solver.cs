using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Proper;
using NetDesign.Solvers.Scenarios;
using NetDesign.Solvers.Survivable;
using NetDesign.Solvers.Trees;

namespace NetDesign.Solvers;

/// <summary>Recognises a problem, runs the algorithm that suits it, and returns a design with its bound.</summary>
public static class Solver
{
    /// <summary>Tells the kind of problem, the algorithm and whether there is any design, without solving.</summary>
    /// <exception cref="NotSupportedException">No algorithm covers this mix of demands.</exception>
    /// <exception cref="ArgumentException">
    /// The named algorithm does not accept this problem, or the probabilities of its scenarios do not add up to 1.
    /// </exception>
    public static Plan Plan(Problem problem, Algorithm algorithm = Algorithm.Auto)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var demands = new Demands(problem);
        return Planner.Plan(demands, Shape.Of(demands), algorithm);
    }

    /// <summary>
    /// Solves a problem. Cancelling does not throw: the first design is always finished, and the best one found by then
    /// is returned.
    /// </summary>
    /// <exception cref="NotSupportedException">No algorithm covers this mix of demands.</exception>
    /// <exception cref="ArgumentException">
    /// The named algorithm does not accept this problem, or the probabilities of its scenarios do not add up to 1.
    /// </exception>
    public static Design Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        var demands = new Demands(problem);
        var shape = Shape.Of(demands);
        var plan = Planner.Plan(demands, shape, options.Algorithm);
        if (plan.Obstacles.Count > 0)
            return new Design(plan) { Status = DesignStatus.Infeasible };
        if (shape.Kind == ProblemKind.StochasticForest)
            return TwoStageSolver.Solve(demands, plan, options, cancellation);

        var solution = RunGuaranteed(demands, shape, plan.Algorithm, options, cancellation);
        if (options.Algorithm == Algorithm.Auto && options.Effort != Effort.Fast)
            solution =
                Improver.Improve(demands, shape, solution, SearchContext.For(options, demands.Graph, cancellation));
        return Pricing.Price(demands, plan, solution);
    }

    private static Solution RunGuaranteed(
        Demands demands, Shape shape, Algorithm algorithm, SolveOptions options, CancellationToken cancellation)
    {
        // With no demand there is no root either, and the algorithms that need one have nothing to do.
        if (shape is { Kind: ProblemKind.SteinerTree, Hub: < 0 })
            return new Solution([], 0, 1);
        SearchContext ForSteinerTrees() =>
            SearchContext.For(options with { Effort = Effort.Normal }, demands.Graph, cancellation);
        return algorithm switch
        {
            Algorithm.Gw when shape.Kind == ProblemKind.Proper => ProperGw.Solve(demands.AsProper()),
            Algorithm.Gw => Gw.Solve(demands.AsRequiredForest()),
            Algorithm.GwPcst when options.Algorithm == Algorithm.Auto =>
                GwPcst.StronglyPruned(demands.AsTree(shape.Hub)),
            Algorithm.GwPcst => GwPcst.Published(demands.AsTree(shape.Hub)),
            Algorithm.Pcsf3 => Pcsf.OneRound(demands.AsForest()),
            Algorithm.Ipcsf => Pcsf.Iterated(demands.AsForest(), options.Progress, cancellation),
            Algorithm.Survivable => TwoPhase.Solve(demands.AsSurvivable()),
            Algorithm.Kmb => Kmb.Solve(demands.AsTree(shape.Hub)),
            Algorithm.Abhk => BelowTwo.Abhk(demands.AsTree(shape.Hub), ForSteinerTrees()),
            Algorithm.Ipcst => BelowTwo.Ipcst(demands.AsTree(shape.Hub), ForSteinerTrees()),
            _ => GreedyForests.Solve(demands.AsRequiredForest(), algorithm),
        };
    }
}
