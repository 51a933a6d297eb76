using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>A file's text and the offset of each cell, so that a cell that nobody reads costs four bytes.</summary>
internal sealed class CsvTable : Table
{
    private readonly string text;
    private readonly int[] bounds;
    private readonly int[] lines;
    private readonly CsvColumn[] columns;

    /// <param name="bounds">Row after row, as <see cref="RowCursor.Bounds"/> has them.</param>
    public CsvTable(
        CsvText csv, IReadOnlyList<string> headers, int[] bounds, int[] lines, int rowCount, char? decimalMark)
    {
        (text, this.bounds, this.lines) = (csv.Text, bounds, lines);
        (RowCount, Separator, DecimalMark) = (rowCount, csv.Separator, decimalMark);
        columns = [.. headers.Select((header, index) => new CsvColumn(this, index, header))];
    }

    public override IReadOnlyList<CsvColumn> Columns => columns;

    public override int RowCount { get; }

    public char Separator { get; }

    /// <summary>The decimal mark, if the model gave one.</summary>
    public char? DecimalMark { get; }

    public override int LineOf(int row) => lines[row];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Cell(int row, int column)
    {
        var at = row * (columns.Length + 1) + column;
        return CsvText.Clean(text.AsSpan(bounds[at], bounds[at + 1] - bounds[at] - 1));
    }

    public DataProblem Locate(int row, int column, DataProblem problem)
    {
        var first = row * (columns.Length + 1);
        var raw = text.AsSpan(bounds[first + column]..(bounds[first + column + 1] - 1));
        var start = bounds[first + column] + (raw.IsWhiteSpace() ? 0 : raw.Length - raw.TrimStart().Length);
        var line = lines[row] + TextLines.CountEnds(text.AsSpan(bounds[first]..start));
        return TextLines.Locate(problem, text, start, raw.Trim().Length, line);
    }
}
