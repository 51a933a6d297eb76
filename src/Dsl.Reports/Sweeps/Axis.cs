namespace NetDesign.Dsl.Reports;

/// <summary>A scale for a chart, which starts and ends on a tick.</summary>
internal sealed record Axis(string Title, double Low, double High, IReadOnlyList<(double At, string Label)> Ticks)
{
    private const int Intervals = 5;
    private const int MostNames = 8;

    /// <summary>Ticks at 1, 2 or 5 times a power of ten, and at least this far apart.</summary>
    public static Axis Covering(string title, double low, double high, double leastStep = 0)
    {
        var rough = Math.Max(leastStep, (high > low ? high - low : Math.Max(1, Math.Abs(high))) / Intervals);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        var first = Math.Floor(low / step + 1e-9);
        var count = (int)Math.Clamp(Math.Ceiling(high / step - 1e-9) - first, 1, 2 * Intervals);
        var ticks = Enumerable.Range(0, count + 1).Select(index => (first + index) * step + 0.0).ToList();
        return new Axis(title, ticks[0], ticks[^1], ticks.ConvertAll(tick => (tick, Figures.Amount(tick))));
    }

    /// <summary>Names at 0, 1, 2 and so on, as many as there is room for.</summary>
    public static Axis Naming(string title, IReadOnlyList<string> names) => new(
        title, -0.5, names.Count - 0.5,
        [.. names.Index().Chunk((names.Count + MostNames - 1) / MostNames).Select(run => run[0])
            .Select(name => ((double)name.Index, name.Item))]);

    /// <summary>How far along a value lies, from 0 to 1.</summary>
    public double Fraction(double value) => High > Low ? (value - Low) / (High - Low) : 0.5;
}
