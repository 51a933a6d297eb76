namespace NetDesign.Dsl.Parser;

/// <summary>Lays out the statements and blocks of a tree that has no errors.</summary>
/// <remarks>It recurses into blocks, whose depth the parser limits.</remarks>
internal sealed class StatementPrinter
{
    private readonly SourceText source;
    private readonly LayoutTokens tokens;
    private readonly LayoutWriter writer;
    private readonly ExpressionPrinter expressions;

    private StatementPrinter(SourceText source)
    {
        this.source = source;
        tokens = new LayoutTokens(source);
        writer = new LayoutWriter(source);
        expressions = new ExpressionPrinter(tokens, writer);
    }

    public static string Print(SyntaxTree tree)
    {
        var printer = new StatementPrinter(tree.Source);
        foreach (var statement in tree.Statements)
            printer.PrintStatement(statement, Gap.NextLine, indent: 0);
        return printer.writer.Finish();
    }

    private void PrintStatement(StatementSyntax statement, Gap gap, int indent)
    {
        if (statement is EdgeSyntax edge && IsLaidOut(edge))
        {
            writer.Write(edge.Span, gap, indent);
            return;
        }

        if (PrintHead(statement, gap, indent) is not { } brace)
            return;
        var braces = TextSpan.Between(brace.Start, statement.Span.End);
        if (statement is BlockSyntax block)
            PrintBraces(braces, block.Body, PrintStatement, indent);
        else
            PrintBraces(braces, StatementParts.Properties(statement), PrintProperty, indent);
    }

    /// <summary>Prints up to the statement's opening brace, and gives that brace if there is one.</summary>
    private TextSpan? PrintHead(StatementSyntax statement, Gap gap, int indent)
    {
        ReadOnlySpan<ExpressionSyntax> ahead = StatementParts.HeadExpressions(statement);
        var last = tokens.From(statement.Span.Start);
        writer.Write(last.Span, gap, indent);
        while (writer.Position < statement.Span.End)
        {
            var token = tokens.From(writer.Position);
            if (ahead is [var expression, ..] && expression.Span.Start == token.Span.Start)
            {
                expressions.Print(expression.Span, last.Is("..") ? Gap.None : Gap.Space, indent + 1);
                ahead = ahead[1..];
                last = new Token(TokenKind.Name, expression.Span, "");
            }
            else if (token.Is("{"))
            {
                return token.Span;
            }
            else
            {
                var closes = token.Is(")") || token.Is("]");
                writer.Write(token.Span, GapBetween(last, token), closes ? indent : indent + 1, closes);
                last = token;
            }
        }
        return null;
    }

    private void PrintProperty(PropertySyntax property, Gap gap, int indent)
    {
        writer.Write(property.Name.Span, gap, indent);
        writer.Write(tokens.From(writer.Position).Span, Gap.Space, indent + 1);
        expressions.Print(property.Value.Span, Gap.Space, indent + 1);
    }

    private void PrintBraces<T>(TextSpan braces, IReadOnlyList<T> items, Action<T, Gap, int> print, int indent)
    {
        var isOneLine = !source[braces].ContainsAny('\r', '\n');
        writer.Write(new TextSpan(braces.Start, 1), Gap.BeforeBrace, indent);
        for (var i = 0; i < items.Count; i++)
        {
            if (isOneLine && i > 0)
                writer.WriteSeparator();
            print(items[i], isOneLine ? Gap.Space : i == 0 ? Gap.FirstLine : Gap.NextLine, indent + 1);
        }
        writer.Write(new TextSpan(braces.End - 1, 1), isOneLine ? Gap.Space : Gap.LastLine, indent, closes: true);
    }

    // Outside an expression, a minus is always the sign of a node's number.
    private static Gap GapBetween(Token last, Token token) =>
        last is { Kind: TokenKind.Symbol, Text: "(" or "[" or "." or "-" }
        || token is { Kind: TokenKind.Symbol, Text: "(" or "[" or "." or ")" or "]" or "," or ".." }
            ? Gap.None
            : Gap.Space;

    /// <summary>Whether this is a plain <c>a -- b : 12</c>, as most lines of a huge model are.</summary>
    private bool IsLaidOut(EdgeSyntax edge) =>
        edge is { From.Column: null, To.Column: null, Cost: { IsNumber: true } cost }
        && char.IsAsciiDigit(source.Text[cost.Span.Start])
        && source[TextSpan.Between(edge.From.Span.End, edge.To.Span.Start)] is " -- "
        && source[TextSpan.Between(edge.To.Span.End, cost.Span.Start)] is " : ";
}
