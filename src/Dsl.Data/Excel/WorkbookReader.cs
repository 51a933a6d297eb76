using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace NetDesign.Dsl.Data;

/// <summary>Reads one sheet of an .xlsx workbook. Formulas give the values that were saved with them.</summary>
internal static class WorkbookReader
{
    private const long MaxCells = 100_000_000;

    public static Table Read(TableSource source)
    {
        try
        {
            using var book = ExcelReaderFactory.CreateOpenXmlReader(WorkbookArchive.Open(source));
            var sheet = MoveToSheet(book, source);
            return ToTable(sheet, FilledRows(book), source);
        }
        catch (Exception failure) when (FormatProblems.IsLibraryFailure(failure))
        {
            throw FormatProblems.Damaged("workbook", failure.Message);
        }
    }

    private static string MoveToSheet(IExcelDataReader book, TableSource source)
    {
        var names = new List<string>();
        do
        {
            var isCandidate = source.Options.Sheet is not null
                || (book.VisibleState is null or "visible" && FilledRows(book).Any());
            if (book.Name is not null && isCandidate)
                names.Add(book.Name);
        }
        while (book.NextResult());

        var sheet = TableSource.Choose("sheet", source.Options.Sheet, names);
        book.Reset();
        while (book.Name != sheet && book.NextResult())
        {
        }

        return sheet;
    }

    private static IEnumerable<(int Line, RecordCell[] Cells)> FilledRows(IExcelDataReader book)
    {
        for (var line = 1; book.Read(); line++)
        {
            if ((long)line * book.FieldCount > MaxCells)
            {
                throw FormatProblems.Error(
                    DataProblemKind.TooLarge,
                    $"Sheet '{book.Name}' spans more than 100 million cells.",
                    "Delete the unused rows and columns.");
            }

            var cells = Enumerable.Range(0, book.FieldCount).Select(column => CellAt(book, column)).ToArray();
            var width = Array.FindLastIndex(cells, cell => !string.IsNullOrWhiteSpace(cell.Text)) + 1;
            if (width > 0)
                yield return (line, cells[..width]);
        }
    }

    private static RecordCell CellAt(IExcelDataReader book, int column) => book.GetValue(column) switch
    {
        double number => RecordCell.Of(number),
        int whole => RecordCell.Of(whole),
        bool truth => RecordCell.Of(truth),
        DateTime date => new(date.ToString(
            date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)),
        var other => new(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    private static RecordTable ToTable(
        string sheet, IEnumerable<(int Line, RecordCell[] Cells)> filled, TableSource source)
    {
        var rows = new List<(int Line, RecordCell[] Cells)>();
        var cellCount = 0L;
        foreach (var row in filled.SkipWhile(row => row.Line < source.Options.HeaderLine))
        {
            if ((cellCount += row.Cells.Length) > source.MaxCells)
                throw SizeProblems.TooMany("cells on a sheet", source.MaxCells);
            rows.Add(row);
        }

        var (headers, firstLine) = FindHeader(rows, source);
        var table = new RecordTable(source.Options.DecimalMark) { IsTypedByHand = true };
        var columns = headers.Select(table.Column).ToList();
        foreach (var (line, cells) in rows.Where(row => row.Line >= firstLine))
        {
            table.AddRow($"row {line} of sheet '{sheet}'", line);
            for (var column = 0; column < Math.Min(cells.Length, columns.Count); column++)
                columns[column].Set(table.RowCount - 1, cells[column]);
        }

        CsvReader.WarnOfTotals(table, source.Warnings);
        return table;
    }

    /// <summary>Writes the top of the sheet as CSV, a line to a row, so that both find their header alike.</summary>
    private static (IReadOnlyList<string> Headers, int FirstLine) FindHeader(
        List<(int Line, RecordCell[] Cells)> rows, TableSource source)
    {
        var width = rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        var (text, at) = (new StringBuilder(), 1);
        foreach (var (line, cells) in rows.Take(SampleRow.MaxRows))
        {
            text.Append('\n', line - at).AppendJoin(',', cells.Select(Quote)).Append(',', width - cells.Length);
            at = line;
        }

        var csv = new CsvText(text.Append('\n').ToString(), 0, ',');
        var layout = CsvLayout.Find(csv, source.Options, source.Warnings);
        return (layout.Headers, 1 + TextLines.CountEnds(csv.Text.AsSpan(0, layout.DataStart)));
    }

    private static string Quote(RecordCell cell) => $"\"{cell.Text.ReplaceLineEndings(" ").Replace("\"", "\"\"")}\"";
}
