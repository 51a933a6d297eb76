using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Parser;

/// <summary>The parts of a rendered diagnostic that a terminal may colour.</summary>
internal enum Highlight
{
    Error,
    Warning,
    Message,
    Margin,
    Note,
}

/// <summary>Writes a diagnostic as a person sees it: heading, source line, marker, labels and hint.</summary>
internal static class DiagnosticRenderer
{
    private const int LongestLine = 110;
    private const int ContextBefore = 50;
    private const string Tab = "    ";

    /// <summary>The lines of the diagnostic, each ended by a line feed.</summary>
    /// <param name="diagnostic">What to show.</param>
    /// <param name="paint">Wraps a part in colour. Without it the text is plain.</param>
    public static string Render(Diagnostic diagnostic, Func<Highlight, string, string>? paint = null)
    {
        paint ??= (_, text) => text;
        var (highlight, severity) = diagnostic.IsError ? (Highlight.Error, "error") : (Highlight.Warning, "warning");
        var margin = diagnostic.Labels.Select(label => label.Location).Append(diagnostic.Location)
            .Max(location => Number(location.Line).Length);

        var output = new StringBuilder()
            .Append(Place(diagnostic.Location)).Append(": ")
            .Append(paint(highlight, $"{severity} {diagnostic.Code}")).Append(": ")
            .Append(paint(Highlight.Message, TerminalText.Printable(diagnostic.Message))).Append('\n');
        AppendExcerpt(diagnostic.Location, '^', highlight);

        foreach (var label in diagnostic.Labels)
        {
            output.Append("  ").Append(Place(label.Location)).Append(": ")
                .Append(TerminalText.Printable(label.Text)).Append('\n');
            AppendExcerpt(label.Location, '-', Highlight.Note);
        }

        if (diagnostic.Hint is { } hint)
        {
            output.Append("  ").Append(paint(Highlight.Note, "hint")).Append(": ")
                .Append(TerminalText.Printable(hint)).Append('\n');
        }
        return output.ToString();

        void AppendExcerpt(Location location, char mark, Highlight markHighlight)
        {
            if (location.SourceLine.IsEmpty)
                return;

            var (line, indent, width) = Excerpt(location);
            output.Append(paint(Highlight.Margin, $"  {Number(location.Line).PadLeft(margin)} |"))
                .Append(' ').Append(line).Append('\n');
            if (location.Column > 0)
            {
                output.Append(paint(Highlight.Margin, $"  {new string(' ', margin)} |"))
                    .Append(' ', indent + 1).Append(paint(markHighlight, new string(mark, width))).Append('\n');
            }
        }
    }

    private static string Place(Location location) => TerminalText.Printable(location.Path)
        + (location.Line > 0 ? $":{Number(location.Line)}:{Number(Math.Max(location.Column, 1))}" : "");

    /// <summary>The line as shown, cut to a window around the marked text, and that text's place in cells.</summary>
    private static (string Line, int Indent, int Width) Excerpt(Location location)
    {
        var line = location.SourceLine.Span;
        var start = TerminalText.RuneStart(line, Math.Clamp(location.Column - 1, 0, line.Length));
        var earliest = Math.Min(start - ContextBefore, line.Length - LongestLine);
        var from = TerminalText.RuneStart(line, Math.Max(0, earliest));
        var to = TerminalText.RuneStart(line, Math.Min(line.Length, from + LongestLine + 1));
        var end = TerminalText.RuneStart(line, start + Math.Clamp(location.Length, 0, to - start));

        var before = (from > 0 ? "…" : "") + Show(line[from..start]);
        var marked = Show(line[start..end]);
        var after = Show(line[end..to]) + (to < line.Length ? "…" : "");
        var shown = (before + marked + after).TrimEnd(' ');
        return (shown, TerminalText.Width(before), Math.Max(1, TerminalText.Width(marked)));
    }

    private static string Show(ReadOnlySpan<char> text) =>
        TerminalText.Printable(text.ToString().Replace("\t", Tab, StringComparison.Ordinal));

    private static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);
}
