using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>Reads CSV and TSV files as people save them, gzipped or not.</summary>
internal static class CsvReader
{
    private const string EncodingHint =
        "Save the file as UTF-8, or name its encoding after the path, as in { encoding = \"windows-1252\" }.";

    private static readonly string[] TotalWords = ["total", "totals", "grandtotal", "sum"];

    public static ReadResult<Table> Read(
        Stream stream, TableOptions options, long maxBytes = TextFile.DefaultMaxBytes) =>
        ReadResult.Of<Table>(warnings =>
        {
            var text = TextFile.Decode(stream, maxBytes, options.Encoding, EncodingHint, warnings);
            var csv = Open(text, options);
            var table = ReadRows(csv, CsvLayout.Find(csv, options, warnings), options.DecimalMark);
            WarnOfSwallowedRows(csv, table, warnings);
            WarnOfTotals(table, warnings);
            return table;
        });

    private static CsvText Open(string text, TableOptions options)
    {
        var declared = SeparatorFinder.Declared(text);
        var linesAbove = Math.Max(declared is null ? 0 : 1, (options.HeaderLine ?? 0) - 1);
        var start = 0;
        for (var line = 0; line < linesAbove && start < text.Length; line++)
            start = TextLines.NextLine(text, start);
        return new CsvText(text, start, options.Separator ?? declared ?? SeparatorFinder.Find(text, start));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static CsvTable ReadRows(CsvText csv, CsvLayout layout, char? decimalMark)
    {
        // Each row takes a line, and at least a character for each cell.
        var data = csv.Text.AsSpan(layout.DataStart);
        var maxRows = Math.Min(TextLines.CountEnds(data), data.Length / layout.CellsPerRow) + 1;
        var width = layout.Headers.Count;
        var bounds = GC.AllocateUninitializedArray<int>(maxRows * (width + 1));
        var lines = GC.AllocateUninitializedArray<int>(maxRows);

        var count = 0;
        using var row = new RowCursor(csv, layout.DataStart);
        while (row.MoveNext())
        {
            if (row.CellCount != layout.CellsPerRow || row.FirstFilledFrom(width) >= 0)
                throw new DataException(Ragged(csv, layout, row));
            row.Bounds[..(width + 1)].CopyTo(bounds.AsSpan(count * (width + 1)));
            lines[count++] = row.Line;
        }

        return new CsvTable(csv, layout.Headers, bounds, lines, count, decimalMark);
    }

    private static DataProblem Ragged(CsvText csv, CsvLayout layout, RowCursor row)
    {
        var expected = row.CellCount == layout.CellsPerRow ? layout.Headers.Count : layout.CellsPerRow;
        var end = row.Bounds[^1] - 1;
        var start = row.CellCount > expected ? row.Bounds[expected] : row.Bounds[0];
        return csv.Locate(CsvProblems.RaggedRow(row.CellCount, expected, csv.Separator), start, end - start);
    }

    /// <summary>Two stray quotes on different lines make one valid cell of all the rows between them.</summary>
    private static void WarnOfSwallowedRows(CsvText csv, CsvTable table, List<DataProblem> warnings)
    {
        foreach (var cell in csv.CellsOverLines)
        {
            var text = csv.Text.AsSpan(cell);
            var lineEnds = TextLines.CountEnds(text.Trim());
            if (lineEnds > 0 && text.Count(csv.Separator) >= (table.Columns.Count - 1L) * lineEnds)
            {
                warnings.Add(csv.Locate(CsvProblems.SwallowedRows(lineEnds + 1), cell.Start.Value, 1));
                return;
            }
        }
    }

    public static void WarnOfTotals(Table table, List<DataProblem> warnings)
    {
        var last = table.RowCount - 1;
        if (last > 0 && table.Columns.FirstOrDefault(column => !column.Text(last).IsEmpty) is { } first
            && TotalWords.Contains(ColumnNames.Key(first.Text(last).ToString())))
        {
            // A workbook's cells share their row's place, where an error about one would hide this, its cause.
            var warning = first.Locate(last, CsvProblems.TotalsRow());
            warnings.Add(table.PlaceName(last) is null ? warning : warning with { Line = 0 });
        }
    }
}
