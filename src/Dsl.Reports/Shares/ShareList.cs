using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>What each demand pays, for people and for scripts.</summary>
internal static class ShareList
{
    private const int LongestWholeList = 40;
    private const int ShownWhenCut = 20;

    /// <param name="method">How the shares were found.</param>
    /// <param name="shares">One for each demand that pays.</param>
    /// <param name="solution">The design whose cost they add up to, or null if they are unscaled.</param>
    public static List<SummaryLine> Summary(ShareMethod method, IReadOnlyList<Share> shares, Solution? solution)
    {
        if (shares.Count == 0)
            return [new("No demand is served, so there is no cost to share.", Emphasis.Heading)];

        var demands = Count(shares.Count, "demand");
        var heading = solution is null
            ? $"The {method.Name()} shares of {demands} add up to {Amount(shares.Sum(share => share.Amount))}"
            : $"Share the build cost of {Amount(solution.BuildCost)} among {demands}";
        return
        [
            new(heading, Emphasis.Heading),
            SummaryLine.Blank,
            .. Table(shares, solution is null ? "Share" : "Bill"),
            SummaryLine.Blank,
            .. solution is null
                ? [new("These are weights for analysis, not bills: they recover almost none of the cost.")]
                : Notes(shares, solution),
        ];
    }

    public static void WriteJson(TextWriter writer, ShareMethod method, IReadOnlyList<Share> shares)
    {
        writer.Write("{\n  \"schema\": 1");
        writer.Member("method").WriteString(method.Name());
        writer.Member("shares").WriteLines(shares, share =>
        {
            writer.Open("nodes").WriteStrings(share.Nodes);
            writer.Next("share").WriteNumber(share.Amount);
            writer.Next("alone").WriteNumber(share.Alone);
            if (share.Penalty is { } penalty)
            {
                writer.Next("penalty").WriteNumber(penalty);
                writer.Next("exceedsPenalty").Write(share.ExceedsPenalty ? "true" : "false");
            }

            writer.Write(" }");
        });
        writer.Write("\n}\n");
    }

    private static List<SummaryLine> Table(IReadOnlyList<Share> shares, string amount)
    {
        var (mayPay, isCut) = (shares.Any(share => share.Penalty is not null), shares.Count > LongestWholeList);
        var table = new ColumnTable(mayPay ? ["Demand", amount, "Alone", "Penalty"] : ["Demand", amount, "Alone"]);
        foreach (var share in isCut ? shares.OrderByDescending(share => share.Amount).Take(ShownWhenCut) : shares)
        {
            table.Add(
                Written.Nodes(share.Nodes),
                [Amount(share.Amount), Amount(share.Alone), share.Penalty is { } due ? Amount(due) : ColumnTable.None],
                share.ExceedsPenalty ? "more than its penalty"
                : share.Amount > share.Alone * (1 + 1e-12) ? "more than alone"
                : "");
        }

        var lines = table.Lines("  ");
        var rest = $"  … and {Count(shares.Count - ShownWhenCut)} more, none larger; --json has them all";
        return isCut ? [.. lines, new(rest, Emphasis.Aside)] : lines;
    }

    private static IEnumerable<SummaryLine> Notes(IReadOnlyList<Share> shares, Solution solution)
    {
        if (shares.Count(share => share.ExceedsPenalty) is > 0 and var over)
            yield return new($"{Count(over, "demand")} would pay less by going unserved than by paying the bill.");
        if (solution.Unserved.Count is > 0 and var unserved)
            yield return new($"There is no bill for the {Count(unserved, "demand")} left out.");
        if (solution.StoppedEarly)
            yield return new("The search was stopped early; these bills are for the best design found by then.");
        yield return new("'Alone' is what a demand would cost with no other to share with.", Emphasis.Aside);
    }
}
