using NetDesign.Dsl.Compiler;
using static NetDesign.Dsl.Reports.Chart;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>A sweep as one HTML page of charts and a table, with no script and nothing to fetch.</summary>
internal sealed class SweepPage(TextWriter writer, Sweep sweep)
{
    private const string Style = """
        :root { color-scheme: light dark; --ink: #1d2530; --soft: #5a6675; --rule: #dfe4ea; --paper: #fff;
          --total: #b45309; --build: #0b63b6 }
        @media screen and (prefers-color-scheme: dark) {
          :root { --ink: #e6eaf0; --soft: #a0abba; --rule: #323b47; --paper: #14181e;
            --total: #f5a742; --build: #6cb4f5 }
        }
        body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper);
          max-width: 820px; margin: 2rem auto; padding: 0 1rem }
        h1 { font-size: 1.6rem; margin: 0 } h2 { font-size: 1.1rem; margin: 2rem 0 0 }
        p { color: var(--soft); margin: .2rem 0 } figure { margin: 0; break-inside: avoid }
        svg { width: 100%; font-size: 12px } text { fill: var(--soft) } .title, .label { fill: var(--ink) }
        .label { paint-order: stroke; stroke: var(--paper); stroke-width: 3px }
        .grid { stroke: var(--rule) } .axis { stroke: var(--soft) }
        .total { color: var(--total) } .build { color: var(--build) }
        .line { fill: none; stroke: currentColor; stroke-width: 2 } .total .line { stroke-dasharray: 6 4 }
        circle { fill: currentColor; stroke: currentColor; stroke-width: 1.5 } .total circle { fill: var(--paper) }
        table { border-collapse: collapse; width: 100%; margin-top: .5rem; font-variant-numeric: tabular-nums }
        th, td { padding: .3rem .6rem; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap }
        tr > :first-child, tr > :last-child { text-align: left; white-space: normal }
        td:last-child { color: var(--soft) }
        """;

    private readonly List<SweepRow> solved = [.. sweep.Rows.Where(row => row.Figures is not null)];

    public static void Write(TextWriter writer, Sweep sweep) => new SweepPage(writer, sweep).Write();

    private void Write()
    {
        var title = Escaped($"What if {sweep.Parameter} changes?");
        var without = sweep.Rows.Count - solved.Count;
        writer.Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>
            {Style}
            </style>
            </head>
            <body>
            <h1>{title}</h1>
            <p>{Escaped(Path.GetFileName(sweep.Path))}, for {Count(sweep.Rows.Count, "value")}
            """);
        writer.Write(without > 0 ? $", of which {Count(without)} gave no design.</p>\n" : ".</p>\n");

        // Where every design serves the same demands in full, there is no trade to show.
        if (solved.Exists(row => row.Figures!.Served != solved.Max(other => other.Figures!.Demands)))
            WriteCoverage();
        if (solved.Count > 0)
            WriteCosts();
        WriteTable();
        writer.Write("</body>\n</html>\n");
    }

    private void WriteCoverage()
    {
        const string Title = "Cost against coverage";
        var most = solved.Max(row => row.Figures!.Demands);
        var chart = new Chart(
            writer, Axis.Covering($"Demands served, of {Count(most)}", 0, most, leastStep: 1),
            Axis.Covering("Build cost", 0, solved.Max(row => row.Figures!.BuildCost)));
        var designs = solved.GroupBy(row => (row.Figures!.Served, row.Figures.BuildCost)).OrderBy(group => group.Key);

        writer.Write($"<figure><h2>{Title}</h2>\n");
        writer.Write($"<p>Each point is a design, beside the values of {Escaped(sweep.Parameter)} that give it.</p>\n");
        chart.Begin(Title);
        chart.Series("build", [.. designs.Select(Point)], isJoined: false);
        chart.End();
        writer.Write("</figure>\n");

        ChartPoint Point(IGrouping<(int Served, double BuildCost), SweepRow> design)
        {
            var values = design.Select(row => row.Value).ToList();
            var isRun = solved.IndexOf(design.Last()) - solved.IndexOf(design.First()) == values.Count - 1;
            var label = isRun && values.Count > 2 ? $"{values[0]} … {values[^1]}" : string.Join(", ", values);
            var (served, cost) = design.Key;
            return new ChartPoint(
                served, cost, label,
                $"{sweep.Parameter} = {string.Join(", ", values)}: {Count(served)} served for {Amount(cost)}");
        }
    }

    private void WriteCosts()
    {
        var title = $"Cost against {sweep.Parameter}";
        var isNumber = sweep.Kind == ValueKind.Number;
        var places = sweep.Rows.Select((row, index) => (Row: row, X: SweepData.NumberOf(sweep, row) ?? index))
            .OrderBy(place => place.X).ToList();
        var across = isNumber
            ? Axis.Covering(sweep.Parameter, places[0].X, places[^1].X)
            : Axis.Naming(sweep.Parameter, [.. sweep.Rows.Select(row => row.Value)]);
        var chart = new Chart(writer, across, Axis.Covering("Cost", 0, solved.Max(row => row.Figures!.Objective)));
        var (total, build) = SweepSummary.CostNames(sweep);
        var hasTotal = solved.Exists(row => row.Figures!.Objective != row.Figures.BuildCost);

        writer.Write($"<figure><h2>{Escaped(title)}</h2>\n<p>");
        writer.Write(hasTotal ? $"<span class='total'>○ {total}</span> &emsp; " : "");
        writer.Write($"<span class='build'>● {build}</span></p>\n");
        chart.Begin(title);
        if (hasTotal)
            chart.Series("total", Points(total, figures => figures.Objective), isNumber);
        chart.Series("build", Points(build, figures => figures.BuildCost), isNumber);
        chart.End();
        writer.Write("</figure>\n");

        List<ChartPoint?> Points(string name, Func<SweepFigures, double> read) => places.ConvertAll(place =>
            place.Row is { Figures: { } figures, Value: var value }
                ? new ChartPoint(
                    place.X, read(figures), "", $"{sweep.Parameter} = {value}. {name}: {Amount(read(figures))}")
                : null);
    }

    private void WriteTable()
    {
        writer.Write("<h2>Every value</h2>\n<table>\n");
        WriteRow("th", [sweep.Parameter, .. SweepSummary.Headings(sweep), "Note"]);
        foreach (var row in sweep.Rows)
            WriteRow("td", [row.Value, .. SweepSummary.Cells(row), SweepSummary.Remark(row)]);
        writer.Write("</table>\n<p>The gap is the most that a better design could save.</p>\n");

        void WriteRow(string tag, string[] cells) =>
            writer.Write($"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Escaped(cell)}</{tag}>"))}</tr>\n");
    }
}
