using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Trees.Reductions;

/// <summary>
/// Collects deletions and contractions on a network, and then builds the smaller one that they leave.
/// </summary>
internal sealed class NetworkEditor
{
    private const int Deleted = -1;

    private readonly Network network;
    private readonly int nodeCount;
    private readonly Edge[] edges;
    private readonly double[] prizes;
    private readonly int[] degrees;

    // Each item points to itself while it lives, and then to what swallowed it or to Deleted.
    private readonly int[] owners;
    private double offset;

    public NetworkEditor(Network network)
    {
        (this.network, nodeCount, offset) = (network, network.Graph.NodeCount, network.Offset);
        (edges, prizes) = ((Edge[])network.Graph.EdgeArray.Clone(), (double[])network.Prizes.Clone());
        (owners, degrees) = ([.. Enumerable.Range(0, network.Size)], new int[nodeCount]);
        for (var edge = 0; edge < edges.Length; edge++)
        {
            if (edges[edge].From == edges[edge].To)
            {
                owners[nodeCount + edge] = Deleted;
                continue;
            }

            degrees[edges[edge].From]++;
            degrees[edges[edge].To]++;
        }

        RequiredCount = network.Required.Length;
    }

    /// <summary>The network as it was before any edit.</summary>
    public Network Original => network;

    /// <summary>How many edits there have been.</summary>
    public int Changes { get; private set; }

    public int RequiredCount { get; private set; }

    public bool HasNode(int node) => owners[node] == node;

    public bool HasEdge(int edge) => owners[nodeCount + edge] == nodeCount + edge;

    /// <summary>Ends are as they were before any contraction.</summary>
    public Edge Edge(int edge) => edges[edge];

    public double Prize(int node) => prizes[node];

    /// <summary>Not kept up by <see cref="Contract"/>.</summary>
    public int Degree(int node) => degrees[node];

    /// <summary>The node that this one is now part of.</summary>
    public int NodeFor(int node) => Resolve(node);

    /// <summary>The edge that this one is now part of, or a negative number.</summary>
    public int EdgeFor(int edge) => Resolve(nodeCount + edge) - nodeCount;

    public void DeleteEdge(int edge)
    {
        if (HasEdge(edge))
            Retire(edge, Deleted);
    }

    public void DeleteNode(int node)
    {
        if (!HasNode(node))
            return;
        foreach (var arc in network.Graph.Adjacency[node])
        {
            if (EdgeFor(arc.Edge) is >= 0 and var edge)
                Retire(edge, Deleted);
        }

        offset += prizes[node];
        owners[node] = Deleted;
        Changes++;
    }

    public void Require(int node)
    {
        if (double.IsInfinity(prizes[node]))
            return;
        prizes[node] = double.PositiveInfinity;
        RequiredCount++;
        Changes++;
    }

    /// <summary>Makes one node of an edge and its ends, for when a tree may as well have all three or none.</summary>
    public void Contract(int edge, int absorbed, int kept)
    {
        RequiredCount -= double.IsInfinity(prizes[absorbed]) && double.IsInfinity(prizes[kept]) ? 1 : 0;
        prizes[kept] += prizes[absorbed] - edges[edge].Cost;
        offset += edges[edge].Cost;
        owners[absorbed] = kept;
        Retire(edge, kept);
    }

    /// <summary>Makes one edge of a node and its only two edges, whose cost its prize does not exceed.</summary>
    public void Bypass(int node, int first, int second)
    {
        var (from, to) = (edges[first].Across(node), edges[second].Across(node));
        edges[first] = new Edge(from, to, edges[first].Cost + edges[second].Cost - prizes[node]);
        offset += prizes[node];
        owners[node] = owners[nodeCount + second] = nodeCount + first;
        Changes++;
        if (from == to)
            Retire(first, Deleted);
    }

    /// <summary>The edited network, with only the cheapest of parallel edges.</summary>
    public Network Build(Work work)
    {
        work.Spend(Steps.Pass + 2L * network.Size);
        if (Changes == 0 && network.Lineage is not null)
            return network;
        var numbers = new int[owners.Length];
        var newPrizes = new List<double>();
        for (var node = 0; node < nodeCount; node++)
        {
            numbers[node] = HasNode(node) ? newPrizes.Count : Deleted;
            if (HasNode(node))
                newPrizes.Add(prizes[node]);
        }

        var newEdges = NumberEdges(numbers, newPrizes.Count);
        for (var item = 0; item < owners.Length; item++)
        {
            if (owners[item] != item)
                numbers[item] = Resolve(item) is >= 0 and var owner ? numbers[owner] : Deleted;
        }

        work.Spend(network.Size + 3L * newEdges.Length);
        var lineage = new Lineage(network.Lineage, nodeCount, numbers);
        return new Network(Graph.Adopt(newPrizes.Count, newEdges), [.. newPrizes], offset, lineage);
    }

    /// <summary>Groups the live edges by their lower end, so that parallel ones meet.</summary>
    private Edge[] NumberEdges(int[] numbers, int newNodeCount)
    {
        var (firstAt, next, higherEnd) = (new int[newNodeCount], new int[edges.Length], new int[edges.Length]);
        Array.Fill(firstAt, -1);
        numbers.AsSpan(nodeCount).Fill(Deleted);
        var liveCount = 0;
        for (var edge = edges.Length - 1; edge >= 0; edge--)
        {
            if (!HasEdge(edge))
                continue;
            var (from, to) = (numbers[Resolve(edges[edge].From)], numbers[Resolve(edges[edge].To)]);
            if (from == to)
                continue;
            (next[edge], higherEnd[edge]) = (firstAt[Math.Min(from, to)], Math.Max(from, to));
            firstAt[Math.Min(from, to)] = edge;
            liveCount++;
        }

        var (newEdges, count) = (new Edge[liveCount], 0);
        var cheapestTo = new (int LowerFromOne, int Edge)[newNodeCount];
        for (var lower = 0; lower < newNodeCount; lower++)
        {
            for (var edge = firstAt[lower]; edge >= 0; edge = next[edge])
            {
                ref var rival = ref cheapestTo[higherEnd[edge]];
                var isParallel = rival.LowerFromOne == lower + 1;
                if (isParallel && edges[rival.Edge].Cost <= edges[edge].Cost)
                    continue;
                var place = isParallel ? numbers[nodeCount + rival.Edge] - newNodeCount : count++;
                if (isParallel)
                    numbers[nodeCount + rival.Edge] = Deleted;
                newEdges[place] = new Edge(lower, higherEnd[edge], edges[edge].Cost);
                numbers[nodeCount + edge] = newNodeCount + place;
                rival = (lower + 1, edge);
            }
        }

        return count == liveCount ? newEdges : newEdges[..count];
    }

    private void Retire(int edge, int owner)
    {
        owners[nodeCount + edge] = owner;
        degrees[edges[edge].From]--;
        degrees[edges[edge].To]--;
        Changes++;
    }

    private int Resolve(int item)
    {
        var owner = item;
        while (owner >= 0 && owners[owner] != owner)
            owner = owners[owner];
        while (item != owner)
        {
            var next = owners[item];
            owners[item] = owner;
            item = next;
        }

        return owner;
    }
}
