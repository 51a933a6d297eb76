using System.Globalization;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Puts names, numbers and lists into messages.</summary>
internal static class Wording
{
    /// <summary>How many items of a list a message shows.</summary>
    public const int FirstFew = 5;

    private const int LongestName = 60;

    public static string Quote(string name) => $"'{Clip(name)}'";

    public static string Clip(string text, int longest = LongestName) => TerminalText.Shorten(text, longest);

    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a, b and c", or "a, b, c, d, e and 7 more".</summary>
    public static string List(IEnumerable<string> items, int total, int most = FirstFew)
    {
        var shown = items.Take(most).ToList();
        if (total > shown.Count)
            shown.Add($"{Number(total - shown.Count)} more");
        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }

    public static string Names(IReadOnlyCollection<string> names, int most = FirstFew) =>
        List(names.Select(Quote), names.Count, most);

    public static string Noun(this ValueKind kind) => kind switch
    {
        ValueKind.Number => "a number",
        ValueKind.Text => "text",
        _ => "true or false",
    };

    public static string? DidYouMean(string? name) => name is null ? null : $"did you mean {Quote(name)}?";

    /// <summary>The nearest of some names, or else what they are.</summary>
    public static string Choices(string written, IReadOnlyCollection<string> names, string plural, string none = "") =>
        DidYouMean(Suggestion.Nearest(written, names))
        ?? (names.Count == 0 ? none : $"the {plural} are {Names(names, most: 12)}");

    /// <summary>A sentence as diagnostics write one: no capital to start, and no full stop.</summary>
    public static string Clause(string sentence)
    {
        var clause = sentence.EndsWith('.') && !sentence.EndsWith("..", StringComparison.Ordinal)
            ? sentence[..^1]
            : sentence;
        return clause is [var first, ' ' or (>= 'a' and <= 'z'), ..]
            ? char.ToLowerInvariant(first) + clause[1..]
            : clause;
    }
}
