using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Scenarios;

/// <summary>
/// Local search for a two-stage Steiner forest. A plan is a forest for each scenario, since those settle the best first
/// stage edge by edge. One move solves a scenario again at what each edge adds to the expected cost, given the others.
/// The other puts a path or an edge into the first stage, or takes it out, and lets every scenario respond. A move
/// costs a forest problem for each scenario that it touches.
/// </summary>
internal sealed class FirstStageSearch(TwoStageInstance instance, SearchContext context)
{
    private const double Gain = 1 - 1e-12;

    // Rerouting seldom wins back more than this, so a worse response is not followed up.
    private const double WorthRerouting = 1.05;

    private bool IsOver => context.Work.IsOver;

    /// <summary>What the scenarios do on top of a first stage.</summary>
    public Responses Respond(IEnumerable<int> firstStage)
    {
        var graph = instance.After(firstStage);
        return instance.Price(context.InParallel(
            instance.Count,
            long.MaxValue,
            (scenario, work) => ForestSolver.Quick(instance.Meeting(scenario) with { Graph = graph }, work).Edges));
    }

    /// <summary>Improves each start, the best first, and then the best of the results.</summary>
    public Responses Improve(IEnumerable<Responses> starts, double lowerBound)
    {
        var best = starts.OrderBy(start => start.Cost)
            .DistinctBy(start => start.Cost)
            .Select(Reroute)
            .MinBy(plan => plan.Cost)!;
        bool IsDone() => IsOver || best.Cost * Gain <= lowerBound;
        for (var before = double.PositiveInfinity; best.Cost < before && !IsDone();)
        {
            before = best.Cost;
            foreach (var move in Moves.Around(instance, best).TakeWhile(_ => !IsDone()))
            {
                var now = instance.WorthBuildingNow(best);
                var tried = Respond(now.BinarySearch(move[0]) >= 0 ? now.Except(move) : now.Concat(move));
                if (tried.Cost != best.Cost && tried.Cost < best.Cost * WorthRerouting)
                    tried = Reroute(tried);
                if (tried.Cost >= best.Cost * Gain)
                    continue;
                best = tried;
                context.Progress?.Report(new SolveProgress("improving the first stage", best.Cost, lowerBound));
            }
        }

        return best;
    }

    private Responses Reroute(Responses plan)
    {
        var unchanged = 0;
        for (var scenario = 0; unchanged < instance.Count && !IsOver; scenario = (scenario + 1) % instance.Count)
        {
            unchanged++;
            var weight = instance.WeightOf(scenario);
            if (weight == 0)
                continue;
            var others = instance.UseOf(plan.Forests, without: scenario);
            var graph = instance.Repriced(edge => Math.Clamp(1 - others[edge], 0, weight));
            IReadOnlyList<int>[] forests = [.. plan.Forests];
            forests[scenario] =
                ForestSolver.Quick(instance.Meeting(scenario) with { Graph = graph }, context.Work).Edges;
            context.Work.Spend(2 * forests.Sum(forest => (long)forest.Count));
            if (instance.Price(forests) is var tried && tried.Cost < plan.Cost * Gain)
                (plan, unchanged) = (tried, 1);
        }

        return plan;
    }
}
