namespace NetDesign.Solvers.Exact.Programs;

/// <summary>Nodes to put in one tree, or pay. The first is the earliest root among them.</summary>
internal sealed record Demand(int[] Nodes, double Penalty);

/// <summary>
/// The nodes that may be the root of a tree, in order, such that every demand holds one. A tree belongs to the layer of
/// the earliest root in it, so each forest has one description.
/// </summary>
internal sealed class Layers
{
    private readonly int[] ranks;

    public Layers(Instance instance)
    {
        var nodeCount = instance.Graph.NodeCount;
        var required = instance.Graph.ComponentsOf([]);
        foreach (var pair in instance.Pairs.Concat(instance.Twice).Where(pair => double.IsInfinity(pair.Penalty)))
            required.Union(pair.First, pair.Second);
        var groups = Enumerable.Range(0, nodeCount).GroupBy(required.Find).Where(group => group.Count() > 1);
        var payable = instance.Pairs
            .Select(pair => new Demand([required.Find(pair.First), required.Find(pair.Second)], pair.Penalty))
            .Where(demand => demand.Nodes[0] != demand.Nodes[1]);
        Demand[] demands = [.. groups.Select(group => new Demand([.. group], double.PositiveInfinity)), .. payable];

        // Nodes with many demands come first: that makes few layers, and early roots that are likely to be used.
        var demandsAt = demands
            .SelectMany(demand => demand.Nodes.Select(node => (node, demand)))
            .Where(entry => required.Find(entry.node) == entry.node)
            .ToLookup(entry => entry.node, entry => entry.demand);
        ranks = new int[nodeCount];
        Array.Fill(ranks, int.MaxValue);
        foreach (var here in demandsAt
            .OrderByDescending(here => here.Sum(demand => demand.Penalty))
            .ThenByDescending(here => here.Sum(demand => demand.Nodes.Length)))
        {
            if (here.All(demand => Array.Exists(demand.Nodes, node => ranks[node] < Roots.Count)))
                continue;
            ranks[here.Key] = Roots.Count;
            Roots.Add(here.Key);
        }

        Demands = Array.ConvertAll(demands, demand => demand with { Nodes = [.. demand.Nodes.OrderBy(RankOf)] });
    }

    public List<int> Roots { get; } = [];

    public Demand[] Demands { get; }

    /// <summary>The layer that this node is the root of, or a number beyond every layer.</summary>
    public int RankOf(int node) => ranks[node];
}
