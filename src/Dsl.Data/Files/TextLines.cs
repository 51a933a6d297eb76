namespace NetDesign.Dsl.Data;

/// <summary>Lines of decoded text, which end at LF, CRLF or a lone CR.</summary>
internal static class TextLines
{
    public static int CountEnds(ReadOnlySpan<char> text) =>
        text.Count('\n') + (text.Count('\r') is > 0 and var returns ? returns - text.Count("\r\n") : 0);

    public static int EndOfLine(string text, int offset) =>
        text.AsSpan(offset).IndexOfAny('\r', '\n') is >= 0 and var length ? offset + length : text.Length;

    /// <summary>Where the line after the one at this offset starts, or the end of the text.</summary>
    public static int NextLine(string text, int offset)
    {
        var end = EndOfLine(text, offset);
        return Math.Min(text.Length, end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
    }

    /// <param name="line">The offset's line if it is known, which saves counting from the top.</param>
    public static DataProblem Locate(DataProblem problem, string text, int offset, int length, int? line = null)
    {
        var start = text.AsSpan(0, offset).LastIndexOfAny('\r', '\n') + 1;
        var end = EndOfLine(text, offset);
        return problem with
        {
            Line = line ?? 1 + CountEnds(text.AsSpan(0, start)),
            Column = offset - start + 1,
            Length = Math.Min(length, end - offset),
            SourceLine = text[start..end],
        };
    }

    /// <summary>A value in quotes, made short and plain enough for a one-line message.</summary>
    public static string Quote(ReadOnlySpan<char> value)
    {
        var shown = value.Length <= 40 ? value.ToString() : $"{value[..(char.IsLowSurrogate(value[37]) ? 36 : 37)]}...";
        return $"'{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}'";
    }
}
