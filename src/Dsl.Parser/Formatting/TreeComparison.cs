namespace NetDesign.Dsl.Parser;

/// <summary>Tells whether two texts differ only in layout: the same tokens, the same tree, the same comments.</summary>
internal sealed class TreeComparison(SourceText left, SourceText right)
{
    private readonly LayoutTokens leftTokens = new(left);
    private readonly LayoutTokens rightTokens = new(right);

    public static bool SameModel(SyntaxTree before, SyntaxTree after)
    {
        var comparison = new TreeComparison(before.Source, after.Source);
        return !before.HasErrors
            && !after.HasErrors
            && Pairwise(before.Comments, after.Comments, comparison.SameComment)
            && Pairwise(before.Statements, after.Statements, comparison.SameStatement);
    }

    private bool SameComment(TextSpan a, TextSpan b) => left[a].TrimEnd(" \t").SequenceEqual(right[b].TrimEnd(" \t"));

    private bool SameStatement(StatementSyntax a, StatementSyntax b)
    {
        if (a.GetType() != b.GetType())
            return false;
        if (SameText(a.Span, b.Span))
            return true;
        if ((a, b) is (EdgeSyntax first, EdgeSyntax second))
            return SameEdge(first, second);

        return SameTokens(Head(a), Head(b), skipsSeparators: true)
            && Pairwise(StatementParts.HeadExpressions(a), StatementParts.HeadExpressions(b), SameExpression)
            && Pairwise(StatementParts.Properties(a), StatementParts.Properties(b), SameProperty)
            && (a is not BlockSyntax block || Pairwise(block.Body, ((BlockSyntax)b).Body, SameStatement));
    }

    // An edge has no tokens of its own that could differ, and there may be a million of them.
    private bool SameEdge(EdgeSyntax a, EdgeSyntax b) =>
        SameTokens(a.From.Span, b.From.Span)
        && SameTokens(a.To.Span, b.To.Span)
        && (a.Cost is { } first && b.Cost is { } second ? SameExpression(first, second) : a.IsExisting == b.IsExisting);

    private bool SameProperty(PropertySyntax a, PropertySyntax b) =>
        a.Name.Text == b.Name.Text && SameExpression(a.Value, b.Value);

    private bool SameExpression(ExpressionSyntax a, ExpressionSyntax b) =>
        a.Kind == b.Kind && SameTokens(a.Span, b.Span);

    private bool SameText(TextSpan a, TextSpan b) => left[a].SequenceEqual(right[b]);

    private bool SameTokens(TextSpan a, TextSpan b, bool skipsSeparators = false)
    {
        if (SameText(a, b))
            return true;

        for (var (atLeft, atRight) = (a.Start, b.Start); ;)
        {
            var first = Next(leftTokens, atLeft, a.End, skipsSeparators);
            var second = Next(rightTokens, atRight, b.End, skipsSeparators);
            if (first is null || second is null)
                return first is null && second is null;
            if (!SameText(first.Span, second.Span))
                return false;
            (atLeft, atRight) = (first.Span.End, second.Span.End);
        }
    }

    private static Token? Next(LayoutTokens tokens, int at, int end, bool skipsSeparators)
    {
        var token = tokens.From(at);
        while (skipsSeparators && token.Span.Start < end && (token.Is(";") || token.Is(",")))
            token = tokens.From(token.Span.End);
        return token.Span.Start < end ? token : null;
    }

    private static TextSpan Head(StatementSyntax statement) => statement is BlockSyntax { Body: [var first, ..] }
        ? TextSpan.Between(statement.Span.Start, first.Span.Start)
        : statement.Span;

    private static bool Pairwise<T>(IReadOnlyList<T> a, IReadOnlyList<T> b, Func<T, T, bool> same) =>
        a.Count == b.Count && a.Zip(b, same).All(isSame => isSame);
}
