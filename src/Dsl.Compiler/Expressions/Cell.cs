using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>One use of <c>row.column</c>.</summary>
internal sealed record Cell(TextSpan Span, RowSymbol Row, TableColumn Column)
{
    public ValueKind Kind => Column.Type switch
    {
        ColumnType.Number => ValueKind.Number,
        ColumnType.Boolean => ValueKind.Boolean,
        _ => ValueKind.Text,
    };

    /// <summary>Any cell has its text as written, and a column of numbers may be one of ones and zeros.</summary>
    public bool CanBe(ValueKind kind) =>
        kind == ValueKind.Text || kind == Kind || (kind, Kind) is (ValueKind.Boolean, ValueKind.Number);

    public Location Locate(int row) =>
        DataDiagnostics.Locate(Row.Table.Path, Column.Locate(row, new DataProblem(DataProblemKind.BadCell, "")));

    /// <summary>Points at a row. A format with no line to show has its own words for one, such as "way 12".</summary>
    public Diagnostic Label(Diagnostic diagnostic, int row, string text) => diagnostic.WithLabel(
        Locate(row), Row.Table.Rows!.PlaceName(row) is { } place ? $"{text} ({place})" : text);

    /// <summary>Adds the first cell that keeps the column from being of the type wanted.</summary>
    public Diagnostic WithExample(Diagnostic diagnostic, ValueKind wanted)
    {
        for (var row = 0; row < Row.Table.Rows!.RowCount; row++)
        {
            var state = wanted == ValueKind.Number ? Column.Number(row, out _) : Column.Boolean(row, out _);
            if (state == CellState.Bad)
                return Label(diagnostic, row, $"this is not {wanted.Noun()}");
        }

        return diagnostic;
    }
}
