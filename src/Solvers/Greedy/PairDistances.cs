using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Greedy;

/// <summary>
/// The distance between the ends of each pair, found when first asked for: by a search from both ends, or by one
/// search for all the pairs of an end that many share. Every pair must lie on one island.
/// </summary>
internal sealed class PairDistances(ForestInstance instance, Work work)
{
    // A search from both ends covers about half the ground, so a shared search pays from a few pairs on.
    private const int FewestToShare = 4;

    private readonly double?[] known = new double?[instance.Pairs.Length];
    private Searches? searches;

    public double this[int pair] => known[pair] ??= Measure(instance.Pairs[pair]);

    /// <summary>
    /// Two to the pair's level: the least power of two that is not below its distance. Zero stays zero.
    /// </summary>
    public double RoundedUp(int pair) => RoundDown(this[pair]) is var power && power < this[pair] ? 2 * power : power;

    /// <summary>The greatest power of two that is not above this length. Zero stays zero.</summary>
    public static double RoundDown(double length) => length > 0 ? Math.ScaleB(1, Math.ILogB(length)) : 0;

    private static double FromBothEnds(Ball forward, Ball backward)
    {
        var best = double.PositiveInfinity;
        while (forward.TryPeek(out var ahead) && backward.TryPeek(out var behind))
        {
            best = Math.Min(best, Math.Min(forward[ahead] + backward[ahead], forward[behind] + backward[behind]));
            if (forward[ahead] + backward[behind] >= best)
                break;
            (forward[ahead] <= backward[behind] ? forward : backward).Expand();
        }

        return best;
    }

    private double Measure(Pair pair)
    {
        var (sets, forward, backward, pairsAt) = searches ??= Searches.For(instance, work);
        var (hub, other) = (sets.Find(pair.First), sets.Find(pair.Second));
        if (pairsAt[hub].Count() < pairsAt[other].Count())
            (hub, other) = (other, hub);
        forward.Reset();
        forward.Offer(hub, 0);
        if (pairsAt[hub].Count() < FewestToShare)
        {
            backward.Reset();
            backward.Offer(other, 0);
            return FromBothEnds(forward, backward);
        }

        foreach (var (index, mate) in pairsAt[hub])
        {
            while (known[index] is null && forward.TryPeek(out var nearest) && forward[nearest] < forward[mate])
                forward.Expand();
            known[index] ??= forward[mate];
        }

        return forward[other];
    }

    private sealed record Searches(
        Supernodes Sets, Ball Forward, Ball Backward, ILookup<int, (int Pair, int Mate)> PairsAt)
    {
        public static Searches For(ForestInstance instance, Work work)
        {
            var sets = new Supernodes(instance.Graph);
            var ends = instance.Pairs.SelectMany((pair, index) => new[]
            {
                (Set: sets.Find(pair.First), Pair: index, Mate: sets.Find(pair.Second)),
                (Set: sets.Find(pair.Second), Pair: index, Mate: sets.Find(pair.First)),
            });
            var pairsAt = ends.ToLookup(end => end.Set, end => (end.Pair, end.Mate));
            return new Searches(sets, new Ball(sets, work), new Ball(sets, work), pairsAt);
        }
    }
}
