using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>What the place of an expression asks of it.</summary>
/// <param name="Kind">The type that it must have.</param>
/// <param name="User">The place, for a message: "a cost".</param>
internal readonly record struct Expected(ValueKind Kind, string User);

/// <summary>Checks expressions. Literals, references and plain arithmetic are bound without loading Roslyn.</summary>
internal sealed class ExpressionBinder(SourceText source, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private readonly Dictionary<string, Form> forms = [];
    private readonly List<Form> uncompiled = [];
    private bool hasTooManyForms;

    public FormCache? Cache { get; init; }

    public bool NeedsRoslyn(ExpressionSyntax syntax) =>
        !syntax.IsLiteral && Reference.Read(source, syntax.Span) is null
        && ArithmeticReader.Read(source, syntax.Span) is null;

    /// <summary>The names that an expression uses as values, in the order written.</summary>
    public IReadOnlyList<string> NamesIn(ExpressionSyntax syntax) =>
        syntax.IsLiteral ? []
        : Reference.Read(source, syntax.Span) is { } reference ? [reference.Name.Text]
        : ArithmeticReader.Read(source, syntax.Span) is { } steps
            ? [.. steps.Select(step => step.Reference?.Name.Text).OfType<string>()]
        : ExpressionParser.NamesIn(source, syntax.Span);

    public BoundExpression Bind(ExpressionSyntax syntax, Scope scope, Expected? expected = null)
    {
        cancellation.ThrowIfCancellationRequested();
        var span = syntax.Span;
        var bound = syntax.Kind switch
        {
            ExpressionKind.String => new BoundLiteral(span, Value.Of(syntax.String!)),
            ExpressionKind.Boolean => new BoundLiteral(span, Value.Of(syntax.Boolean)),
            not ExpressionKind.Code => new BoundLiteral(span, Value.Of(syntax.Number)),
            _ => Reference.Read(source, span) switch
            {
                null => BindArithmetic(span, scope, expected) ?? BindCode(span, scope, expected),
                (var name, null) => scope.BindName(name),
                (var row, { } column) => scope.BindCell(span, row, column) is { } cell
                    ? new BoundCell(cell, expected is { Kind: var kind } && cell.CanBe(kind) ? kind : cell.Kind)
                    : new BoundError(span),
            },
        };
        if (expected is not var (wanted, user) || bound.Kind == wanted || bound.Kind == ValueKind.Error)
            return bound;
        var mistake = ExpressionDiagnostics.WrongType(
            source.Locate(span), source.Substring(span), bound.Kind, wanted, user);
        diagnostics.Add(bound.FirstCell?.WithExample(mistake, wanted) ?? mistake);
        return new BoundError(span);
    }

    /// <summary>The body of a proper function, or null if it has a mistake.</summary>
    public FunctionBody? BindBody(ExpressionSyntax syntax, Scope scope)
    {
        var expected = new Expected(ValueKind.Boolean, "the body of a proper function");
        return Translator.Translate(source, syntax.Span, scope, expected, diagnostics) is { } translation
            ? BodyRewriter.Rewrite(translation, syntax.Span, diagnostics, cancellation)
            : null;
    }

    /// <summary>Compiles, in one go, all that has been bound since the last time. Tells whether that worked.</summary>
    public bool Compile()
    {
        uncompiled.RemoveAll(form => Cache?.TryFill(form) == true);
        var succeeded = !hasTooManyForms
            && (uncompiled.Count == 0 || FormCompiler.Compile(uncompiled, diagnostics, cancellation));
        Cache?.Keep(uncompiled);
        uncompiled.Clear();
        return succeeded;
    }

    private BoundExpression? BindArithmetic(TextSpan span, Scope scope, Expected? expected) =>
        expected is null or { Kind: ValueKind.Number } ? BoundArithmetic.TryBind(source, span, scope) : null;

    private BoundExpression BindCode(TextSpan span, Scope scope, Expected? expected)
    {
        if (Translator.Translate(source, span, scope, expected, diagnostics) is not { } translation)
            return new BoundError(span);
        if (!forms.TryGetValue(translation.Code, out var form))
        {
            if (forms.Count == Limits.ExpressionForms)
            {
                if (!hasTooManyForms)
                    diagnostics.Add(ExpressionDiagnostics.TooManyForms(source.Locate(span)));
                hasTooManyForms = true;
                return new BoundError(span);
            }

            forms.Add(translation.Code, form = new Form(translation.Code, translation.Kind, span));
            uncompiled.Add(form);
        }

        return new BoundCode(span, form, translation.Numbers, translation.Cells);
    }
}
