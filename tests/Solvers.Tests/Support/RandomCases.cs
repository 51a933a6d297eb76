namespace NetDesign.Solvers.Tests.Support;

public enum Family
{
    Groups,
    Pairs,
    AllPairs,
    SharedEnd,
    Rooted,
    SeveralRoots,
    Unrooted,
    Mixed,
    Proper,
    Twice,
}

/// <summary>Seeded problems with whole costs, parallel edges, self-loops and islands.</summary>
internal sealed class RandomCases(int seed, int maxNodes, int maxEdges, int maxCost)
{
    private readonly Random random = new(seed);
    private int nodeCount;

    public static TheoryData<Family> Families => [.. Enum.GetValues<Family>()];

    /// <summary>
    /// Small enough for brute force. Two in three have so few different costs that ties and zeros abound.
    /// </summary>
    public static Case Tiny(Family family, int seed) =>
        new RandomCases(seed, 8, 11, (seed % 3) switch { 0 => 3, 1 => 10, _ => 1000 }).Next(family);

    public Case Next(Family family)
    {
        nodeCount = random.Next(2, maxNodes + 1);
        var spanning = Enumerable.Range(1, nodeCount - 1)
            .Where(_ => random.Next(4 * nodeCount) > 0)
            .Select(node => new Edge(node, random.Next(Math.Max(0, node - 4), node), Cost()))
            .ToArray();
        Edge[] edges = [.. spanning, .. Some(0, maxEdges - spanning.Length, () => new Edge(Node(), Node(), Cost()))];
        if (family == Family.Twice)
            edges = [.. edges, .. Some(
                maxEdges - edges.Length, maxEdges - edges.Length, () => new Edge(Node(), Node(), Cost()))];
        random.Shuffle(edges);
        var graph = new Case(nodeCount, edges);
        var hub = Node();
        return family switch
        {
            Family.Groups => graph with { Groups = Groups(1, 1 + nodeCount / 3) },
            Family.Pairs => graph with { Pairs = Pairs(), Groups = Groups(0, 1) },
            Family.AllPairs => graph with { Pairs = AllPairs() },
            Family.SharedEnd => graph with { Pairs = [.. Pairs().Select(pair => pair with { Second = hub })] },
            Family.Rooted => graph with { Roots = [hub], Required = Some(0, 1, Node), Optional = Optional() },
            Family.SeveralRoots =>
                graph with { Roots = Some(2, 3, Node), Required = Some(0, 2, Node), Optional = Optional() },
            Family.Unrooted => graph with { Required = seed % 5 == 0 ? Some(1, 2, Node) : [], Optional = Optional() },
            Family.Proper => graph with { Functions = Some(1, 2, Function), Groups = Groups(0, 1) },
            Family.Twice => graph with { Twice = Groups(1, 1 + nodeCount / 4), Groups = Groups(0, 2) },
            _ => graph with { Roots = [hub], Optional = Optional(), Pairs = Pairs(), Groups = Groups(0, 1) },
        };
    }

    private int Node() => random.Next(nodeCount);

    private double Cost() => random.Next(maxCost + 1);

    private double Penalty() => random.Next(12) == 0 ? 0 : random.Next(maxCost * random.Next(1, 4) + 1);

    private T[] Some<T>(int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => make())];

    private int[][] Groups(int least, int most) => Some(least, most, () => Some(2, 3, Node));

    private LoadFunction Function()
    {
        var loads = Some(nodeCount, nodeCount, () => random.Next(2) * random.Next(-2, 3));
        var surplus = loads.Sum();
        loads[Node()] -= surplus;
        return new LoadFunction(loads, random.Next(2) * random.Next(2, 5));
    }

    private (int, double)[] Optional() => Some(1, nodeCount, () => (Node(), Penalty()));

    private (int First, int Second, double Penalty)[] Pairs() => Some(1, nodeCount, () => (Node(), Node(), Penalty()));

    private (int, int, double)[] AllPairs() =>
    [
        .. from first in Enumerable.Range(0, nodeCount)
           from second in Enumerable.Range(0, first)
           select (first, second, Math.Round(Penalty() / nodeCount)),
    ];
}
