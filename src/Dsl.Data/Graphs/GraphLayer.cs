namespace NetDesign.Dsl.Data;

/// <summary>Gathers the nodes or the edges of a graph file, whichever the model asks for.</summary>
internal sealed class GraphLayer
{
    private readonly TableSource source;
    private readonly RecordTable table;
    private readonly string[] ownColumns;

    public GraphLayer(TableSource source)
    {
        this.source = source;
        IsEdges = TableSource.Choose("layer", source.Options.Layer ?? "edges", ["edges", "nodes"]) == "edges";
        ownColumns = IsEdges ? ["from", "to"] : ["id"];
        table = new RecordTable(source.Options.DecimalMark);
        foreach (var header in ownColumns)
            table.Column(header);
    }

    public bool IsEdges { get; }

    /// <summary>What GraphML and GML call a row.</summary>
    public string Element => IsEdges ? "edge" : "node";

    /// <summary>What all three formats call the values that a row must have.</summary>
    public string[] Keys => IsEdges ? ["source", "target"] : ["id"];

    public bool IsDirected { get; set; }

    public void AddRow(Func<string, RecordCell> valueOf, int line = 0)
    {
        var name = $"{Element} {table.RowCount + 1}";
        table.AddRow(name, line);
        foreach (var (key, header) in Keys.Zip(ownColumns))
        {
            var cell = valueOf(key);
            if (string.IsNullOrWhiteSpace(cell.Text))
                throw FormatProblems.Damaged("graph file", $"{name} has no '{key}'", line);
            table.Set(header, cell);
        }
    }

    public void Declare(string attribute, ColumnType type) => table.Column(HeaderOf(attribute)).TypeIfEmpty = type;

    public void Set(string attribute, RecordCell cell) => table.Set(HeaderOf(attribute), cell);

    public Table Finish()
    {
        if (IsDirected && IsEdges)
        {
            source.Warn(
                DataProblemKind.DirectedGraph,
                "This graph is directed, but an edge in a model serves both ways.",
                "Two opposite arcs become two parallel edges, of which a design may build either.");
        }

        return table;
    }

    private string HeaderOf(string attribute) => ownColumns.Contains(attribute) ? $"data_{attribute}" : attribute;
}
