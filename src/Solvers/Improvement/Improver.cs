using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Trees.Search;

namespace NetDesign.Solvers.Improvement;

/// <summary>Hands the guaranteed design to the search that suits its problem.</summary>
internal static class Improver
{
    public static Solution Improve(Demands demands, Shape shape, Solution first, SearchContext context) => shape.Kind switch
    {
        ProblemKind.SteinerTree or ProblemKind.PrizeCollectingTree =>
            TreeSearch.Improve(demands.AsTree(shape.Hub), first, context),
        _ => first,
    };
}
