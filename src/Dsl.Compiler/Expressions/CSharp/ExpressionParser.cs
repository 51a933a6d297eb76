using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Diagnostic = NetDesign.Dsl.Parser.Diagnostic;
using SourceText = NetDesign.Dsl.Parser.SourceText;
using TextSpan = NetDesign.Dsl.Parser.TextSpan;

namespace NetDesign.Dsl.Compiler;

/// <summary>Parses one expression with Roslyn, within limits that keep later recursion over it safe.</summary>
internal static class ExpressionParser
{
    private const string IntegerTooLarge = "CS1021";

    public static CSharpParseOptions Options { get; } = new(LanguageVersion.CSharp13, DocumentationMode.None);

    /// <returns>The expression, or else what is wrong with it.</returns>
    public static (ExpressionSyntax? Syntax, Diagnostic? Mistake) Parse(
        SourceText source, TextSpan span, SetScope? sets = null)
    {
        if (span.Length > Limits.ExpressionLength)
            return (null, ExpressionDiagnostics.TooComplex(source.Locate(span)));
        var screen = new TokenScreen(source, span, sets);
        if (screen.FindMistake() is { } refused)
            return (null, refused);
        var syntax = SyntaxFactory.ParseExpression(screen.Disguised, options: Options);
        var mistake = IsTooDeep(syntax)
            ? ExpressionDiagnostics.TooComplex(source.Locate(span))
            : FindMistake(syntax, source, span);
        return mistake is null ? (syntax, null) : (null, mistake);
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
            "CS0594" => ExpressionDiagnostics.NumberTooLarge(at),
            "CS8361" => ExpressionDiagnostics.ChoiceInBraces(at),
            _ when word == "" => ExpressionDiagnostics.Unfinished(at),
            _ => ExpressionDiagnostics.DoesNotFit(at, word),
        };
    }
}
