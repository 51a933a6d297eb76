using System.Text;
using System.Xml;

namespace NetDesign.Dsl.Data;

/// <summary>Reads GraphML. Nested graphs are flattened.</summary>
internal static class GraphMlReader
{
    private sealed record Key(string Name, string? Type)
    {
        public RecordCell Cell(string text) => Type switch
        {
            "boolean" => text.Trim() is "0" or "1" ? RecordCell.Of(text.Trim() == "1") : new(text, CellKind.Boolean),
            "int" or "long" or "float" or "double" => new(text, CellKind.Number),
            _ => new(text),
        };
    }

    private sealed record Row(int Line, Dictionary<string, string?> Ends, List<(string Key, string Text)> Data);

    public static Table Read(XmlReader xml, TableSource source)
    {
        var layer = new GraphLayer(source);
        var (keys, defaults) = (new Dictionary<string, Key>(), new List<(string Key, string Text)>());
        var rows = new List<Row>();
        var rowAtDepth = new Row?[FormatProblems.MaxDepth + 1];
        string? lastKey = null;
        while (xml.Next())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            rowAtDepth[xml.Depth] = null;
            layer.IsDirected |= xml.GetAttribute("edgedefault") == "directed" || xml.GetAttribute("directed") == "true";
            switch (xml.LocalName)
            {
                case "key":
                    lastKey = Declare(xml, layer, keys);
                    break;
                case "default" when lastKey is not null:
                    defaults.Add((lastKey, Content(xml)));
                    break;
                case "data" when rowAtDepth[xml.Depth - 1] is { } owner:
                    owner.Data.Add((xml.GetAttribute("key") ?? "", Content(xml)));
                    break;
                case "hyperedge":
                    throw FormatProblems.Error(
                        DataProblemKind.WrongFormat, "This graph has hyperedges.", "An edge joins just two nodes.");
                case var name when name == layer.Element:
                    var ends = layer.Keys.ToDictionary(key => key, key => xml.GetAttribute(key));
                    rows.Add(rowAtDepth[xml.Depth] = new Row(xml.Line(), ends, []));
                    break;
            }
        }

        foreach (var row in rows)
        {
            layer.AddRow(key => new RecordCell(row.Ends[key] ?? ""), row.Line);
            foreach (var (id, text) in defaults.Concat(row.Data))
            {
                var key = keys.GetValueOrDefault(id) ?? new Key(id, null);
                layer.Set(key.Name, key.Cell(text));
            }
        }

        return layer.Finish();
    }

    private static string? Declare(XmlReader xml, GraphLayer layer, Dictionary<string, Key> keys)
    {
        var scope = xml.GetAttribute("for") ?? "all";
        if (xml.GetAttribute("id") is not { } id || (scope != "all" && scope != layer.Element))
            return null;
        var key = keys[id] = new Key(xml.GetAttribute("attr.name") ?? id, xml.GetAttribute("attr.type"));
        layer.Declare(key.Name, key.Type switch
        {
            "boolean" => ColumnType.Boolean,
            "string" or null => ColumnType.Text,
            _ => ColumnType.Number,
        });
        return id;
    }

    /// <summary>All the text inside an element, which for a drawing program's markup is the label.</summary>
    private static string Content(XmlReader xml)
    {
        var (text, depth, isEmpty) = (new StringBuilder(), xml.Depth, xml.IsEmptyElement);
        while (!isEmpty && xml.Next() && xml.Depth > depth)
            text.Append(xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA ? xml.Value : "");
        return text.ToString();
    }
}
