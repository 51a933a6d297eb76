using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Scenarios;

/// <summary>
/// Lower bounds on the expected cost. Split each edge's cost among the scenarios, giving none more than it would pay
/// for the edge later in expectation. Whenever a plan buys the edge, it pays at least the parts of those that use it,
/// so the scenarios' optima at these prices add up to a bound.
/// </summary>
internal static class TwoStageBound
{
    /// <summary>Splits every edge alike, favouring the scenarios whose own bounds are greatest.</summary>
    public static double FromFractions(TwoStageInstance instance, double[] bounds)
    {
        var (bound, left) = (0.0, 1.0);
        foreach (var scenario in instance.Scenarios.OrderByDescending(scenario => bounds[scenario]))
        {
            var fraction = Math.Min(left, instance.WeightOf(scenario));
            (bound, left) = (bound + fraction * bounds[scenario], left - fraction);
        }

        return bound;
    }

    /// <summary>
    /// Lets each scenario in turn grow moats at what is left of the costs, and takes off only what they can have
    /// loaded. This wins where the scenarios lie in different places.
    /// </summary>
    public static double FromMoats(TwoStageInstance instance, double[] bounds, Work work)
    {
        var (bound, left) = (0.0, Enumerable.Repeat(1.0, instance.Graph.EdgeCount).ToArray());
        var greatestFirst = instance.Scenarios.OrderByDescending(scenario => bounds[scenario]);
        foreach (var scenario in greatestFirst.TakeWhile(_ => !work.IsOver))
        {
            var weight = instance.WeightOf(scenario);
            var graph = instance.Repriced(edge => Math.Min(left[edge], weight));
            var moats = new Moats(graph);
            new PairGrowth(moats, instance.Meeting(scenario).Pairs).Run(CancellationToken.None);
            work.Spend(ForestSolver.StepsFor(graph));
            bound += moats.MoatSum;
            double Depth(int node) => moats.SeedOf(node) < 0 ? 0 : Math.Max(0, moats.DepthOf(node));
            for (var edge = 0; edge < left.Length; edge++)
            {
                var (from, to, price) = graph.EdgeArray[edge];
                var load = Math.Min(price, Depth(from) + Depth(to));
                if (load > 0)
                    left[edge] = Math.Max(0, left[edge] - load / instance.Graph.EdgeArray[edge].Cost);
            }
        }

        return bound;
    }
}
