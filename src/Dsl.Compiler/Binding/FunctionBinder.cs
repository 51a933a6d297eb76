using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

internal sealed class FunctionSymbol(ProperSyntax syntax) : Symbol(syntax.Name, "a proper function")
{
    public ProperSyntax Syntax => syntax;

    /// <summary>Null if it has a mistake, which has been reported.</summary>
    public FunctionBody? Body { get; set; }

    public bool IsRequired { get; set; }
}

/// <summary>What the body of a proper function sees besides parameters.</summary>
/// <param name="Name">What the function calls its set.</param>
/// <param name="Attributes">The type of each node attribute, in the order first given.</param>
internal sealed record SetScope(string Name, IReadOnlyDictionary<string, ValueKind> Attributes)
{
    public const string AllNodes = "V";

    public bool IsSet(string name) => name == Name || name == AllNodes;
}

/// <summary>Binds <c>proper</c> and <c>require</c>. Functions have a set of names of their own.</summary>
internal sealed class FunctionBinder
{
    private const int MostCandidates = 500;

    private readonly OrderedDictionary<string, FunctionSymbol> functions = [];
    private readonly Globals globals;
    private readonly DiagnosticBag diagnostics;
    private bool hasUnknownName;

    public FunctionBinder(SyntaxTree tree, Globals globals, DiagnosticBag diagnostics)
    {
        (this.globals, this.diagnostics) = (globals, diagnostics);
        foreach (var syntax in tree.Statements.OfType<ProperSyntax>())
        {
            var (span, name) = (syntax.Name.Span, syntax.Name.Text);
            if (!functions.TryAdd(name, new FunctionSymbol(syntax)))
                diagnostics.Add(BindingDiagnostics.DuplicateName(At(span), name, At(functions[name].Span)));
        }
    }

    public FunctionSymbol? BindRequired(NameSyntax name)
    {
        if (functions.TryGetValue(name.Text, out var function))
        {
            function.IsRequired = true;
            return function;
        }

        hasUnknownName = true;
        if (globals.IsComplete)
        {
            diagnostics.Add(
                FunctionDiagnostics.UnknownFunction(
                    At(name.Span), name.Text, [.. functions.Keys.Take(MostCandidates)]));
        }

        return null;
    }

    /// <summary>Comes after the statements, which declare the attributes.</summary>
    public void BindBodies(IReadOnlyDictionary<string, ValueKind> attributes, ExpressionBinder expressions)
    {
        foreach (var function in functions.Values)
        {
            var set = function.Syntax.Parameter;
            var scope = new Scope(globals, diagnostics) { Sets = new SetScope(set.Text, attributes) };
            if (set.Text == SetScope.AllNodes)
                diagnostics.Add(FunctionDiagnostics.SetNamedAsAll(At(set.Span)));
            else
                function.Body = expressions.BindBody(function.Syntax.Body, scope);
            if (function is { IsRequired: false, Body: not null } && globals.IsComplete && !hasUnknownName)
                diagnostics.Add(FunctionDiagnostics.NeverRequired(At(function.Span), function.Name));
        }
    }

    private Location At(TextSpan span) => diagnostics.Locate(span);
}
