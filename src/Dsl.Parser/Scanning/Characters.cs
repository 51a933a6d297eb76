using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Parser;

/// <summary>The classes of character that the language tells apart.</summary>
internal static class Characters
{
    /// <summary>The character at an offset, or NUL past the end.</summary>
    public static char At(this string text, int offset) => offset < text.Length ? text[offset] : '\0';

    public static int EndOfLine(this string text, int offset) =>
        text.AsSpan(offset).IndexOfAny('\r', '\n') is var ahead and >= 0 ? offset + ahead : text.Length;

    /// <summary>Whether a model can write this text as a node with no quotes.</summary>
    public static bool IsBareNode(string text) =>
        text.Length > 0 && (NameEnd(text, 0) == text.Length || !text.AsSpan().ContainsAnyExceptInRange('0', '9'));

    /// <summary>Where the name that starts at this offset ends, or the offset itself if none starts there.</summary>
    public static int NameEnd(string text, int start) =>
        start < text.Length && StartsName(RuneAt(text, start)) ? WordEnd(text, start) : start;

    /// <summary>Where a run of the characters that may continue a name ends.</summary>
    public static int WordEnd(string text, int at)
    {
        while (at < text.Length)
        {
            if (char.IsAsciiLetterOrDigit(text[at]) || text[at] == '_')
                at++;
            else if (!char.IsAscii(text[at]) && RuneAt(text, at) is var rune && ContinuesName(rune))
                at += rune.Utf16SequenceLength;
            else
                break;
        }
        return at;
    }

    /// <summary>Half a surrogate pair reads as the replacement character, which has the same length.</summary>
    public static Rune RuneAt(ReadOnlySpan<char> text, int offset)
    {
        Rune.DecodeFromUtf16(text[offset..], out var rune, out _);
        return rune;
    }

    /// <summary>What people and word processors put between the ends of an edge.</summary>
    public static bool IsArrowPart(char c) =>
        c is '-' or '<' or '>' or (>= '\u2010' and <= '\u2015') or '−' or '→' or '←' or '↔';

    public static bool IsCurlyQuote(char c) => c is (>= '\u2018' and <= '\u201F') or '«' or '»';

    private static bool StartsName(Rune rune) =>
        rune.Value == '_' || Rune.IsLetter(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.LetterNumber;

    // Persian and the Indic scripts spell words with the two joiners.
    private static bool ContinuesName(Rune rune) =>
        StartsName(rune) || rune.Value is 0x200C or 0x200D || Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.NonSpacingMark
            or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.ConnectorPunctuation;
}
