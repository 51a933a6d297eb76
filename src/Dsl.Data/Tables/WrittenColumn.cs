namespace NetDesign.Dsl.Data;

/// <summary>A column from a file, whose cells are read from their text alike in every format.</summary>
internal abstract class WrittenColumn(string header) : TableColumn(header)
{
    protected abstract DecimalStyle Style { get; }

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
            _ when IsAmbiguous(row) => CellProblems.AmbiguousNumber(this, text),
            _ when CellValues.IsNumber(text) => CellProblems.OtherDecimalMark(this, text, Style.Mark),
            _ => CellProblems.NotANumber(this, text),
        });
    }

    /// <summary>The type of a column with these many cells of each kind, or null if it has none.</summary>
    protected static ColumnType? MostCommon(int numbers, int booleans, int others) =>
        numbers + booleans + others == 0 ? null
        : booleans > others && booleans >= numbers ? ColumnType.Boolean
        : numbers >= booleans + others ? ColumnType.Number
        : ColumnType.Text;

    /// <summary>Whether a filled cell's number depends on a decimal mark that is in doubt.</summary>
    protected abstract bool IsAmbiguous(int row);

    protected bool IsAmbiguous(ReadOnlySpan<char> text) =>
        Style.Doubted.Length > 0 && text.ContainsAny(Style.Doubted)
        && CellValues.TryNumber(text, '.', out _) && CellValues.TryNumber(text, ',', out _);
}
