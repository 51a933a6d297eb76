using NetDesign.Solvers.Tests.Support;

namespace NetDesign.Solvers.Tests.Oracles;

internal sealed record LiteralPair(int First, int Second, long Penalty);

/// <summary>
/// Algorithms 2 to 6 of the prize-collecting forest paper, with a fresh maximum flow for every question.
/// </summary>
internal static class LiteralPcsf
{
    /// <summary>Stands for a required pair's penalty: more than any test's moats can spend.</summary>
    private const long Unpayable = 1L << 40;

    /// <summary>The result of each round. The first is that of pcsf3, and the best is that of ipcsf.</summary>
    public static List<LiteralResult> Rounds(Case problem)
    {
        List<LiteralPair> pairs =
        [
            .. problem.Pairs.Select(pair => new LiteralPair(pair.First, pair.Second, (long)pair.Penalty)),
            .. problem.Optional.Select(node => new LiteralPair(problem.Roots[0], node.Node, (long)node.Penalty)),
            .. problem.Groups.SelectMany(group => group.Zip(group.Skip(1), (a, b) => new LiteralPair(a, b, Unpayable))),
        ];
        var rounds = new List<LiteralResult>();
        while (true)
        {
            var moats = Grow(problem, pairs);
            var colouring = new SetPairGraph(moats.Sets, set => set.Width, pairs);
            var served = pairs.Where((_, pair) => !colouring.IsTightPair(pair)).ToList();
            var edges = LiteralGw.ReverseDelete(moats.Forest, kept =>
                problem.Components(kept) is var labels
                    && served.All(pair => labels[pair.First] == labels[pair.Second]));
            rounds.Add(new LiteralResult(edges, (double)moats.MoatSum, moats.HadTie));
            if (pairs.Except(served).All(pair => pair.Penalty == 0))
                return rounds;
            pairs = served;
        }
    }

    private static LiteralMoats Grow(Case problem, List<LiteralPair> pairs)
    {
        var moats = new LiteralMoats(problem);
        List<MoatSet> Coloured() => moats.Sets.FindAll(set => set.Width > 0 || IsGrowing(set));
        bool IsGrowing(MoatSet set) => set.IsActive && moats.Components.Contains(set);
        SetPairGraph Colour(List<MoatSet> sets, Fraction extra) =>
            new(sets, set => IsGrowing(set) ? set.Width + extra : set.Width, pairs);

        Fraction? FindDeltaP()
        {
            var sets = Coloured();
            var active = sets.Count(IsGrowing);
            var delta = (pairs.Sum(pair => pair.Penalty) - moats.MoatSum) / active;
            while (true)
            {
                var graph = Colour(sets, delta);
                var shortfall = delta * active + moats.MoatSum - graph.Flow;
                if (shortfall == 0)
                    return delta;
                delta -= shortfall / sets.Where((set, index) => IsGrowing(set) && graph.IsOnSourceSide(index)).Count();
            }
        }

        return moats.Run(set => Coloured() is var sets && Colour(sets, 0).IsTightSet(sets.IndexOf(set)), FindDeltaP);
    }
}
