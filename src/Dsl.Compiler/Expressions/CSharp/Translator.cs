using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static System.FormattableString;
using Diagnostic = NetDesign.Dsl.Parser.Diagnostic;
using Location = NetDesign.Dsl.Parser.Location;
using ModelName = NetDesign.Dsl.Parser.NameSyntax;
using SourceText = NetDesign.Dsl.Parser.SourceText;
using TextSpan = NetDesign.Dsl.Parser.TextSpan;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// The allow-list on syntax. It writes fresh C# for each construct that it knows and refuses every other, so no text
/// of the model's reaches the compiler except as an escaped string. It follows types as it goes, since how a cell is
/// read depends on where it stands.
/// </summary>
internal sealed partial class Translator(SourceText source, int offset, Scope scope, DiagnosticBag diagnostics)
{
    private readonly List<double> numbers = [];
    private readonly List<Cell> cells = [];

    /// <returns>Null if the expression has a mistake, of which the first is reported.</returns>
    public static Translation? Translate(
        SourceText source, TextSpan span, Scope scope, Expected? expected, DiagnosticBag diagnostics)
    {
        var (syntax, mistake) = ExpressionParser.Parse(source, span, scope.Sets);
        if (syntax is null)
        {
            diagnostics.Add(mistake!);
            return null;
        }

        var translator = new Translator(source, span.Start, scope, diagnostics);
        try
        {
            var term = expected is var (kind, user)
                ? translator.Translate(syntax, kind, user)
                : translator.Translate(syntax);
            return new Translation(term.Code, term.Kind, [.. translator.numbers], [.. translator.cells]);
        }
        catch (RefusedException)
        {
            return null;
        }
    }

