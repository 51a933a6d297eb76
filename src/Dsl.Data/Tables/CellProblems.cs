using static NetDesign.Dsl.Data.TextLines;

namespace NetDesign.Dsl.Data;

/// <summary>What can be wrong with one cell of any table.</summary>
internal static class CellProblems
{
    public static DataProblem Empty(TableColumn column, ColumnType wanted) => new(
        DataProblemKind.EmptyCell,
        $"The cell in column {Quote(column.Header)} is empty.",
        wanted == ColumnType.Text
            ? "Fill it in, or remove the row."
            : "Fill it in, or give empty cells a value in the model, as in "
                + $"'{column.Name} ?? {(wanted == ColumnType.Number ? "0" : "false")}'.");

    public static DataProblem NotANumber(TableColumn column, ReadOnlySpan<char> text) => new(
        DataProblemKind.BadCell,
        $"{Quote(text)} in column {Quote(column.Header)} is not a number.",
        CellValues.IsPlaceholder(text)
            ? "Write a number, or leave the cell empty and give it a value in the model with '??'."
            : "Write the number alone, in the digits 0 to 9, with no unit or note.");

    public static DataProblem NotABoolean(TableColumn column, ReadOnlySpan<char> text) => new(
        DataProblemKind.BadCell,
        $"{Quote(text)} in column {Quote(column.Header)} is neither true nor false.",
        "Write true or false, yes or no, or 1 or 0.");

    public static DataProblem OtherDecimalMark(TableColumn column, ReadOnlySpan<char> text, char mark) => new(
        DataProblemKind.BadCell,
        $"{Quote(text)} does not fit column {Quote(column.Header)}, whose decimal mark is '{mark}'.",
        "Use one decimal mark in the whole column. The table option 'decimal' says which.");

    public static DataProblem AmbiguousNumber(TableColumn column, ReadOnlySpan<char> text)
    {
        var (mark, other) = text.Contains('.') ? ('.', ',') : (',', '.');
        var grouped = text.ToString().Replace(mark.ToString(), "");
        return new DataProblem(
            DataProblemKind.AmbiguousNumber,
            $"{Quote(text)} in column {Quote(column.Header)} is ambiguous: '{mark}' may mark decimals or thousands.",
            $"After the table's path, write {{ decimal = \"{mark}\" }} if it marks decimals, "
                + $"or {{ decimal = \"{other}\" }} if this is {grouped}.");
    }
}
