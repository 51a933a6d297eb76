using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Greedy;

/// <summary>The greedy algorithms as the solver sees them. Each joins every pair given, whatever its penalty.</summary>
internal static class GreedyForests
{
    public static readonly Algorithm[] Algorithms =
    [
        Algorithm.Gluttonous, Algorithm.GluttonousContract, Algorithm.TimedGluttonous, Algorithm.TimedPrimalDual,
        Algorithm.PairedGreedy,
    ];

    public static Solution Solve(ForestInstance instance, Algorithm algorithm) => algorithm switch
    {
        Algorithm.Gluttonous => new(Gluttonous.Plain(instance, Work.Unlimited)!, null, Gluttonous.Guarantee),
        Algorithm.GluttonousContract =>
            new(Gluttonous.Contracting(instance, Work.Unlimited)!, null, Gluttonous.Guarantee),
        Algorithm.TimedGluttonous => new(Gluttonous.Timed(instance, Work.Unlimited)!, null, Gluttonous.TimedGuarantee),
        Algorithm.TimedPrimalDual => TimedPrimalDual.Solve(instance),
        Algorithm.PairedGreedy => new(PairedGreedy.Forest(instance, Work.Unlimited)!, null, null),
        _ => throw new ArgumentOutOfRangeException(nameof(algorithm)),
    };

    /// <summary>
    /// Pruned forests to start a search from, the cheapest first: as many as finish within the allowance. The timed
    /// algorithms are left out, since they buy for the sake of their shares.
    /// </summary>
    public static List<List<int>> StartingPoints(ForestInstance instance, Work work)
    {
        Func<ForestInstance, Work, List<int>?>[] builders =
            [Gluttonous.Contracting, PairedGreedy.Forest, Gluttonous.Plain];
        var forests = builders.Select(build => work.IsOver ? null : build(instance, work)).OfType<List<int>>();
        return [.. forests.OrderBy(instance.Graph.CostOf)];
    }
}
