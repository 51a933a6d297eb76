using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Scenarios;

/// <summary>
/// Strips a two-stage solution of the edges that no scenario needs, and works out its costs from the rest.
/// </summary>
internal static class TwoStagePricing
{
    // Bound and objective are sums of products taken in different orders.
    private const double SumTolerance = 1e-13;

    public static Design Price(
        Demands demands, Plan plan, TwoStageInstance instance, TwoStageSolution solution, bool stoppedEarly)
    {
        var (graph, offered) = (demands.Problem.Graph, solution.Now.ToHashSet());

        // What is there already comes first, so that a scenario adds nothing that it can do without.
        List<int>[] forests =
        [
            .. solution.Forests.Select(
                (forest, scenario) => Purchases.Needed(instance.Meeting(scenario), solution.Now.Concat(forest))),
        ];
        int[] now = [.. forests.SelectMany(forest => forest).Where(offered.Contains).Distinct().Order()];
        var scenarios = demands.Problem.Scenarios.Zip(forests, (scenario, forest) =>
        {
            int[] added = [.. forest.Where(edge => !offered.Contains(edge)).Order()];
            return new ScenarioDesign(scenario, added, instance.Inflation * graph.CostOf(added));
        }).ToArray();

        var buildCost = graph.CostOf(now);
        var laterCost = scenarios.Sum(scenario => scenario.Probability * scenario.Cost);
        var objective = buildCost + laterCost;
        var isOptimal = solution.LowerBound >= objective * (1 - SumTolerance);
        var saving = solution.CostOfWaiting - objective;
        IEnumerable<int> roots = demands.Root >= 0 ? demands.Problem.Roots : [];
        var ends = now.SelectMany(edge => new[] { graph.EdgeArray[edge].From, graph.EdgeArray[edge].To });
        return new Design(plan)
        {
            Status = isOptimal ? DesignStatus.Optimal : DesignStatus.Feasible,
            Edges = now,
            Nodes = [.. ends.Union(roots).Order()],
            BuildCost = buildCost,
            Scenarios = scenarios,
            ExpectedLaterCost = laterCost,
            SavingOverWaiting = Math.Abs(saving) <= objective * SumTolerance ? 0 : saving,

            // A bound further above the objective than rounding explains is a fault, which must show and not be hidden.
            LowerBound = isOptimal && solution.LowerBound <= objective * (1 + 1e-9) ? objective : solution.LowerBound,
            StoppedEarly = stoppedEarly,
        };
    }
}
