using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees;

/// <summary>
/// Prize-collecting Steiner tree within a factor of 2, in one run of the engine: grow, then prune. With a root this is
/// Goemans and Williamson's algorithm as Das presents it ("Approximation Algorithms for Prize-Collecting Steiner Tree",
/// §2), and without one it is that of Cole, Hariharan, Lewenstein and Porat (§5).
/// </summary>
internal static class GwPcst
{
    public const double Guarantee = 2;

    /// <summary>The algorithm as published, which prunes dead sets.</summary>
    public static Solution Published(TreeInstance instance) =>
        Solve(instance, activeAtEnd: instance.IsRooted ? 1 : 0, growth => DeadSetPruning.Prune(instance, growth));

    /// <summary>
    /// The same growth with the best subtree kept. The last active cluster could reach only dead sets, which never pay
    /// for their edges, so it need not grow on.
    /// </summary>
    public static Solution StronglyPruned(TreeInstance instance) =>
        Solve(instance, activeAtEnd: 1, growth => StrongPruning.Prune(instance, growth.Forest()));

    private static Solution Solve(TreeInstance instance, int activeAtEnd, Func<PrizeGrowth, Tree> prune)
    {
        var seeds = instance.Terminals();
        if (seeds.Length == 0)
            return new Solution([], 0, Guarantee);
        var growth = new PrizeGrowth(new Moats(instance.Graph), seeds, instance.Prizes, activeAtEnd);
        var tree = prune(growth);
        return new Solution(tree.Edges, growth.LowerBound, Guarantee) { Anchor = tree.Anchor };
    }
}
