namespace NetDesign.Dsl.Data;

/// <summary>The shape that every data row must have.</summary>
/// <param name="CellsPerRow">More than there are headers when rows end in a separator.</param>
/// <param name="DataStart">The offset of the first data row.</param>
internal sealed record CsvLayout(IReadOnlyList<string> Headers, int CellsPerRow, int DataStart)
{
    public static CsvLayout Find(CsvText csv, TableOptions options, List<DataProblem> warnings)
    {
        var rows = SampleRow.Take(csv);
        if (rows.Count == 0)
        {
            throw new DataException(
                options.HeaderLine is > 1 and int line ? CsvProblems.NoHeaderAt(line) : CsvProblems.EmptyTable());
        }

        var (header, firstData) = new HeaderFinder(csv, rows, warnings).Find(options);
        var data = rows[firstData..];
        var usual = data.Count > 0 ? SampleRow.UsualCellCount(data) : header!.Cells.Length;
        var filled = data.Where(row => row.Cells.Length == usual).Select(row => row.FilledWidth).DefaultIfEmpty().Max();
        var dataStart = data.Count > 0 ? data[0].Start : csv.Text.Length;

        if (options.Columns is { } names)
        {
            if (names.Count >= filled && names.Count <= usual)
                return new CsvLayout(names, usual, dataStart);
            var shown = data.Find(row => row.Cells.Length == usual) ?? header!;
            var problem = CsvProblems.WrongColumnNames(names.Count, names.Count > usual ? usual : filled);
            throw new DataException(csv.Locate(problem, shown.Start, shown.End - shown.Start));
        }

        if (header is null)
            return new CsvLayout([.. Enumerable.Range(0, usual).Select(Unnamed)], usual, dataStart);

        // Rows may differ from the header only by a separator at the end of every one, or at the end of the header.
        var agrees = usual >= header.FilledWidth && filled <= header.Cells.Length;
        var cellsPerRow = agrees ? usual : header.Cells.Length;
        return new CsvLayout(NamesIn(header, Math.Min(cellsPerRow, header.Cells.Length), csv), cellsPerRow, dataStart);
    }

    private static string Unnamed(int column) => $"column{column + 1}";

    private static List<string> NamesIn(SampleRow header, int count, CsvText csv)
    {
        var names = header.Cells.Take(count).Select((cell, column) => cell == "" ? Unnamed(column) : cell).ToList();
        var firstUse = new Dictionary<string, int>();
        for (var column = 0; column < count; column++)
        {
            if (firstUse.TryAdd(names[column], column))
                continue;
            var problem = CsvProblems.DuplicateHeader(names[column], firstUse[names[column]] + 1, column + 1);
            var start = header.Bounds[column];
            throw new DataException(csv.Locate(problem, start, header.Bounds[column + 1] - start - 1));
        }

        return names;
    }
}
