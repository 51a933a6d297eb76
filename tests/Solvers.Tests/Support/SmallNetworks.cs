using NetDesign.Solvers.Trees;
using NetDesign.Solvers.Trees.Heuristics;
using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Tests.Support;

/// <summary>Seeded tree problems in whole numbers, and their optima by trying every set of nodes.</summary>
internal static class SmallNetworks
{
    /// <summary>With required nodes, optional ones or both, and with few different costs or many.</summary>
    public static Network Next(int seed, int maxNodes)
    {
        var random = new Random(seed);
        var (nodeCount, maxCost) = (random.Next(3, maxNodes + 1), new[] { 2, 6, 100 }[seed % 3]);
        var leastCost = random.Next(2) * maxCost / 2;
        var edges = Enumerable.Range(0, nodeCount * random.Next(2, 7) / 2)
            .Select(_ => new Edge(random.Next(nodeCount), random.Next(nodeCount), random.Next(leastCost, maxCost + 1)));
        var (required, optional) =
            (seed % 4 == 0 ? 0 : random.NextDouble() / 2, seed % 4 == 1 ? 0 : random.NextDouble());
        var prizes = Enumerable.Range(0, nodeCount).Select(_ => random.NextDouble() < required ? double.PositiveInfinity
            : random.NextDouble() < optional ? random.Next(2 * maxCost + 1)
            : 0);
        return Built(new Network(new Graph(nodeCount, [.. edges]), [.. prizes], 0, null));
    }

    /// <summary>
    /// Terminals that each touch a few of the other nodes, on which reductions and ascents get stuck.
    /// </summary>
    public static Network Covering(int seed)
    {
        const int Hubs = 9;
        var random = new Random(seed);
        var nodeCount = Hubs + random.Next(10, 18);
        var edges = Enumerable.Range(Hubs, nodeCount - Hubs).SelectMany(terminal => Enumerable.Range(0, Hubs)
            .OrderBy(_ => random.Next()).Take(3).Select(hub => new Edge(terminal, hub, random.Next(100, 104))));
        var prizes = Enumerable.Range(0, nodeCount).Select(node => node < Hubs ? 0
            : node < Hubs + 2 && seed % 2 == 0 ? random.Next(100, 200)
            : double.PositiveInfinity);
        return Built(new Network(new Graph(nodeCount, [.. edges]), [.. prizes], 0, null));
    }

    /// <summary>The spanning tree of just these nodes, or null if they are not connected.</summary>
    public static Candidate? Spanning(Network network, List<int> nodes)
    {
        var labels = Enumerable.Range(0, network.Graph.NodeCount)
            .Select(node => nodes.Contains(node) ? node : -1).ToArray();
        var (edges, chosen) = (network.Graph.EdgeArray, new List<int>());
        foreach (var edge in Enumerable.Range(0, edges.Length).OrderBy(edge => edges[edge].Cost))
        {
            var (from, to) = (labels[edges[edge].From], labels[edges[edge].To]);
            if (from < 0 || to < 0 || from == to)
                continue;
            labels.AsSpan().Replace(from, to);
            chosen.Add(edge);
        }

        return chosen.Count == nodes.Count - 1 ? Candidate.Of(network, new Tree(chosen, nodes[0])) : null;
    }

    /// <summary>Null where there is no tree.</summary>
    public static Candidate? Optimum(Network network)
    {
        var free = Enumerable.Range(0, network.Graph.NodeCount).Except(network.Required).ToArray();
        var best = Enumerable.Range(0, 1 << free.Length)
            .Select(set => Spanning(network, [.. network.Required, .. free.Where((_, bit) => (set >> bit & 1) == 1)]))
            .Aggregate(Candidate.Better);
        return best?.Objective < double.PositiveInfinity ? best : null;
    }

    // Building drops self-loops and parallel edges, which the reductions count on.
    private static Network Built(Network network) => new NetworkEditor(network).Build(Improvement.Work.Unlimited);
}
