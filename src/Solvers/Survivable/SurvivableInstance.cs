namespace NetDesign.Solvers.Survivable;

/// <summary>
/// Find the cheapest edges that give some pairs two paths with no edge in common, and other pairs one.
/// </summary>
internal sealed record SurvivableInstance(Graph Graph, Pair[] Twice, Pair[] Once)
{
    /// <summary>Whether the graph as a whole meets the demands.</summary>
    public bool IsMet()
    {
        var parts = new TwoEdgeComponents(Graph);
        return Array.TrueForAll(Twice, pair => parts.Labels[pair.First] == parts.Labels[pair.Second])
            && Array.TrueForAll(Once, pair => parts.Islands[pair.First] == parts.Islands[pair.Second]);
    }
}
