namespace NetDesign.Dsl.Compiler;

/// <summary>The functions of the language. None throws, and none depends on the culture.</summary>
[Callable]
internal static class Functions
{
    public static double Min(double first, double second) => Math.Min(first, second);

    public static double Max(double first, double second) => Math.Max(first, second);

    public static double Abs(double number) => Math.Abs(number);

    public static double Sqrt(double number) => Math.Sqrt(number);

    public static double Pow(double number, double power) => Math.Pow(number, power);

    public static double Log(double number) => Math.Log(number);

    // Dividing two logarithms would put Log(1000, 10) just under 3.
    public static double Log(double number, double radix) => radix switch
    {
        2 => Math.Log2(number),
        10 => Math.Log10(number),
        _ => Math.Log(number, radix),
    };

    public static double Exp(double power) => Math.Exp(power);

    public static double Floor(double number) => Math.Floor(number);

    public static double Ceiling(double number) => Math.Ceiling(number);

    /// <summary>Halves go away from zero, as in a spreadsheet.</summary>
    public static double Round(double number) => Math.Round(number, MidpointRounding.AwayFromZero);

    public static double Round(double number, double digits)
    {
        var scale = Math.Pow(10, Math.Abs(Math.Truncate(digits)));
        return digits < 0 ? Round(number / scale) * scale : Round(number * scale) / scale;
    }

    public static double ShiftLeft(long number, long places) => number * Math.Pow(2, places);

    public static double ShiftRight(long number, long places) => Math.Floor(number / Math.Pow(2, places));

    public static ReadOnlySpan<char> Text(string text) => text;

    public static ReadOnlySpan<char> Write(bool truth) => truth ? "true" : "false";

    public static bool Same(ReadOnlySpan<char> first, ReadOnlySpan<char> second) => first.SequenceEqual(second);

    public static bool StartsWith(ReadOnlySpan<char> text, ReadOnlySpan<char> part) => text.StartsWith(part);

    public static bool EndsWith(ReadOnlySpan<char> text, ReadOnlySpan<char> part) => text.EndsWith(part);

    public static bool Contains(ReadOnlySpan<char> text, ReadOnlySpan<char> part) => text.IndexOf(part) >= 0;
}
