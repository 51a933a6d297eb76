using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>What to build, who is left out and why, and how far from optimal that can be, on one screen.</summary>
internal sealed class DesignSummary
{
    private const int LongestWholeList = 12;
    private const int ShownWhenCut = 8;
    private const int MostScenariosInFull = 4;

    private readonly Solution solution;
    private readonly List<SummaryLine> lines = [];
    private bool isCut;

    private DesignSummary(Solution solution) => this.solution = solution;

    private int OptionalDemands => solution.OptionalServed + solution.Unserved.Count;

    private bool HasScenarios => solution.Scenarios.Count > 0;

    private string Objective => HasScenarios ? "expected cost" : "total cost";

    /// <summary>The lines for a model that is not infeasible, and whether any list in them was cut short.</summary>
    public static (IReadOnlyList<SummaryLine> Lines, bool IsCut) Of(Solution solution, Timings timings)
    {
        var summary = new DesignSummary(solution);
        summary.AddEdges();
        summary.AddScenarios();
        summary.AddUnserved();
        summary.AddCosts();
        summary.AddVerdict(timings.Read + timings.Solve);
        return (summary.lines, summary.isCut);
    }

    private void AddEdges()
    {
        List<ModelEdge> built = [], existing = [];
        foreach (var edge in solution.Edges)
            (edge.IsExisting ? existing : built).Add(edge);

        var now = HasScenarios ? " now" : "";
        AddList(
            built is []
                ? $"Build nothing{now}"
                : $"Build {Count(built.Count, "edge")}{now} for {Amount(solution.BuildCost)}",
            built, edge => edge.Cost, (table, edge) => table.Add(Ends(edge), Amount(edge.Cost)));
        if (existing.Count > 0)
        {
            AddList(
                $"Use {Count(existing.Count, "existing edge")}",
                existing, amount: null, (table, edge) => table.Add(Ends(edge), ""));
        }
    }

    private void AddScenarios()
    {
        var inflation = solution.Model.Demands.Inflation;
        if (solution.Scenarios.Count > MostScenariosInFull)
        {
            AddList(
                $"Add more in each of {Count(solution.Scenarios.Count, "scenario")}", solution.Scenarios,
                plan => plan.Cost, (table, plan) => table.Add(
                    Written.Node(plan.Name), Amount(plan.Cost), $"{Count(Added(plan).Count, "edge")}, {Chance(plan)}"));
            return;
        }

        foreach (var plan in solution.Scenarios)
        {
            var added = Added(plan);
            var what = added is [] ? "nothing" : $"{Count(added.Count, "edge")} for {Amount(plan.Cost)}";
            AddList(
                $"In scenario {Written.Node(plan.Name)} ({Chance(plan)}), add {what}",
                added, edge => edge.Cost, (table, edge) => table.Add(Ends(edge), Amount(inflation * edge.Cost)));
        }

        static List<ModelEdge> Added(ScenarioPlan plan) => [.. plan.Edges.Where(edge => !edge.IsExisting)];

        static string Chance(ScenarioPlan plan) => $"{Amount(100 * plan.Probability)}% likely";
    }

    private void AddUnserved()
    {
        if (solution.Unserved.Count == 0)
            return;

        var unserved = solution.Unserved;
        var unreachable = unserved.Count(demand => demand.Reason == UnservedReason.Unreachable);
        var heading = $"Leave out {Count(unserved.Count)} of {Count(OptionalDemands, "optional demand")}"
            + (unreachable > 0 && unserved.Count > LongestWholeList ? $" ({Count(unreachable)} unreachable)" : "")
            + $" and pay {Amount(solution.PenaltyCost)}";
        AddList(heading, unserved, demand => demand.Penalty, (table, demand) => table.Add(
            Written.Nodes(demand.Nodes),
            Amount(demand.Penalty),
            Why(demand)));
    }

