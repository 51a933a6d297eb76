using System.Globalization;

namespace NetDesign.Dsl.Parser;

/// <summary>Decimal numbers as C# writes them.</summary>
internal static class NumberLiteral
{
    private const long LargestExact = 1L << 53;

    /// <summary>Where the digits, fraction and exponent that start at this offset end.</summary>
    public static int End(string text, int start)
    {
        var at = DigitsEnd(text, start);
        if (text.At(at) == '.' && char.IsAsciiDigit(text.At(at + 1)))
            at = DigitsEnd(text, at + 1);
        if (at == start || text.At(at) is not ('e' or 'E'))
            return at;

        var exponent = text.At(at + 1) is '+' or '-' ? at + 2 : at + 1;
        return char.IsAsciiDigit(text.At(exponent)) ? DigitsEnd(text, exponent) : at;
    }

    public static bool IsPlain(string token) => End(token, 0) == token.Length;

    /// <summary>Whether C# accepts a number: plain, hexadecimal, binary, or with a type suffix.</summary>
    public static bool IsCSharp(string token) => token[End(token, 0)..].ToLowerInvariant()
        is "" or "d" or "f" or "m" or "l" or "u" or "ul" or "lu" || token is ['0', 'x' or 'X' or 'b' or 'B', _, ..];

    /// <summary>The literal for a plain number, whose span also covers any sign.</summary>
    public static ExpressionSyntax Read(TextSpan span, ReadOnlySpan<char> number, bool negative)
    {
        if (number.Contains('_'))
            number = number.ToString().Replace("_", "", StringComparison.Ordinal);

        if (long.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var whole)
            && whole <= LargestExact)
        {
            return new ExpressionSyntax(span, ExpressionKind.WholeNumber, negative ? -whole : whole);
        }

        var real = double.Parse(number, NumberStyles.Float, CultureInfo.InvariantCulture);
        return new ExpressionSyntax(span, ExpressionKind.RealNumber, negative && real != 0 ? -real : real);
    }

    // An underscore belongs to a number only between digits.
    private static int DigitsEnd(string text, int start)
    {
        var end = start;
        for (var at = start; char.IsAsciiDigit(text.At(at)) || (at > start && text.At(at) == '_'); at++)
        {
            if (text[at] != '_')
                end = at + 1;
        }
        return end;
    }
}
