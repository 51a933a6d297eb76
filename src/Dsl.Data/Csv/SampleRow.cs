namespace NetDesign.Dsl.Data;

/// <summary>One of the first rows of a file, copied out for working out its layout.</summary>
internal sealed record SampleRow(int Line, bool FollowsGap, string[] Cells, int[] Bounds)
{
    public const int MaxRows = 200;

    private const int MaxCells = 32_768;

    public int Start => Bounds[0];

    public int End => Bounds[^1] - 1;

    public int FilledCount { get; } = Cells.Count(cell => cell.Length > 0);

    /// <summary>The number of cells, not counting blank ones at the end.</summary>
    public int FilledWidth => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public bool HasNumber => Cells.Any(cell => CellValues.IsNumber(cell));

    public bool HasRepeats => Cells.Where(cell => cell.Length > 0).Distinct().Count() < FilledCount;

    public bool IsComment => Cells[0].StartsWith('#');

    public static List<SampleRow> Take(CsvText csv)
    {
        var rows = new List<SampleRow>();
        using var cursor = new RowCursor(csv, csv.Start);
        while (rows.Count < MaxRows && cursor.MoveNext())
        {
            if (cursor.CellCount > MaxCells)
                throw new DataException(CsvProblems.TooManyColumns(cursor.Line, MaxCells));
            var cells = new string[cursor.CellCount];
            for (var cell = 0; cell < cells.Length; cell++)
                cells[cell] = cursor[cell].ToString();
            rows.Add(new SampleRow(cursor.Line, cursor.FollowsGap, cells, cursor.Bounds.ToArray()));
        }

        return rows;
    }

    /// <summary>The commonest number of cells, and of equally common ones the first met.</summary>
    public static int UsualCellCount(IEnumerable<SampleRow> rows) =>
        rows.GroupBy(row => row.Cells.Length).MaxBy(same => same.Count())?.Key ?? 0;

    public string CellOrBlank(int cell) => cell < Cells.Length ? Cells[cell] : "";
}
