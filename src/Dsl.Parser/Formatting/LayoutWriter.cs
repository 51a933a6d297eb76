using System.Text;

namespace NetDesign.Dsl.Parser;

/// <summary>What belongs before a token.</summary>
internal enum Gap
{
    /// <summary>Nothing, or the author's line break.</summary>
    None,

    /// <summary>A space, or the author's line break.</summary>
    Space,

    /// <summary>A space. A line break stays only with a comment.</summary>
    BeforeBrace,

    /// <summary>A line break after an opening brace, with no blank line at its start.</summary>
    FirstLine,

    /// <summary>A line break, and one blank line where the author left any.</summary>
    NextLine,

    /// <summary>A line break before a closing brace, with no blank line at its end.</summary>
    LastLine,
}

/// <summary>Copies a model's tokens in order, and with them the comments that stand between.</summary>
/// <remarks>Whatever else lies between two tokens is layout, separators included, and is written anew.</remarks>
internal sealed class LayoutWriter
{
    private const int IndentWidth = 2;

    private readonly string text;
    private readonly string lineEnd;
    private readonly StringBuilder output;
    private readonly TrailingComments trailing = new();
    private int line;
    private int lineStart;
    private bool lineIsEmpty = true;
    private bool lineHasCode;
    private int? codeEnd;

    public LayoutWriter(SourceText source)
    {
        text = source.Text;
        lineEnd = FirstLineEnd(source);
        output = new StringBuilder(text.Length + 1);
        if (text.StartsWith('\uFEFF'))
            lineStart = output.Append('\uFEFF').Length;
    }

    /// <summary>The offset in the source up to which it has been copied.</summary>
    public int Position { get; private set; }

    /// <summary>The indentation of the line being written, in levels.</summary>
    public int LineIndent { get; private set; }

    /// <summary>Copies a token, after the comments before it.</summary>
    /// <param name="token">Its place in the source.</param>
    /// <param name="gap">What belongs before it.</param>
    /// <param name="indent">Its indentation, should it start a line.</param>
    /// <param name="closes">Whether it closes a bracket, so that comments before it stand a level deeper.</param>
    public void Write(TextSpan token, Gap gap, int indent, bool closes = false)
    {
        var (lineEnds, hadComment) = CopyComments(token.Start, gap, closes ? indent + 1 : indent);
        var startsLine = gap switch
        {
            Gap.None or Gap.Space => lineEnds > 0,
            Gap.BeforeBrace => lineEnds > 0 && hadComment,
            Gap.FirstLine or Gap.NextLine => lineEnds > 0 || lineHasCode,
            _ => true,
        };
        if (startsLine)
            StartLine(indent, blank: lineEnds > 1 && (gap == Gap.NextLine || (gap == Gap.FirstLine && hadComment)));
        else if (!lineIsEmpty && (gap != Gap.None || hadComment))
            output.Append(' ');

        output.Append(text, token.Start, token.Length);
        (Position, lineIsEmpty, lineHasCode, codeEnd) = (token.End, false, true, null);
    }

    public void WriteSeparator() => output.Append(';');

    public string Finish()
    {
        CopyComments(text.Length, Gap.NextLine, indent: 0);
        StartLine(indent: 0, blank: false);
        return trailing.Align(output.ToString());
    }

    /// <summary>Copies the comments before an offset, and counts the line ends after the last of them.</summary>
    private (int LineEnds, bool HadComment) CopyComments(int end, Gap gap, int indent)
    {
        var (lineEnds, hadComment) = (0, false);
        for (var at = Position; at < end; at++)
        {
            if (text[at] == '\n' || (text[at] == '\r' && text.At(at + 1) != '\n'))
                lineEnds++;
            if (text[at] != '/')
                continue;

            if (lineEnds > 0)
            {
                var allowsBlank = gap is Gap.NextLine or Gap.LastLine || (gap == Gap.FirstLine && hadComment);
                StartLine(indent, blank: lineEnds > 1 && allowsBlank);
            }
            var commentEnd = Scanner.CommentEnd(text, at);
            CopyComment(text.AsSpan(at, commentEnd - at));
            (at, lineEnds, hadComment) = (commentEnd - 1, 0, true);
        }
        return (lineEnds, hadComment);
    }

    private void CopyComment(ReadOnlySpan<char> comment)
    {
        if (lineHasCode)
            codeEnd ??= output.Length;
        if (!lineIsEmpty)
            output.Append(' ');
        output.Append(comment.TrimEnd(" \t"));
        lineIsEmpty = false;
    }

    private void StartLine(int indent, bool blank)
    {
        // Only the first line can be empty, and a model starts with no blank lines.
        if (lineIsEmpty)
            return;

        if (codeEnd is { } offset)
            trailing.Add(offset, line, LineIndent, width: offset - lineStart);
        output.Append(lineEnd).Append(blank ? lineEnd : "");
        (line, lineStart, LineIndent) = (line + (blank ? 2 : 1), output.Length, indent);
        output.Append(' ', IndentWidth * indent);
        (lineIsEmpty, lineHasCode, codeEnd) = (true, false, null);
    }

    // Those inside strings and comments are content, and say nothing about the layout.
    private static string FirstLineEnd(SourceText source)
    {
        var scanner = new Scanner(source);
        var token = scanner.Read(0);
        while (!token.EndsLine)
            token = scanner.Read(token.Span.End);
        return source.Text.AsSpan(token.Span.Start) switch
        {
            ['\r', '\n', ..] => "\r\n",
            ['\r', ..] => "\r",
            _ => "\n",
        };
    }
}
