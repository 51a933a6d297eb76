namespace NetDesign.Dsl.Parser;

/// <summary>A statement. The parser has checked that it stands in a block that can hold it.</summary>
/// <remarks>
/// Edges, <c>node</c>, <c>along</c> and <c>attach</c> stand only in <c>graph</c>, and nothing else does but loops.
/// A scenario holds only demands (<c>connect</c>, <c>serve</c>, <c>root</c>, <c>require</c>) and loops.
/// <c>param</c>, <c>table</c>, <c>import</c>, <c>proper</c> and <c>inflation</c> stand only at the top level.
/// A loop at the top level may hold demands, <c>graph</c> blocks, scenarios and loops.
/// </remarks>
internal abstract record StatementSyntax(TextSpan Span);

/// <summary>Text that the parser has reported as an error. It may have been meant to declare anything.</summary>
internal sealed record BadStatementSyntax(TextSpan Span) : StatementSyntax(Span);

/// <summary><c>param name = EXPR</c></summary>
internal sealed record ParamSyntax(TextSpan Span, NameSyntax Name, ExpressionSyntax Value) : StatementSyntax(Span);

/// <summary><c>table name = "path" { option = EXPR }</c>. The path is an expression, usually a plain string.</summary>
internal sealed record TableSyntax(
    TextSpan Span, NameSyntax Name, ExpressionSyntax Path, IReadOnlyList<PropertySyntax> Options)
    : StatementSyntax(Span);

/// <summary><c>import "instance.stp"</c>. The path is an expression, usually a plain string.</summary>
internal sealed record ImportSyntax(TextSpan Span, ExpressionSyntax Path) : StatementSyntax(Span);

/// <summary><c>a -- b : COST</c>, or <c>existing a -- b</c>, which has no cost.</summary>
internal sealed record EdgeSyntax(TextSpan Span, NodeSyntax From, NodeSyntax To, ExpressionSyntax? Cost)
    : StatementSyntax(Span)
{
    public bool IsExisting => Cost is null;
}

/// <summary><c>node a { load = 2 }</c></summary>
internal sealed record NodeDeclarationSyntax(TextSpan Span, NodeSyntax Node, IReadOnlyList<PropertySyntax> Attributes)
    : StatementSyntax(Span);

/// <summary><c>along ROW : COST</c></summary>
internal sealed record AlongSyntax(TextSpan Span, NameSyntax Row, ExpressionSyntax Cost) : StatementSyntax(Span);

/// <summary><c>attach ROW : COST</c></summary>
internal sealed record AttachSyntax(TextSpan Span, NameSyntax Row, ExpressionSyntax Cost) : StatementSyntax(Span);

/// <summary><c>connect a, b, c</c>, perhaps with <c>twice</c> or <c>else pay P</c>, but not both.</summary>
/// <remarks>It has at least two nodes, and exactly two with a penalty.</remarks>
internal sealed record ConnectSyntax(
    TextSpan Span, IReadOnlyList<NodeSyntax> Nodes, bool Twice, ExpressionSyntax? Penalty) : StatementSyntax(Span);

/// <summary><c>root r, s</c></summary>
internal sealed record RootSyntax(TextSpan Span, IReadOnlyList<NodeSyntax> Nodes) : StatementSyntax(Span);

/// <summary><c>serve v</c> or <c>serve v else pay P</c></summary>
internal sealed record ServeSyntax(TextSpan Span, NodeSyntax Node, ExpressionSyntax? Penalty) : StatementSyntax(Span);

/// <summary><c>proper Name(S) => BODY</c></summary>
internal sealed record ProperSyntax(TextSpan Span, NameSyntax Name, NameSyntax Parameter, ExpressionSyntax Body)
    : StatementSyntax(Span);

/// <summary><c>require Name</c></summary>
internal sealed record RequireSyntax(TextSpan Span, NameSyntax Function) : StatementSyntax(Span);

/// <summary><c>inflation EXPR</c></summary>
internal sealed record InflationSyntax(TextSpan Span, ExpressionSyntax Factor) : StatementSyntax(Span);

/// <summary>A statement that holds others. Blocks nest at most <see cref="SyntaxTree.MaxNesting"/> deep.</summary>
internal abstract record BlockSyntax(TextSpan Span, IReadOnlyList<StatementSyntax> Body) : StatementSyntax(Span);

/// <summary><c>graph { … }</c></summary>
internal sealed record GraphSyntax(TextSpan Span, IReadOnlyList<StatementSyntax> Body) : BlockSyntax(Span, Body);

/// <summary><c>for row in table where COND { … }</c></summary>
internal sealed record ForTableSyntax(
    TextSpan Span, NameSyntax Variable, NameSyntax Table, ExpressionSyntax? Where, IReadOnlyList<StatementSyntax> Body)
    : BlockSyntax(Span, Body);

/// <summary><c>for i in FIRST..LAST where COND { … }</c></summary>
internal sealed record ForRangeSyntax(
    TextSpan Span, NameSyntax Variable, ExpressionSyntax First, ExpressionSyntax Last, ExpressionSyntax? Where,
    IReadOnlyList<StatementSyntax> Body) : BlockSyntax(Span, Body);

/// <summary><c>scenario name : PROBABILITY { … }</c>. The name is written in any of the ways that a node is.</summary>
internal sealed record ScenarioSyntax(
    TextSpan Span, NodeSyntax Name, ExpressionSyntax Probability, IReadOnlyList<StatementSyntax> Body)
    : BlockSyntax(Span, Body);
