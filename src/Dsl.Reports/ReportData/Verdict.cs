using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>What it costs, who is served and how near optimal that is, claiming only what is proven.</summary>
internal sealed record Verdict(string Headline, string Service, string Quality, KeyFigure[] Figures, string[] Notes)
    : ITemplateData
{
    public static Verdict Of(Compilation compilation, Solution solution, ReportCounts counts)
    {
        List<string> notes = [];
        if (solution.StoppedEarly)
            notes.Add("The search was stopped early; this is the best design found by then.");
        if (solution.Design.WhyUnproven is { } reason)
            notes.Add($"There is no proof that it is optimal, because {reason}.");
        notes.AddRange(compilation.Diagnostics.Select(diagnostic =>
            $"{(diagnostic.IsError ? "Obstacle" : "Warning")}: {diagnostic.Message}."));

        if (solution.Status == DesignStatus.Infeasible)
            return new("No design meets the required demands", "The model is infeasible.", "", [], [.. notes]);

        var (now, cost) = solution.Scenarios.Count > 0 ? (" now", "expected cost") : ("", "total cost");
        var built = Count(counts.Built, "edge") + now;
        return new Verdict(
            counts.Built > 0 ? $"Build {built} for {Amount(solution.BuildCost)}" : $"Build nothing{now}",
            ServiceOf(solution, counts),
            solution switch
            {
                { Status: DesignStatus.Optimal } => $"This design is optimal: no other has a lower {cost}.",
                { Gap: { } gap } => $"A better design, if there is one, saves at most {PercentAtMost(gap)}.",
                _ => "There is no bound on how much a better design could save.",
            },
            [.. FiguresOf(solution, counts)],
            [.. notes]);
    }

    private static IEnumerable<KeyFigure> FiguresOf(Solution solution, ReportCounts counts)
    {
        var (built, paid) = (Amount(solution.BuildCost), Amount(solution.PenaltyCost));
        yield return new(
            solution.Scenarios.Count > 0 ? "Expected cost" : "Total cost", Amount(solution.Objective),
            solution.Scenarios.Count > 0 ? $"{built} now, {Amount(solution.ExpectedLaterCost)} later on average"
            : counts.Unserved > 0 ? $"{built} to build, {paid} in penalties" : "all of it to build");
        if (solution.SavingOverWaiting is { } saving)
        {
            yield return new(
                saving < 0 ? "Planning loses" : "Planning saves", Amount(Math.Abs(saving)),
                "against the best plan found that waits");
        }
        else if (counts.Demands > 0)
        {
            yield return new(
                "Demands met", $"{Count(counts.Served)} of {Count(counts.Demands)}",
                solution.PenaltiesAvoided > 0 ? $"avoiding {Amount(solution.PenaltiesAvoided)} in penalties"
                : counts.Unserved > 0 ? $"{Count(counts.Unserved)} left out" : "none left out");
        }

        yield return solution switch
        {
            { Status: DesignStatus.Optimal } => new("Gap to the optimum", "None", "proven optimal"),
            { Gap: { } gap, LowerBound: { } bound } => new(
                "Gap to the optimum", $"≤ {PercentAtMost(gap)}", $"no design costs less than {AtLeast(bound)}"),
            _ => new("Gap to the optimum", "Unknown", "this run gives no lower bound"),
        };
    }

    private static string ServiceOf(Solution solution, ReportCounts counts) => counts switch
    {
        { Unserved: > 0 } => $"It meets {Count(counts.Served)} of {Count(counts.Demands, "demand")}, and leaves out "
            + $"{Count(counts.Unserved)} at a penalty of {Amount(solution.PenaltyCost)}.",
        _ when solution.Scenarios.Count > 0 =>
            $"With what is added later, it meets every demand in {Count(solution.Scenarios.Count, "scenario")}.",
        { Demands: 0 } => "The model has no demands.",
        { Demands: 1 } => "It meets the model's one demand.",
        { Demands: 2 } => "It meets both demands.",
        _ => $"It meets all {Count(counts.Demands, "demand")}.",
    };
}
