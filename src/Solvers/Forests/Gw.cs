using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Forests;

/// <summary>
/// Steiner tree and forest within 2 − 2/l for l terminals (Goemans and Williamson, "A General Approximation Technique
/// for Constrained Forest Problems"): grow moats around every cluster that cuts a pair, then drop each edge that no
/// pair needs. The moats' sum is the bound.
/// </summary>
internal static class Gw
{
    public static double Guarantee(int terminals) => terminals < 2 ? 1 : 2 - 2.0 / terminals;

    public static Solution Solve(ForestInstance instance)
    {
        var moats = new Moats(instance.Graph);
        var growth = new PairGrowth(moats, instance.Pairs);
        growth.Run(CancellationToken.None);
        return new Solution(growth.ForestFor(instance.Pairs), moats.MoatSum, Guarantee(growth.SeedCount));
    }
}
