using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Sharing;

/// <summary>
/// The uni-strict and the strict shares of Gupta and Kumar (§5.1.1 and §5.2.1). Both charge the merges of the timed
/// gluttonous algorithm to the leaders of the two supernodes, the ends whose mates are farthest. A merge is in stage i
/// when its length is from 2^i to below 2^(i+1). Replaying the merges takes O(n + k log k) for k pairs.
/// </summary>
internal static class LeaderShares
{
    private const double Divisor = 2 * Gluttonous.TimedGuarantee;

    /// <summary>Each end pays 2^i for the last stage in which it led a supernode into a merge.</summary>
    public static double[] UniStrict(ForestInstance instance, PairDistances distances)
    {
        var owed = new double[2 * instance.Pairs.Length];
        foreach (var (leader, stage) in Charges(instance, distances))
            owed[leader] = stage;
        return ByPair(owed);
    }

    /// <summary>Each end pays 2^(i+1) for every merge into which it led a supernode.</summary>
    public static double[] Strict(ForestInstance instance, PairDistances distances)
    {
        var owed = new double[2 * instance.Pairs.Length];
        foreach (var (leader, stage) in Charges(instance, distances))
            owed[leader] += 2 * stage;
        return ByPair(owed);
    }

    private static double[] ByPair(double[] owed) => [.. owed.Chunk(2).Select(ends => ends.Sum() / Divisor)];

    /// <summary>For each side of each merge, its leader as the stage began, and two to the stage.</summary>
    private static IEnumerable<(int Leader, double Stage)> Charges(ForestInstance instance, PairDistances distances)
    {
        // Ends are numbered 2 × pair and 2 × pair + 1, and the lower number wins a tie.
        int Senior(int first, int second) =>
            first >= 0 && (distances[first / 2], -first).CompareTo((distances[second / 2], -second)) > 0
                ? first
                : second;

        var (sets, leaders) = (new Supernodes(instance.Graph), new int[instance.Graph.NodeCount]);
        Array.Fill(leaders, -1);
        for (var end = 0; end < 2 * instance.Pairs.Length; end++)
        {
            var set = sets.Find(end % 2 == 0 ? instance.Pairs[end / 2].First : instance.Pairs[end / 2].Second);
            leaders[set] = Senior(leaders[set], end);
        }

        var meetings = Gluttonous.TimedToTheEnd(instance, distances).Meetings;
        foreach (var stage in meetings.GroupBy(meeting => PairDistances.RoundDown(meeting.Length)))
        {
            foreach (var (_, first, second) in stage)
            {
                yield return (leaders[sets.Find(first)], stage.Key);
                yield return (leaders[sets.Find(second)], stage.Key);
            }

            foreach (var (_, first, second) in stage)
            {
                var leader = Senior(leaders[sets.Find(first)], leaders[sets.Find(second)]);
                leaders[sets.Union(first, second)] = leader;
            }
        }
    }
}
