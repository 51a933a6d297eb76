using System.Globalization;

namespace NetDesign.Benchmarks;

/// <summary>A row of an <c>optima.csv</c>: the optimum of this file lies between these two values.</summary>
internal sealed record KnownValue(string File, double Lower, double Upper)
{
    public const string TableName = "optima.csv";

    /// <exception cref="FormatException">A row is not a name and two numbers.</exception>
    public static List<KnownValue> ReadAll(DirectoryInfo set) =>
    [
        .. System.IO.File.ReadLines(Path.Combine(set.FullName, TableName)).Skip(1)
            .Where(line => !string.IsNullOrWhiteSpace(line))
            .Select(line => line.Split(',') is [var file, var lower, var upper]
                ? new KnownValue(Path.Combine(set.FullName, file), Number(lower), Number(upper))
                : throw new FormatException($"'{line}' is not file,lower,upper.")),
    ];

    /// <summary>How far a result is above the optimum or the best known value, as a share of it.</summary>
    public double Excess(Measurement result) => result.Objective == Upper ? 0 : (result.Objective - Upper) / Upper;

    /// <summary>Each way in which a result cannot be right.</summary>
    public IEnumerable<string> Contradictions(Measurement result)
    {
        if (Exceeds(Lower, result.Objective))
            yield return $"objective {result.Objective} is below the known lower value {Lower}.";
        if (result.LowerBound is { } bound && Exceeds(bound, Math.Min(Upper, result.Objective)))
            yield return $"bound {bound} is above the known upper value {Upper} or its objective {result.Objective}.";
        if (result.Guarantee is { } guarantee && Exceeds(result.Objective / guarantee, Upper))
            yield return $"objective {result.Objective} is more than the guaranteed {guarantee} times {Upper}.";
        if (result.IsOptimal && Exceeds(result.Objective, Upper))
            yield return $"objective {result.Objective} is called optimal, but {Upper} is known.";
    }

    // Known values have six decimals, and a long sum is off in its last digits.
    private static bool Exceeds(double value, double limit) => value > limit + 1e-6 + 1e-11 * Math.Abs(limit);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
