using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Proper;
using NetDesign.Solvers.Survivable;
using NetDesign.Solvers.Trees;

namespace NetDesign.Solvers;

/// <summary>Recognises a problem, runs the algorithm that suits it, and returns a design with its bound.</summary>
public static class Solver
{
    /// <summary>Tells the kind of problem, the algorithm and whether there is any design, without solving.</summary>
    /// <exception cref="NotSupportedException">No algorithm covers this mix of demands.</exception>
    /// <exception cref="ArgumentException">The named algorithm does not accept this problem.</exception>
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
    /// <exception cref="ArgumentException">The named algorithm does not accept this problem.</exception>
    public static Design Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        var demands = new Demands(problem);
        var shape = Shape.Of(demands);
        var plan = Planner.Plan(demands, shape, options.Algorithm);
        if (plan.Obstacles.Count > 0)
            return new Design(plan) { Status = DesignStatus.Infeasible };

        var isAuto = options.Algorithm == Algorithm.Auto;
        var solution = plan.Algorithm switch
        {
            Algorithm.Survivable => TwoPhase.Solve(demands.AsSurvivable()),
            Algorithm.Gw when shape.Kind == ProblemKind.Proper => ProperGw.Solve(demands.AsProper()),
            Algorithm.Gw => Gw.Solve(new ForestInstance(demands.Graph, [.. demands.RequiredPairs])),
            Algorithm.GwPcst when isAuto => GwPcst.StronglyPruned(demands.AsTree(shape.Hub)),
            Algorithm.GwPcst => GwPcst.Published(demands.AsTree(shape.Hub)),
            Algorithm.Pcsf3 => Pcsf.OneRound(demands.AsForest()),
            _ => Pcsf.Iterated(demands.AsForest(), options.Progress, cancellation),
        };
        return Pricing.Price(demands, plan, solution);
    }
}
