using NetDesign.Solvers.Forests.Search;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Proper.Search;

/// <summary>Improves the design for a proper function. The bound stays the moats' sum.</summary>
internal static class ProperSearch
{
    public static Solution Improve(ProperInstance instance, Solution first, SearchContext context)
    {
        var (graph, work) = (instance.Graph, context.Work);

        // Only properness says that joining parts and pruning keep a design feasible.
        if (!instance.Requirement.IsProven)
            return first with
            {
                WhyUnproven = work.Limit == long.MaxValue ? "the function is not proven proper" : null,
            };
        var size = (long)graph.NodeCount + graph.EdgeCount + instance.Watched.Length;
        var search = new PoolSearch(size, () => new ProperMoves(instance), context) { Bound = first.LowerBound ?? 0 };
        search.Offer(Draft.Of(graph, [.. first.Edges]));
        if (graph.NodeCount > CellSweep.LargeGraph && !search.IsDone)
        {
            var moves = new ProperMoves(instance);
            var steps = Math.Min(work.Left / 8 * 7, CellSweep.StepsForWholeTrees * size);
            search.Offer(moves.Polish(search.Best, steps, new Random(context.Seed), work));
            CellSweep.Repeat(moves.SameGroups(search.Best, work), search.Best, context, draft =>
            {
                search.Offer(moves.Prune(draft.Edges, work));
                search.Report();
            });
        }

        search.Run();
        return search.Concluded(first with { Edges = search.Best.Edges });
    }
}
