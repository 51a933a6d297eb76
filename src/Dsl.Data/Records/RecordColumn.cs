namespace NetDesign.Dsl.Data;

/// <summary>Keeps only its filled cells, since most map tags are on few rows.</summary>
internal sealed class RecordColumn(RecordTable table, string header) : WrittenColumn(header)
{
    private readonly Dictionary<int, RecordCell> cells = [];
    private ColumnType? type;
    private DecimalStyle? style;

    /// <summary>The type that the file declares, for when no cell is filled.</summary>
    public ColumnType TypeIfEmpty { get; set; } = ColumnType.Number;

    public override ColumnType Type => type ??= InferType();

    protected override DecimalStyle Style => style ??= FindStyle();

    public void Set(int row, RecordCell cell)
    {
        if (cell.Text.Trim() is { Length: > 0 } text)
            cells[row] = cell with { Text = Accents.Compose(text) };
    }

    public override ReadOnlySpan<char> Text(int row) => cells.GetValueOrDefault(row).Text;

    public override CellState Number(int row, out double value)
    {
        value = 0;
        if (!cells.TryGetValue(row, out var cell))
            return CellState.Empty;
        return !IsAmbiguous(row)
            && CellValues.TryNumber(cell.Text, cell.Kind == CellKind.Number ? '.' : Style.Mark, out value)
            ? CellState.Value
            : CellState.Bad;
    }

    /// <summary>These formats have no source line worth showing, so the message names the row.</summary>
    public override DataProblem Locate(int row, DataProblem problem) => problem with
    {
        Line = table.PlaceOf(row).Line,
        Message = $"{problem.Message.TrimEnd('.')} ({table.PlaceOf(row).Name}).",
    };

    protected override bool IsAmbiguous(int row) => cells[row].Kind == CellKind.Text && IsAmbiguous(cells[row].Text);

    // Only numbers stored as text have a decimal mark to doubt.
    private DecimalStyle FindStyle()
    {
        if (table.DecimalMark is { } stated)
            return new DecimalStyle(stated);
        var readings = cells.Values.Where(cell => cell.Kind == CellKind.Text)
            .Select(cell => (CellValues.TryNumber(cell.Text, '.', out _), CellValues.TryNumber(cell.Text, ',', out _)))
            .ToList();
        var points = readings.Count(fit => fit is (true, false));
        var commas = readings.Count(fit => fit is (false, true));
        var doubted = (points > 0, commas > 0) switch
        {
            (true, true) => ".,",
            (false, false) => table.IsTypedByHand ? ".," : ",",
            _ => "",
        };
        return new DecimalStyle(points >= commas ? '.' : ',', doubted);
    }

    private ColumnType InferType()
    {
        var (numbers, booleans, others) = (0, 0, 0);
        foreach (var (text, kind) in cells.Values)
        {
            // In a map, "yes" is one word among others: building=yes beside building=school.
            if (CellValues.IsNumber(text))
                numbers++;
            else if (kind == CellKind.Boolean || (table.IsTypedByHand && CellValues.TryBooleanWord(text, out _)))
                booleans++;
            else if (!CellValues.IsPlaceholder(text))
                others++;
        }

        return MostCommon(numbers, booleans, others) ?? TypeIfEmpty;
    }
}
