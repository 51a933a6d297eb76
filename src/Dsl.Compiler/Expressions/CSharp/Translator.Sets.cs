using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static System.FormattableString;

namespace NetDesign.Dsl.Compiler;

internal sealed partial class Translator
{
    private bool isInAggregate;

    // The name of the node, inside a lambda.
    private string? nodeName;

    /// <summary>Null unless it is a set, an aggregate, a node or an attribute in a proper function.</summary>
    private Term? TranslateSetUse(ExpressionSyntax syntax)
    {
        if (scope.Sets is not { } sets)
            return null;
        if (syntax is IdentifierNameSyntax alone && (NameOf(alone).Text == nodeName || sets.IsSet(NameOf(alone).Text)))
            throw Refuse(FunctionDiagnostics.NotAValue(At(alone), Written(alone), NameOf(alone).Text == nodeName));

        var call = syntax as InvocationExpressionSyntax;
        var access = (call?.Expression ?? syntax) as MemberAccessExpressionSyntax;
        if (access is not { Expression: IdentifierNameSyntax owner, Name: IdentifierNameSyntax member })
            return null;

        var name = NameOf(owner).Text;
        if (name == nodeName)
            return call is null ? TranslateAttribute(member, sets) : throw NotAllowed(syntax);
        if (sets.IsSet(name))
            return TranslateAggregate(syntax, name, member, call?.ArgumentList.Arguments ?? default);
        return scope.Find(name) is null && name != "Math"
            ? throw Refuse(FunctionDiagnostics.UnknownSet(At(owner), name, sets.Name, nodeName ?? ""))
            : null;
    }

    private Term TranslateAttribute(IdentifierNameSyntax member, SetScope sets)
    {
        var name = NameOf(member).Text;
        if (!sets.Attributes.TryGetValue(name, out var kind))
            throw Refuse(FunctionDiagnostics.UnknownAttribute(At(member), name, [.. sets.Attributes.Keys]));
        return kind == ValueKind.Error ? throw new RefusedException() : new Term($"v.{kind}({Quoted(name)})", kind);
    }

    private Term TranslateAggregate(
        ExpressionSyntax syntax, string set, IdentifierNameSyntax member, SeparatedSyntaxList<ArgumentSyntax> arguments)
    {
        var names = Enum.GetNames<AggregateKind>();
        if (!names.Contains(Written(member)))
            throw Refuse(ExpressionDiagnostics.UnknownFunction(
                At(member), Written(member), names, "functions on a set"));
        if (isInAggregate)
            throw Refuse(FunctionDiagnostics.NestedAggregate(At(syntax)));
        if (arguments.FirstOrDefault(each => each.NameColon is not null) is { } named)
            throw NotAllowed(named);

        var kind = Enum.Parse<AggregateKind>(Written(member));
        isInAggregate = true;
        var argument = (kind, arguments) switch
        {
            (AggregateKind.Count or AggregateKind.Any, []) => "v => true",
            (AggregateKind.Contains, [var node]) => TranslateNodeName(node.Expression),
            (not AggregateKind.Contains, [{ Expression: IdentifierNameSyntax node }, var body])
                when source.Text[offset + arguments.GetSeparator(0).SpanStart] == '=' =>
                TranslateLambda(kind, node, body.Expression),
            _ => throw Refuse(FunctionDiagnostics.BadAggregate(At(syntax), set, kind)),
        };
        (isInAggregate, nodeName) = (false, null);

        var span = SpanOf(syntax);
        return new Term(
            Invariant($"{(set == SetScope.AllNodes ? "V" : "S")}.{kind}({span.Start}, {span.Length}, {argument})"),
            kind is AggregateKind.Any or AggregateKind.All or AggregateKind.Contains
                ? ValueKind.Boolean
                : ValueKind.Number);
    }

    // As everywhere in a model, 007 names the node "007".
    private string TranslateNodeName(ExpressionSyntax syntax) =>
        Written(syntax).All(char.IsAsciiDigit) ? TextTerm(Written(syntax)).Code : AsWritten(Translate(syntax));

    private string TranslateLambda(AggregateKind kind, IdentifierNameSyntax node, ExpressionSyntax body)
    {
        nodeName = NameOf(node).Text;
        var wanted = kind is AggregateKind.Sum or AggregateKind.Min or AggregateKind.Max
            ? ValueKind.Number
            : ValueKind.Boolean;
        return $"v => {Translate(body, wanted, $"what '{kind}' asks of a node").Code}";
    }

    /// <summary>A proper function is exact, so it may not hold a number that a double would round.</summary>
    private void RefuseIfRounded(LiteralExpressionSyntax literal, double value)
    {
        if (scope.Sets is not null && literal.IsKind(SyntaxKind.NumericLiteralExpression) && !IsExact())
            throw Refuse(FunctionDiagnostics.RoundedNumber(At(literal), Written(literal)));

        bool IsExact()
        {
            var digits = literal.Token.Text.Replace("_", "").ToUpperInvariant();
            try
            {
                return digits is ['0', 'X' or 'B', ..]
                    ? Value.IsWhole(value)
                    : Exact.Parse(digits.TrimEnd('U', 'L', 'F', 'D', 'M')) == Exact.Of(value);
            }
            catch (FormulaException)
            {
                return false;
            }
        }
    }
}
