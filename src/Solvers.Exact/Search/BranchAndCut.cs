using System.Collections.Immutable;
using NetDesign.Solvers.Exact.Programs;

namespace NetDesign.Solvers.Exact.Search;

/// <summary>
/// Solves the integer program, lowest bound first. OR-Tools' own integer solvers take no cuts from .NET while they
/// run, and would need a flow variable for each arc, root and terminal in their place.
/// </summary>
internal sealed class BranchAndCut(
    Formulation formulation, ILinearSolver solver, Incumbent incumbent, CancellationToken cancellation)
{
    // Cutting gives way to branching when this many rounds close less than this share of the gap.
    private const int PatientRounds = 10;
    private const double LeastHeadway = 0.02;

    private readonly Relaxation relaxation = new(formulation, solver, incumbent.Cutoff);
    private readonly Separator separator = new(formulation);
    private readonly PriorityQueue<ImmutableStack<(int Variable, int Value)>, double> open = new();

    // The least bound of the branches that rounding errors kept from being either closed or split.
    private double undecidedBound = double.PositiveInfinity;
    private int branchCount;

    public void Run()
    {
        open.Enqueue([], 0);
        while (!cancellation.IsCancellationRequested && open.TryDequeue(out var choices, out var bound))
        {
            if (bound >= incumbent.Cutoff)
                continue;
            branchCount++;
            foreach (var (variable, value) in choices)
                relaxation.SetRange(variable, value, value);
            Explore(choices, bound);
            foreach (var (variable, _) in choices)
                relaxation.SetRange(variable, 0, 1);
        }

        Report(double.PositiveInfinity);
    }

    private void Explore(ImmutableStack<(int Variable, int Value)> choices, double bound)
    {
        var earlierBounds = new Queue<double>();
        while (relaxation.Solve(cancellation) is var outcome && outcome != Outcome.Unfinished)
        {
            if (outcome == Outcome.Infeasible)
                return;
            bound = Math.Max(bound, incumbent.RoundUp(relaxation.Bound));
            incumbent.Offer(Rounding.DesignNear(formulation, relaxation.Values));
            Report(bound);
            if (bound >= incumbent.Cutoff)
                return;

            var broken = separator.BrokenAt(relaxation.Values, cancellation);
            if (cancellation.IsCancellationRequested)
                break;
            if (choices.IsEmpty)
                RuleOutCostlyVariables();
            earlierBounds.Enqueue(bound);
            var isStalled = earlierBounds.Count > PatientRounds
                && bound - earlierBounds.Dequeue() < LeastHeadway * (incumbent.Cutoff - bound);
            if ((broken.Count == 0 || isStalled) && BranchingVariable() is { } variable)
            {
                open.Enqueue(choices.Push((variable, 1)), bound);
                open.Enqueue(choices.Push((variable, 0)), bound);
                return;
            }

            if (broken.Count == 0)
                break;
            relaxation.RemoveIdleRows();
            relaxation.Add(broken);
        }

        undecidedBound = Math.Min(undecidedBound, bound);
    }

    private void RuleOutCostlyVariables()
    {
        for (var variable = 0; variable < relaxation.Values.Length; variable++)
        {
            if (relaxation.IsFree(variable) && incumbent.RoundUp(relaxation.BoundWith(variable)) >= incumbent.Cutoff)
                relaxation.SetRange(variable, 0, 0);
        }
    }

    private int? BranchingVariable()
    {
        double Doubt(int variable) => Math.Min(relaxation.Values[variable], 1 - relaxation.Values[variable]);
        int? MostInDoubt(IEnumerable<int> variables) => variables
            .Where(variable => relaxation.IsFree(variable) && Doubt(variable) > Separator.Tolerance)
            .Select(variable => (int?)variable)
            .MaxBy(variable => Doubt(variable!.Value) * (1 + formulation.Costs[variable.Value]));
        return MostInDoubt(formulation.Decisions) ?? MostInDoubt(Enumerable.Range(0, relaxation.Values.Length));
    }

    private void Report(double currentBound)
    {
        var waitingBound = open.TryPeek(out _, out var least) ? least : double.PositiveInfinity;
        var stage = branchCount > 1 ? FormattableString.Invariant($"branch {branchCount}") : "cutting";
        incumbent.Raise(Math.Min(currentBound, Math.Min(waitingBound, undecidedBound)), stage);
    }
}
