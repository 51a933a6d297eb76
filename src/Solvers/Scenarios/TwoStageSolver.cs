using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Scenarios;

/// <summary>
/// What to build now, a forest for each scenario, and how that compares with waiting and with the optimum.
/// </summary>
internal sealed record TwoStageSolution(
    IReadOnlyList<int> Now, IReadOnlyList<int>[] Forests, double CostOfWaiting, double LowerBound);

/// <summary>
/// Solves a problem with scenarios, by boosted sampling alone or by a search from several first stages.
/// </summary>
internal sealed class TwoStageSolver
{
    private const int Samples = 6;

    // The search of one forest gets the steps of at most this many plain solves, so that small problems end early.
    private const long SolvesPerSearch = 300;

    private readonly TwoStageInstance instance;
    private readonly SearchContext context;
    private readonly Random random;
    private readonly bool isFast;

    private TwoStageSolver(Demands demands, SolveOptions options, CancellationToken cancellation)
    {
        instance = new TwoStageInstance(demands);
        context = SearchContext.For(options, demands.Graph, cancellation);
        (random, isFast) = (new Random(options.Seed), options.Effort == Effort.Fast);
    }

    public static Design Solve(Demands demands, Plan plan, SolveOptions options, CancellationToken cancellation)
    {
        var solver = new TwoStageSolver(demands, options, cancellation);
        var isAuto = options.Algorithm == Algorithm.Auto;
        var solution = isAuto ? solver.Search() : solver.Sample();
        var stoppedEarly = isAuto && cancellation.IsCancellationRequested;
        return TwoStagePricing.Price(demands, plan, solver.instance, solution, stoppedEarly);
    }

    private static IReadOnlyList<int>[] ForestsOf(Solution[] solutions) =>
        [.. solutions.Select(solution => solution.Edges)];

    private static double[] BoundsOf(Solution[] solutions) =>
        [.. solutions.Select(solution => solution.LowerBound ?? 0)];

    private TwoStageSolution Sample()
    {
        var now = BoostedSampling.FirstStage(instance, random);
        var waiting = ForEachScenario(instance.Graph, 0, (forest, _) => Gw.Solve(forest));
        var later = ForEachScenario(instance.After(now), 0, (forest, _) => Gw.Solve(forest));
        var bound = TwoStageBound.FromFractions(instance, BoundsOf(waiting));
        return new TwoStageSolution(now, ForestsOf(later), CostOfWaiting(waiting), bound);
    }

    private TwoStageSolution Search()
    {
        var waiting = ForEachScenario(instance.Graph, StepsEach(instance.Count, instance.Inflation > 1 ? 4 : 1), Solve);
        var bound = TwoStageBound.FromFractions(instance, BoundsOf(waiting));
        if (instance.Inflation <= 1)
            return new TwoStageSolution([], ForestsOf(waiting), CostOfWaiting(waiting), bound);

        var search = new FirstStageSearch(instance, context);
        int[] possible = [.. instance.Scenarios.Where(scenario => instance.WeightOf(scenario) > 0)];
        var everything = SolveTogether(possible);
        List<Responses> starts = [instance.Price(ForestsOf(waiting)), search.Respond(everything.Edges)];

        // Every edge that one of these scenarios uses costs its full price, so together they are a plain forest
        // problem.
        var weighty = Array.FindAll(possible, scenario => instance.WeightOf(scenario) >= 1);
        if (weighty.Length > 0)
        {
            var together = weighty.Length == possible.Length ? everything : SolveTogether(weighty);
            bound = Math.Max(bound, together.LowerBound ?? 0);
        }

        var forMoats = context.Work.Portion(context.Work.Left / 4);
        bound = Math.Max(bound, TwoStageBound.FromMoats(instance, BoundsOf(waiting), forMoats));
        context.Work.Spend(forMoats.Spent);

        // Samples may use half of what is left. The strict forest overbuilds, so theirs are ordinary ones.
        var (samples, reserve) = (isFast ? 1 : Samples, context.Work.Left / 2);
        for (var sample = 0; sample < samples && context.Work.Left > reserve && !context.Work.IsOver; sample++)
        {
            var drawn = instance.Meeting(BoostedSampling.Draw(instance, random));
            starts.Add(search.Respond(ForestSolver.Quick(drawn, context.Work).Edges));
        }

        var best = isFast ? starts.MinBy(start => start.Cost)! : Improve(starts, bound);
        return new TwoStageSolution(instance.WorthBuildingNow(best), best.Forests, CostOfWaiting(waiting), bound);
    }

    /// <summary>Searches the first stage, and spends the last of the work on each scenario's answer to it.</summary>
    private Responses Improve(List<Responses> starts, double bound)
    {
        var work = context.Work.Portion(context.Work.Left / 4 * 3);
        var best = new FirstStageSearch(instance, context with { Work = work }).Improve(starts, bound);
        context.Work.Spend(work.Spent);
        if (context.Work.IsOver)
            return best;
        var graph = instance.After(instance.WorthBuildingNow(best));
        var again = ForestsOf(ForEachScenario(graph, StepsEach(instance.Count, 1), Solve));
        return instance.Price(
            [.. again.Zip(best.Forests, (fresh, old) => graph.CostOf(fresh) < graph.CostOf(old) ? fresh : old)]);
    }

    /// <summary>The steps for each of some searches that share one of so many parts of the work left.</summary>
    private long StepsEach(int searches, int parts) =>
        Math.Min(context.Work.Left / parts / searches, SolvesPerSearch * ForestSolver.StepsFor(instance.Graph));

    private Solution Solve(ForestInstance forest, Work work) =>
        isFast ? ForestSolver.Quick(forest, work) : ForestSolver.Thorough(forest, work, context.Seed);

    private Solution SolveTogether(int[] scenarios)
    {
        var work = context.Work.Portion(StepsEach(1, 6));
        var solution = Solve(instance.Meeting(scenarios), work);
        context.Work.Spend(work.Spent);
        return solution;
    }

    private Solution[] ForEachScenario(Graph graph, long stepsEach, Func<ForestInstance, Work, Solution> solve) =>
        context.InParallel(
            instance.Count,
            stepsEach,
            (scenario, work) => solve(instance.Meeting(scenario) with { Graph = graph }, work));

    private double CostOfWaiting(Solution[] waiting) =>
        instance.Scenarios.Sum(
            scenario => instance.WeightOf(scenario) * instance.Graph.CostOf(waiting[scenario].Edges));
}
