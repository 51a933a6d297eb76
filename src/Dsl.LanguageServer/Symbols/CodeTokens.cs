namespace NetDesign.Dsl.LanguageServer;

/// <summary>The scanner's tokens, with interpolated strings opened up, even those that are not yet closed.</summary>
/// <remarks>
/// Each stretch of such a string between holes is one <see cref="TokenKind.Interpolated"/> token, whose text tells how
/// it ends.
/// </remarks>
internal static class CodeTokens
{
    public const string OpensHole = "{";

    public static IEnumerable<Token> Read(Scanner scanner, TextSpan span)
    {
        var text = scanner.Source.Text;
        Stack<(bool IsVerbatim, int Depth)> holes = [];
        var (at, depth) = (span.Start, 0);
        while (at < span.End && scanner.Read(at) is { Kind: not TokenKind.End } token && token.Span.Start < span.End)
        {
            var start = token.Span.Start;
            var isInHole = holes.TryPeek(out var hole);
            if (holes.Count < SyntaxTree.MaxNesting
                && StringScanner.OpeningAt(text, start) is { Interpolated: true } opening)
            {
                token = ReadText(text, start, start + opening.Length, opening.Verbatim);
                if (token.Text == OpensHole)
                    holes.Push((opening.Verbatim, depth));
            }
            else if (isInHole && depth <= hole.Depth && (token.Is("}") || token.Is(":")))
            {
                token = ReadText(text, start, start + 1, hole.IsVerbatim);
                if (token.Text != OpensHole)
                    holes.Pop();
            }
            else if (isInHole && token.Kind == TokenKind.LineEnd && !hole.IsVerbatim)
            {
                holes.Clear();
            }
            else
            {
                depth += token.DepthChange();
            }

            at = token.Span.End;
            yield return token;
        }
    }

    public static int DepthChange(this Token token) => token.Kind != TokenKind.Symbol ? 0
        : token.Text switch { "(" or "[" or "{" => 1, ")" or "]" or "}" => -1, _ => 0 };

    /// <summary>The token at an index, or one that is nothing in particular outside the list.</summary>
    public static Token At(this List<Token> tokens, int index) =>
        index >= 0 && index < tokens.Count ? tokens[index] : new Token(TokenKind.End, default, "");

    private static Token ReadText(string text, int start, int at, bool isVerbatim)
    {
        for (; at < text.Length && (isVerbatim || text[at] is not ('\r' or '\n')); at++)
        {
            var pair = (text[at], text.At(at + 1));
            if (pair is ('{', '{') || (isVerbatim ? pair is ('"', '"') : pair is ('\\', '"' or '\\')))
                at++;
            else if (text[at] is '{' or '"')
                return new Token(TokenKind.Interpolated, TextSpan.Between(start, at + 1), text[at].ToString());
        }

        return new Token(TokenKind.Interpolated, TextSpan.Between(start, at), "");
    }
}
