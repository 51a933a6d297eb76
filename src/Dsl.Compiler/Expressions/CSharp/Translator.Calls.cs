using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NetDesign.Dsl.Compiler;

internal sealed partial class Translator
{
    private static readonly OrderedDictionary<string, (int Fewest, int Most, string Usage)> NumberFunctions = new()
    {
        ["Min"] = (2, int.MaxValue, "Min(a, b), with two values or more"),
        ["Max"] = (2, int.MaxValue, "Max(a, b), with two values or more"),
        ["Abs"] = (1, 1, "Abs(x)"),
        ["Sqrt"] = (1, 1, "Sqrt(x)"),
        ["Pow"] = (2, 2, "Pow(x, power)"),
        ["Log"] = (1, 2, "Log(x) or Log(x, base)"),
        ["Exp"] = (1, 1, "Exp(x)"),
        ["Round"] = (1, 2, "Round(x) or Round(x, decimals)"),
        ["Floor"] = (1, 1, "Floor(x)"),
        ["Ceiling"] = (1, 1, "Ceiling(x)"),
    };

    private static readonly string[] TextFunctions = ["StartsWith", "EndsWith", "Contains"];

    private Term TranslateCall(InvocationExpressionSyntax call)
    {
        if (call.ArgumentList.Arguments.FirstOrDefault(each => each.NameColon is not null) is { } named)
            throw NotAllowed(named);
        if (call.Expression is IdentifierNameSyntax function)
            return TranslateNumberFunction(call, function);
        if (call.Expression is not MemberAccessExpressionSyntax { Name: IdentifierNameSyntax member } access
            || !access.IsKind(SyntaxKind.SimpleMemberAccessExpression))
        {
            throw NotAllowed(call);
        }

        return Written(access.Expression) == "Math" && scope.Find("Math") is null
            ? TranslateNumberFunction(call, member)
            : TranslateTextFunction(call, access.Expression, member);
    }

    private Term TranslateNumberFunction(InvocationExpressionSyntax call, IdentifierNameSyntax function)
    {
        var name = Written(function);
        var arguments = call.ArgumentList.Arguments;
        if (TextFunctions.Contains(name))
            throw Refuse(ExpressionDiagnostics.NotAllowed(At(function), $"'{name}' on its own", UsageOnText(name)));
        if (!NumberFunctions.TryGetValue(name, out var signature))
            throw Refuse(ExpressionDiagnostics.UnknownFunction(At(function), name, [.. NumberFunctions.Keys]));
        if (arguments.Count < signature.Fewest || arguments.Count > signature.Most)
        {
            var hint = $"write {signature.Usage}";
            throw Refuse(ExpressionDiagnostics.WrongArgumentCount(At(call), name, arguments.Count, hint));
        }

        var user = $"what '{name}' takes";
        string[] codes = [.. arguments.Select(each => Translate(each.Expression, ValueKind.Number, user).Code)];
        var code = codes is [var only] ? $"Functions.{name}({only})" : Term.Fold($"Functions.{name}", codes);
        return new Term(code, ValueKind.Number);
    }

    private Term TranslateTextFunction(
        InvocationExpressionSyntax call, ExpressionSyntax subject, IdentifierNameSyntax function)
    {
        var name = Written(function);
        var arguments = call.ArgumentList.Arguments;
        if (!TextFunctions.Contains(name))
            throw Refuse(ExpressionDiagnostics.UnknownFunction(At(function), name, TextFunctions, "functions on text"));
        if (arguments.Count != 1)
            throw Refuse(ExpressionDiagnostics.WrongArgumentCount(At(call), name, arguments.Count, UsageOnText(name)));

        var text = Translate(subject, ValueKind.Text, $"what '{name}' looks in");
        var part = Translate(arguments[0].Expression, ValueKind.Text, $"what '{name}' looks for");
        return new Term($"Functions.{name}({text.Code}, {part.Code})", ValueKind.Boolean);
    }

    private static string UsageOnText(string name) => $"write row.column.{name}(\"text\")";
}
