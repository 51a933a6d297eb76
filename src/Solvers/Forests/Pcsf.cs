using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Forests;

/// <summary>
/// Prize-collecting Steiner forest (Ahmadi, Gholami, Hajiaghayi, Jabbarzade and Mahdavi, "2-Approximation for
/// Prize-Collecting Steiner Forest"). One round grows moats that the pairs' penalties pay for, and gives up the pairs
/// that end tight: within 3 − 2/n (§2). Repeating without those pairs, until a round gives up none, and keeping the
/// best round is within 2 − 1/n (§3).
/// </summary>
internal static class Pcsf
{
    public static Solution OneRound(ForestInstance instance)
    {
        var moats = new Moats(instance.Graph);
        var growth = new PairGrowth(moats, instance.Pairs);
        growth.Run(CancellationToken.None);
        return new Solution(growth.ForestFor(growth.ServedPairs()), moats.MoatSum, RoundGuarantee(instance));
    }

    /// <summary>The first round always finishes, so that there is a design to return.</summary>
    public static Solution Iterated(
        ForestInstance instance, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        var moats = new Moats(instance.Graph);
        var pairs = instance.Pairs;
        List<int> best = [];
        var (bestObjective, bound) = (double.PositiveInfinity, 0.0);
        progress?.Report(new SolveProgress("round 1", null, null));
        var settled = new SettledRegions();
        for (int round = 1, attempts = 0; ;)
        {
            var growth = new PairGrowth(moats, pairs);
            if (!growth.Run(round == 1 ? CancellationToken.None : cancellation))
                return new Solution(best, bound, RoundGuarantee(instance)) { StoppedEarly = true };
            if (settled.TakeTouched(moats, orAll: ++attempts > 1) is { Length: > 0 } touched)
            {
                pairs = [.. pairs, .. touched];
                continue;
            }

            // Dropping pairs only lowers the optimum, so every round's moats bound the original problem.
            bound = Math.Max(bound, moats.MoatSum + settled.MoatSum);
            var served = growth.ServedPairs();
            var grown = growth.ForestFor(served);
            List<int> forest = [.. grown, .. settled.Edges];
            var objective = instance.ObjectiveOf(forest);
            if (objective < bestObjective)
                (best, bestObjective) = (forest, objective);
            if (served.Length == pairs.Length)
                return new Solution(best, bound, 2 - 1.0 / Math.Max(1, instance.Graph.NodeCount));
            pairs = settled.Settle(moats, growth, pairs, served, grown);
            (round, attempts) = (round + 1, 0);
            progress?.Report(new SolveProgress($"round {round}", bestObjective, bound));
        }
    }

    private static double RoundGuarantee(ForestInstance instance) => 3 - 2.0 / Math.Max(1, instance.Graph.NodeCount);
}
