using System.Runtime.InteropServices;
using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Gathers the nodes, edges and attributes that statements declare.</summary>
internal sealed class GraphBuilder(ValueReader reader, Limits limits, DiagnosticBag diagnostics) : IStatementSink
{
    private readonly List<Edge> edges = [];
    private readonly List<int> existing = [];
    private readonly OrderedDictionary<string, NodeAttribute> attributes = [];
    private readonly List<InstancePoint> importedPoints = [];
    private BuiltMap? map;
    private long attributeValues;
    private long attributeCharacters;

    // Each is to become an edge or more.
    private int mapRows;
    private TextSpan lastMapRow;

    public NodeTable Nodes { get; } = new();

    /// <summary>Whether an error has kept some node from being declared.</summary>
    public bool HasLostNodes { get; private set; }

    private MapBuilder Maps => field ??= new MapBuilder(Nodes, reader, diagnostics);

    public bool Add(BoundStatement statement)
    {
        // Statements that add in bulk are refused before they take the memory.
        var (newEdges, leastNodes) = statement switch
        {
            BoundPlainEdges plain => (plain.End - plain.Start, 0),
            BoundImport { Instance: var file } => (file.Edges.Length, file.IsDense ? file.NodeCount : 0),
            _ => (0, 0),
        };
        if (newEdges > 0 && !IsWithinLimits(statement.Span, newEdges, leastNodes))
            return false;

        if (statement is BoundEdge edge)
            AddEdge(edge);
        else if (statement is BoundNodeDeclaration node)
            AddNode(node);
        else if (statement is BoundPlainEdges run)
            AddPlainEdges(run);
        else if (statement is BoundMapEdges row)
            AddMapRow(row);
        else
            AddInstance(((BoundImport)statement).Instance, statement.Span);
        return IsWithinLimits(statement.Span);
    }

    /// <summary>Adds the edges of <c>along</c> and <c>attach</c>, once every statement has run without error.</summary>
    public void AddMapEdges(NetworkCache networks, CancellationToken cancellation)
    {
        map = Maps.Build(edges, networks, cancellation);
        reader.Repeats.Report(diagnostics);
        mapRows = 0;
        IsWithinLimits(lastMapRow);
    }

    public Model ToModel(Demands demands)
    {
        // Last, so that the model's own coordinates win wherever they are declared.
        foreach (var (number, x, y) in importedPoints)
        {
            if (Nodes.Find(number) is var node and >= 0)
            {
                Attribute("x", ValueKind.Number).TrySet(node, Value.Of(x));
                Attribute("y", ValueKind.Number).TrySet(node, Value.Of(y));
            }
        }

        var graph = new Graph(Nodes.Count, CollectionsMarshal.AsSpan(edges));
        var geography = new Geography(graph, [.. attributes.Values], Maps.RowOfNode, map);
        return new Model(Nodes, graph, existing, [.. attributes.Values], demands, geography);
    }

    private bool IsWithinLimits(TextSpan span, long newEdges = 0, int leastNodes = 0)
    {
        if (edges.Count + newEdges + mapRows > limits.Edges)
            diagnostics.Add(EvaluationDiagnostics.TooMany(reader.At(span), "edges", limits.Edges));
        else if (Math.Max(Nodes.Count, leastNodes) > limits.Nodes)
            diagnostics.Add(EvaluationDiagnostics.TooMany(reader.At(span), "nodes", limits.Nodes));
        else if (attributeValues > limits.AttributeValues)
            diagnostics.Add(EvaluationDiagnostics.TooMany(reader.At(span), "attribute values", limits.AttributeValues));
        else if (Nodes.CharacterCount + attributeCharacters > limits.NameCharacters)
            diagnostics.Add(EvaluationDiagnostics.NamesTooLong(reader.At(span), limits.NameCharacters));
        else
            return true;
        return false;
    }

    private void AddMapRow(BoundMapEdges row)
    {
        (mapRows, lastMapRow) = (mapRows + 1, row.Span);
        Maps.Add(row, row.Attached is null ? -1 : Declare(row.Attached));
    }

