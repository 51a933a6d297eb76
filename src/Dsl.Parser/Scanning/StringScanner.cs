using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.Parser;

/// <summary>What comes before the content of a string: its prefix and its quote.</summary>
internal readonly record struct StringOpening(int Length, bool Verbatim, bool Interpolated);

/// <summary>Reads C#'s plain and verbatim strings.</summary>
internal static class StringScanner
{
    public static StringOpening? OpeningAt(string text, int at) => text.AsSpan(at) switch
    {
        ['"', ..] => new(1, Verbatim: false, Interpolated: false),
        ['@', '"', ..] => new(2, Verbatim: true, Interpolated: false),
        ['$', '"', ..] => new(2, Verbatim: false, Interpolated: true),
        ['$', '@', '"', ..] or ['@', '$', '"', ..] => new(3, Verbatim: true, Interpolated: true),
        _ => null,
    };

    public static Token Read(SourceText source, int start, StringOpening opening)
    {
        var (text, quote) = (source.Text, start + opening.Length - 1);
        if (IsRaw(text, quote, opening))
            return BadToLineEnd(source, start, SyntaxErrors.TripleQuotes(source.Locate(new TextSpan(quote, 3))));
        if (opening.Interpolated)
            return InterpolationScanner.Read(source, start, opening);
        if (QuotedEnd(text, quote, opening.Verbatim) is not { } end)
            return Unclosed(source, start, opening);

        var span = TextSpan.Between(start, end);
        var content = TextSpan.Between(quote + 1, end - 1);
        return opening.Verbatim
            ? new(TokenKind.String, span, source.Substring(content).Replace("\"\"", "\"", StringComparison.Ordinal))
            : Unescape(source, span, content);
    }

    public static bool IsRaw(string text, int quote, StringOpening opening) =>
        !opening.Verbatim && text.AsSpan(quote) is ['"', '"', '"', ..];

    /// <summary>The offset after the quote that closes the one at this offset, or null if none does.</summary>
    public static int? QuotedEnd(string text, int quote, bool verbatim)
    {
        for (var at = quote + 1; at < text.Length; at++)
        {
            if (text[at] == text[quote])
            {
                if (!verbatim || text.At(at + 1) != '"')
                    return at + 1;
                at++;
            }
            else if (!verbatim && text[at] is '\r' or '\n')
            {
                break;
            }
            else if (!verbatim && text[at] == '\\' && text.At(at + 1) is not ('\r' or '\n'))
            {
                at++;
            }
        }
        return null;
    }

    public static Token Unclosed(SourceText source, int start, StringOpening opening)
    {
        var rest = TextSpan.Between(start, source.Text.EndOfLine(start));
        return Token.Bad(source, rest, SyntaxErrors.UnclosedString(source.Locate(rest), opening.Interpolated));
    }

    public static Token BadToLineEnd(SourceText source, int start, Diagnostic mistake) =>
        Token.Bad(source, TextSpan.Between(start, source.Text.EndOfLine(start)), mistake);

    private static Token Unescape(SourceText source, TextSpan span, TextSpan content)
    {
        var value = new StringBuilder(content.Length);
        for (var rest = source[content]; !rest.IsEmpty;)
        {
            var length = 1;
            if (rest[0] != '\\')
            {
                value.Append(rest[0]);
            }
            else if (Escape(rest, out length) is { } meaning)
            {
                value.Append(meaning);
            }
            else
            {
                var escape = source.Locate(new TextSpan(content.End - rest.Length, 2));
                return Token.Bad(source, span, SyntaxErrors.UnknownEscape(escape));
            }
            rest = rest[length..];
        }
        return new Token(TokenKind.String, span, value.ToString());
    }

    private static string? Escape(ReadOnlySpan<char> escape, out int length)
    {
        length = 2;
        if ("'\"\\0abefnrtv".IndexOf(escape[1], StringComparison.Ordinal) is var simple and >= 0)
            return "'\"\\\0\a\b\e\f\n\r\t\v"[simple].ToString();

        var (fewest, most) = escape[1] switch { 'x' => (1, 4), 'u' => (4, 4), 'U' => (8, 8), _ => (1, 0) };
        while (length - 2 < most && length < escape.Length && char.IsAsciiHexDigit(escape[length]))
            length++;
        if (length - 2 < fewest)
            return null;

        var code = uint.Parse(escape[2..length], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        return code <= char.MaxValue ? ((char)code).ToString() : Rune.IsValid(code) ? new Rune(code).ToString() : null;
    }
}
