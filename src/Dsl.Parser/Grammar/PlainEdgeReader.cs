namespace NetDesign.Dsl.Parser;

/// <summary>Reads runs of <c>a -- b : 12</c> lines straight from the text, far faster than the grammar.</summary>
/// <remarks>It gives the trees that the grammar would, and leaves to the grammar any doubtful line.</remarks>
internal sealed class PlainEdgeReader(string text)
{
    // A node is named once for each of its edges, and one string serves for them all.
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> names =
        new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Adds every plain edge from this offset on, and gives the offset after the last.</summary>
    public int ReadRun(int offset, List<StatementSyntax> body)
    {
        while (ReadEdge(offset) is { } edge)
        {
            body.Add(edge);
            offset = edge.Span.End;
        }
        return offset;
    }

    private EdgeSyntax? ReadEdge(int at)
    {
        while (text.At(at) is ' ' or '\t' or '\r' or '\n' or ';')
            at++;
        if (!ReadNode(ref at, out var from) || text.At(at) != '-' || text.At(at + 1) != '-')
            return null;

        at = SkipSpaces(at + 2);
        if (!ReadNode(ref at, out var to) || text.At(at) != ':')
            return null;

        at = SkipSpaces(at + 1);
        var cost = TextSpan.Between(at, NumberLiteral.End(text, at));
        if (cost.Length == 0 || !EndsStatement(SkipSpaces(cost.End)))
            return null;

        var value = NumberLiteral.Read(cost, text.AsSpan(cost.Start, cost.Length), negative: false);
        return new EdgeSyntax(from.Span.Through(cost), from, to, value);
    }

    private bool ReadNode(ref int at, out NodeSyntax node)
    {
        var (kind, end) = text.At(at) switch
        {
            '"' => (NodeKind.String, PlainStringEnd(at)),
            >= '0' and <= '9' => (NodeKind.Number, DigitsEnd(at)),
            _ => (NodeKind.Name, Characters.NameEnd(text, at)),
        };
        node = default;
        if (end == at)
            return false;

        var name = kind == NodeKind.String ? text.AsSpan(at + 1, end - at - 2) : text.AsSpan(at, end - at);
        if (!names.TryGetValue(name, out var shared))
            names.Set.Add(shared = name.ToString());
        node = new NodeSyntax(kind, TextSpan.Between(at, end), shared);
        at = SkipSpaces(end);
        return true;
    }

    private int PlainStringEnd(int quote) =>
        text.AsSpan(quote + 1).IndexOfAny("\"\\\r\n") is var length and >= 0 && text[quote + 1 + length] == '"'
            ? quote + length + 2
            : quote;

    private int DigitsEnd(int at)
    {
        while (char.IsAsciiDigit(text.At(at)))
            at++;
        return at;
    }

    private int SkipSpaces(int at)
    {
        while (text.At(at) is ' ' or '\t')
            at++;
        return at;
    }

    private bool EndsStatement(int at) =>
        at == text.Length || text[at] is '\r' or '\n' or ';' or '}' || (text[at] == '/' && text.At(at + 1) == '/');
}
