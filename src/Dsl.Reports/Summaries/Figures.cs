using System.Globalization;

namespace NetDesign.Dsl.Reports;

/// <summary>Numbers for people. A claim about quality is rounded in the direction that keeps it true.</summary>
internal static class Figures
{
    private const int SignificantDigits = 4;
    private const int FewestDecimals = 2;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Amount(double value) => Round(value, MidpointRounding.AwayFromZero);

    public static string AtLeast(double bound) => Round(bound, MidpointRounding.ToNegativeInfinity);

    public static string AtMost(double ratio) => Round(ratio, MidpointRounding.ToPositiveInfinity);

    public static string PercentAtMost(double fraction)
    {
        var (digits, exponent) = Split(fraction);
        var percent = Scale(digits, Math.Max(exponent + 2, -4));
        return Math.Round(percent, percent < 1 ? 2 : 1, MidpointRounding.ToPositiveInfinity)
            .ToString("0.##", Invariant) + "%";
    }

    public static string Seconds(TimeSpan time) =>
        Math.Max(time.TotalSeconds, 0.01).ToString(time.TotalSeconds < 10 ? "0.00" : "#,0", Invariant) + " s";

    public static string Count(int count) => count.ToString("#,0", Invariant);

    /// <summary>A count with its noun: "1 edge", "1,200 edges".</summary>
    public static string Count(int count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    private static string Round(double value, MidpointRounding direction)
    {
        var (digits, exponent) = Split(value);
        if (exponent is < -6 or >= 15)
            return string.Create(Invariant, $"{Math.Round(digits, SignificantDigits - 1, direction):0.###}e{exponent}");

        var decimals = Math.Max(FewestDecimals, SignificantDigits - 1 - exponent);
        return Math.Round(Scale(digits, exponent), decimals, direction).ToString("#,0.#########", Invariant);
    }

    // Fifteen digits drop the noise of binary arithmetic, which would round 0.1 + 0.2 up to 0.3001.
    private static (decimal Digits, int Exponent) Split(double value)
    {
        var parts = value.ToString("E14", Invariant).Split('E');
        return (decimal.Parse(parts[0], Invariant), int.Parse(parts[1], Invariant));
    }

    private static decimal Scale(decimal digits, int exponent)
    {
        for (; exponent > 0; exponent--)
            digits *= 10;
        for (; exponent < 0; exponent++)
            digits /= 10;
        return digits;
    }
}
