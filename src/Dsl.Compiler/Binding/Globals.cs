using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>The parameters and tables of a model, which share one set of names and are seen everywhere.</summary>
internal sealed class Globals
{
    private readonly Dictionary<string, Symbol> symbols = [];
    private readonly List<ParameterSymbol> parameters = [];
    private readonly List<TableSymbol> tables = [];

    public IReadOnlyList<ParameterSymbol> Parameters => parameters;

    public IReadOnlyList<TableSymbol> Tables => tables;

    /// <summary>False if some text could not be read. It may have declared a name, so none is called unknown.</summary>
    public bool IsComplete { get; init; } = true;

    public static Globals Declare(SyntaxTree tree, DiagnosticBag diagnostics)
    {
        var globals = new Globals { IsComplete = !tree.Statements.Any(each => each is BadStatementSyntax) };
        foreach (var statement in tree.Statements)
        {
            if (statement is ParamSyntax parameter)
            {
                globals.Declare(
                    new ParameterSymbol(parameter, globals.parameters.Count), globals.parameters, diagnostics);
            }
            else if (statement is TableSyntax table)
                globals.Declare(new TableSymbol(table), globals.tables, diagnostics);
        }

        return globals;
    }

    /// <summary>Whether an expression would take this name for a literal.</summary>
    public static bool IsValue(string name) => name is "true" or "false" or "null";

    public Symbol? Find(string name) => symbols.GetValueOrDefault(name);

    public ParameterSymbol? FindParameter(string name) => Find(name) as ParameterSymbol;

    private void Declare<T>(T symbol, List<T> list, DiagnosticBag diagnostics)
        where T : Symbol
    {
        if (IsValue(symbol.Name))
        {
            diagnostics.Add(BindingDiagnostics.ValueAsName(diagnostics.Locate(symbol.Span), symbol.Name));
        }
        else if (Find(symbol.Name) is { } first)
        {
            diagnostics.Add(BindingDiagnostics.DuplicateName(
                diagnostics.Locate(symbol.Span), symbol.Name, diagnostics.Locate(first.Span)));
        }
        else
        {
            symbols.Add(symbol.Name, symbol);
            list.Add(symbol);
        }
    }
}
