namespace NetDesign.Solvers.Variation;

/// <summary>A design that a search holds, with its cost plus penalties.</summary>
internal sealed record Draft(List<int> Edges, double Objective)
{
    public static Draft Of(Graph graph, List<int> edges) => new(edges, graph.CostOf(edges));

    /// <summary>This one, unless the other is strictly better.</summary>
    public Draft Or(Draft? other) => other?.Objective < Objective ? other : this;
}
