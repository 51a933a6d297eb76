namespace NetDesign.Dsl.Data;

/// <summary>Rows under named columns, whatever format they came from. Rows count from 0.</summary>
internal abstract class Table
{
    /// <summary>In the file's order. No two have the same <see cref="TableColumn.Header"/>.</summary>
    public abstract IReadOnlyList<TableColumn> Columns { get; }

    public abstract int RowCount { get; }

    /// <summary>The line of the file on which a row starts, from 1.</summary>
    public abstract int LineOf(int row);

    /// <summary>Words for a row, such as "way 12", in a format where a line does not say enough.</summary>
    public virtual string? PlaceName(int row) => null;

    /// <summary>
    /// The column with exactly this header, or else the only one that matches it without regard to case, spaces and
    /// punctuation. Null when there is none, or when <see cref="Matches"/> finds several.
    /// </summary>
    public TableColumn? Find(string name) =>
        Columns.FirstOrDefault(column => column.Header == name) ?? (Matches(name) is [var only] ? only : null);

    /// <summary>Every column that a name could mean: <c>cost</c> matches both "Cost" and "cost (€)".</summary>
    public IReadOnlyList<TableColumn> Matches(string name)
    {
        var key = ColumnNames.Key(name);
        return [.. Columns.Where(column => ColumnNames.Key(column.Header) == key)];
    }
}
