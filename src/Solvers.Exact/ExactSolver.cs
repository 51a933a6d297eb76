using NetDesign.Solvers.Exact.Programs;

namespace NetDesign.Solvers.Exact;

/// <summary>Adds integer programming to the best effort, for forests, pair penalties and second paths.</summary>
public static class ExactSolver
{
    /// <summary>
    /// Solves a problem as <see cref="Solver.Solve"/> does, and differs only for <see cref="Algorithm.Auto"/> at
    /// <see cref="Effort.Best"/>, which is the default here. That goes on until it has a proof or is cancelled, and
    /// cancelling returns the best design so far with its bound. Where no proof is to be had,
    /// <see cref="Design.WhyUnproven"/> says why.
    /// </summary>
    /// <exception cref="NotSupportedException">No algorithm covers this mix of demands.</exception>
    /// <exception cref="ArgumentException">The named algorithm does not accept this problem.</exception>
    public static Design Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions { Effort = Effort.Best };
        return options is { Algorithm: Algorithm.Auto, Effort: Effort.Best }
            ? new BestEffort(problem, options, GlopSolver.Open, cancellation).Solve()
            : Solver.Solve(problem, options, cancellation);
    }
}
