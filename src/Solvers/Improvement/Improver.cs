using NetDesign.Solvers.Forests.Search;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Proper.Search;
using NetDesign.Solvers.Survivable.Search;
using NetDesign.Solvers.Trees.Search;

namespace NetDesign.Solvers.Improvement;

/// <summary>Hands the guaranteed design to the search that suits its problem.</summary>
internal static class Improver
{
    public static Solution Improve(Demands demands, Shape shape, Solution first, SearchContext context) =>
        shape.Kind switch
        {
            ProblemKind.SteinerTree or ProblemKind.PrizeCollectingTree =>
                TreeSearch.Improve(demands.AsTree(shape.Hub), first, context),
            ProblemKind.Proper => ProperSearch.Improve(demands.AsProper(), first, context),
            ProblemKind.Survivable => SurvivableSearch.Improve(demands.AsSurvivable(), first, context),
            _ => ForestSearch.Improve(demands.AsForest(), first, [], context),
        };
}
