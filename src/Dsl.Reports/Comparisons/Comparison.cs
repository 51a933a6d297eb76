using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>One run of a model, by an algorithm or by <c>auto</c>.</summary>
internal sealed record Trial(Algorithm Asked, Solution Solution, TimeSpan Time);

/// <summary>Several algorithms on one model, side by side.</summary>
internal static class Comparison
{
    public static List<SummaryLine> Summary(IReadOnlyList<Trial> trials)
    {
        var cost = trials[0].Solution.Scenarios.Count > 0 ? "Expected cost" : "Total cost";
        var table = new ColumnTable("Algorithm", cost, "Lower bound", "Gap", "Guarantee", "Time");
        foreach (var (asked, solution, time) in trials)
        {
            table.Add(
                asked.Name(),
                [
                    Amount(solution.Objective),
                    solution.LowerBound is { } bound ? AtLeast(bound) : ColumnTable.None,
                    solution.Gap is { } gap ? PercentAtMost(gap) : ColumnTable.None,
                    solution.Guarantee is { } ratio ? AtMost(ratio) : ColumnTable.None,
                    Seconds(time),
                ],
                solution.Status == DesignStatus.Optimal ? "proven optimal"
                : solution.StoppedEarly ? "stopped early"
                : "");
        }

        return
        [
            .. table.Lines(),
            SummaryLine.Blank,
            .. Verdict(trials, cost.ToLowerInvariant()),
            new("Each gap is to that algorithm's own bound. A guarantee is the worst ratio to the optimum.",
                Emphasis.Aside),
        ];
    }

    public static void WriteJson(TextWriter writer, IReadOnlyList<Trial> trials)
    {
        writer.Write("{\n  \"schema\": 1");
        writer.Member("problem").WriteString(trials[0].Solution.Kind.Name());
        writer.Member("runs").WriteLines(trials, trial =>
        {
            var solution = trial.Solution;
            writer.Open("algorithm").WriteString(trial.Asked.Name());
            writer.Next("status").WriteString(JsonResult.NameOf(solution.Status));
            if (solution.StoppedEarly)
                writer.Next("stoppedEarly").Write("true");
            writer.Next("objective").WriteNumber(solution.Objective);
            writer.Next("lowerBound").WriteNumber(solution.LowerBound);
            writer.Next("gap").WriteNumber(solution.Gap);
            writer.Next("guarantee").WriteNumber(solution.Guarantee);
            writer.Next("seconds").WriteNumber(Math.Round(trial.Time.TotalSeconds, 6));
            writer.Write(" }");
        });
        writer.Write("\n}\n");
    }

    private static IEnumerable<SummaryLine> Verdict(IReadOnlyList<Trial> trials, string cost)
    {
        // Equal designs may have their costs added in different orders.
        var least = trials.Min(trial => trial.Solution.Objective);
        var best = trials.Where(trial => trial.Solution.Objective <= least * (1 + 1e-13)).ToList();
        var who = best.Count == trials.Count && best.Count > 1
            ? "all of them"
            : Wording.List(best.Select(trial => trial.Asked.Name()), best.Count);
        yield return new($"The lowest {cost} is {Amount(least)}, found by {who}.", Emphasis.Heading);

        if (trials.Any(trial => trial.Solution.Status == DesignStatus.Optimal))
            yield return new("It is optimal.");
        else if (trials.Max(trial => trial.Solution.LowerBound) is { } bound)
        {
            var gap = least > 0 ? Math.Max(0, 1 - bound / least) : 0;
            yield return new($"By the best bound, a better design saves at most {PercentAtMost(gap)}.");
        }
    }
}
