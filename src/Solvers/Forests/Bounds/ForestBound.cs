using NetDesign.Solvers.Forests.Search;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Forests.Bounds;

/// <summary>Spends work on whichever of the forest bounds suits the problem's size, and keeps the best.</summary>
/// <param name="problem">In whole numbers.</param>
/// <param name="allowance">The steps of the whole search.</param>
internal sealed class ForestBound(CappedForest problem, long allowance) : IBoundSearch
{
    // Prices from this many passes already spare the exact search most of its trees.
    private const int PassesBeforePartitions = 8;

    // The least that an ascent takes for each node and edge. Prices give no bound until every root has had one.
    private const double AscentSteps = 25;

    private static readonly int[] SpanDivisors = [4, 2, 8];

    private Stages? stages;
    private int rootlessRuns;

    public double Bound { get; private set; }

    public bool IsExhausted { get; private set; }

    public Draft? Advance(long steps, double ceiling, Work work)
    {
        var until = work.Spent + steps;
        stages ??= Prepare(work);
        do
        {
            var unavoidable = stages.Demands.Unavoidable;
            Bound = Math.Max(Bound, unavoidable + Step(stages, ceiling - unavoidable, work));
        }
        while (work.Spent < until && !work.IsOver && !IsExhausted && Bound < ceiling);

        return stages.Partitions?.Optimum is { } edges ? new ForestMoves(problem).Prune(edges, work) : null;
    }

    private Stages Prepare(Work work)
    {
        var list = new DemandList(problem, work);
        var demands = list.All;
        work.Spend(problem.Size + 20L * problem.Pairs.Length);
        var roots = list.SharesRoots ? demands.DistinctBy(demand => demand.Root).Count() : demands.Length;
        var graphSize = problem.Graph.NodeCount + problem.Graph.EdgeCount;
        var canPrice = roots * (AscentSteps * graphSize + 3.0 * demands.Length) < allowance;
        var ascent = new DemandAscent(problem.Graph, demands, graphSize < 10_000 ? 1.3 : 2);
        return new Stages(
            list,
            ascent,
            canPrice ? new PriceBound(demands, list.SharesRoots, ascent, problem.Cap) : null,
            demands.Length <= PartitionSearch.MostDemands ? new PartitionSearch(problem.Graph, demands) : null);
    }

    /// <summary>Does one piece of work, and returns a bound on all but the unavoidable penalties.</summary>
    private double Step(Stages stages, double ceiling, Work work)
    {
        var (list, ascent, prices, partitions) = stages;
        if (partitions is null && rootlessRuns < SpanDivisors.Length)
            return RootlessBound.Of(list.All, ascent, SpanDivisors[rootlessRuns++], work);
        if (prices is { IsExhausted: false } && (partitions is null || prices.Passes < PassesBeforePartitions))
        {
            prices.Step(work);
            partitions?.UsePrices(prices.Prices, work);
            return prices.Bound;
        }

        partitions?.Step(ceiling, work);
        IsExhausted = partitions is null || partitions.Optimum is not null;
        return partitions?.Bound ?? 0;
    }

    private sealed record Stages(
        DemandList Demands, DemandAscent Ascent, PriceBound? Prices, PartitionSearch? Partitions);
}
