using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Finds the name that a misspelt one was meant to be. Of equally near names, the first offered wins.
/// </summary>
internal sealed class Suggestion
{
    private const int LongestCompared = 100;

    private readonly string written;
    private int allowed;

    /// <param name="written">The name that was not found.</param>
    /// <param name="allowSlips">False to look past only letter case, outer spaces and leading zeros.</param>
    public Suggestion(string written, bool allowSlips = true)
    {
        this.written = Essence(written).ToString();

        // One id is no likelier to be meant for being a digit away from another.
        var canSlip = allowSlips && written.Length <= LongestCompared && !written.All(char.IsAsciiDigit);
        allowed = !canSlip ? 0 : this.written.Length switch { <= 2 => 0, <= 5 => 1, <= 10 => 2, _ => 3 };
    }

    public string? Best { get; private set; }

    public static string? Nearest(string written, IEnumerable<string> names)
    {
        var suggestion = new Suggestion(written);
        foreach (var name in names)
            suggestion.Offer(name);
        return suggestion.Best;
    }

    public void Offer(ReadOnlySpan<char> name)
    {
        var essence = Essence(name);
        if (Math.Abs(essence.Length - written.Length) > allowed)
            return;
        var distance = allowed > 0 ? Spelling.Distance(written, essence, allowed)
            : essence.Equals(written, StringComparison.OrdinalIgnoreCase) ? 0
            : 1;
        if (distance <= allowed)
            (Best, allowed) = (name.ToString(), distance - 1);
    }

    private static ReadOnlySpan<char> Essence(ReadOnlySpan<char> name) => name.Trim().TrimStart('0');
}
