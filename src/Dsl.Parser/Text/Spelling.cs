namespace NetDesign.Dsl.Parser;

/// <summary>Suggests the word that was probably meant.</summary>
internal static class Spelling
{
    /// <summary>The first of the closest candidates, ignoring case, or null if none is within a slip or two.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        string? nearest = null;
        var allowed = word.Length > 5 ? 2 : word.Length > 2 ? 1 : 0;
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - word.Length) > allowed)
                continue;
            if (Distance(word, candidate, allowed) is var distance && distance <= allowed)
                (nearest, allowed) = (candidate, distance - 1);
        }
        return nearest;
    }

    /// <summary>
    /// The edit distance ignoring case, with a swap of neighbours as one edit. It gives up once the answer is more than
    /// is allowed. <paramref name="word"/> must be short, since the work is done on the stack.
    /// </summary>
    public static int Distance(ReadOnlySpan<char> word, ReadOnlySpan<char> name, int allowed)
    {
        Span<char> written = stackalloc char[word.Length];
        word.ToUpperInvariant(written);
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
