using System.Text.Json;

namespace NetDesign.Dsl.Data;

/// <summary>Reads the node-link JSON of NetworkX and D3.</summary>
internal static class NodeLinkReader
{
    public static Table Read(JsonElement root, TableSource source)
    {
        var layer = new GraphLayer(source) { IsDirected = root.Member("directed").ValueKind == JsonValueKind.True };
        var list = !layer.IsEdges ? "nodes" : root.Member("links").ValueKind == JsonValueKind.Array ? "links" : "edges";
        if (root.Member(list).ValueKind != JsonValueKind.Array)
            throw FormatProblems.Damaged("graph file", "it has no list of \"links\" or \"edges\"");

        // Where no node has an id, links count the nodes from 0.
        var isPositional = !layer.IsEdges
            && root.Member("nodes").EnumerateArray().All(node => node.Member("id").AsText() == "");
        foreach (var (index, item) in root.Member(list).EnumerateArray().Index())
        {
            if (item.ValueKind != JsonValueKind.Object)
                throw FormatProblems.Damaged("graph file", $"{layer.Element} {index + 1} is not an object");
            layer.AddRow(key => isPositional ? RecordCell.Of(index) : item.Member(key).AsCell());
            foreach (var member in item.EnumerateObject().Where(member => !layer.Keys.Contains(member.Name)))
                layer.Set(member.Name, member.Value.AsCell());
        }

        return layer.Finish();
    }
}
