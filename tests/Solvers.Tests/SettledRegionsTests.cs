using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class SettledRegionsTests
{
    [Fact]
    public void Carrying_regions_over_gives_what_growing_every_round_in_full_gives()
    {
        var carried = 0;
        ForSeeds(1500, seed =>
        {
            var instance = NearbyPairsOnAStreet(new Random(seed));
            var (best, bound) = (double.PositiveInfinity, 0.0);
            for (var (pairs, before) = (instance.Pairs, int.MaxValue); pairs.Length < before;)
            {
                var moats = new Moats(instance.Graph);
                var growth = new PairGrowth(moats, pairs);
                growth.Run(default);
                var served = growth.ServedPairs();
                var forest = growth.ForestFor(served);
                (best, bound) = (Math.Min(best, instance.ObjectiveOf(forest)), Math.Max(bound, moats.MoatSum));
                if (served.Length < pairs.Length)
                    carried += served.Length - new SettledRegions().Settle(moats, growth, pairs, served, forest).Length;
                (before, pairs) = (pairs.Length, served);
            }

            var solution = Pcsf.Iterated(instance, null, default);

            Close(best, instance.ObjectiveOf(solution.Edges), "objective");
            Close(bound, solution.LowerBound.Value, "bound");
        });
        Assert.True(carried > 1500, $"Only {carried} pairs were carried over.");
    }

    private static ForestInstance NearbyPairsOnAStreet(Random random)
    {
        const int Length = 80;
        var edges = Enumerable.Range(0, Length).Select(node => new Edge(node, node + 1, 0.1 + random.NextDouble()));
        var pairs = Enumerable.Range(0, 20).Select(_ => random.Next(Length - 3))
            .Select(node => new Pair(node, node + random.Next(1, 4), 3 * random.NextDouble()));
        return new ForestInstance(new Graph(Length + 1, [.. edges]), [.. pairs]);
    }
}
