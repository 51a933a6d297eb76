using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Reports;

/// <summary>Nodes and edges as a model would write them, safe to print.</summary>
internal static class Written
{
    private const int LongestName = 36;

    public static string Node(string name)
    {
        var shown = TerminalText.Printable(TerminalText.Shorten(name, LongestName));
        return Characters.IsBareNode(name) ? shown : $"\"{shown}\"";
    }

    public static string Nodes(IEnumerable<string> names) => string.Join(", ", names.Select(Node));

    /// <summary>A map's edge goes by its row, since nobody knows its junctions by name.</summary>
    public static string Edge(Model model, ModelEdge edge) => model.Geography.MapEdgeOf(edge.Id) is { } made
        ? $"{Figures.Amount(made.Length)} m {(made.IsAttachment ? "to" : "along")} {RowOf(model, edge.Id)}"
        : $"{Node(model.NodeName(edge.From))} -- {Node(model.NodeName(edge.To))}";

    /// <summary>The nodes of a path, with the lines that it follows in place of a map's junctions.</summary>
    public static List<string> Stops(Model model, IReadOnlyList<int> nodes, IReadOnlyList<int> edges)
    {
        var stops = new List<string>();
        for (var place = 0; place < nodes.Count; place++)
        {
            if (!model.Geography.IsJunction(nodes[place]) || place == 0 || place == edges.Count)
                stops.Add(Node(model.NodeName(nodes[place])));
            var followsLine = place < edges.Count && model.Geography.MapEdgeOf(edges[place]) is { IsAttachment: false };
            if (followsLine && $"along {RowOf(model, edges[place])}" is var line && stops[^1] != line)
                stops.Add(line);
        }

        return stops;
    }

    private static string RowOf(Model model, int edge) => Node(model.Geography.RowOfEdge(edge)!.Value.Name);
}
