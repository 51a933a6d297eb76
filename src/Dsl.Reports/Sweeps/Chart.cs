using System.Net;
using NetDesign.Dsl.Parser;
using static System.FormattableString;

namespace NetDesign.Dsl.Reports;

/// <summary>A point of a chart, with words to stand beside it and words to show on hover.</summary>
internal sealed record ChartPoint(double X, double Y, string Label, string Details);

/// <summary>An SVG chart. The page's style sheet gives it its colours.</summary>
internal sealed class Chart(TextWriter writer, Axis across, Axis up)
{
    private const double Width = 760, Height = 380, Right = 730, Top = 30, Bottom = 324;
    private const double LetterWidth = 7, LineHeight = 14;

    private readonly double left = 40 + LetterWidth * up.Ticks.Max(tick => tick.Label.Length);
    private readonly List<(double Start, double End, double Y)> taken = [];

    public static string Escaped(string text) => WebUtility.HtmlEncode(TerminalText.Printable(text));

    public void Begin(string title)
    {
        writer.Write(Invariant($"<svg viewBox='0 0 {Width} {Height}' role='img' aria-label='{Escaped(title)}'>\n"));
        foreach (var (at, label) in up.Ticks)
        {
            writer.Write(Invariant($"<path class='grid' d='M{left} {Y(at):0.#}H{Right}'/>"));
            Text(left - 8, Y(at) + 4, "end", label);
        }

        foreach (var (at, label) in across.Ticks)
        {
            writer.Write(Invariant($"<path class='axis' d='M{X(at):0.#} {Bottom}v5'/>"));
            Text(X(at), Bottom + 20, "middle", TerminalText.Shorten(label, 14));
        }

        writer.Write(Invariant($"<path class='axis' d='M{left} {Bottom}H{Right}'/>"));
        Text((left + Right) / 2, Height - 10, "middle", across.Title, "title");
        writer.Write(Invariant($"<g transform='translate(14 {(Top + Bottom) / 2}) rotate(-90)'>"));
        Text(0, 0, "middle", up.Title, "title");
        writer.Write("</g>\n");
    }

    /// <summary>Draws points, and a line through them that breaks where one is missing.</summary>
    public void Series(string style, IReadOnlyList<ChartPoint?> points, bool isJoined)
    {
        writer.Write($"<g class='{style}'><path class='line' d='");
        for (var index = 0; isJoined && index < points.Count; index++)
        {
            if (points[index] is { } point)
            {
                var verb = index > 0 && points[index - 1] is not null ? 'L' : 'M';
                writer.Write(Invariant($"{verb}{X(point.X):0.#} {Y(point.Y):0.#}"));
            }
        }

        writer.Write("'/>\n");
        var radius = points.Count > 60 ? 2 : 4;
        foreach (var point in points.OfType<ChartPoint>())
        {
            writer.Write(Invariant($"<circle cx='{X(point.X):0.#}' cy='{Y(point.Y):0.#}' r='{radius}'>"));
            writer.Write($"<title>{Escaped(point.Details)}</title></circle>\n");
            if (point.Label != "")
                Label(point);
        }

        writer.Write("</g>\n");
    }

    public void End() => writer.Write("</svg>\n");

    // Costs rise to the right, so the room is above and to the left. A label that would overlap is left to the hover.
    private void Label(ChartPoint point)
    {
        var text = TerminalText.Shorten(point.Label, 28);
        var width = LetterWidth * TerminalText.Width(text);
        var (start, y) = (Math.Max(left + 2, X(point.X) - 4 - width), Y(point.Y) - 9);
        if (taken.Exists(box => box.Start < start + width && start < box.End && Math.Abs(box.Y - y) < LineHeight))
            return;
        taken.Add((start, start + width, y));
        Text(start + width, y, "end", text, "label");
    }

    private void Text(double x, double y, string anchor, string text, string style = "tick") => writer.Write(
        Invariant($"<text class='{style}' x='{x:0.#}' y='{y:0.#}' text-anchor='{anchor}'>{Escaped(text)}</text>\n"));

    private double X(double value) => left + across.Fraction(value) * (Right - left);

    private double Y(double value) => Bottom - up.Fraction(value) * (Bottom - Top);
}
