using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// A model with its names resolved, files read and expressions compiled. Evaluating never changes it.
/// </summary>
internal sealed record BoundModel(DiagnosticBag Diagnostics, IReadOnlyList<string> Files, Globals Globals)
{
    public SyntaxTree? Syntax { get; init; }

    /// <summary>Each after those that it uses.</summary>
    public IReadOnlyList<ParameterSymbol> Parameters { get; init; } = [];

    public BoundBlock Statements { get; init; } = new();

    /// <summary>The first <c>root</c> statement, whether or not it ever runs.</summary>
    public TextSpan? FirstRoot { get; init; }

    public NetworkCache Networks { get; } = new();
}

/// <summary>
/// Statements sorted by when they run: the whole graph comes first, so that their order does not matter.
/// </summary>
internal sealed class BoundBlock
{
    public List<BoundStatement> Graph { get; } = [];

    public List<BoundStatement> Demands { get; } = [];

    public void AddImport(BoundImport import)
    {
        Graph.Add(import);
        Demands.Add(import);
    }
}

/// <summary>A node as a statement names it.</summary>
/// <param name="Name">Its name, as text.</param>
/// <param name="IsParameterName">Whether it is written like a parameter, whose value may have been meant.</param>
internal sealed record BoundNode(BoundExpression Name, bool IsParameterName = false)
{
    public TextSpan Span => Name.Span;

    /// <summary>Not null if the node is a whole row of a map.</summary>
    public RowSymbol? Row { get; init; }
}

internal abstract record BoundStatement(TextSpan Span);

/// <summary>An edge. An existing one has no cost.</summary>
internal sealed record BoundEdge(TextSpan Span, BoundNode From, BoundNode To, BoundExpression? Cost)
    : BoundStatement(Span);

/// <summary>A run of edges with nothing in them to bind, taken straight from the syntax of a block.</summary>
internal sealed record BoundPlainEdges(TextSpan Span, IReadOnlyList<StatementSyntax> Block, int Start, int End)
    : BoundStatement(Span);

/// <summary><c>along</c>, or <c>attach</c> if it has a node. Its loops are those around it, outermost first.</summary>
internal sealed record BoundMapEdges(
    TextSpan Span, RowSymbol Row, BoundNode? Attached, BoundExpression Cost, IReadOnlyList<LoopSymbol> Loops)
    : BoundStatement(Span);

internal sealed record BoundAttribute(AttributeSymbol Symbol, BoundExpression Value);

internal sealed record BoundNodeDeclaration(TextSpan Span, BoundNode Node, BoundAttribute[] Attributes)
    : BoundStatement(Span);

internal sealed record BoundImport(TextSpan Span, SteinerInstance Instance) : BoundStatement(Span);

internal sealed record BoundConnect(TextSpan Span, BoundNode[] Nodes, BoundExpression? Penalty, bool IsTwice)
    : BoundStatement(Span);

internal sealed record BoundRequire(TextSpan Span, FunctionSymbol Function) : BoundStatement(Span);

internal sealed record BoundRoot(TextSpan Span, BoundNode[] Nodes) : BoundStatement(Span);

internal sealed record BoundServe(TextSpan Span, BoundNode Node, BoundExpression? Penalty) : BoundStatement(Span);

internal sealed record BoundInflation(TextSpan Span, BoundExpression Factor) : BoundStatement(Span);

/// <summary>The head of a scenario. The demands from here to its end are its own.</summary>
internal sealed record BoundScenario(TextSpan Span, BoundNode Name, BoundExpression Probability) : BoundStatement(Span);

internal sealed record BoundScenarioEnd(TextSpan Span) : BoundStatement(Span);

/// <summary>
/// A loop through a table's rows or, if it has a range, through that. Its span is its table or range.
/// </summary>
internal sealed record BoundLoop(
    TextSpan Span, LoopSymbol Variable, (BoundExpression First, BoundExpression Last)? Range, BoundExpression? Where,
    BoundStatement[] Body) : BoundStatement(Span);
