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
            if (Distance(word, candidate) is var distance && distance <= allowed)
                (nearest, allowed) = (candidate, distance - 1);
        }
        return nearest;
    }

    /// <summary>The edit distance, where swapping two neighbours counts as one edit.</summary>
    private static int Distance(string a, string b)
    {
        var (older, previous, current) = (new int[b.Length + 1], new int[b.Length + 1], new int[b.Length + 1]);
        for (var j = 0; j <= b.Length; j++)
            previous[j] = j;

        for (var i = 1; i <= a.Length; i++)
        {
            current[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                var replace = previous[j - 1] + (Same(a[i - 1], b[j - 1]) ? 0 : 1);
                current[j] = Math.Min(replace, Math.Min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && Same(a[i - 1], b[j - 2]) && Same(a[i - 2], b[j - 1]))
                    current[j] = Math.Min(current[j], older[j - 2] + 1);
            }
            (older, previous, current) = (previous, current, older);
        }
        return previous[b.Length];
    }

    private static bool Same(char a, char b) => char.ToLowerInvariant(a) == char.ToLowerInvariant(b);
}
