namespace NetDesign.Dsl.Data;

/// <summary>Keeps only its filled cells, since most map tags are on few rows.</summary>
internal sealed class RecordColumn(RecordTable table, string header) : TableColumn(header)
{
    private readonly Dictionary<int, RecordCell> cells = [];
    private ColumnType? type;
    private DecimalStyle? style;

    /// <summary>The type that the file declares, for when no cell is filled.</summary>
    public ColumnType TypeIfEmpty { get; set; } = ColumnType.Number;

    public override ColumnType Type => type ??= InferType();

    private DecimalStyle Style => style ??= FindStyle();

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
        return !IsAmbiguous(cell)
            && CellValues.TryNumber(cell.Text, cell.Kind == CellKind.Number ? '.' : Style.Mark, out value)
            ? CellState.Value
            : CellState.Bad;
    }

    public override CellState Boolean(int row, out bool value)
    {
        var text = Text(row);
        if (CellValues.TryBooleanWord(text, out value))
            return CellState.Value;
        value = text is "1";
        return text.IsEmpty ? CellState.Empty : text is "0" or "1" ? CellState.Value : CellState.Bad;
    }

    public override DataProblem Explain(int row, ColumnType wanted)
    {
        var text = Text(row);
        return Locate(row, wanted switch
        {
            _ when text.IsEmpty => CellProblems.Empty(this, wanted),
            ColumnType.Boolean => CellProblems.NotABoolean(this, text),
            _ when IsAmbiguous(cells[row]) => CellProblems.AmbiguousNumber(this, text),
            _ when CellValues.IsNumber(text) => CellProblems.OtherDecimalMark(this, text, Style.Mark),
            _ => CellProblems.NotANumber(this, text),
        });
    }

    /// <summary>These formats have no source line worth showing, so the message names the row.</summary>
    public override DataProblem Locate(int row, DataProblem problem) => problem with
    {
        Line = table.PlaceOf(row).Line,
        Message = $"{problem.Message.TrimEnd('.')} ({table.PlaceOf(row).Name}).",
    };

    private bool IsAmbiguous(RecordCell cell) =>
        cell.Kind == CellKind.Text && cell.Text.AsSpan().ContainsAny(Style.Doubted)
        && CellValues.TryNumber(cell.Text, '.', out _) && CellValues.TryNumber(cell.Text, ',', out _);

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

        if (numbers + booleans + others == 0)
            return TypeIfEmpty;
        if (booleans > others && booleans >= numbers)
            return ColumnType.Boolean;
        return numbers >= booleans + others ? ColumnType.Number : ColumnType.Text;
    }
}
