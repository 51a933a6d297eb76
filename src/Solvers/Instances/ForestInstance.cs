using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Instances;

/// <summary>Find a forest, paying the penalty of every pair that it leaves apart.</summary>
/// <param name="Graph">The graph.</param>
/// <param name="Pairs">Each with two different ends and a penalty above zero.</param>
internal sealed record ForestInstance(Graph Graph, Pair[] Pairs)
{
    /// <summary>The cost of these edges plus the penalties that they leave to pay.</summary>
    public double ObjectiveOf(IReadOnlyList<int> edges)
    {
        var components = Graph.ComponentsOf(edges);
        var objective = default(Sum);
        objective.Add(Graph.CostOf(edges));
        foreach (var (first, second, penalty) in Pairs)
        {
            if (components.Find(first) == components.Find(second))
                continue;
            if (double.IsInfinity(penalty))
                return penalty;
            objective.Add(penalty);
        }

        return objective.Value;
    }
}
