using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>A sweep as a table for people.</summary>
internal static class SweepSummary
{
    private const int LongestValue = 36;

    public static (string Total, string Build) CostNames(Sweep sweep) =>
        sweep.HasScenarios ? ("Expected cost", "Build now") : ("Total cost", "Build cost");

    public static string[] Headings(Sweep sweep) =>
        [CostNames(sweep).Total, CostNames(sweep).Build, "Demands served", "Gap"];

    public static List<SummaryLine> Of(Sweep sweep)
    {
        var table = new ColumnTable([TerminalText.Printable(sweep.Parameter), .. Headings(sweep)]);
        foreach (var row in sweep.Rows)
        {
            table.Add(
                TerminalText.Printable(TerminalText.Shorten(row.Value, LongestValue)), Cells(row),
                TerminalText.Printable(Remark(row)));
        }

        return table.Lines();
    }

    public static string[] Cells(SweepRow row) => row.Figures is { } figures
        ?
        [
            Amount(figures.Objective),
            Amount(figures.BuildCost),
            $"{Count(figures.Served)} of {Count(figures.Demands)}",
            figures.Gap is { } gap ? PercentAtMost(gap) : ColumnTable.None,
        ]
        : [ColumnTable.None, ColumnTable.None, ColumnTable.None, ColumnTable.None];

    public static string Remark(SweepRow row) => row switch
    {
        { Message: { } message } => $"{SweepData.NameOf(row.Status)}: {message}",
        { Status: SweepStatus.Feasible } => row.Figures!.StoppedEarly ? "stopped early" : "",
        _ => SweepData.NameOf(row.Status),
    };
}
