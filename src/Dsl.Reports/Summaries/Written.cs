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

    public static string Edge(Model model, ModelEdge edge) =>
        $"{Node(model.NodeName(edge.From))} -- {Node(model.NodeName(edge.To))}";
}
