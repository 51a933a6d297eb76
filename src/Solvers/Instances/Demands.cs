using System.Runtime.InteropServices;
using NetDesign.Solvers.Proper;
using NetDesign.Solvers.Survivable;

namespace NetDesign.Solvers.Instances;

/// <summary>
/// A problem's demands in one form, however they were written: repeats are added up, several roots are one node, and
/// serving under a root is connecting to it.
/// </summary>
internal sealed class Demands
{
    private readonly HashSet<int> otherRoots = [];
    private ProperInstance? proper;

    public Demands(Problem problem)
    {
        Problem = problem;
        CheckScenarios(problem);
        var serves = problem.RequiredNodes.Count + problem.OptionalNodes.Count > 0
            || problem.Scenarios.Exists(scenario => scenario.RequiredNodes.Count > 0);
        var connects = problem.Groups.Count + problem.OptionalPairs.Count > 0
            || problem.Scenarios.Exists(scenario => scenario.Groups.Count > 0);
        Root = !serves ? -1 : problem.Roots.Concat(problem.RequiredNodes).FirstOrDefault(-1);
        if (serves)
            otherRoots.UnionWith(problem.Roots.Where(root => root != Root));
        if (serves && connects && (problem.Roots.Count == 0 || otherRoots.Count > 0))
            throw new NotSupportedException("Serve and Connect mix only under exactly one root.");
        bool[] kinds =
            [serves || problem.OptionalPairs.Count > 0, problem.TwiceGroups.Count > 0, problem.Requirements.Count > 0];
        if (kinds.Count(isPresent => isPresent) > 1)
            throw new NotSupportedException("Require and ConnectTwice each mix with Connect alone.");

        Graph = otherRoots.Count == 0 ? problem.Graph : WithRootsJoined(problem.Graph);
        OptionalNodes = AddUp(problem.OptionalNodes, Graph.NodeCount);
        OptionalPairs = AddUp(problem.OptionalPairs);
        RequiredPairs =
            [.. PairsOf([Root, .. problem.RequiredNodes.Select(Joined)]), .. problem.Groups.SelectMany(PairsOf)];
    }

    public Problem Problem { get; }

    /// <summary>The problem's graph, with the edges of every root moved to the first. Edges keep their ids.</summary>
    public Graph Graph { get; }

    /// <summary>What served nodes connect to: a root, or else a node that must be served, or else −1.</summary>
    public int Root { get; }

    public List<Pair> RequiredPairs { get; }

    /// <summary>As the problem names them, so pass each through <see cref="Joined"/>.</summary>
    public List<(int Node, double Penalty)> OptionalNodes { get; }

    public List<Pair> OptionalPairs { get; }

    public bool IsUnrootedTree => Root < 0 && OptionalNodes.Count > 0;

    /// <summary>The node of <see cref="Graph"/> that stands for this one.</summary>
    public int Joined(int node) => otherRoots.Count > 0 && otherRoots.Contains(node) ? Root : node;

    /// <summary>Every optional demand as a pair. There is no such form for an unrooted tree.</summary>
    public IEnumerable<Pair> OptionalAsPairs() =>
        OptionalNodes.Select(node => new Pair(Root, Joined(node.Node), node.Penalty))
            .Concat(OptionalPairs)
            .Where(pair => pair.First != pair.Second);

    /// <summary>The pairs that a scenario adds to <see cref="RequiredPairs"/>.</summary>
    public Pair[] PairsIn(Scenario scenario) =>
        [.. PairsOf([Root, .. scenario.RequiredNodes.Select(Joined)]), .. scenario.Groups.SelectMany(PairsOf)];

    public ForestInstance AsRequiredForest() => new(Graph, [.. RequiredPairs]);

    public ForestInstance AsForest() =>
        new(Graph, [.. RequiredPairs, .. AddUp([.. OptionalAsPairs().Where(pair => pair.Penalty > 0)])]);

    public SurvivableInstance AsSurvivable() =>
        new(Graph, [.. Problem.TwiceGroups.SelectMany(PairsOf)], [.. RequiredPairs]);

    public ProperInstance AsProper() => proper ??= new ProperInstance(
        Graph,
        RequiredPairs.Count == 0 && Problem.Requirements is [var only]
            ? only
            : new AnyRequirement([.. Problem.Requirements, new PairsRequirement([.. RequiredPairs])]));

    /// <summary>The tree problem, given a node that every demand leads to, or −1 for an unrooted tree.</summary>
    public TreeInstance AsTree(int root)
    {
        var prizes = new double[Graph.NodeCount];
        if (root < 0)
        {
            foreach (var (node, penalty) in OptionalNodes)
                prizes[node] = penalty;
            return new TreeInstance(Graph, prizes, root);
        }

        prizes[root] = double.PositiveInfinity;
        foreach (var (first, second, _) in RequiredPairs)
            prizes[first] = prizes[second] = double.PositiveInfinity;
        foreach (var (first, second, penalty) in OptionalAsPairs())
            prizes[double.IsInfinity(prizes[first]) ? second : first] += penalty;
        return new TreeInstance(Graph, prizes, root);
    }

    private static void CheckScenarios(Problem problem)
    {
        if (problem.Scenarios.Count == 0)
            return;
        var optional = problem.OptionalNodes.Count + problem.OptionalPairs.Count;
        if (optional + problem.TwiceGroups.Count + problem.Requirements.Count > 0)
            throw new NotSupportedException("Scenarios mix with Connect and Serve alone.");
        if (problem.Roots.Count == 0 && problem.Scenarios.Exists(scenario => scenario.RequiredNodes.Count > 0))
            throw new NotSupportedException("Serve in a scenario needs a root.");
        if (Math.Abs(problem.Scenarios.Sum(scenario => scenario.Probability) - 1) > 1e-6)
            throw new ArgumentException("The probabilities of the scenarios must add up to 1.", nameof(problem));
    }

    private static List<(int Node, double Penalty)> AddUp(List<(int Node, double Penalty)> demands, int nodeCount)
    {
        var distinct = new List<(int Node, double Penalty)>(demands.Count);
        var placeFromOne = new int[demands.Count > 0 ? nodeCount : 0];
        foreach (var (node, penalty) in demands)
        {
            if (placeFromOne[node] > 0)
            {
                CollectionsMarshal.AsSpan(distinct)[placeFromOne[node] - 1].Penalty += penalty;
                continue;
            }

            distinct.Add((node, penalty));
            placeFromOne[node] = distinct.Count;
        }

        return distinct;
    }

    private static List<Pair> AddUp(List<Pair> pairs)
    {
        var distinct = new List<Pair>(pairs.Count);
        var places = new Dictionary<(int, int), int>();
        foreach (var pair in pairs)
        {
            var ends = (Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second));
            if (places.TryAdd(ends, distinct.Count))
            {
                distinct.Add(pair);
                continue;
            }

            ref var first = ref CollectionsMarshal.AsSpan(distinct)[places[ends]];
            first = first with { Penalty = first.Penalty + pair.Penalty };
        }

        return distinct;
    }

    private static IEnumerable<Pair> PairsOf(int[] group) =>
        group.Where(node => node != group[0]).Select(node => new Pair(group[0], node, double.PositiveInfinity));

    private Graph WithRootsJoined(Graph graph) => Graph.Adopt(
        graph.NodeCount,
        Array.ConvertAll(graph.EdgeArray, edge => new Edge(Joined(edge.From), Joined(edge.To), edge.Cost)));
}
