using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Parser;

/// <summary>Makes users' text safe to print, and measures it in terminal cells.</summary>
internal static class TerminalText
{
    /// <summary>Spells out what could move the cursor, recolour the screen or reorder the line.</summary>
    public static string Printable(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyExceptInRange(' ', '~'))
            return text.ToString();

        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            // The joiners are part of ordinary words and emoji.
            if (IsInvisible(rune) && rune.Value is not (0x200C or 0x200D))
                printable.Append(CultureInfo.InvariantCulture, $"<U+{rune.Value:X4}>");
            else
                printable.Append(rune.ToString());
        }
        return printable.ToString();
    }

    public static bool IsInvisible(Rune rune) => Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control
        or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    /// <summary>How many cells printable text takes up.</summary>
    public static int Width(ReadOnlySpan<char> text)
    {
        var width = 0;
        foreach (var rune in text.EnumerateRunes())
            width += Width(rune);
        return width;
    }

    /// <summary>Cuts text that is longer than this, and marks the cut.</summary>
    public static string Shorten(string text, int longest) =>
        text.Length <= longest ? text : string.Concat(text.AsSpan(0, RuneStart(text, longest - 1)), "…");

    /// <summary>The offset, or the one before it if it would split a surrogate pair.</summary>
    public static int RuneStart(ReadOnlySpan<char> text, int offset) =>
        offset > 0 && offset < text.Length && char.IsSurrogatePair(text[offset - 1], text[offset])
            ? offset - 1
            : offset;

    private static int Width(Rune rune) => rune.Value switch
    {
        < 0x300 => 1,
        _ when Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format => 0,

        // The main blocks that Unicode's East Asian Width calls wide or fullwidth: Hangul, CJK and emoji.
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0x303E) or (>= 0x3041 and <= 0xA4CF)
            or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFE30 and <= 0xFE6F)
            or (>= 0xFF01 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6) or (>= 0x1F300 and <= 0x1F64F)
            or (>= 0x1F680 and <= 0x1F6FF) or (>= 0x1F900 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
