using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.Reports;

/// <summary>Writes a feature's properties, keeping the user's names apart from ours and from each other.</summary>
internal sealed class FeatureProperties(TextWriter writer)
{
    // Kept free on every feature, since a GIS makes one column of each name. It takes 'id' and 'fid' for unique keys,
    // which they are not once a line is cut into edges.
    private static readonly string[] Reserved =
    [
        "role", "edge", "from", "to", "cost", "existing", "length", "node", "penalty", "reason", "source", "id", "fid",
    ];

    // A GeoPackage or a Shapefile made from the file would not tell letter cases apart.
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public void Start(string role)
    {
        taken.Clear();
        taken.UnionWith(Reserved);
        writer.Write("\"role\": ");
        writer.WriteString(role);
    }

    /// <summary>Starts a property with a reserved name. The caller writes its value.</summary>
    public TextWriter Own(string name)
    {
        writer.Write(", ");
        writer.WriteString(name);
        writer.Write(": ");
        return writer;
    }

    public void Add(string name, Value value)
    {
        while (!taken.Add(name))
            name = "data_" + name;
        Own(name);
        if (value.Kind == ValueKind.Number)
            writer.WriteNumber(value.Number);
        else if (value.Kind == ValueKind.Boolean)
            writer.Write(value.Boolean ? "true" : "false");
        else
            writer.WriteString(value.Text);
    }

    /// <summary>Adds the row's name and its filled cells.</summary>
    public void AddRow(SourceRow? source)
    {
        if (source is not { Row: var row } given)
            return;
        Own("source").WriteString(given.Name);
        foreach (var column in given.Table.Columns.Where(column => !column.Text(row).IsEmpty))
            Add(column.Header, ValueOf(column, row));
    }

    // A postcode such as 01067, and an id too long for a number, stay text.
    private static Value ValueOf(TableColumn column, int row) => column.Type switch
    {
        ColumnType.Number when column.Text(row) is not (['0', >= '0' and <= '9', ..] or ['+', ..])
            && column.Number(row, out var number) == CellState.Value && Math.Abs(number) < Value.MaxExact =>
            Value.Of(number),
        ColumnType.Boolean when column.Boolean(row, out var truth) == CellState.Value => Value.Of(truth),
        _ => Value.Of(column.Text(row).ToString()),
    };
}
