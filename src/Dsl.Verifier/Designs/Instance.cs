using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Verifier;

/// <summary>Two nodes and an amount: an edge with its cost, or a pair with its penalty.</summary>
internal readonly record struct Link(int First, int Second, double Amount = 0)
{
    /// <summary>The same whichever node is written first.</summary>
    public (int, int) Ends => (Math.Min(First, Second), Math.Max(First, Second));
}

/// <summary>A model with its roots joined into one node, and every demand that has two ends stated as a pair.</summary>
internal sealed class Instance
{
    private readonly HashSet<int> roots = [];

    public Instance(Model model, IReadOnlyList<RequiredFunction> functions)
    {
        var demands = model.Demands;
        (Model, Functions) = (model, functions);
        if (demands.RequiredNodes.Count + demands.OptionalNodes.Count > 0
            || demands.Scenarios.Exists(scenario => scenario.RequiredNodes.Count > 0))
        {
            roots.UnionWith(demands.Roots.Select(root => root.Node));
            Source = demands.Roots.Concat(demands.RequiredNodes).Select(first => (int?)first.Node).FirstOrDefault();
            IsOneTree = roots.Count == 0;
        }

        Edges = [.. Enumerable.Range(0, model.EdgeCount).Select(model.Edge)
            .Select(edge => new Link(Joined(edge.From), Joined(edge.To), edge.Cost))];
        Required = [.. demands.Groups.SelectMany(Star)];
        Twice = [.. demands.TwiceGroups.SelectMany(Star)];
        Optional = [.. demands.OptionalPairs.Select(pair => new Link(pair.First, pair.Second, pair.Penalty))];
        if (Source is { } source)
        {
            Required.AddRange(demands.RequiredNodes.Select(served => new Link(source, Joined(served.Node))));
            Optional.AddRange(demands.OptionalNodes.Select(each => new Link(source, Joined(each.Node), each.Penalty)));
        }

        AlwaysPaid = demands.Missing.Aggregate(default(Exact), (sum, demand) => sum + demand.Penalty);
    }

    public Model Model { get; }

    public int NodeCount => Model.NodeCount;

    /// <summary>What served nodes are joined to: the first root, or else the first node that must be served.</summary>
    public int? Source { get; }

    public IReadOnlySet<int> Roots => roots;

    /// <summary>Whether nodes are served with no root, so that a design is a single tree.</summary>
    public bool IsOneTree { get; }

    public Link[] Edges { get; }

    public List<Link> Required { get; }

    public List<Link> Twice { get; }

    public IReadOnlyList<RequiredFunction> Functions { get; }

    /// <summary>With repeats. Nodes that are served with no <see cref="Source"/> are not among them.</summary>
    public List<Link> Optional { get; }

    /// <summary>The penalties of the rows that name a node outside the graph.</summary>
    public Exact AlwaysPaid { get; }

    public int Joined(int node) => roots.Count > 1 && roots.Contains(node) ? Source!.Value : node;

    public string Quoted(int node) => Quoted(Model.NodeName(node));

    public static string Quoted(string name) => $"'{TerminalText.Shorten(name, 60)}'";

    /// <summary>Names a required demand that these edges do not meet in these scenarios, or gives null.</summary>
    public string? UnmetBy(Link[] edges, params IEnumerable<ScenarioDemands> scenarios)
    {
        var components = Components.Along(NodeCount, edges);
        var pairs = Required.Concat(scenarios.SelectMany(scenario => scenario.Groups.SelectMany(Star)
            .Concat(scenario.RequiredNodes.Select(served => new Link(Source!.Value, Joined(served.Node))))));
        foreach (var (first, second, _) in pairs.Where(pair => !components.AreJoined(pair.First, pair.Second)))
            return $"no path joins {Quoted(first)} and {Quoted(second)}";
        if (Twice.Count > 0)
        {
            var cycles = Components.AlongTwoPaths(NodeCount, edges);
            foreach (var (first, second, _) in Twice.Where(pair => !cycles.AreJoined(pair.First, pair.Second)))
                return $"no two separate paths join {Quoted(first)} and {Quoted(second)}";
        }

        foreach (var required in Functions)
        {
            var parts = Enumerable.Range(0, NodeCount).GroupBy(components.Of);
            foreach (var part in parts.Where(part => NeedsEdge(required, required.Function.Summarize(part))))
                return $"{required.Name} needs an edge out of the component of {Quoted(part.First())}";
        }

        return null;
    }

    public static bool NeedsEdge(RequiredFunction required, Summary set) =>
        required.Function.NeedsEdge(set) is var answer && required.Function.Fault is { } fault
            ? throw new RefusalException($"{required.Name} has no value on one of its sets: {fault}")
            : answer;

    private static IEnumerable<Link> Star(Mention[] group) =>
        group.Select(member => new Link(group[0].Node, member.Node));
}
