using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Reports;

/// <summary>Rows of a label, several figures and a remark, under headings, lined up on their decimal points.</summary>
/// <param name="headings">For the label and each figure.</param>
internal sealed class ColumnTable(params string[] headings)
{
    /// <summary>Stands for a figure that there is none of.</summary>
    public const string None = "-";

    private readonly List<(string Label, string[] Figures, string Remark)> rows = [];

    public void Add(string label, string[] figures, string remark = "") => rows.Add((label, figures, remark));

    public List<SummaryLine> Lines(string indent = "")
    {
        var labels = rows.Select(row => row.Label).Append(headings[0]).Max(label => TerminalText.Width(label));
        var columns = Enumerable.Range(0, headings.Length - 1).Select(Column).ToList();
        string Line(string label, int row, string remark) =>
            $"{indent}{label}{new string(' ', labels - TerminalText.Width(label))}"
            + $"{string.Concat(columns.Select(cells => "  " + cells[row]))}  {remark}";

        return
        [
            new(Line(headings[0], 0, "").TrimEnd(), Emphasis.Heading),
            .. rows.Select((row, index) => new SummaryLine(Line(row.Label, index + 1, row.Remark).TrimEnd())),
        ];
    }

    // The heading, then each row's cell, all of one width.
    private string[] Column(int column)
    {
        var figures = rows.ConvertAll(row => row.Figures[column]);
        var tail = figures.Select(TailOf).DefaultIfEmpty().Max();
        string[] cells = [headings[column + 1], .. figures.Select(each => each + new string(' ', tail - TailOf(each)))];
        var width = cells.Max(cell => cell.Length);
        return Array.ConvertAll(cells, cell => cell.PadLeft(width));
    }

    private static int TailOf(string figure) =>
        figure.AsSpan().IndexOfAny('.', '%') is var point and >= 0 ? figure.Length - point : 0;
}
