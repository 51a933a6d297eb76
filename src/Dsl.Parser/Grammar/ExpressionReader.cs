using Sprache;

namespace NetDesign.Dsl.Parser;

/// <summary>Finds where a C# expression ends, without parsing it.</summary>
/// <remarks>
/// It is enough to know the open brackets and whether an operand or an operator came last. Outside brackets, the
/// expression ends after an operand at the first token that is no operator.
/// </remarks>
internal sealed class ExpressionReader
{
    private readonly Cursor first;
    private readonly Stack<Token> brackets = new();
    private Cursor cursor;
    private Token? last;
    private bool afterOperand;
    private bool afterCast;
    private bool hasPattern;
    private int openConditionals;
    private int tokenCount;

    private ExpressionReader(Cursor start) => first = cursor = Lookahead.RunOn(start);

    /// <summary>Declines where no expression starts, so that the caller can say what is missing.</summary>
    public static Parser<ExpressionSyntax> Expression { get; } =
        Tokens.Rule(start => new ExpressionReader(start).Read() ?? start.Decline<ExpressionSyntax>());

    private IResult<ExpressionSyntax>? Read()
    {
        while (Continues())
        {
            if (MistakeIn(cursor.Token) is { } mistake)
                return cursor.Fail<ExpressionSyntax>(mistake);
            Take(cursor.Token);
            SkipLineEnds();
        }

        if (last is null)
            return null;
        if (brackets.TryPeek(out var open))
            return cursor.Fail<ExpressionSyntax>(SyntaxErrors.UnclosedBracket(Locate(open), open.Text));
        if (!afterOperand)
            return cursor.Fail<ExpressionSyntax>(SyntaxErrors.UnfinishedExpression(Locate(last), last.Text));
        return cursor.Succeed(Classify(first.Token.Span.Through(last.Span), last));
    }

    private bool Continues()
    {
        var token = cursor.Token;
        var nested = brackets.Count > 0;
        if (token.EndsLine)
            return false;
        if (token.Kind != TokenKind.Symbol)
            return nested || !afterOperand || token.Kind == TokenKind.Bad || MayFollowOperand(token);

        return token.Text switch
        {
            ";" => false,
            ")" => nested && brackets.Peek().Is("("),
            "]" => nested && brackets.Peek().Is("["),
            "}" => nested && brackets.Peek().Is("{"),

            // Any other brace opens the block after 'where COND', '1..n' or a scenario's probability.
            "{" => nested ? hasPattern || !afterOperand : hasPattern && !afterOperand && last!.Kind == TokenKind.Name,
            "," or ".." => nested,
            ":" => nested || openConditionals > 0,
            _ => true,
        };
    }

    private bool MayFollowOperand(Token token) =>
        Lookahead.IsWordOperator(token)
        || (!token.Is("where") && (afterCast || (hasPattern && token.Kind == TokenKind.Name && IsType(last!))));

    private Diagnostic? MistakeIn(Token token) => token switch
    {
        { Mistake: { } mistake } => mistake,
        { Kind: TokenKind.Number } when !NumberLiteral.IsCSharp(token.Text) =>
            SyntaxErrors.MalformedNumber(cursor.Location, token.Text),
        { Kind: TokenKind.SingleQuoted, Text: not ([_, _, _] or [_, '\\', ..]) } =>
            SyntaxErrors.SingleQuotes(cursor.Location),
        { Kind: TokenKind.Name, Text: "and" or "or" } when afterOperand && !hasPattern =>
            SyntaxErrors.WrongOperator(cursor.Location, token.Text, token.Text == "and" ? "&&" : "||"),
        { Kind: TokenKind.Symbol, Text: "=" } when afterOperand =>
            SyntaxErrors.WrongOperator(cursor.Location, "=", "=="),
        _ when brackets.Count + (Opens(token) ? 1 : token.Nesting) > SyntaxTree.MaxNesting =>
            SyntaxErrors.NestedTooDeeply(cursor.Location, "brackets"),
        _ => null,
    };

    private void Take(Token token)
    {
        afterCast = token.Is(")") && IsType(last!) && brackets.Peek().Span.End == last!.Span.Start;
        if (Opens(token))
        {
            brackets.Push(token);
            afterOperand = false;
        }
        else if (token is { Kind: TokenKind.Symbol, Text: ")" or "]" or "}" })
        {
            brackets.Pop();
            afterOperand = true;
        }
        else if (token.Kind == TokenKind.Symbol)
        {
            if (brackets.Count == 0)
                openConditionals += token.Text switch { "?" => 1, ":" => -1, _ => 0 };
            afterOperand &= token.Is("!");
        }
        else if (afterOperand && Lookahead.IsWordOperator(token))
        {
            hasPattern |= token.Text is "is" or "switch";
            afterOperand = false;
        }
        else
        {
            afterOperand = !IsPrefixWord(token);
        }

        (last, cursor) = (token, cursor.Next);
        tokenCount++;
    }

    // 'new' and 'throw' are not allowed, but the compiler says that better than a syntax error could.
    private bool IsPrefixWord(Token token) => last?.Is(".") != true
        && (token.Is("not") ? hasPattern : (token.Is("new") || token.Is("throw")) && cursor.Next.Token.StartsNode);

    private void SkipLineEnds()
    {
        if (brackets.TryPeek(out var open) && open.Is("{") && cursor.PastLineEnds().Token.Is("}"))
            cursor = cursor.PastLineEnds();
        else if (brackets.Count > 0 || !afterOperand)
            cursor = Lookahead.RunOn(cursor);
    }

    private ExpressionSyntax Classify(TextSpan span, Token value)
    {
        var signed = tokenCount == 2 && (first.Token.Is("-") || first.Token.Is("+"));
        return value switch
        {
            { Kind: TokenKind.Number } when (tokenCount == 1 || signed) && NumberLiteral.IsPlain(value.Text) =>
                NumberLiteral.Read(span, value.Text, negative: first.Token.Is("-")),
            { Kind: TokenKind.String } when tokenCount == 1 => new(span, ExpressionKind.String, String: value.Text),
            { Kind: TokenKind.Name, Text: "true" or "false" } when tokenCount == 1 =>
                new(span, ExpressionKind.Boolean, value.Text == "true" ? 1 : 0),
            _ => new(span),
        };
    }

    private Location Locate(Token token) => cursor.SourceText.Locate(token.Span);

    private static bool Opens(Token token) => token is { Kind: TokenKind.Symbol, Text: "(" or "[" or "{" };

    private static bool IsType(Token token) => token is
    {
        Kind: TokenKind.Name,
        Text: "var" or "int" or "long" or "double" or "float" or "decimal" or "bool" or "string" or "char" or "object",
    };
}
