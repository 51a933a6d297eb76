using NetDesign.Solvers.Exact.Programs;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Survivable;

namespace NetDesign.Solvers.Exact.Search;

/// <summary>
/// Turns a solution of the relaxation into a design: the guaranteed algorithm runs with each edge discounted by as much
/// as is built of it. A whole solution makes its own edges free, so the design is then at least as good.
/// </summary>
internal static class Rounding
{
    public static IReadOnlyList<int> DesignNear(Formulation formulation, double[] values)
    {
        var (graph, once, twice) = formulation.Instance;
        var edges = graph.EdgeArray.Zip(formulation.BuiltAt(values), (edge, built) => edge with
        {
            Cost = built > 1 - Separator.Tolerance ? 0 : edge.Cost * (1 - built),
        });
        var discounted = Graph.Adopt(graph.NodeCount, [.. edges]);
        if (twice.Length > 0)
            return TwoPhase.Solve(new SurvivableInstance(discounted, twice, once)).Edges;

        var pairs = formulation.ServedAt(values)
            .SelectMany(demand => demand.Nodes[1..].Select(node => new Pair(demand.Nodes[0], node, demand.Penalty)))
            .Where(pair => graph.Islands[pair.First] == graph.Islands[pair.Second]);
        return Gw.Solve(new ForestInstance(discounted, [.. pairs])).Edges;
    }
}
