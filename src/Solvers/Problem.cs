using NetDesign.Solvers.Proper;

namespace NetDesign.Solvers;

/// <summary>A graph and its demands. Each method adds a demand and returns the problem, so calls chain.</summary>
/// <remarks>
/// Required and optional demands mix. <c>Serve</c> and <c>Connect</c> mix only under exactly one root.
/// <c>Require</c> and <c>ConnectTwice</c> each mix with <c>Connect</c> alone. Scenarios mix with <c>Connect</c> and
/// <c>Serve</c>, which then hold in all of them.
/// </remarks>
public sealed class Problem
{
    /// <summary>Starts a problem with no demands.</summary>
    public Problem(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Graph = graph;
    }

    /// <summary>The edges that could be built.</summary>
    public Graph Graph { get; }

    internal List<int[]> Groups { get; } = [];

    internal List<Pair> OptionalPairs { get; } = [];

    internal List<int> Roots { get; } = [];

    internal List<int> RequiredNodes { get; } = [];

    internal List<(int Node, double Penalty)> OptionalNodes { get; } = [];

    internal List<int[]> TwiceGroups { get; } = [];

    internal List<Requirement> Requirements { get; } = [];

    internal List<Scenario> Scenarios { get; } = [];

    internal double Inflation { get; private set; } = 1;

    /// <summary>These nodes must end up in one component.</summary>
    public Problem Connect(params ReadOnlySpan<int> nodes)
    {
        Groups.Add(Known(nodes));
        return this;
    }

    /// <summary>Connect this pair, or pay the penalty. Repeats add up.</summary>
    public Problem ConnectOrPay(int first, int second, double penalty)
    {
        OptionalPairs.Add(new Pair(Known(first), Known(second), Payable(penalty)));
        return this;
    }

    /// <summary>
    /// Any two of these nodes must stay connected when any one edge fails. A failed node may part them.
    /// </summary>
    public Problem ConnectTwice(params ReadOnlySpan<int> nodes)
    {
        TwiceGroups.Add(Known(nodes));
        return this;
    }

    /// <summary>An edge must leave every set of nodes for which this function is true.</summary>
    /// <param name="function">The rule.</param>
    /// <param name="isProven">
    /// True if you know that it is proper; the solver takes your word. If false, the function is false on each
    /// component of the design and the bound holds, but there is no guarantee, and unions of components are yours to
    /// check.
    /// </param>
    public Problem Require<TSummary>(IProperFunction<TSummary> function, bool isProven)
    {
        ArgumentNullException.ThrowIfNull(function);
        Requirements.Add(new FunctionRequirement<TSummary>(function, isProven));
        return this;
    }

    /// <summary>Service comes from this node. With several roots, any one will do.</summary>
    public Problem AddRoot(int node)
    {
        Roots.Add(Known(node));
        return this;
    }

    /// <summary>This node must be joined to a root. With no root, it is in the one tree that the design is.</summary>
    public Problem Serve(int node)
    {
        RequiredNodes.Add(Known(node));
        return this;
    }

    /// <summary>Serve this node, or pay the penalty. Repeats add up.</summary>
    public Problem ServeOrPay(int node, double penalty)
    {
        OptionalNodes.Add((Known(node), Payable(penalty)));
        return this;
    }

    /// <summary>An edge bought once the scenario is known costs this many times as much. It is 1 unless set.</summary>
    public Problem SetInflation(double factor)
    {
        Inflation = Graph.IsAmount(factor)
            ? factor
            : throw new ArgumentOutOfRangeException(nameof(factor), factor, "Inflation must be from 0 to 1e100.");
        return this;
    }

    /// <summary>
    /// Adds a scenario, and returns it to take its own demands. By the time of solving, the probabilities must add up
    /// to 1, give or take 1e-6.
    /// </summary>
    public Scenario AddScenario(string name, double probability)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (probability is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(
                nameof(probability), probability, "A probability must be from 0 to 1.");
        Scenarios.Add(new Scenario(this, name, probability));
        return Scenarios[^1];
    }

    private static double Payable(double penalty) => Graph.IsAmount(penalty)
        ? penalty
        : throw new ArgumentOutOfRangeException(nameof(penalty), penalty, "A penalty must be from 0 to 1e100.");

    internal int Known(int node) => (uint)node < (uint)Graph.NodeCount
        ? node
        : throw new ArgumentOutOfRangeException(nameof(node), node, "The graph has no such node.");

    internal int[] Known(ReadOnlySpan<int> nodes)
    {
        foreach (var node in nodes)
            Known(node);
        return nodes.ToArray();
    }
}
