namespace NetDesign.Dsl.LanguageServer;

/// <summary>Finds what each name in a tree stands for, by the binder's rules but without reading any file.</summary>
internal sealed class IndexBuilder(SyntaxTree tree)
{
    private readonly List<Occurrence> found = [];
    private readonly Dictionary<string, Referent> globals = [];
    private readonly List<Referent> locals = [];
    private readonly Scanner scanner = new(tree.Source);

    public List<Occurrence> Build()
    {
        foreach (var statement in tree.Statements)
        {
            if (statement is ParamSyntax { Name.Text: var parameter })
                globals.TryAdd(parameter, new Referent(Role.Parameter, parameter));
            else if (statement is TableSyntax { Name.Text: var table })
                globals.TryAdd(table, new Referent(Role.Table, table));
        }

        AddBlock(tree.Statements);
        return WithNodesDeclared();
    }

    private void AddBlock(IReadOnlyList<StatementSyntax> block)
    {
        foreach (var statement in block)
        {
            var outer = locals.Count;
            AddHead(statement);
            if (statement is BlockSyntax inner)
                AddBlock(inner.Body);
            locals.RemoveRange(outer, locals.Count - outer);
        }
    }

    private void AddHead(StatementSyntax statement)
    {
        switch (statement)
        {
            case EdgeSyntax edge:
                AddNodes([edge.From, edge.To], isInGraph: true);
                AddCode(edge.Cost);
                break;
            case NodeDeclarationSyntax node:
                AddNodes([node.Node], isInGraph: true);
                AddProperties(node.Attributes, Role.Attribute);
                break;
            case ParamSyntax parameter:
                Declare(parameter.Name, Role.Parameter);
                AddCode(parameter.Value);
                break;
            case TableSyntax table:
                Declare(table.Name, Role.Table);
                AddCode(table.Path);
                AddProperties(table.Options, Role.Option);
                break;
            case ImportSyntax import:
                AddCode(import.Path);
                break;
            case InflationSyntax inflation:
                AddCode(inflation.Factor);
                break;
            case AlongSyntax along:
                AddMapEdges(along.Row, along.Cost);
                break;
            case AttachSyntax attach:
                AddMapEdges(attach.Row, attach.Cost);
                break;
            case ConnectSyntax connect:
                AddNodes([.. connect.Nodes]);
                AddCode(connect.Penalty);
                break;
            case RootSyntax root:
                AddNodes([.. root.Nodes]);
                break;
            case ServeSyntax serve:
                AddNodes([serve.Node]);
                AddCode(serve.Penalty);
                break;
            case ProperSyntax function:
                Declare(function.Name, Role.Function);
                locals.Add(new Referent(Role.BuiltInValue, SetScope.AllNodes));
                DeclareLocal(function.Parameter, Role.Set);
                AddCode(function.Body);
                break;
            case RequireSyntax { Function: var name }:
                found.Add(new Occurrence(name.Span, new Referent(Role.Function, name.Text)));
                break;
            case ForTableSyntax loop:
                var rows = Use(loop.Table);
                DeclareLocal(loop.Variable, Role.Row, loop.Table.Text);
                found.Add(rows);
                AddCode(loop.Where);
                break;
            case ForRangeSyntax loop:
                // The counter is written before its range, and is not seen in it.
                var counter = Local(loop.Variable, Role.Counter, null);
                found.Add(counter);
                AddCode(loop.First);
                AddCode(loop.Last);
                locals.Add(counter.Referent);
                AddCode(loop.Where);
                break;
            case ScenarioSyntax scenario:
                AddNode(scenario.Name, Role.Scenario, isDeclaration: true);
                AddCode(scenario.Probability);
                break;
        }
    }

    private Referent Resolve(string name)
    {
        for (var depth = locals.Count - 1; depth >= 0; depth--)
        {
            if (locals[depth].Name == name)
                return locals[depth];
        }

        return globals.GetValueOrDefault(name, new Referent(Role.Unknown, name));
    }

    private Occurrence Use(NameSyntax name) => new(name.Span, Resolve(name.Text));

    private void Declare(NameSyntax name, Role role) =>
        found.Add(new Occurrence(name.Span, new Referent(role, name.Text), IsDeclaration: true));

    private static Occurrence Local(NameSyntax name, Role role, string? table) =>
        new(name.Span, new Referent(role, name.Text, name.Span.Start, table), IsDeclaration: true);

    private void DeclareLocal(NameSyntax name, Role role, string? table = null)
    {
        found.Add(Local(name, role, table));
        locals.Add(found[^1].Referent);
    }

    private void AddProperties(IReadOnlyList<PropertySyntax> properties, Role role)
    {
        foreach (var (name, value) in properties)
        {
            Declare(name, role);
            AddCode(value);
        }
    }

    private void AddMapEdges(NameSyntax row, ExpressionSyntax cost)
    {
        found.Add(Use(row));
        locals.Add(new Referent(Role.BuiltInValue, LengthSymbol.Word));
        AddCode(cost);
    }

    private void AddNodes(ReadOnlySpan<NodeSyntax> nodes, bool isInGraph = false)
    {
        foreach (var node in nodes)
            AddNode(node, Role.Node, isInGraph);
    }

    private void AddNode(NodeSyntax node, Role role, bool isDeclaration)
    {
        if (node.Kind is NodeKind.Interpolated or NodeKind.Column or NodeKind.Header)
            AddCode(new ExpressionSyntax(node.Span));
        else if (node.Kind == NodeKind.Name && Resolve(node.Text) is { Role: Role.Row or Role.Counter } variable)
            found.Add(new Occurrence(node.Span, variable));
        else
            found.Add(new Occurrence(node.Span, new Referent(role, node.Text), isDeclaration));
    }

    private void AddCode(ExpressionSyntax? expression)
    {
        if (expression is { IsLiteral: false, Span: var span })
            found.AddRange(new CodeNames(scanner, span, Resolve).Find());
    }

    // Any statement in the graph declares its nodes. The one that counts is a node's own, or else the first.
    private List<Occurrence> WithNodesDeclared()
    {
        var own = tree.Statements.WithNested().OfType<NodeDeclarationSyntax>()
            .Select(each => each.Node.Span).ToHashSet();
        var candidates = found.Index().Where(each => each.Item is { Role: Role.Node, IsDeclaration: true })
            .OrderBy(each => !own.Contains(each.Item.Span)).ToList();
        HashSet<string> declared = [];
        foreach (var (index, node) in candidates)
        {
            if (!declared.Add(node.Referent.Name))
                found[index] = node with { IsDeclaration = false };
        }

        return found;
    }
}
