using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Trees.Heuristics;

/// <summary>Ways to make a tree for local search to start from. Each gives null if the work runs out.</summary>
internal static class Construction
{
    /// <summary>The answer for a network that reductions have left nothing to decide in, if it has one.</summary>
    public static Candidate? LoneNode(Network network) => network.Graph.NodeCount == 0
        ? null
        : Candidate.Of(network, new Tree([], network.Terminals.DefaultIfEmpty(0).MaxBy(node => network.Prizes[node])));

    /// <summary>Joins the terminals that these edges touch, over these edges wherever possible.</summary>
    public static Candidate? Along(Network network, IEnumerable<int> edges, int start, Random random, Work work)
    {
        var uses = new byte[network.Graph.EdgeCount];
        foreach (var edge in edges)
            uses[edge] = 1;
        return Biased(network, uses, start, count => count > 0 ? 1 + 0.01 * random.NextDouble() : 30, work);
    }

    /// <summary>Follows two trees where they agree, and picks between them at random where they do not.</summary>
    public static Candidate? Crossed(Network network, int[] first, int[] second, Random random, Work work)
    {
        var uses = new byte[network.Graph.EdgeCount];
        foreach (var edge in first.Concat(second))
            uses[edge]++;
        var start = StartOn(network, first, random);
        return Biased(network, uses, start, count => count == 2 ? 1 : count == 1 ? random.Next(100, 500) : 1000, work);
    }

    /// <summary>
    /// Starts afresh from costs that are randomly off, towards the terminals of a good tree and some more.
    /// </summary>
    public static Candidate? Perturbed(Network network, int[] goodEdges, Random random, Work work)
    {
        var (graph, spread, byNode) = (network.Graph, 0.1 + 1.5 * random.NextDouble(), random.Next(2) == 0);
        double Factor() => random.Next(50) == 0 ? random.NextDouble() : 1 + spread * random.NextDouble();
        var factors = byNode ? Array.ConvertAll(network.Prizes, _ => Factor()) : null;
        var weights = Array.ConvertAll(
            graph.EdgeArray, edge => edge.Cost * (factors is null ? Factor() : factors[edge.From] + factors[edge.To]));
        var isTarget = TargetsOn(network, goodEdges);
        var change = 0.3 * random.NextDouble();
        foreach (var terminal in network.Terminals)
        {
            if (double.IsFinite(network.Prizes[terminal]) && random.NextDouble() < change)
                isTarget[terminal] = !isTarget[terminal];
        }

        work.Spend(2L * graph.EdgeCount);
        return Connect(network, weights, StartOn(network, goodEdges, random), isTarget, work);
    }

    /// <summary>A required node or, where there is none, a terminal near these edges.</summary>
    public static int StartOn(Network network, int[] edges, Random random)
    {
        if (network.Required.Length > 0)
            return network.Required[random.Next(network.Required.Length)];
        var isTarget = TargetsOn(network, edges);
        var touched = Array.FindAll(network.Terminals, terminal => isTarget[terminal]);
        var choices = touched.Length > 0 ? touched : network.Terminals;
        return choices[random.Next(choices.Length)];
    }

    private static Candidate? Biased(Network network, byte[] uses, int start, Func<int, double> factor, Work work)
    {
        var weights = new double[uses.Length];
        for (var edge = 0; edge < uses.Length; edge++)
            weights[edge] = network.Graph.EdgeArray[edge].Cost * factor(uses[edge]);
        work.Spend(2L * uses.Length);
        var isTarget = TargetsOn(network, Enumerable.Range(0, uses.Length).Where(edge => uses[edge] > 0));
        return Connect(network, weights, start, isTarget, work);
    }

    private static bool[] TargetsOn(Network network, IEnumerable<int> edges)
    {
        var isTarget = Array.ConvertAll(network.Prizes, double.IsInfinity);
        foreach (var edge in edges)
        {
            var (from, to, _) = network.Graph.EdgeArray[edge];
            (isTarget[from], isTarget[to]) = (network.Prizes[from] > 0, network.Prizes[to] > 0);
        }

        return isTarget;
    }

    private static Candidate? Connect(Network network, double[] weights, int start, bool[] isTarget, Work work) =>
        PathHeuristic.Connect(network.Graph, weights, start, isTarget, work) is { } nodes
            ? Candidate.Of(network, Respanning.Span(network.Instance, nodes, start, work))
            : null;
}
