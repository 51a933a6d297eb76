using System.Globalization;

namespace NetDesign.Dsl.Compiler;

internal enum ValueKind
{
    /// <summary>The type of something already reported, about which nothing more is said.</summary>
    Error,
    Number,
    Text,
    Boolean,
}

/// <summary>A number, a text, or true or false. Every number is a double, so none wraps and '/' is real.</summary>
internal readonly record struct Value(ValueKind Kind, double Number, string Text)
{
    /// <summary>Up to this size, a double holds every whole number.</summary>
    public const double MaxExact = 1L << 53;

    /// <summary>Enough characters for <see cref="Write"/>.</summary>
    public const int MaxNumberLength = 32;

    public bool Boolean => Number != 0;

    public static Value Of(double number) => new(ValueKind.Number, number, "");

    public static Value Of(string text) => new(ValueKind.Text, 0, text);

    public static Value Of(bool truth) => new(ValueKind.Boolean, truth ? 1 : 0, "");

    public static bool IsWhole(double number) => double.IsInteger(number) && Math.Abs(number) < MaxExact;

    /// <summary>
    /// Writes a number the same way in every culture, and a whole one with no exponent or minus zero.
    /// </summary>
    public static Span<char> Write(double number, Span<char> buffer)
    {
        var culture = CultureInfo.InvariantCulture;
        _ = IsWhole(number)
            ? ((long)number).TryFormat(buffer, out var length, default, culture)
            : number.TryFormat(buffer, out length, default, culture);
        return buffer[..length];
    }

    public override string ToString() => Kind switch
    {
        ValueKind.Number => Write(Number, stackalloc char[MaxNumberLength]).ToString(),
        ValueKind.Boolean => Boolean ? "true" : "false",
        _ => Text ?? "",
    };
}
