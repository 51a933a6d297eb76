using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>A column of text cells. Its type and decimal mark are worked out when first needed.</summary>
internal sealed class CsvColumn(CsvTable table, int index, string header) : TableColumn(header)
{
    private const int TypeSampleSize = 2000;

    private ColumnType? type;
    private DecimalEvidence? evidence;
    private DecimalStyle? style;

    public override ColumnType Type =>
        type ??= InferType(table.RowCount / TypeSampleSize + 1) ?? InferType(1) ?? ColumnType.Number;

    public DecimalEvidence Evidence => evidence ??= DecimalEvidence.Gather(this, table.RowCount);

    private DecimalStyle Style => style ??= DecimalStyle.Of(this, table);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ReadOnlySpan<char> Text(int row) => table.Cell(row, index);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override CellState Number(int row, out double value)
    {
        var text = table.Cell(row, index);
        if (CellValues.TryDigits(text, out value))
            return CellState.Value;
        if (text.IsEmpty)
            return CellState.Empty;
        return !IsAmbiguous(text) && CellValues.TryNumber(text, Style.Mark, out value)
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
            _ when IsAmbiguous(text) => CellProblems.AmbiguousNumber(this, text),
            _ when CellValues.IsNumber(text) => CellProblems.OtherDecimalMark(this, text, Style.Mark),
            _ => CellProblems.NotANumber(this, text),
        });
    }

    public override DataProblem Locate(int row, DataProblem problem) => table.Locate(row, index, problem);

    private bool IsAmbiguous(ReadOnlySpan<char> text) =>
        Style.Doubted.Length > 0 && text.ContainsAny(Style.Doubted)
        && CellValues.TryNumber(text, '.', out _) && CellValues.TryNumber(text, ',', out _);

    private ColumnType? InferType(int step)
    {
        var (numbers, booleans, others) = (0, 0, 0);
        for (var row = 0; row < table.RowCount; row += step)
        {
            var text = Text(row);
            if (CellValues.IsNumber(text))
                numbers++;
            else if (CellValues.TryBooleanWord(text, out _))
                booleans++;
            else if (!text.IsEmpty && !CellValues.IsPlaceholder(text))
                others++;
        }

        if (numbers + booleans + others == 0)
            return null;
        if (booleans > others && booleans >= numbers)
            return ColumnType.Boolean;
        return numbers >= booleans + others ? ColumnType.Number : ColumnType.Text;
    }
}
