using System.Globalization;
using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.Compiler;

/// <summary>Stands in for the <c>id</c> column of a map that has none: <c>homes#1</c>, <c>homes#2</c>…</summary>
internal sealed class RowNames(string table) : TableColumn(table)
{
    public override ColumnType Type => ColumnType.Text;

    public override ReadOnlySpan<char> Text(int row) =>
        string.Create(CultureInfo.InvariantCulture, $"{Header}#{row + 1}");

    public override CellState Number(int row, out double value)
    {
        value = 0;
        return CellState.Bad;
    }

    public override CellState Boolean(int row, out bool value)
    {
        value = false;
        return CellState.Bad;
    }

    public override DataProblem Explain(int row, ColumnType wanted) =>
        throw new InvalidOperationException("A row's name is never empty, and is read only as text.");

    public override DataProblem Locate(int row, DataProblem problem) => problem;
}
