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
        this.written = Essence(written).ToString().ToUpperInvariant();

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
        var distance = allowed > 0 ? Distance(essence)
            : essence.Equals(written, StringComparison.OrdinalIgnoreCase) ? 0
            : 1;
        if (distance <= allowed)
            (Best, allowed) = (name.ToString(), distance - 1);
    }

    private static ReadOnlySpan<char> Essence(ReadOnlySpan<char> name) => name.Trim().TrimStart('0');

    // Edit distance, with a swap of neighbours as one edit. It gives up once the answer is more than is allowed.
    private int Distance(ReadOnlySpan<char> name)
    {
        Span<int> older = stackalloc int[written.Length + 1];
        Span<int> last = stackalloc int[written.Length + 1];
        Span<int> row = stackalloc int[written.Length + 1];
        for (var j = 0; j < last.Length; j++)
            last[j] = j;
        var before = '\0';
        for (var i = 1; i <= name.Length; i++)
        {
            var letter = char.ToUpperInvariant(name[i - 1]);
            var least = row[0] = i;
            for (var j = 1; j < row.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (letter == written[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && letter == written[j - 2] && before == written[j - 1])
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                least = Math.Min(least, row[j]);
            }

            if (least > allowed)
                return least;
            last.CopyTo(older);
            row.CopyTo(last);
            before = letter;
        }

        return last[^1];
    }
}
