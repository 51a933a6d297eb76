using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>How the names in a model meet the headers in a file.</summary>
internal static class ColumnNames
{
    /// <summary>Equal for names that differ only in case, spaces, punctuation or how accents are composed.</summary>
    public static string Key(string name) => Fold(name, "") is { Length: > 0 } key ? key : name;

    /// <summary>Lower case, with one <c>_</c> for each inner run of spaces and punctuation.</summary>
    public static string Identifier(string header) => Fold(header, "_");

    private static string Fold(string name, string joint)
    {
        var folded = new StringBuilder(name.Length);
        var inGap = false;
        foreach (var rune in name.EnumerateRunes())
        {
            if (!IsPartOfWord(rune))
            {
                inGap = folded.Length > 0;
                continue;
            }

            folded.Append(inGap ? joint : "").Append(Rune.ToLowerInvariant(rune).ToString());
            inGap = false;
        }

        return Accents.Compose(folded.ToString());
    }

    private static bool IsPartOfWord(Rune rune) =>
        Rune.IsLetter(rune)
        || Rune.IsNumber(rune)
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
