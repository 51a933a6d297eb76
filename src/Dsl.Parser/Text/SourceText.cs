namespace NetDesign.Dsl.Parser;

/// <summary>The text of a model, and where its lines start. LF, CRLF and a lone CR each end a line.</summary>
/// <param name="path">The file's name as messages should show it.</param>
/// <param name="text">Its content.</param>
internal sealed class SourceText(string path, string text)
{
    private int[]? lineStarts;

    public string Path { get; } = path;

    public string Text { get; } = text;

    public int LineCount => LineStarts.Length;

    // Built on first use, since a model with no diagnostics never asks.
    private int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    public ReadOnlySpan<char> this[TextSpan span] => Text.AsSpan(span.Start, span.Length);

    public string Substring(TextSpan span) => Text.Substring(span.Start, span.Length);

    /// <summary>The line and column of an offset, both from 1. Columns count UTF-16 code units.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        var index = found >= 0 ? found : ~found - 1;
        return (index + 1, offset - LineStarts[index] + 1);
    }

    /// <summary>A line, counted from 1, without its line end.</summary>
    public TextSpan LineSpan(int line)
    {
        var start = LineStarts[line - 1];
        var end = line < LineCount ? LineStarts[line] : Text.Length;
        while (end > start && Text[end - 1] is '\r' or '\n')
            end--;
        return TextSpan.Between(start, end);
    }

    public Location Locate(TextSpan span)
    {
        var (line, column) = PositionOf(span.Start);
        var lineSpan = LineSpan(line);
        return new Location(Path, line, column, span.Length, Text.AsMemory(lineSpan.Start, lineSpan.Length));
    }

    private static int[] FindLineStarts(string text)
    {
        List<int> starts = [0];
        var at = 0;
        while (text.AsSpan(at).IndexOfAny('\r', '\n') is var ahead and >= 0)
        {
            at += ahead + 1;
            if (text[at - 1] == '\r' && at < text.Length && text[at] == '\n')
                at++;
            starts.Add(at);
        }
        return [.. starts];
    }
}
