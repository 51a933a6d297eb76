using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NetDesign.Dsl.Compiler;

internal sealed partial class Translator
{
    private Term TranslateIs(IsPatternExpressionSyntax syntax)
    {
        var negation = syntax.Pattern as UnaryPatternSyntax;
        if ((negation?.Pattern ?? syntax.Pattern) is ConstantPatternSyntax { Expression: var constant }
            && constant.IsKind(SyntaxKind.NullLiteralExpression))
        {
            return Negated(TranslateIsEmpty(syntax.Expression), negation is not null);
        }

        var subject = Translate(syntax.Expression);
        List<Value> values = [];
        var pattern = TranslatePattern(syntax.Pattern, values);
        return new Term($"({Matched(subject, values, syntax)} is {pattern})", ValueKind.Boolean);
    }

    private Term TranslateSwitch(SwitchExpressionSyntax syntax)
    {
        if (syntax.Arms.Count == 0)
            throw Refuse(ExpressionDiagnostics.SwitchWithoutCases(At(syntax)));
        var subject = Translate(syntax.GoverningExpression);
        List<Value> values = [];
        List<string> cases = [];
        List<Term> results = [];
        foreach (var arm in syntax.Arms)
        {
            var pattern = TranslatePattern(arm.Pattern, values);
            cases.Add(arm.WhenClause is { Condition: var condition }
                ? $"{pattern} when {Translate(condition, ValueKind.Boolean, "a condition").Code} is true"
                : pattern);
            results.Add(Translate(arm.Expression));
        }

        var matched = Matched(subject, values, syntax);
        return Unify(syntax, results, "the results of a 'switch'", codes =>
            $"({matched} switch {{ {string.Join(", ", cases.Zip(codes, (test, code) => $"{test} => {code}"))} }})");
    }

    /// <summary>The subject, read as the type of the values in its patterns.</summary>
    private string Matched(Term subject, List<Value> values, SyntaxNode syntax)
    {
        var kind = values.Count > 0 ? values[0].Kind : subject.Kind;
        var other = values.Select(value => value.Kind).FirstOrDefault(each => each != kind, kind);
        return other == kind && subject.As(kind) is { } read
            ? read.Code
            : throw Refuse(ExpressionDiagnostics.MixedTypes(
                At(syntax), other == kind ? subject.Kind : other, kind, "a value and its patterns"));
    }

    private string TranslatePattern(PatternSyntax syntax, List<Value> values) => syntax switch
    {
        DiscardPatternSyntax => "_",
        ParenthesizedPatternSyntax brackets => $"({TranslatePattern(brackets.Pattern, values)})",
        UnaryPatternSyntax negation => $"not {TranslatePattern(negation.Pattern, values)}",
        BinaryPatternSyntax binary =>
            $"{TranslatePattern(binary.Left, values)} {(binary.IsKind(SyntaxKind.OrPattern) ? "or" : "and")} "
            + TranslatePattern(binary.Right, values),
        ConstantPatternSyntax constant => TranslateConstant(constant.Expression, values, isOrdered: false),
        RelationalPatternSyntax { OperatorToken.Text: "<" or "<=" or ">" or ">=" } relation =>
            $"{relation.OperatorToken.Text} {TranslateConstant(relation.Expression, values, isOrdered: true)}",
        _ => throw Refuse(ExpressionDiagnostics.PatternNeedsPlainValue(At(syntax), Written(syntax))),
    };

    private string TranslateConstant(ExpressionSyntax syntax, List<Value> values, bool isOrdered)
    {
        var value = Unbracketed(syntax) switch
        {
            LiteralExpressionSyntax literal => ValueOf(literal),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-", Operand: LiteralExpressionSyntax literal }
                when ValueOf(literal) is { Kind: ValueKind.Number } size => Value.Of(-size.Number),
            _ => null,
        };
        if (value is not { } plain || !double.IsFinite(plain.Number))
            throw Refuse(ExpressionDiagnostics.PatternNeedsPlainValue(At(syntax), Written(syntax)));
        foreach (var literal in syntax.DescendantNodesAndSelf().OfType<LiteralExpressionSyntax>())
            RefuseIfRounded(literal, Math.Abs(plain.Number));
        if (isOrdered)
            Require(new Term("", plain.Kind), syntax, ValueKind.Number, "what follows '<' or '>'");
        else
            RefuseIfInexact(syntax);
        values.Add(plain);
        return plain.Kind switch
        {
            ValueKind.Number => plain.Number.ToString("R", CultureInfo.InvariantCulture) + "d",
            ValueKind.Text => Quoted(plain.Text),
            _ => plain.ToString(),
        };
    }
}
