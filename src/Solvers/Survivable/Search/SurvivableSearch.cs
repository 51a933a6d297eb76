using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Survivable.Search;

/// <summary>Improves a network that survives a cut. The bound stays that of the two phases.</summary>
internal static class SurvivableSearch
{
    public static Solution Improve(SurvivableInstance instance, Solution first, SearchContext context)
    {
        var graph = instance.Graph;
        var size = (long)graph.NodeCount + graph.EdgeCount + instance.Twice.Length + instance.Once.Length;
        var search =
            new PoolSearch(size, () => new SurvivableMoves(instance), context) { Bound = first.LowerBound ?? 0 };
        search.Offer(Draft.Of(graph, [.. first.Edges]));

        // On a large design, this one pass gains more than the few moves that there is work for.
        if (!search.IsDone)
            search.Offer(new SurvivableMoves(instance)
                .Polish(search.Best, context.Work.Left / 3, new Random(context.Seed), context.Work));
        search.Run();
        return search.Concluded(first with { Edges = search.Best.Edges });
    }
}