    private void AddList<T>(string heading, IReadOnlyList<T> items, Func<T, double>? amount, Action<FigureTable, T> add)
    {
        var cut = items.Count > LongestWholeList;
        var table = new FigureTable();
        foreach (var item in cut ? Largest(items, amount) : items)
            add(table, item);

        lines.Add(new SummaryLine(heading, Emphasis.Heading));
        lines.AddRange(table.Lines("  "));
        if (cut)
        {
            var rest = $"  … and {Count(items.Count - ShownWhenCut)} more{(amount is null ? "" : ", none larger")}";
            lines.Add(new SummaryLine(rest, Emphasis.Aside));
        }
        lines.Add(SummaryLine.Blank);
        isCut |= cut;
    }

    private void AddCosts()
    {
        var table = new FigureTable();
        if (solution.SavingOverWaiting is { } saving)
        {
            var later = $"{Amount(solution.ExpectedLaterCost)} later on average";
            var prices = $"{Amount(solution.Model.Demands.Inflation)} times the price";
            var parts = $"{Amount(solution.BuildCost)} now, and {later}, at {prices}";
            table.Add("Expected cost", Amount(solution.Objective), parts);
            table.Add(
                saving < 0 ? "Planning loses" : "Planning saves", Amount(Math.Abs(saving)),
                $"against waiting, at an expected {Amount(solution.Objective + saving)}");
        }
        else if (OptionalDemands == 0)
        {
            table.Add("Total cost", Amount(solution.Objective));
        }
        else
        {
            var paid = solution.Unserved.Count == 0 ? "no" : Amount(solution.PenaltyCost) + " in";
            var avoided = $"{Amount(solution.PenaltiesAvoided)} of penalties avoided, less the build cost";
            var parts = $"{Amount(solution.BuildCost)} to build, and {paid} penalties";
            table.Add("Total cost", Amount(solution.Objective), parts);
            table.Add("Profit", Amount(Profit()), avoided);
        }

        if (solution.Status != DesignStatus.Optimal)
        {
            if (solution.LowerBound is { } bound)
                table.Add("Lower bound", AtLeast(bound), $"no design has a lower {Objective}");
            if (solution.Guarantee is { } ratio)
                table.Add("Guarantee", AtMost(ratio), "times the optimum, at worst");
        }
        lines.AddRange(table.Lines());
        lines.Add(SummaryLine.Blank);
    }

    private void AddVerdict(TimeSpan time)
    {
        lines.Add(new SummaryLine(
            solution switch
            {
                { Status: DesignStatus.Optimal } => $"This design is optimal: no other has a lower {Objective}.",
                { Gap: { } gap } => $"A better design, if there is one, saves at most {PercentAtMost(gap)}.",
                _ => "There is no bound on how much a better design could save.",
            },
            Emphasis.Heading));
        if (solution.StoppedEarly)
            lines.Add(new SummaryLine("The search was stopped early; this is the best design found by then."));
        if (solution.Design.WhyUnproven is { } reason)
            lines.Add(new SummaryLine($"There is no proof that it is optimal, because {reason}."));

        var how = $"Solved as {solution.Kind.Name()} by {solution.Algorithm.Name()} in {Seconds(time)}.";
        lines.Add(new SummaryLine(how, Emphasis.Aside));
    }

    // Two sums that are equal on paper can differ in their last bits.
    private double Profit() =>
        solution.PenaltiesAvoided - solution.BuildCost is var profit && Math.Abs(profit) > solution.BuildCost * 1e-12
            ? profit
            : 0;

    private static IEnumerable<T> Largest<T>(IEnumerable<T> items, Func<T, double>? amount) =>
        (amount is null ? items : items.OrderByDescending(amount)).Take(ShownWhenCut);

    private static string Why(Unserved demand) => demand switch
    {
        { IsMissing: true } => "unreachable: not in the graph",
        { Reason: UnservedReason.Unreachable } => "unreachable: no route leads there",
        _ => "too costly to connect",
    };

    private string Ends(ModelEdge edge) => Written.Edge(solution.Model, edge);
}