    private void AddEdge(BoundEdge edge)
    {
        var (from, to) = (Declare(edge.From), Declare(edge.To));
        var cost = 0.0;
        if ((edge.Cost is null || reader.TryAmount(edge.Cost, "cost", out cost)) && from >= 0 && to >= 0)
            AddEdge(new Edge(from, to, cost), edge.Cost is null, edge.Span);
    }

    private void AddPlainEdges(BoundPlainEdges run)
    {
        edges.EnsureCapacity(edges.Count + run.End - run.Start);
        for (var index = run.Start; index < run.End; index++)
        {
            var edge = (EdgeSyntax)run.Block[index];
            var (from, to) = (Nodes.Declare(edge.From.Text), Nodes.Declare(edge.To.Text));
            AddEdge(new Edge(from, to, Math.Abs(edge.Cost?.Number ?? 0)), edge.IsExisting, edge.Span);
        }
    }

    private void AddInstance(SteinerInstance instance, TextSpan span)
    {
        // The file's own order tends to keep neighbours close in memory.
        for (var number = 1; instance.IsDense && number <= instance.NodeCount; number++)
            Nodes.Declare(number);
        edges.EnsureCapacity(edges.Count + instance.Edges.Length);
        foreach (var (from, to, cost) in instance.Edges.Span)
        {
            AddEdge(new Edge(Nodes.Declare(from), Nodes.Declare(to), cost), isExisting: false, span);
            if (Nodes.Count > limits.Nodes)
                return;
        }

        if (!instance.IsDense)
            DeclareDemandNodes(instance);
        importedPoints.AddRange(instance.Coordinates);
    }

    private void DeclareDemandNodes(SteinerInstance instance)
    {
        var numbers = instance.Terminals
            .Concat(instance.Prizes.Select(prize => prize.Node))
            .Concat(instance.Pairs.SelectMany(pair => new[] { pair.First, pair.Second }));
        foreach (var number in instance.Root is { } root ? numbers.Append(root) : numbers)
            Nodes.Declare(number);
    }

    private void AddEdge(Edge edge, bool isExisting, TextSpan span)
    {
        if (edge.From == edge.To)
            ReportSelfLoop(edge.From, span);
        if (isExisting)
            existing.Add(edges.Count);
        edges.Add(edge);
    }

    private void ReportSelfLoop(int node, TextSpan span) => reader.Repeats
        .Count("self-loop", span, () => nodes => EvaluationDiagnostics.SelfLoops(reader.At(span), nodes))
        .Note(node, Nodes);

    private void AddNode(BoundNodeDeclaration declaration)
    {
        var node = Declare(declaration.Node);
        foreach (var (symbol, expression) in declaration.Attributes)
        {
            if (node < 0 || !reader.TryValue(expression, out var value))
                continue;
            var attribute = Attribute(symbol.Name, symbol.Kind);
            if (!attribute.IsGiven(node))
            {
                attributeValues++;
                attributeCharacters += value.Text.Length;
            }

            if (!double.IsFinite(value.Number))
                reader.ReportAmount(expression, "attribute", value.Number);
            else if (!attribute.TrySet(node, value))
                ReportConflict(expression, node, attribute, value);
        }
    }

    private void ReportConflict(BoundExpression expression, int node, NodeAttribute attribute, Value value) =>
        reader.Fail(expression, "conflict", at =>
            EvaluationDiagnostics.ConflictingAttribute(at, Nodes[node], attribute.Name, attribute[node], value));

    private NodeAttribute Attribute(string name, ValueKind kind)
    {
        if (!attributes.TryGetValue(name, out var attribute))
            attributes.Add(name, attribute = new NodeAttribute(name, kind));
        return attribute;
    }

    private int Declare(BoundNode node)
    {
        if (!reader.TryName(node, out var name))
        {
            HasLostNodes = true;
            return -1;
        }

        var declared = Nodes.Declare(name);
        if (node.Row is not null)
            Maps.Claim(declared, node);
        return declared;
    }
}
