using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Proper;

/// <summary>Find the cheapest edges such that one leaves every set on which the requirement is true.</summary>
internal sealed record ProperInstance
{
    public ProperInstance(Graph graph, Requirement requirement)
    {
        (Graph, Requirement) = (graph, requirement);
        var isTerminal = new bool[graph.NodeCount];
        requirement.MarkTerminals(isTerminal);
        Watched = [.. Enumerable.Range(0, graph.NodeCount).Where(node => isTerminal[node] || !requirement.IsProven)];
    }

    public Graph Graph { get; init; }

    public Requirement Requirement { get; }

    /// <summary>
    /// The nodes that can change the requirement's value on a set. For a proper function those are just the nodes that
    /// need an edge by themselves; for one that is not proven, all of them.
    /// </summary>
    public int[] Watched { get; }

    /// <summary>The labels of the parts that need an edge, given a node's number as the label of each node.</summary>
    public List<int> NeedyParts(ReadOnlySpan<int> labels)
    {
        var table = Requirement.NewTable(Watched);
        var slotOfLabel = new Dictionary<int, int>();
        for (var slot = 0; slot < Watched.Length; slot++)
        {
            if (!slotOfLabel.TryAdd(labels[Watched[slot]], slot))
                table.Merge(slotOfLabel[labels[Watched[slot]]], slot);
        }

        return [.. slotOfLabel.Where(part => table.NeedsEdge(part.Value)).Select(part => part.Key).Order()];
    }

    public bool IsMetBy(IEnumerable<int> edges) => NeedyParts(Graph.ComponentsOf(edges).IntoLabels()).Count == 0;

    /// <summary>The edges of a feasible forest whose loss would leave a part that needs an edge.</summary>
    public List<int> Prune(IReadOnlyList<int> forest)
    {
        var table = Requirement.NewTable(Watched);
        var slotFromOne = new int[Graph.NodeCount];
        for (var slot = 0; slot < Watched.Length; slot++)
            slotFromOne[Watched[slot]] = slot + 1;
        var needed = new List<int>();
        foreach (var (node, parent, edge) in RootedForest.LeavesFirst(Graph, forest))
        {
            if (slotFromOne[node] == 0 || !table.NeedsEdge(slotFromOne[node] - 1))
                continue;
            needed.Add(edge);
            if (slotFromOne[parent] == 0)
                slotFromOne[parent] = slotFromOne[node];
            else
                table.Merge(slotFromOne[parent] - 1, slotFromOne[node] - 1);
        }

        return needed;
    }
}
