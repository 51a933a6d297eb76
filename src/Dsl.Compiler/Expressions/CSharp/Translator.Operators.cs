using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NetDesign.Dsl.Compiler;

internal sealed partial class Translator
{
    private Term TranslateUnary(PrefixUnaryExpressionSyntax syntax)
    {
        var mark = syntax.OperatorToken.Text;
        var kind = mark switch
        {
            "+" or "-" => ValueKind.Number,
            "!" => ValueKind.Boolean,
            _ => throw NotAllowed(syntax),
        };
        return new Term($"({mark}{Translate(syntax.Operand, kind, $"what follows '{mark}'").Code})", kind);
    }

    private Term TranslateBinary(BinaryExpressionSyntax syntax)
    {
        var mark = syntax.OperatorToken.Text;
        if (mark == "is")
            throw Refuse(ExpressionDiagnostics.PatternNeedsPlainValue(At(syntax.Right), Written(syntax.Right)));
        if (mark is "==" or "!=")
            return Negated(TranslateEquality(syntax), mark == "!=");
        if (mark == "??")
            return TranslateDefault(syntax);

        var (left, right) = (Translate(syntax.Left), Translate(syntax.Right));
        var isOnTruths = left.Kind == ValueKind.Boolean || right.Kind == ValueKind.Boolean;
        return mark switch
        {
            "+" when left.Kind == ValueKind.Text || right.Kind == ValueKind.Text =>
                new Term($"frame.Join({AsWritten(left)}, {AsWritten(right)})", ValueKind.Text),
            "+" or "-" or "*" or "/" or "%" => Infix(ValueKind.Number, ValueKind.Number),
            "<" or "<=" or ">" or ">=" => Infix(ValueKind.Number, ValueKind.Boolean),
            "&&" or "||" => Infix(ValueKind.Boolean, ValueKind.Boolean),
            "&" or "|" or "^" when isOnTruths => Infix(ValueKind.Boolean, ValueKind.Boolean),
            "&" or "|" => OnBits((first, second) => $"((double)({first} {mark} {second}))"),
            "<<" => OnBits((first, second) => $"Functions.ShiftLeft({first}, {second})"),
            ">>" => OnBits((first, second) => $"Functions.ShiftRight({first}, {second})"),
            _ => throw NotAllowed(syntax),
        };

        (string Left, string Right) Operands(ValueKind kind) => (
            Require(left, syntax.Left, kind, $"each side of '{mark}'").Code,
            Require(right, syntax.Right, kind, $"each side of '{mark}'").Code);

        Term Infix(ValueKind takes, ValueKind gives)
        {
            var (first, second) = Operands(takes);
            return new Term($"({first} {mark} {second})", gives);
        }

        Term OnBits(Func<string, string, string> write)
        {
            var (first, second) = Operands(ValueKind.Number);
            return new Term(write($"frame.Whole({first})", $"frame.Whole({second})"), ValueKind.Number);
        }
    }

    private static Term Negated(Term term, bool isNegated) => isNegated ? new Term($"(!{term.Code})", term.Kind) : term;

    private Term TranslateEquality(BinaryExpressionSyntax syntax)
    {
        if (syntax.Right.IsKind(SyntaxKind.NullLiteralExpression))
            return TranslateIsEmpty(syntax.Left);
        if (syntax.Left.IsKind(SyntaxKind.NullLiteralExpression))
            return TranslateIsEmpty(syntax.Right);
        RefuseIfInexact(syntax.Left);
        RefuseIfInexact(syntax.Right);

        var (left, right) = (Translate(syntax.Left), Translate(syntax.Right));
        var areNumbers = left.Kind == ValueKind.Number && right.Kind == ValueKind.Number;
        if (areNumbers && left.Cell is var (_, first) && right.Cell is var (_, second))
            return new Term($"frame.Same({first}, {second})", ValueKind.Boolean);
        var kind = Unify(syntax, [left, right], $"the two sides of '{syntax.OperatorToken.Text}'", _ => "").Kind;
        var (one, other) = (left.As(kind)!.Code, right.As(kind)!.Code);
        var code = kind == ValueKind.Text ? $"Functions.Same({one}, {other})" : $"({one} == {other})";
        return new Term(code, ValueKind.Boolean);
    }

    // A 19-digit id would equal its neighbours too.
    private void RefuseIfInexact(ExpressionSyntax syntax)
    {
        if (Unbracketed(syntax) is LiteralExpressionSyntax literal
            && ValueOf(literal) is { Number: >= Value.MaxExact } && literal.Token.Text.All(char.IsAsciiDigit))
        {
            throw Refuse(ExpressionDiagnostics.InexactComparison(At(literal), Written(literal)));
        }
    }

    private Term TranslateIsEmpty(ExpressionSyntax syntax) => IsEmpty(Translate(syntax), syntax);

    private Term IsEmpty(Term term, ExpressionSyntax syntax) => term.Cell is var (_, code)
        ? new Term($"frame.IsEmpty({code})", ValueKind.Boolean)
        : throw Refuse(ExpressionDiagnostics.NeverEmpty(At(syntax), Written(syntax)));

    private Term TranslateDefault(BinaryExpressionSyntax syntax)
    {
        var cell = Translate(syntax.Left);
        var isEmpty = IsEmpty(cell, syntax.Left).Code;
        var term = Unify(
            syntax, [cell, Translate(syntax.Right)], "a column and its default",
            codes => $"({isEmpty} ? {codes[1]} : {codes[0]})");

        // '??' binds loosely, so 'h.flats ?? 0 * 900' multiplies only the default.
        var first = syntax.Right;
        while (first is BinaryExpressionSyntax { OperatorToken.Text: not "??" } binary)
            first = binary.Left;
        if (first != syntax.Right && first is LiteralExpressionSyntax)
        {
            diagnostics.Add(
                ExpressionDiagnostics.DefaultTakesTheRest(At(syntax.Right), Written(syntax.Left), Written(first)));
        }
        return term;
    }
}
