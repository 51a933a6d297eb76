using System.Globalization;

namespace NetDesign.Dsl.Parser;

/// <summary>Reads the token at any offset, and notes the comments that it passes on the way.</summary>
internal sealed class Scanner(SourceText source)
{
    private const string Symbols = "{}()[]<>+-*/%&|^!~?:;,.=";

    private static readonly string[] Pairs = ["--", "..", "=>", "==", "!=", "<=", ">=", "&&", "||", "??"];

    private readonly string text = source.Text;

    public SourceText Source => source;

    public List<TextSpan> Comments { get; } = [];

    /// <summary>One warning for the first space that only looks like one, since pasted text is full of them.</summary>
    public Diagnostic? UnusualSpace { get; private set; }

    public Token Read(int offset)
    {
        var start = SkipSpaceAndComments(offset);
        if (start == text.Length)
            return Take(TokenKind.End, start, start);

        var first = text[start];
        if (first is '\r' or '\n')
            return new Token(TokenKind.LineEnd, new TextSpan(start, 1), "\n");
        if (Characters.NameEnd(text, start) is var nameEnd && nameEnd > start)
            return Take(TokenKind.Name, start, nameEnd);
        if (char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(text.At(start + 1))))
            return Take(TokenKind.Number, start, Characters.WordEnd(text, NumberLiteral.End(text, start)));
        if (StringScanner.OpeningAt(text, start) is { } opening)
            return StringScanner.Read(source, start, opening);
        if (first == '\'')
            return ReadSingleQuoted(start);
        if (first == '/' && text.At(start + 1) == '*')
            return Bad(start, text.Length, SyntaxErrors.UnclosedComment(source.Locate(new TextSpan(start, 2))));
        return Symbols.Contains(first, StringComparison.Ordinal) ? ReadSymbol(start) : ReadStray(start);
    }

    private int SkipSpaceAndComments(int at)
    {
        while (at < text.Length)
        {
            var c = text[at];
            if (c is ' ' or '\t' or '\f' or '\v' || (c == '\uFEFF' && at == 0))
            {
                at++;
            }
            else if (c == '/' && CommentEnd(text, at) is var end && end > at)
            {
                // Looking ahead passes the same comment more than once.
                if (Comments.Count == 0 || Comments[^1].Start < at)
                    Comments.Add(TextSpan.Between(at, end));
                at = end;
            }
            else if (char.GetUnicodeCategory(c) == UnicodeCategory.SpaceSeparator)
            {
                UnusualSpace ??= SyntaxErrors.UnusualSpace(source.Locate(new TextSpan(at, 1)), c);
                at++;
            }
            else
            {
                break;
            }
        }
        return at;
    }

    /// <summary>Where the comment that starts with this slash ends, or the same offset if no whole one does.</summary>
    public static int CommentEnd(string text, int slash) => text.At(slash + 1) switch
    {
        '/' => text.EndOfLine(slash),
        '*' when text.IndexOf("*/", slash + 2, StringComparison.Ordinal) is var close and >= 0 => close + 2,
        _ => slash,
    };

    private Token ReadSymbol(int start)
    {
        foreach (var pair in Pairs)
        {
            if (text[start] == pair[0] && text.At(start + 1) == pair[1])
                return new Token(TokenKind.Symbol, new TextSpan(start, 2), pair);
        }
        return Take(TokenKind.Symbol, start, start + 1);
    }

    private Token ReadSingleQuoted(int start) => StringScanner.QuotedEnd(text, start, verbatim: false) is { } end
        ? Take(TokenKind.SingleQuoted, start, end)
        : Bad(start, start + 1, SyntaxErrors.SingleQuotes(source.Locate(new TextSpan(start, 1))));

    private Token ReadStray(int start)
    {
        var rune = Characters.RuneAt(text, start);
        var at = source.Locate(new TextSpan(start, rune.Utf16SequenceLength));
        if (Characters.IsCurlyQuote(text[start]))
            return Bad(start, start + 1, SyntaxErrors.CurlyQuotes(at));

        // After a '#' comes a remark in another language's style, whose words would only confuse recovery.
        var end = rune.Value == '#' ? text.EndOfLine(start) : start + rune.Utf16SequenceLength;
        return Bad(start, end, SyntaxErrors.UnexpectedCharacter(at, rune));
    }

    private Token Take(TokenKind kind, int start, int end) => new(kind, TextSpan.Between(start, end), text[start..end]);

    private Token Bad(int start, int end, Diagnostic mistake) =>
        Token.Bad(source, TextSpan.Between(start, end), mistake);
}
