using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>A column of text cells. Its type and decimal mark are worked out when first needed.</summary>
internal sealed class CsvColumn(CsvTable table, int index, string header) : WrittenColumn(header)
{
    private const int TypeSampleSize = 2000;

    private ColumnType? type;
    private DecimalEvidence? evidence;
    private DecimalStyle? style;

    public override ColumnType Type =>
        type ??= InferType(table.RowCount / TypeSampleSize + 1) ?? InferType(1) ?? ColumnType.Number;

    public DecimalEvidence Evidence => evidence ??= DecimalEvidence.Gather(this, table.RowCount);

    protected override DecimalStyle Style => style ??= DecimalStyle.Of(this, table);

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

    public override DataProblem Locate(int row, DataProblem problem) => table.Locate(row, index, problem);

    protected override bool IsAmbiguous(int row) => IsAmbiguous(Text(row));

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

        return MostCommon(numbers, booleans, others);
    }
}