    private Term Translate(ExpressionSyntax syntax) => TranslateSetUse(syntax) ?? syntax switch
    {
        ParenthesizedExpressionSyntax brackets => Translate(brackets.Expression),
        LiteralExpressionSyntax literal => TranslateLiteral(literal),
        IdentifierNameSyntax name => TranslateName(name),
        MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax row, Name: IdentifierNameSyntax column }
            when syntax.IsKind(SyntaxKind.SimpleMemberAccessExpression) => TranslateCell(syntax, row, NameOf(column)),
        ElementAccessExpressionSyntax { Expression: IdentifierNameSyntax row, ArgumentList.Arguments: [var header] }
            when header is { NameColon: null, Expression: LiteralExpressionSyntax { Token.Value: string text } } =>
            TranslateCell(syntax, row, new ModelName(SpanOf(header), text)),
        PrefixUnaryExpressionSyntax unary => TranslateUnary(unary),
        BinaryExpressionSyntax binary => TranslateBinary(binary),
        ConditionalExpressionSyntax conditional => TranslateConditional(conditional),
        IsPatternExpressionSyntax test => TranslateIs(test),
        SwitchExpressionSyntax choice => TranslateSwitch(choice),
        InvocationExpressionSyntax call => TranslateCall(call),
        InterpolatedStringExpressionSyntax text => TranslateInterpolated(text),
        _ => throw NotAllowed(syntax),
    };

    private Term Translate(ExpressionSyntax syntax, ValueKind wanted, string user) =>
        Require(Translate(syntax), syntax, wanted, user);

    private Term Require(Term term, SyntaxNode syntax, ValueKind wanted, string user)
    {
        if (term.As(wanted) is { } read)
            return read;
        var mistake = ExpressionDiagnostics.WrongType(At(syntax), Written(syntax), term.Kind, wanted, user);
        throw Refuse(term.Cell?.Cell.WithExample(mistake, wanted) ?? mistake);
    }

    private Term TranslateLiteral(LiteralExpressionSyntax literal)
    {
        var value = ValueOf(literal) ?? throw NotAllowed(literal);
        if (value.Kind != ValueKind.Number)
            return value.Kind == ValueKind.Text ? TextTerm(value.Text) : new Term(value.ToString(), value.Kind);

        RefuseIfRounded(literal, value.Number);

        // As an argument, so that '120 * trench' and '80 * trench' are compiled as one.
        numbers.Add(value.Number);
        return new Term(Invariant($"numbers[{numbers.Count - 1}]"), ValueKind.Number);
    }

    private static Value? ValueOf(LiteralExpressionSyntax literal) => literal.Kind() switch
    {
        SyntaxKind.NumericLiteralExpression => Value.Of(NumberOf(literal.Token)),
        SyntaxKind.StringLiteralExpression or SyntaxKind.CharacterLiteralExpression =>
            Value.Of(literal.Token.ValueText),
        SyntaxKind.TrueLiteralExpression => Value.Of(true),
        SyntaxKind.FalseLiteralExpression => Value.Of(false),
        _ => null,
    };

    // From the digits, so that neither a suffix nor the size of C#'s integers changes the value.
    private static double NumberOf(SyntaxToken token)
    {
        var digits = token.Text.Replace("_", "").ToUpperInvariant();
        if (digits is not ['0', 'X' or 'B', ..])
            return double.Parse(digits.TrimEnd('U', 'L', 'F', 'D', 'M'), CultureInfo.InvariantCulture);
        var radix = digits[1] == 'X' ? 16 : 2;
        return digits[2..].TrimEnd('U', 'L')
            .Aggregate(0.0, (sum, digit) => sum * radix + "0123456789ABCDEF".IndexOf(digit));
    }

    private Term TranslateName(IdentifierNameSyntax name) => scope.BindName(NameOf(name)) switch
    {
        BoundParameter { Kind: not ValueKind.Error and var kind, Symbol.Slot: var slot } =>
            new Term(Invariant($"frame.{kind}({slot})"), kind),
        BoundLength => new Term("frame.Length()", ValueKind.Number),
        BoundCounter counter => new Term(Invariant($"frame.Counter({counter.Depth})"), ValueKind.Number),
        _ => throw new RefusedException(),
    };

    private Term TranslateCell(ExpressionSyntax syntax, IdentifierNameSyntax row, ModelName column)
    {
        var cell = scope.BindCell(SpanOf(syntax), NameOf(row), column) ?? throw new RefusedException();
        cells.Add(cell);
        var code = Invariant($"cells[{cells.Count - 1}]");
        return Read(cell.Kind)!;

        Term? Read(ValueKind kind) =>
            cell.CanBe(kind) ? new Term($"frame.{kind}({code})", kind) { Cell = (cell, code), Reread = Read } : null;
    }

    private Term TranslateConditional(ConditionalExpressionSyntax syntax)
    {
        var condition = Translate(syntax.Condition, ValueKind.Boolean, "what stands before '?'").Code;
        return Unify(
            syntax, [Translate(syntax.WhenTrue), Translate(syntax.WhenFalse)], "the two results of '? :'",
            codes => $"({condition} ? {codes[0]} : {codes[1]})");
    }

    /// <summary>Puts together terms that must have one type: the first of theirs that all can be read as.</summary>
    private Term Unify(SyntaxNode syntax, IReadOnlyList<Term> terms, string parts, Func<string[], string> write)
    {
        var kinds = terms.Select(term => term.Kind).Distinct().ToList();
        return kinds.Select(kind => Term.Choice(terms, kind, write)).FirstOrDefault(term => term is not null)
            ?? throw Refuse(ExpressionDiagnostics.MixedTypes(At(syntax), kinds[0], kinds[1], parts));
    }

    private RefusedException NotAllowed(SyntaxNode syntax)
    {
        var hint = syntax switch
        {
            CastExpressionSyntax => "Floor(...), Ceiling(...) and Round(...) give whole numbers",
            TupleExpressionSyntax => "write decimals with a point, and join conditions with &&",
            ElementAccessExpressionSyntax => "square brackets hold only a header in quotes: row[\"Length (m)\"]",
            _ when syntax.IsKind(SyntaxKind.NullLiteralExpression) => "test for an empty cell with: row.column == null",
            _ when syntax.IsKind(SyntaxKind.ExclusiveOrExpression) => "write Pow(x, 2) for a power",
            _ => null,
        };
        return Refuse(ExpressionDiagnostics.NotAllowed(At(syntax), Wording.Quote(Written(syntax)), hint));
    }

    private RefusedException Refuse(Diagnostic mistake)
    {
        diagnostics.Add(mistake);
        return new RefusedException();
    }

    private static ExpressionSyntax Unbracketed(ExpressionSyntax syntax)
    {
        while (syntax is ParenthesizedExpressionSyntax brackets)
            syntax = brackets.Expression;
        return syntax;
    }

    private TextSpan SpanOf(SyntaxNode syntax) => new(offset + syntax.SpanStart, syntax.Span.Length);

    private Location At(SyntaxNode syntax) => source.Locate(SpanOf(syntax));

    private string Written(SyntaxNode syntax) => source.Substring(SpanOf(syntax));

    private ModelName NameOf(SimpleNameSyntax name) => new(SpanOf(name), Written(name).TrimStart('@'));

    /// <summary>Ends the translation of an expression whose mistake has been reported.</summary>
    private sealed class RefusedException : Exception;
}
