using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Which library solves a problem.</summary>
internal static class SolverChoice
{
    public static Design Run(Problem problem, SolveOptions? options, CancellationToken cancellation) =>
        Solver.Solve(problem, options, cancellation);
}
