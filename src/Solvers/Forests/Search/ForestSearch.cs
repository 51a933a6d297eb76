using NetDesign.Solvers.Forests.Bounds;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Forests.Search;

/// <summary>
/// Improves a Steiner forest, with or without penalties, and its bound, until they meet, the search stalls or the work
/// is spent. A large graph is first improved tree by tree and cell by cell, since a move on all of it is slow.
/// </summary>
internal static class ForestSearch
{
    /// <summary>A solution that is no worse than the first, with the same guarantee and a bound no lower.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="first">The design that carries the guarantee.</param>
    /// <param name="starts">Any further designs to start from, as edges.</param>
    /// <param name="context">The allowance.</param>
    public static Solution Improve(
        ForestInstance instance, Solution first, IReadOnlyList<IReadOnlyList<int>> starts, SearchContext context)
    {
        var objective = instance.ObjectiveOf(first.Edges);
        if (objective <= (first.LowerBound ?? 0))
            return first;

        var (problem, units) = CappedForest.InWholeNumbers(instance, objective);
        context.Work.Spend(2 * problem.Size);
        var bounds = new ForestBound(problem, context.Work.Limit);
        var search = new PoolSearch(problem.Size, () => new ForestMoves(problem), context)
        {
            Bound = units.AtLeast(first.LowerBound ?? 0),
            BoundSearch = bounds,
            PerOne = units.PerOne,
        };
        var moves = new ForestMoves(problem);
        foreach (var start in starts.Prepend(first.Edges).Concat(OnlyWhatIsRequired(problem, context.Work)))
            search.Offer(moves.Prune(start, context.Work));
        if (problem.Graph.NodeCount > CellSweep.LargeGraph && !search.IsDone)
            ImproveLarge(problem, moves, search, bounds, context);
        search.Run();

        // Rounding may hide that the best design in whole numbers is a hair worse than the first.
        var improved = instance.ObjectiveOf(search.Best.Edges);
        var bound = units.FromWhole(Math.Min(search.Bound, search.Best.Objective));
        var isOptimal = search.IsProven && units.Proves(search.Best.Objective, Math.Min(improved, objective));
        return search.Concluded(first with
        {
            Edges = improved <= objective ? search.Best.Edges : first.Edges,
            LowerBound = Math.Max(bound, first.LowerBound ?? 0),
            IsOptimal = isOptimal ? true : null,
        });
    }

    private static IReadOnlyList<int>[] OnlyWhatIsRequired(CappedForest problem, Work work)
    {
        var required = Array.FindAll(problem.Pairs, problem.IsRequired);
        if (required.Length == problem.Pairs.Length)
            return [];
        if (required.Length == 0)
            return [[]];
        work.Spend(8 * problem.Size);
        return [CappedForest.Connect(problem.Graph, required)];
    }

    private static void ImproveLarge(
        CappedForest problem, ForestMoves moves, PoolSearch search, ForestBound bounds, SearchContext context)
    {
        var best = search.Best;
        var steps = Math.Min(context.Work.Left / 8 * 7, CellSweep.StepsForWholeTrees * problem.Size);
        var found = context.InParallel(2, long.MaxValue, (lane, work) => lane == 0
            ? bounds.Advance(steps / 2, best.Objective, work)
            : moves.Polish(best, steps, new Random(context.Seed), work));
        Array.ForEach(found, search.Offer);
        search.Bound = Math.Max(search.Bound, bounds.Bound);
        search.Report();
        if (search.IsDone)
            return;
        CellSweep.Repeat(problem, search.Best, context, draft =>
        {
            search.Offer(draft);
            search.Report();
        });
    }
}
