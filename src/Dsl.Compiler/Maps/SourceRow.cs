using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.Compiler;

/// <summary>The row of a map that a node or an edge comes from.</summary>
/// <param name="Symbol">The table as the model declares it.</param>
/// <param name="Row">From 0.</param>
internal readonly record struct SourceRow(TableSymbol Symbol, int Row)
{
    public MapTable Table => (MapTable)Symbol.Rows!;

    /// <summary>Its id, or else its table and number.</summary>
    public string Name => Symbol.NameColumn.Text(Row) is { IsEmpty: false } name
        ? name.ToString()
        : new RowNames(Symbol.Name).Text(Row).ToString();
}
