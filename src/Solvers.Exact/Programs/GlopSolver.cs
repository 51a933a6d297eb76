using Google.OrTools.LinearSolver;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace NetDesign.Solvers.Exact.Programs;

/// <summary>The simplex solver of OR-Tools. It prints nothing, leaves signals alone and can be interrupted.</summary>
internal sealed class GlopSolver : ILinearSolver
{
    // Presolve and scaling would change the matrix from one solve to the next, and so lose the last basis.
    private const string Settings = "use_dual_simplex: true use_preprocessing: false use_scaling: false "
        + "change_status_to_imprecise: false";

    private static readonly TimeSpan InterruptEvery = TimeSpan.FromMilliseconds(20);

    private readonly NativeSolver solver = NativeSolver.CreateSolver("GLOP");
    private readonly MPSolverParameters parameters = new();
    private readonly Objective objective;
    private readonly List<Variable> variables = [];
    private readonly List<Constraint> constraints = [];

    private GlopSolver()
    {
        objective = solver.Objective();
        parameters.SetIntegerParam(
            MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        solver.SetSolverSpecificParametersAsString(Settings);
    }

    public static ILinearSolver Open() => new GlopSolver();

    public void AddVariable(double cost)
    {
        variables.Add(solver.MakeNumVar(0, 1, ""));
        objective.SetCoefficient(variables[^1], cost);
    }

    public void SetRange(int variable, int least, int most) => variables[variable].SetBounds(least, most);

    public void SetRow(int slot, Row row)
    {
        if (slot == constraints.Count)
            constraints.Add(solver.MakeConstraint());
        constraints[slot].SetBounds(row.Least, row.IsEquation ? row.Least : double.PositiveInfinity);
        SetCoefficients(slot, row, 1);
    }

    public void ClearRow(int slot, Row row)
    {
        constraints[slot].SetBounds(-1, double.PositiveInfinity);
        SetCoefficients(slot, row, 0);
    }

    public Outcome Solve(CancellationToken cancellation)
    {
        // A solve forgets an interruption that came just before it began, so they go on until it returns.
        var returned = new TaskCompletionSource();
        using var registration = cancellation.Register(() => Task.Run(() => InterruptUntil(returned)));
        var status = solver.Solve(parameters);
        lock (returned)
            returned.SetResult();
        return status switch
        {
            NativeSolver.ResultStatus.OPTIMAL => Outcome.Solved,
            NativeSolver.ResultStatus.INFEASIBLE when !cancellation.IsCancellationRequested => Outcome.Infeasible,
            _ => Outcome.Unfinished,
        };
    }

    public double ValueOf(int variable) => variables[variable].SolutionValue();

    public double DualOf(int slot) => constraints[slot].DualValue();

    public void Dispose()
    {
        parameters.Dispose();
        solver.Dispose();
    }

    private void InterruptUntil(TaskCompletionSource returned)
    {
        do
        {
            // The lock keeps the solver from being disposed in the middle of the call.
            lock (returned)
            {
                if (!returned.Task.IsCompleted)
                    solver.InterruptSolve();
            }
        }
        while (!returned.Task.Wait(InterruptEvery));
    }

    private void SetCoefficients(int slot, Row row, double size)
    {
        foreach (var variable in row.Plus)
            constraints[slot].SetCoefficient(variables[variable], size);
        foreach (var variable in row.Minus)
            constraints[slot].SetCoefficient(variables[variable], -size);
    }
}
