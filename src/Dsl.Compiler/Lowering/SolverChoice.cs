using NetDesign.Solvers;
using NetDesign.Solvers.Exact;

namespace NetDesign.Dsl.Compiler;

/// <summary>Which library solves a problem.</summary>
internal static class SolverChoice
{
    public static Design Run(Problem problem, SolveOptions? options, CancellationToken cancellation) =>
        options is { Algorithm: Algorithm.Auto, Effort: Effort.Best }
            ? ExactSolver.Solve(problem, options, cancellation)
            : Solver.Solve(problem, options, cancellation);
}
