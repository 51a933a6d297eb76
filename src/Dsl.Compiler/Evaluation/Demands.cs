using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>A node in a demand, and where the model names it.</summary>
internal readonly record struct Mention(int Node, TextSpan Span);

/// <summary>One run of a statement with <c>else pay</c>. A node outside the graph is -1.</summary>
/// <param name="Statement">Where the statement starts.</param>
/// <param name="Node">The node to serve, or the first of the pair.</param>
/// <param name="Partner">The second of the pair.</param>
/// <param name="Penalty">What this run adds to the demand's penalty.</param>
internal readonly record struct PenaltySource(int Statement, int Node, int? Partner, double Penalty);

/// <summary>An optional demand that names a node outside the graph, and so always pays. Repeats are added up.</summary>
internal sealed record MissingDemand(IReadOnlyList<string> Nodes, double Penalty);

/// <summary>A scenario and its own demands. Those outside any scenario hold in it too.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Probability">From 0 to 1.</param>
/// <param name="Span">The head of its statement.</param>
internal sealed record ScenarioDemands(string Name, double Probability, TextSpan Span)
{
    public List<Mention[]> Groups { get; } = [];

    public List<Mention> RequiredNodes { get; } = [];
}

/// <summary>How many demands a model has. Repeats of a root, a served node or an optional pair count once.</summary>
/// <param name="Roots">Nodes that service comes from.</param>
/// <param name="Groups">Sets of nodes that must be connected.</param>
/// <param name="RequiredNodes">Nodes that must be served.</param>
/// <param name="OptionalNodes">Nodes that are served or pay, those outside the graph included.</param>
/// <param name="OptionalPairs">Pairs that are connected or pay, those outside the graph included.</param>
/// <param name="Missing">How many of the optional demands name a node outside the graph.</param>
internal sealed record DemandCounts(
    int Roots, int Groups, int RequiredNodes, int OptionalNodes, int OptionalPairs, int Missing)
{
    /// <summary>Sets of nodes that must stay connected when an edge fails.</summary>
    public int TwiceGroups { get; init; }

    /// <summary>Proper functions that are required.</summary>
    public int Functions { get; init; }

    /// <summary>The groups and served nodes of each scenario, added up.</summary>
    public int InScenarios { get; init; }

    public int Required => Groups + RequiredNodes + TwiceGroups + Functions + InScenarios;

    public int Optional => OptionalNodes + OptionalPairs;
}

/// <summary>A model's demands, in the order declared.</summary>
internal sealed class Demands
{
    /// <summary>Each root once.</summary>
    public List<Mention> Roots { get; } = [];

    public List<Mention[]> Groups { get; } = [];

    /// <summary>Those of <c>connect … twice</c>, which are not among <see cref="Groups"/>.</summary>
    public List<Mention[]> TwiceGroups { get; } = [];

    /// <summary>Each required function once, with the first <c>require</c> of it that ran.</summary>
    public OrderedDictionary<FunctionSymbol, TextSpan> Requirements { get; } = [];

    public List<Mention> RequiredNodes { get; } = [];

    public List<(int Node, double Penalty)> OptionalNodes { get; } = [];

    public List<(int First, int Second, double Penalty)> OptionalPairs { get; } = [];

    public List<MissingDemand> Missing { get; } = [];

    public List<ScenarioDemands> Scenarios { get; } = [];

    /// <summary>How many times as much an edge costs once the scenario is known.</summary>
    public double Inflation { get; set; } = 1;

    /// <summary>The <c>inflation</c> statement.</summary>
    public TextSpan? InflationSpan { get; set; }

    /// <summary>Which statement asked for each optional demand, so that an editor can say what it pays.</summary>
    public List<PenaltySource> PenaltySources { get; } = [];

    /// <summary>The first <c>connect</c> statement that ran.</summary>
    public TextSpan? FirstConnect { get; set; }

    /// <summary>The first <c>serve</c> statement that ran.</summary>
    public TextSpan? FirstServe { get; set; }

    /// <summary>The first <c>connect … twice</c> that ran.</summary>
    public TextSpan? FirstTwice { get; set; }

    /// <summary>The first <c>serve … else pay</c> that ran, or <c>import</c> of prizes.</summary>
    public TextSpan? FirstOptionalNode { get; set; }

    /// <summary>The first <c>connect … else pay</c> that ran.</summary>
    public TextSpan? FirstOptionalPair { get; set; }

    public TextSpan? FirstRequire => Requirements.Count > 0 ? Requirements.GetAt(0).Value : null;

    public DemandCounts Count(int nodeCount)
    {
        var missingNodes = Missing.Count(demand => demand.Nodes.Count == 1);
        var pairs = OptionalPairs
            .Select(pair => (Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second)));
        return new DemandCounts(
            Roots.Count,
            Groups.Count,
            CountDistinct(RequiredNodes.Select(mention => mention.Node), nodeCount),
            CountDistinct(OptionalNodes.Select(demand => demand.Node), nodeCount) + missingNodes,
            pairs.Distinct().Count() + Missing.Count - missingNodes,
            Missing.Count)
        {
            TwiceGroups = TwiceGroups.Count,
            Functions = Requirements.Count,
            InScenarios = Scenarios.Sum(each =>
                each.Groups.Count + each.RequiredNodes.DistinctBy(mention => mention.Node).Count()),
        };
    }

    private static int CountDistinct(IEnumerable<int> nodes, int nodeCount)
    {
        var isNamed = new bool[nodeCount];
        foreach (var node in nodes)
            isNamed[node] = true;
        return isNamed.AsSpan().Count(true);
    }
}
