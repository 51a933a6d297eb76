using NetDesign.Solvers.Forests.Search;
using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Proper.Search;
using NetDesign.Solvers.Survivable.Search;
using NetDesign.Solvers.Trees.Search;

namespace NetDesign.Solvers.Improvement;

/// <summary>Hands the guaranteed design to the search that suits its problem.</summary>
internal static class Improver
{
    private const int MostEdgesForGreedyStarts = 100_000;

    public static Solution Improve(Demands demands, Shape shape, Solution first, SearchContext context) =>
        shape.Kind switch
        {
            ProblemKind.SteinerTree or ProblemKind.PrizeCollectingTree =>
                TreeSearch.Improve(demands.AsTree(shape.Hub), first, context),
            ProblemKind.Proper => ProperSearch.Improve(demands.AsProper(), first, context),
            ProblemKind.Survivable => SurvivableSearch.Improve(demands.AsSurvivable(), first, context),
            ProblemKind.SteinerForest when demands.AsForest() is var forest =>
                ForestSearch.Improve(forest, first, GreedyStarts(forest, context.Work), context),
            _ => ForestSearch.Improve(demands.AsForest(), first, [], context),
        };

    /// <summary>
    /// Starting points for a forest, unless the graph is so large that they would use up their share unfinished.
    /// </summary>
    private static List<List<int>> GreedyStarts(ForestInstance instance, Work work)
    {
        if (instance.Graph.EdgeCount > MostEdgesForGreedyStarts)
            return [];
        var share = work.Portion(SearchContext.NormalStepsFor(instance.Graph) / 10);
        var starts = GreedyForests.StartingPoints(instance, share);
        work.Spend(share.Spent);
        return starts;
    }
}
