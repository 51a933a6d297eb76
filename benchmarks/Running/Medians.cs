namespace NetDesign.Benchmarks;

internal static class Medians
{
    /// <summary>Of the items that have a value, or null if none has.</summary>
    public static double? Median<T>(this IEnumerable<T> items, Func<T, double?> pick)
    {
        var sorted = items.Select(pick).OfType<double>().Order().ToList();
        return sorted.Count == 0 ? null : (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }
}
