namespace NetDesign.Solvers.Tests.Support;

/// <summary>Seeded, connected problems whose groups are all pairs.</summary>
internal static class PairCases
{
    /// <summary>
    /// Small enough for brute force, with ties, zeros and shared ends, or with costs of very different sizes.
    /// </summary>
    public static Case Tiny(int seed) => Next(seed, 8, 11, 5, random => (seed % 4) switch
    {
        0 => random.Next(4),
        1 => random.Next(1, 1000),
        2 => Math.Pow(2, random.Next(-6, 6)),
        _ => Math.Pow(10, 12 * random.NextDouble() - 6),
    });

    /// <summary>No two paths are equally long.</summary>
    public static Case WithoutTies(int seed) =>
        Next(seed, 26, 40, 9, random => random.NextInt64(1, 1L << random.Next(36, 42)));

    public static Case Next(int seed, int maxNodes, int maxEdges, int maxPairs, Func<Random, double> cost)
    {
        var random = new Random(seed);
        var count = random.Next(maxNodes / 2, maxNodes + 1);
        int Near(int node, int reach) => (node + random.Next(1, Math.Min(reach, count))) % count;
        var edges = Enumerable.Range(1, count - 1)
            .Select(node => new Edge(node, random.Next(Math.Max(0, node - 3), node), cost(random)))
            .Concat(Enumerable.Range(0, random.Next(maxEdges - count + 2))
                .Select(_ => new Edge(random.Next(count), random.Next(count), cost(random))));
        var pairs = Enumerable.Range(0, random.Next(2, maxPairs + 1))
            .Select(_ => random.Next(count))
            .Select(node => new[] { node, Near(node, random.Next(2) == 0 ? 3 : count) });
        return new Case(count, [.. edges]) { Groups = [.. pairs] };
    }

    /// <summary>The same problem, with these edges already built.</summary>
    public static Case After(this Case problem, IEnumerable<int> built) => problem with
    {
        Edges = [.. problem.Edges.Select((edge, id) => built.Contains(id) ? edge with { Cost = 0 } : edge)],
    };

    public static double CostOf(this Case problem, IEnumerable<int> edges) =>
        edges.Sum(edge => problem.Edges[edge].Cost);
}
