using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Binds edges, nodes, demands and loops. It recurses no deeper than the parser lets blocks nest.</summary>
internal sealed class StatementBinder(
    IReadOnlyDictionary<TextSpan, SteinerInstance> instances, FunctionBinder functions, ExpressionBinder expressions,
    DiagnosticBag diagnostics)
{
    private static readonly Expected Cost = new(ValueKind.Number, "a cost");
    private static readonly Expected Penalty = new(ValueKind.Number, "a penalty");
    private static readonly Expected Condition = new(ValueKind.Boolean, "a condition");
    private static readonly Expected RangeEnd = new(ValueKind.Number, "the end of a range");
    private static readonly Expected Coordinate = new(ValueKind.Number, "a coordinate");
    private static readonly Expected Probability = new(ValueKind.Number, "a probability");
    private static readonly Expected Inflation = new(ValueKind.Number, "the inflation");

    private readonly Dictionary<string, AttributeSymbol> attributes = [];
    private TextSpan? firstInflation;
    private bool isInScenario;

    public TextSpan? FirstRoot { get; private set; }

    /// <summary>The attributes met so far. One whose values all have mistakes has the error type.</summary>
    public OrderedDictionary<string, ValueKind> AttributeKinds { get; } = [];

    public BoundBlock BindBlock(IReadOnlyList<StatementSyntax> statements, Scope scope, BoundBlock? into = null)
    {
        var block = into ?? new BoundBlock();
        for (var next = 0; next < statements.Count;)
        {
            var start = next;
            while (next < statements.Count && IsPlainEdge(statements[next], scope))
                next++;
            if (next > start)
                block.Graph.Add(new BoundPlainEdges(statements[start].Span, statements, start, next));
            else
                BindStatement(statements[next++], scope, block);
        }

        return block;
    }

    private static bool IsPlainEdge(StatementSyntax statement, Scope scope)
    {
        return scope.Depth == 0
            && statement is EdgeSyntax { Cost: null or { IsNumber: true, Number: >= 0 and <= Graph.MaxCost } } edge
            && IsPlain(edge.From) && IsPlain(edge.To);

        bool IsPlain(NodeSyntax node) => node.Kind == NodeKind.Name
            ? scope.Find(node.Text) is null
            : node is { Kind: NodeKind.Number or NodeKind.String, Text.Length: > 0 };
    }

    private void BindStatement(StatementSyntax statement, Scope scope, BoundBlock block)
    {
        var span = statement.Span;
        switch (statement)
        {
            case GraphSyntax graph:
                BindBlock(graph.Body, scope, block);
                break;
            case EdgeSyntax edge:
                var (from, to) = (BindNode(edge.From, scope), BindNode(edge.To, scope));
                block.Graph.Add(new BoundEdge(span, from, to, BindIfGiven(edge.Cost, scope, Cost)));
                break;
            case NodeDeclarationSyntax node:
                var declared = BindNode(node.Node, scope);
                block.Graph.Add(new BoundNodeDeclaration(span, declared, BindAttributes(node, scope)));
                break;
            case AlongSyntax along:
                BindMapEdges(along, along.Row, along.Cost, scope, block);
                break;
            case AttachSyntax attach:
                BindMapEdges(attach, attach.Row, attach.Cost, scope, block);
                break;
            case ImportSyntax when instances.TryGetValue(span, out var instance):
                block.AddImport(new BoundImport(span, instance));
                if (instance.Coordinates.Count > 0)
                    AttributeKinds["x"] = AttributeKinds["y"] = ValueKind.Number;
                break;
            case ConnectSyntax connect:
                var nodes = BindNodes(connect.Nodes, scope);
                var penalty = BindIfGiven(connect.Penalty, scope, Penalty);
                block.Demands.Add(new BoundConnect(span, nodes, penalty, connect.Twice));
                break;
            case RequireSyntax require when functions.BindRequired(require.Function) is { } function:
                block.Demands.Add(new BoundRequire(span, function));
                break;
            case RootSyntax when isInScenario:
                diagnostics.Add(ScenarioDiagnostics.RootInScenario(At(span)));
                break;
            case RootSyntax root:
                FirstRoot ??= span;
                block.Demands.Add(new BoundRoot(span, BindNodes(root.Nodes, scope)));
                break;
            case ServeSyntax serve:
                var served = BindNode(serve.Node, scope);
                block.Demands.Add(new BoundServe(span, served, BindIfGiven(serve.Penalty, scope, Penalty)));
                break;
            case ForTableSyntax loop:
                LoopSymbol row = scope.BindTable(loop.Table) is { } table
                    ? new RowSymbol(loop.Variable, scope.Depth, table)
                    : new BadRowSymbol(loop.Variable, scope.Depth);
                BindLoop(new BoundLoop(loop.Table.Span, row, null, null, []), loop.Where, loop.Body, scope, block);
                break;
            case ForRangeSyntax loop:
                var first = expressions.Bind(loop.First, scope, RangeEnd);
                var last = expressions.Bind(loop.Last, scope, RangeEnd);
                var counter = new CounterSymbol(loop.Variable, scope.Depth);
                var head = new BoundLoop(first.Span.Through(last.Span), counter, (first, last), null, []);
                BindLoop(head, loop.Where, loop.Body, scope, block);
                break;
            case ScenarioSyntax scenario:
                BindScenario(scenario, scope, block);
                break;
            case InflationSyntax when firstInflation is { } earlier:
                diagnostics.Add(ScenarioDiagnostics.RepeatedInflation(At(span), At(earlier)));
                break;
            case InflationSyntax inflation:
                firstInflation = span;
                block.Demands.Add(new BoundInflation(span, expressions.Bind(inflation.Factor, scope, Inflation)));
                break;
        }
    }

    private void BindScenario(ScenarioSyntax scenario, Scope scope, BoundBlock block)
    {
        // A parameter may well be named after the scenario whose probability it is.
        var name = scenario.Name is { Kind: NodeKind.Name, Text: var text } && scope.Find(text) is ParameterSymbol
            ? new BoundNode(new BoundLiteral(scenario.Name.Span, Value.Of(text)))
            : BindNode(scenario.Name, scope);
        var probability = expressions.Bind(scenario.Probability, scope, Probability);
        var head = scenario.Span.Through(scenario.Probability.Span);
        block.Demands.Add(new BoundScenario(head, name, probability));
        isInScenario = true;
        BindBlock(scenario.Body, scope, block);
        isInScenario = false;
        block.Demands.Add(new BoundScenarioEnd(head));
    }

    private void BindMapEdges(
        StatementSyntax statement, NameSyntax name, ExpressionSyntax syntax, Scope scope, BoundBlock block)
    {
        var isAttached = statement is AttachSyntax;
        var row = scope.BindMapRow(name, isAttached ? "attach" : "along");
        var cost = expressions.Bind(syntax, scope.WithLength(syntax.Span), Cost);
        if (row is null)
            return;
        var node = isAttached ? RowAsNode(name.Span, row) : null;
        block.Graph.Add(new BoundMapEdges(statement.Span, row, node, cost, scope.Loops));
    }

    private static BoundNode RowAsNode(TextSpan span, RowSymbol row) =>
        new(new BoundCell(new Cell(span, row, row.Table.NameColumn), ValueKind.Text)) { Row = row };

    private void BindLoop(
        BoundLoop head, ExpressionSyntax? where, IReadOnlyList<StatementSyntax> statements, Scope outer,
        BoundBlock block)
    {
        var scope = outer.Enter(head.Variable);
        var loop = head with { Where = BindIfGiven(where, scope, Condition) };
        var body = BindBlock(statements, scope);
        if (body.Graph.Count > 0)
            block.Graph.Add(loop with { Body = [.. body.Graph] });
        if (body.Demands.Count > 0)
            block.Demands.Add(loop with { Body = [.. body.Demands] });
    }

    private BoundAttribute[] BindAttributes(NodeDeclarationSyntax node, Scope scope)
    {
        Properties.AreDistinct(node.Attributes, diagnostics);
        List<BoundAttribute> bound = [];
        foreach (var (name, syntax) in node.Attributes)
        {
            var value = expressions.Bind(syntax, scope, name.Text is "x" or "y" ? Coordinate : null);
            if (AttributeKinds.GetValueOrDefault(name.Text) == ValueKind.Error)
                AttributeKinds[name.Text] = value.Kind;
            if (value.Kind == ValueKind.Error)
                continue;
            if (!attributes.TryGetValue(name.Text, out var symbol))
                attributes.Add(name.Text, symbol = new AttributeSymbol(name, value.Kind));
            if (symbol.Kind != value.Kind)
            {
                diagnostics.Add(
                    BindingDiagnostics.AttributeOfTwoTypes(At(value.Span), symbol, value.Kind, At(symbol.Span)));
            }
            bound.Add(new BoundAttribute(symbol, value));
        }

        return [.. bound];
    }

    private BoundExpression? BindIfGiven(ExpressionSyntax? syntax, Scope scope, Expected expected) =>
        syntax is { } given ? expressions.Bind(given, scope, expected) : null;

    private BoundNode[] BindNodes(IReadOnlyList<NodeSyntax> nodes, Scope scope) =>
        [.. nodes.Select(node => BindNode(node, scope))];

    private BoundNode BindNode(NodeSyntax node, Scope scope)
    {
        var span = node.Span;
        if (node.Kind == NodeKind.Interpolated)
            return new BoundNode(expressions.Bind(new ExpressionSyntax(span), scope));
        if (node.Column is { } column)
        {
            var row = new NameSyntax(new TextSpan(span.Start, node.Text.Length), node.Text);
            var asNode = node.Kind == NodeKind.Column ? $"{node.Text}.{column.Text}" : null;
            var cell = scope.BindCell(span, row, column, asNode);
            return new BoundNode(cell is null ? new BoundError(span) : new BoundCell(cell, ValueKind.Text));
        }

        var symbol = node.Kind == NodeKind.Name ? scope.Find(node.Text) : null;
        if (symbol is CounterSymbol counter)
            return new BoundNode(new BoundCounter(span, ValueKind.Text, counter.Depth));
        if (symbol is RowSymbol { Table.Rows: MapTable } mapRow)
            return RowAsNode(span, mapRow);
        if (symbol is RowSymbol wholeRow)
            diagnostics.Add(BindingDiagnostics.RowAsNode(At(span), wholeRow));
        else if (symbol is ParameterSymbol)
            diagnostics.Add(BindingDiagnostics.ParameterAsNode(At(span), node.Text));
        return new BoundNode(new BoundLiteral(span, Value.Of(node.Text)), symbol is ParameterSymbol);
    }

    private Location At(TextSpan span) => diagnostics.Locate(span);
}
