using NetDesign.Dsl.Parser;
using NetDesign.Dsl.Reports;

namespace NetDesign.Dsl.Cli;

/// <summary>The terminal's own palette, so that text reads on light and dark backgrounds alike.</summary>
internal static class Colours
{
    private const string Bold = "1";
    private const string Dim = "2";
    private const string BoldRed = "1;31";
    private const string BoldYellow = "1;33";
    private const string Cyan = "36";

    public static string Paint(Highlight highlight, string text) => Wrap(text, highlight switch
    {
        Highlight.Error => BoldRed,
        Highlight.Warning => BoldYellow,
        Highlight.Message => Bold,
        Highlight.Margin => Dim,
        _ => Cyan,
    });

    public static string Paint(Emphasis emphasis, string text) =>
        emphasis == Emphasis.Plain ? text : Wrap(text, emphasis == Emphasis.Heading ? Bold : Dim);

    private static string Wrap(string text, string style) => $"\e[{style}m{text}\e[0m";
}
