namespace NetDesign.Dsl.LanguageServer;

internal static class Statements
{
    /// <summary>Each statement, followed by those inside it. The parser limits how deep that goes.</summary>
    public static IEnumerable<StatementSyntax> WithNested(this IEnumerable<StatementSyntax> block)
    {
        foreach (var statement in block)
        {
            yield return statement;
            if (statement is not BlockSyntax inner)
                continue;
            foreach (var nested in inner.Body.WithNested())
                yield return nested;
        }
    }

    public static bool Touches(this TextSpan span, TextSpan other) =>
        span.Start <= other.End && other.Start <= span.End;
}
