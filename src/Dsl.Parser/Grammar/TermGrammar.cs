using Sprache;
using static NetDesign.Dsl.Parser.Tokens;

namespace NetDesign.Dsl.Parser;

/// <summary>The parts that statements share: nodes, expressions and <c>{ name = value }</c> lists.</summary>
internal static class TermGrammar
{
    private const string HeaderForm = "row[\"Length (m)\"]";

    private static readonly Parser<NodeSyntax> AnyNode = Rule(cursor => cursor.Token switch
    {
        { Kind: TokenKind.Name } when cursor.Next.Token.Is(".") => Column(cursor.Token)(cursor.Next),
        { Kind: TokenKind.Name } when cursor.Next.Token.Is("[") => Header(cursor.Token)(cursor.Next),
        { Kind: TokenKind.Name } => Single(cursor, NodeKind.Name),
        { Kind: TokenKind.String } => Single(cursor, NodeKind.String),
        { Kind: TokenKind.Interpolated } => Single(cursor, NodeKind.Interpolated),
        { Kind: TokenKind.Number } => WholeNumber(cursor, digits: cursor),
        { Kind: TokenKind.Symbol, Text: "-" } when cursor.Next is { IsAdjacent: true, Token.Kind: TokenKind.Number } =>
            WholeNumber(cursor, digits: cursor.Next),
        { Kind: TokenKind.SingleQuoted } => cursor.Fail<NodeSyntax>(SyntaxErrors.SingleQuotes(cursor.Location)),
        _ => cursor.Decline<NodeSyntax>(),
    });

    private static readonly Parser<Token> Separator =
        Match(token => token.Kind == TokenKind.LineEnd || token.Is(";") || token.Is(","));

    public static Parser<NodeSyntax> Node(string form, string what = "a node") => AnyNode.Required(what, form);

    public static Parser<IReadOnlyList<NodeSyntax>> Nodes(string form) =>
        from first in Node(form)
        from rest in Word(",").Then(_ => RunOn).Then(_ => Node(form)).XMany()
        select (IReadOnlyList<NodeSyntax>)[first, .. rest];

    public static Parser<ExpressionSyntax> Expression(string what, string form) =>
        ExpressionReader.Expression.Required(what, form);

    /// <summary>A list in braces, which may be absent.</summary>
    public static Parser<IReadOnlyList<PropertySyntax>> Properties(string form) =>
        (from open in OpenBrace
         from leading in Separator.Many()
         from properties in Property(form).XMany()
         from close in Word("}").OrReport(cursor => cursor.AtEnd || Lookahead.StartsStatement(cursor)
             ? SyntaxErrors.UnclosedBracket(cursor.SourceText.Locate(open.Span), "{")
             : SyntaxErrors.Expected(cursor.Location, "a name or '}'", cursor.Token, form))
         select (IReadOnlyList<PropertySyntax>)[.. properties])
        .XOptional().Select(list => list.GetOrElse([]));

    private static Parser<PropertySyntax> Property(string form) =>
        from start in Here.Where(cursor => !Lookahead.StartsStatement(cursor))
        from name in AnyName
        from assign in Expect("=", form)
        from value in Expression("a value", form).Checked((_, next) => next.Token.EndsStatement || next.Token.Is(",")
            ? null
            : SyntaxErrors.Expected(next.Location, "';' or '}'", next.Token, form))
        from separators in Separator.Many()
        select new PropertySyntax(name, value);

    private static Parser<NodeSyntax> Column(Token row) =>
        from dot in Word(".")
        from column in AnyName.OrReport(cursor => Mistakes.InColumn(row, cursor))
        select new NodeSyntax(NodeKind.Column, row.Span.Through(column.Span), row.Text, column);

    private static Parser<NodeSyntax> Header(Token row) =>
        from open in Word("[").Then(_ => RunOn)
        from header in Kind(TokenKind.String).Required("a header in quotes", HeaderForm)
        from close in RunOn.Then(_ => Expect("]", HeaderForm))
        select new NodeSyntax(
            NodeKind.Header, row.Span.Through(close.Span), row.Text, new NameSyntax(header.Span, header.Text));

    private static IResult<NodeSyntax> Single(Cursor cursor, NodeKind kind) =>
        cursor.Next.Succeed(new NodeSyntax(kind, cursor.Token.Span, cursor.Token.Text));

    private static IResult<NodeSyntax> WholeNumber(Cursor start, Cursor digits)
    {
        var span = start.Token.Span.Through(digits.Token.Span);
        return digits.Token.Text.AsSpan().ContainsAnyExceptInRange('0', '9')
            ? start.Fail<NodeSyntax>(Mistakes.UnquotedName(span.Start, digits))
            : digits.Next.Succeed(new NodeSyntax(NodeKind.Number, span, start.SourceText.Substring(span)));
    }
}
