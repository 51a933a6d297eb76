using System.Globalization;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>An expression that is only a name, <c>row.column</c> or <c>row["header"]</c>, and needs no Roslyn.</summary>
internal sealed record Reference(NameSyntax Name, NameSyntax? Column)
{
    public static Reference? Read(SourceText source, TextSpan span)
    {
        var text = source[span];
        var length = NameLength(text);
        if (length == 0 || text[..length] is "true" or "false" or "null")
            return null;
        var name = Part(0, length);
        return text[length..] switch
        {
            [] => new Reference(name, null),
            ['.', _, ..] rest when NameLength(rest[1..]) == rest.Length - 1 =>
                new Reference(name, Part(length + 1, rest.Length - 1)),
            ['[', '"', .. var header, '"', ']'] when !header.ContainsAny("\"\\\r\n") =>
                new Reference(name, Part(length + 2, header.Length)),
            _ => null,
        };

        NameSyntax Part(int start, int count)
        {
            var part = new TextSpan(span.Start + start, count);
            return new NameSyntax(part, source.Substring(part));
        }
    }

    private static int NameLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            var category = CharUnicodeInfo.GetUnicodeCategory(rune.Value);
            var canStart = rune.Value == '_' || category <= UnicodeCategory.OtherLetter;
            var canFollow = category is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark;
            if (!canStart && !(canFollow && length > 0))
                break;
            length += rune.Utf16SequenceLength;
        }

        return length;
    }
}
