using NetDesign.Solvers.Exact.Reductions;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Exact.Search;

/// <summary>The best design and bound so far. It checks and prices each design in the original problem.</summary>
internal sealed class Incumbent(
    Instance original, Reduced reduced, Units units, Solution start, IProgress<SolveProgress>? progress)
{
    // Where amounts were rounded down a proof is to ten digits, and this leaves half of that for the rounding.
    private const double RoundedTolerance = 5e-11;

    private readonly double step = units.IsExact ? CommonDivisor(reduced.Instance.Amounts) : 1;
    private double objective = original.ObjectiveOf(start.Edges);
    private double wholeBound;

    // Added up in whole units, since the last digits of the objective itself are rounded.
    private double wholeObjective = WholeObjectiveOf(original, units, start.Edges);

    public Solution Solution { get; private set; } = start;

    /// <summary>In whole units, the bound that rules out anything better than the best design.</summary>
    public double Cutoff => units.IsExact ? wholeObjective : units.ToWhole(objective * (1 - RoundedTolerance));

    public bool IsProven => wholeBound >= Cutoff && (units.IsExact || units.Proves(wholeBound, objective));

    /// <summary>Every objective is a multiple of what divides all the amounts, so a bound rises to the next.</summary>
    public double RoundUp(double bound) => bound + (step - bound % step) % step;

    /// <summary>Keeps these edges of the reduced graph if they are the best design yet.</summary>
    public void Offer(IReadOnlyList<int> reducedEdges)
    {
        if (reduced.Instance.ObjectiveOf(reducedEdges) >= wholeObjective)
            return;
        List<int> edges = [.. reducedEdges.SelectMany(edge => reduced.Origins[edge])];
        if (original.ObjectiveOf(edges) > objective)
            return;
        edges = original.WithoutUselessEdges(edges);
        (objective, wholeObjective) = (original.ObjectiveOf(edges), WholeObjectiveOf(original, units, edges));
        Solution = Solution with { Edges = edges };
    }

    /// <summary>Takes a bound, in whole units, on every design that is better than the best.</summary>
    public void Raise(double bound, string stage)
    {
        wholeBound = Math.Max(wholeBound, Math.Min(bound, Cutoff));
        var proven = Math.Max(Solution.LowerBound ?? 0, units.FromWhole(wholeBound));
        Solution = Solution with { LowerBound = Math.Min(proven, objective) };
        progress?.Report(new SolveProgress(stage, objective, Solution.LowerBound));
    }

    private static double WholeObjectiveOf(Instance original, Units units, IReadOnlyList<int> edges) =>
        original.InUnits(units, original.ObjectiveOf(edges)).ObjectiveOf(edges);

    private static double CommonDivisor(IEnumerable<double> amounts)
    {
        var divisor = 0.0;
        foreach (var amount in amounts)
        {
            for (var rest = amount; rest > 0;)
                (divisor, rest) = (rest, divisor % rest);
        }

        return Math.Max(1, divisor);
    }
}
