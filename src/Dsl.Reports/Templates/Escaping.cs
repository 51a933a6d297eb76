using System.Text.Json;
using System.Text.RegularExpressions;

namespace NetDesign.Dsl.Reports;

/// <summary>Text that is in the output's language already, and so is written as it is.</summary>
internal sealed class Verbatim(string text)
{
    public override string ToString() => text;
}

/// <summary>Keeps text from being read as anything else.</summary>
internal static partial class Escaping
{
    public static Func<string, string> ForFile(string name) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".html" or ".htm" or ".xhtml" or ".svg" or ".xml" or ".kml" => Xml,
        ".md" or ".markdown" => Markdown,
        ".json" or ".geojson" or ".js" => Script,
        _ => text => text,
    };

    /// <summary>For elements and quoted attributes. Nor can the result end a string in a script.</summary>
    public static string Xml(string text) => XmlMarks().Replace(text, match => match.Value[0] switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        (< ' ' and not ('\n' or '\r' or '\t')) or >= '\uFFFE' => "\uFFFD",
        var mark => $"&#{(int)mark};",
    });

    public static string Markdown(string text) => MarkdownMarks().Replace(Controls().Replace(text, " "), @"\$0");

    /// <summary>For the inside of a string in JSON or JavaScript, whichever quotes it has.</summary>
    public static string Script(string text) =>
        JsonSerializer.Serialize(text)[1..^1].Replace("$", @"\u0024", StringComparison.Ordinal);

    [GeneratedRegex(@"[&<>""'`$\\\x00-\x1F\u2028\u2029\uFFFE\uFFFF]")]
    private static partial Regex XmlMarks();

    [GeneratedRegex(@"[\p{Cc}\u2028\u2029]")]
    private static partial Regex Controls();

    // Marks that act anywhere, those that start a list or underline a heading, and those that make a bare link.
    [GeneratedRegex(@"[\\`*_\[\]<>&|~#$@]|(?<=^ *)[-+=](?!\d)|(?<=^ *\d+)[.)](?= |$)|:(?=//)|(?<=[wW]{3})\.")]
    private static partial Regex MarkdownMarks();
}
