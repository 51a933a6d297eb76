using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Reports;

/// <summary>Rows of a label, a figure and a remark, with the figures lined up on their decimal points.</summary>
internal sealed class FigureTable
{
    private readonly List<Row> rows = [];

    public void Add(string label, string figure, string remark = "")
    {
        var point = figure.IndexOf('.', StringComparison.Ordinal) is var found and >= 0 ? found : figure.Length;
        rows.Add(new Row(label, figure[..point], figure[point..], remark));
    }

    public List<SummaryLine> Lines(string indent = "")
    {
        var (labels, wholes, fractions) = (0, 0, 0);
        foreach (var row in rows)
        {
            labels = Math.Max(labels, TerminalText.Width(row.Label));
            wholes = Math.Max(wholes, row.Whole.Length);
            fractions = Math.Max(fractions, row.Fraction.Length);
        }

        return rows.ConvertAll(row =>
        {
            var label = row.Label + new string(' ', labels - TerminalText.Width(row.Label));
            var figure = row.Whole.PadLeft(wholes) + row.Fraction.PadRight(fractions);
            return new SummaryLine($"{indent}{label}  {figure}  {row.Remark}".TrimEnd());
        });
    }

    private sealed record Row(string Label, string Whole, string Fraction, string Remark);
}
