using System.Globalization;
using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>Numbers and booleans as people write them in cells.</summary>
internal static class CellValues
{
    // So many digits always fit a double exactly, and so one division gives the correctly rounded value.
    private const int ExactDigits = 15;

    private static readonly string[] TrueWords = ["true", "yes"];
    private static readonly string[] FalseWords = ["false", "no"];
    private static readonly string[] Placeholders =
        ["na", "n/a", "n.a.", "nan", "null", "none", "-", "--", "?", "inf", "-inf", "infinity", "-infinity"];

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Digits alone: the commonest cell, and one that needs no decimal mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDigits(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        var whole = 0L;
        foreach (var letter in text)
        {
            if (!char.IsAsciiDigit(letter))
                return false;
            whole = whole * 10 + (letter - '0');
        }

        if (text.Length is 0 or > ExactDigits)
            return false;
        value = whole;
        return true;
    }

    /// <summary>A finite number with this decimal mark. The other mark, a space or ' may group thousands.</summary>
    public static bool TryNumber(ReadOnlySpan<char> text, char decimalMark, out double value)
    {
        var at = text.IndexOf(decimalMark);
        if (at > 0 && text.Length <= ExactDigits + 1
            && TryDigits(text[..at], out var whole) && TryDigits(text[(at + 1)..], out var fraction))
        {
            var scale = PowersOfTen[text.Length - at - 1];
            value = (whole * scale + fraction) / scale;
            return true;
        }

        return TryAnyNumber(text, decimalMark, out value);
    }

    public static bool IsNumber(ReadOnlySpan<char> text) =>
        TryDigits(text, out _) || TryNumber(text, '.', out _) || TryNumber(text, ',', out _);

    public static bool TryBooleanWord(ReadOnlySpan<char> text, out bool value)
    {
        value = IsOneOf(text, TrueWords);
        return value || IsOneOf(text, FalseWords);
    }

    /// <summary>What programs write for a missing value, which says nothing of a column's type.</summary>
    public static bool IsPlaceholder(ReadOnlySpan<char> text) =>
        IsOneOf(text, Placeholders) || text is "#N/A" or "#NAME?" or ['#', .., '!'];

    private static bool IsOneOf(ReadOnlySpan<char> text, string[] words)
    {
        foreach (var word in words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    private static bool TryAnyNumber(ReadOnlySpan<char> text, char decimalMark, out double value)
    {
        value = 0;
        if (text.Length is 0 or > 400)
            return false;

        Span<char> plain = stackalloc char[text.Length];
        var signLength = text[0] is '+' or '-' or '\u2212' ? 1 : 0;
        plain[0] = text[0] == '+' ? '+' : '-';
        if (!TryCopyWholePart(text[signLength..], decimalMark, plain[signLength..], out var read, out var written))
            return false;

        var length = signLength + written;
        foreach (var letter in text[(signLength + read)..])
        {
            if (letter != decimalMark && !char.IsAsciiDigit(letter) && letter is not ('e' or 'E' or '+' or '-'))
                return false;
            plain[length++] = letter == decimalMark ? '.' : letter;
        }

        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (!double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out var parsed)
            || !double.IsFinite(parsed))
        {
            return false;
        }

        value = parsed == 0 ? 0 : parsed;
        return true;
    }

    /// <summary>Copies the leading digits without their group marks, which must stand before every third.</summary>
    private static bool TryCopyWholePart(
        ReadOnlySpan<char> text, char decimalMark, Span<char> digits, out int read, out int written)
    {
        var (groupMark, run) = ('\0', 0);
        for (read = written = 0; read < text.Length && text[read] != decimalMark; read++)
        {
            var letter = text[read];
            if (char.IsAsciiDigit(letter))
            {
                digits[written++] = letter;
                run++;
                continue;
            }

            if (letter is not ('.' or ',' or ' ' or '\'' or '\u2019' or '\u00A0' or '\u2009' or '\u202F'))
                break;
            var fits = groupMark == '\0' ? run is >= 1 and <= 3 && text[0] != '0' : run == 3 && letter == groupMark;
            if (!fits)
                return false;
            (groupMark, run) = (letter, 0);
        }

        // Nobody groups thousands beside an exponent, so 1.234e5 has a decimal point.
        return groupMark == '\0' || (run == 3 && !text.ContainsAny('e', 'E'));
    }
}
