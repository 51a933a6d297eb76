namespace NetDesign.Dsl.Parser;

/// <summary>Reads a model's tokens without its line ends, and with each of C#'s operators in one piece.</summary>
internal sealed class LayoutTokens(SourceText source)
{
    // The scanner reads these as several symbols, but a space inside one would change it.
    private static readonly HashSet<string> Compounds =
    [
        "<<", ">>", ">>>", "++", "?.", "->", "::",
        "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "??=", "<<=", ">>=", ">>>=",
    ];

    private readonly Scanner scanner = new(source);

    /// <summary>The first token at or after an offset.</summary>
    public Token From(int offset)
    {
        var token = scanner.Read(offset);
        while (token.Kind == TokenKind.LineEnd)
            token = scanner.Read(token.Span.End);

        while (token.Kind == TokenKind.Symbol
            && source.Text.At(token.Span.End) is '<' or '>' or '+' or '.' or ':' or '='
            && scanner.Read(token.Span.End) is { Kind: TokenKind.Symbol } next
            && Compounds.Contains(token.Text + next.Text))
        {
            token = new Token(TokenKind.Symbol, token.Span.Through(next.Span), token.Text + next.Text);
        }
        return token;
    }

    /// <summary>Whether two tokens would be read as something else if nothing stood between them.</summary>
    public static bool WouldFuse(Token left, Token right) => left.Kind == TokenKind.Symbol && right.Kind switch
    {
        TokenKind.Number => left.Text[^1] == '.',
        TokenKind.Symbol => (left.Text[^1], right.Text[0])
            is ('-', '-' or '>') or ('+', '+') or ('.' or '?', '.') or (':', ':') or (_, '='),
        _ => false,
    };
}
