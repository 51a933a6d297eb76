namespace NetDesign.Dsl.Parser;

/// <summary>Spaces an expression as C# is spaced, and indents the lines into which its author broke it.</summary>
internal sealed class ExpressionPrinter(LayoutTokens tokens, LayoutWriter writer)
{
    // The compiler limits an expression's length, and added spaces must not take a long one over that limit.
    private const int LongestSpaced = 2_000;

    private readonly Stack<int> bracketIndents = new();

    private enum Role
    {
        Operand,
        Prefix,
        Infix,
    }

    /// <param name="expression">Its place in the source.</param>
    /// <param name="gap">What belongs before its first token.</param>
    /// <param name="indent">The indentation of a further line that is inside no bracket.</param>
    public void Print(TextSpan expression, Gap gap, int indent)
    {
        if (expression.Length > LongestSpaced)
        {
            writer.Write(expression, gap, indent);
            return;
        }

        var (role, hasPattern) = (Role.Infix, false);
        for (Token? last = null; writer.Position < expression.End;)
        {
            var token = tokens.From(writer.Position);
            Write(token, last is null ? gap : GapBetween(last, role, token), indent);

            role = RoleOf(token, role == Role.Operand, mayBePattern: hasPattern && last?.Is(".") != true);
            hasPattern |= role == Role.Infix && token.Text is "is" or "switch";
            last = token;
        }
    }

    private void Write(Token token, Gap gap, int indent)
    {
        if (token is { Kind: TokenKind.Symbol, Text: ")" or "]" or "}" })
            writer.Write(token.Span, gap, bracketIndents.Pop(), closes: true);
        else
            writer.Write(token.Span, gap, bracketIndents.TryPeek(out var opened) ? opened + 1 : indent);

        if (token is { Kind: TokenKind.Symbol, Text: "(" or "[" or "{" })
            bracketIndents.Push(writer.LineIndent);
    }

    private static Role RoleOf(Token token, bool afterOperand, bool mayBePattern)
    {
        if (token.Kind != TokenKind.Symbol)
        {
            var isOperator = afterOperand ? Lookahead.IsWordOperator(token) : mayBePattern && token.Is("not");
            return isOperator ? Role.Infix : Role.Operand;
        }

        return token.Text switch
        {
            ")" or "]" or "}" => Role.Operand,
            "!" or "++" when afterOperand => Role.Operand,
            "(" or "[" or "." or "?." or ".." => Role.Prefix,
            "+" or "-" or "!" or "~" or "^" or "++" or "--" when !afterOperand => Role.Prefix,
            _ => Role.Infix,
        };
    }

    private static Gap GapBetween(Token last, Role lastRole, Token token)
    {
        if (token.Is("{") && last.Is("switch"))
            return Gap.BeforeBrace;

        var clings = token.Kind == TokenKind.Symbol && token.Text switch
        {
            ")" or "]" or "," => true,
            "(" or "[" or "." or "?." or ".." or "!" or "++" => lastRole == Role.Operand,
            _ => false,
        };
        return (clings || lastRole == Role.Prefix) && !LayoutTokens.WouldFuse(last, token) ? Gap.None : Gap.Space;
    }
}
