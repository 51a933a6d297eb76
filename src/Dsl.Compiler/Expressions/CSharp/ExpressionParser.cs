using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Diagnostic = NetDesign.Dsl.Parser.Diagnostic;
using SourceText = NetDesign.Dsl.Parser.SourceText;
using TextSpan = NetDesign.Dsl.Parser.TextSpan;

namespace NetDesign.Dsl.Compiler;

/// <summary>Parses one expression with Roslyn, within limits that keep later recursion over it safe.</summary>
/// <remarks>
/// A model's names are not reserved, so C# keywords are disguised by a change of one letter. That keeps every offset,
/// and a name is always read back from the model's own text.
/// </remarks>
internal static class ExpressionParser
{
    private const string IntegerTooLarge = "CS1021";

    public static CSharpParseOptions Options { get; } = new(LanguageVersion.CSharp13, DocumentationMode.None);

    /// <returns>The expression, or else what is wrong with it.</returns>
    public static (ExpressionSyntax? Syntax, Diagnostic? Mistake) Parse(SourceText source, TextSpan span)
    {
        if (span.Length > Limits.ExpressionLength)
            return (null, ExpressionDiagnostics.TooComplex(source.Locate(span)));
        var text = source[span].ToArray();
        ExpressionSyntax syntax;
        var rounds = 0;
        do
        {
            // A keyword can keep a later interpolated string from being taken apart, and so hide those inside it.
            syntax = SyntaxFactory.ParseExpression(new string(text), options: Options);
            if (IsTooDeep(syntax) || ++rounds > Limits.ExpressionDepth)
                return (null, ExpressionDiagnostics.TooComplex(source.Locate(span)));
        }
        while (DisguiseKeywords(syntax, text));

        return FindMistake(syntax, source, span) is { } mistake ? (null, mistake) : (syntax, null);
    }

    /// <summary>The names used as values, leaving out those of columns and functions.</summary>
    public static IReadOnlyList<string> NamesIn(SourceText source, TextSpan span) =>
    [
        .. (Parse(source, span).Syntax?.DescendantNodesAndSelf() ?? [])
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Parent is not InvocationExpressionSyntax)
            .Where(name => name.Parent is not MemberAccessExpressionSyntax access || access.Name != name)
            .Select(name => source.Text.Substring(span.Start + name.SpanStart, name.Span.Length).TrimStart('@')),
    ];

    private static bool IsTooDeep(SyntaxNode root)
    {
        var pending = new Stack<(SyntaxNode Node, int Depth)>([(root, 1)]);
        while (root.FullSpan.Length > Limits.ExpressionDepth / 2 && pending.TryPop(out var item))
        {
            if (item.Depth > Limits.ExpressionDepth)
                return true;
            foreach (var child in item.Node.ChildNodes())
                pending.Push((child, item.Depth + 1));
        }

        return false;
    }

    private static bool DisguiseKeywords(ExpressionSyntax syntax, char[] text)
    {
        var found = false;
        var (followsDot, followsOperand) = (false, false);
        foreach (var token in syntax.DescendantTokens(descendIntoTrivia: true).Where(token => token.Span.Length > 0))
        {
            var kind = token.Kind();
            var isOperator = kind is SyntaxKind.IsKeyword or SyntaxKind.SwitchKeyword && followsOperand;
            var isLiteral = kind is SyntaxKind.TrueKeyword or SyntaxKind.FalseKeyword or SyntaxKind.NullKeyword;
            if (SyntaxFacts.IsReservedKeyword(kind) && !isOperator && (followsDot || !isLiteral))
            {
                text[token.SpanStart] = 'Q';
                found = true;
            }

            followsDot = kind == SyntaxKind.DotToken;
            followsOperand = !isOperator && (!SyntaxFacts.IsPunctuation(kind) || token.Text is ")" or "]" or "}");
        }

        return found;
    }

    private static Diagnostic? FindMistake(ExpressionSyntax syntax, SourceText source, TextSpan span)
    {
        if (syntax.ContainsDirectives)
            return ExpressionDiagnostics.NotAllowed(source.Locate(span), "a line that starts with '#'");
        if (!syntax.ContainsDiagnostics)
            return null;
        var error = syntax.GetDiagnostics()
            .Where(each => each.Severity == DiagnosticSeverity.Error && each.Id != IntegerTooLarge)
            .MinBy(each => each.Location.SourceSpan.Start);
        if (error is null)
            return null;

        var rest = source[span][Math.Min(error.Location.SourceSpan.Start, span.Length)..].TrimStart();
        var length = rest.IsEmpty ? 0 : Math.Max(1, SyntaxFactory.ParseToken(rest.ToString()).FullSpan.Length);
        var word = rest[..length].TrimEnd().ToString();
        var at = source.Locate(new TextSpan(span.End - rest.Length, word.Length));
        return error.Id switch
        {
            "CS8078" => ExpressionDiagnostics.TooComplex(source.Locate(span)),
            "CS0594" => ExpressionDiagnostics.MalformedExpression(at, "this number is too large", "the most is 1e308"),
            "CS1011" or "CS1012" => ExpressionDiagnostics.MalformedExpression(
                at, "text cannot stand in single quotes", "put it in double quotes"),
            "CS1009" => ExpressionDiagnostics.MalformedExpression(
                at, "this backslash starts no known escape", "write \\\\ for a backslash, or / in a path"),
            "CS8361" => ExpressionDiagnostics.MalformedExpression(
                at, "a ':' inside { } starts a format", "put the whole choice in brackets: {(a ? b : c)}"),
            _ when word == "" => ExpressionDiagnostics.MalformedExpression(
                at, "this expression is not finished", "an operator needs a value on each side, and '?' needs a ':'"),
            _ => ExpressionDiagnostics.MalformedExpression(
                at, $"{Wording.Quote(word)} does not fit here in the expression", HintFor(word)),
        };
    }

    private static string HintFor(string word) => word.ToLowerInvariant() switch
    {
        "and" => "write && between conditions",
        "or" => "write || between conditions",
        ">" => "write != for 'is not equal to', and >= for 'at least'",
        _ => "look for a missing operator, comma or value just before it",
    };
}
