using System.Net;

namespace NetDesign.Dsl.Data;

/// <summary>Reads the Graph Modelling Language: keys with values or bracketed lists.</summary>
internal sealed class GmlReader(string text)
{
    private int at;
    private int line = 1;

    public static Table Read(TableSource source) => new GmlReader(source.Text()).Read(new GraphLayer(source));

    private Table Read(GraphLayer layer)
    {
        var (open, values) = (new List<string>(), new List<(string Key, RecordCell Cell)>());
        var (rowLine, hasGraph) = (0, false);
        while (NextToken() is { } key)
        {
            var isInRow = open is ["graph", var element, ..] && element == layer.Element;
            if (key == "]" && open.Count > 0)
            {
                if (isInRow && open.Count == 2)
                    AddRow(layer, values, rowLine);
                open.RemoveAt(open.Count - 1);
                continue;
            }

            if (!char.IsLetter(key[0]) && key[0] != '_')
                throw Damaged($"{TextLines.Quote(key)} stands where a key should");
            var value = NextToken();
            if (value is null or "]")
                throw Damaged($"{TextLines.Quote(key)} has no value");
            if (value == "[")
            {
                rowLine = open.Count == 1 ? line : rowLine;
                open.Add(key);
                hasGraph |= open is ["graph"];
                if (open.Count > FormatProblems.MaxDepth)
                    throw Damaged($"it nests more than {FormatProblems.MaxDepth} deep");
            }
            else if (isInRow)
            {
                values.Add((string.Join('_', open.Skip(2).Append(key)), CellOf(value)));
            }
            else if (open is ["graph"] && key == "directed")
            {
                layer.IsDirected = value == "1";
            }
        }

        if (open.Count > 0)
            throw Damaged($"it ends inside {TextLines.Quote(open[^1])}");
        return hasGraph ? layer.Finish() : throw Damaged("it has no 'graph [ ]'");
    }

    private static void AddRow(GraphLayer layer, List<(string Key, RecordCell Cell)> values, int line)
    {
        layer.AddRow(key => values.Find(value => value.Key == key).Cell, line);
        foreach (var (key, cell) in values.Where(value => !layer.Keys.Contains(value.Key)))
            layer.Set(key, cell);
        values.Clear();
    }

    private static RecordCell CellOf(string value) =>
        value[0] == '"' ? new(WebUtility.HtmlDecode(value[1..^1])) : new(value, CellKind.Number);

    private string? NextToken()
    {
        for (var inComment = false; at < text.Length; at++)
        {
            inComment = text[at] == '#' || (inComment && text[at] is not ('\n' or '\r'));
            if (!inComment && !char.IsWhiteSpace(text[at]))
                break;
            line += text[at] == '\n' ? 1 : 0;
        }

        if (at == text.Length)
            return null;
        var start = at++;
        if (text[start] == '"')
        {
            at = text.IndexOf('"', at) + 1;
            line += at > 0 ? text.AsSpan(start..at).Count('\n') : throw Damaged("a quote is not closed");
        }
        else if (text[start] is not ('[' or ']'))
        {
            while (at < text.Length && !char.IsWhiteSpace(text[at]) && text[at] is not ('[' or ']' or '"'))
                at++;
        }

        return text[start..at];
    }

    private DataException Damaged(string cause) => FormatProblems.Damaged("GML file", cause, line);
}
