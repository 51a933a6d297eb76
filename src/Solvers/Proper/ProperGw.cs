using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Proper;

/// <summary>
/// Goemans and Williamson's algorithm for any proper function, within 2 − 2/l: a cluster grows while the function is
/// true on it. The time is the engine's, plus one merge of summaries for each meeting.
/// </summary>
internal static class ProperGw
{
    public static Solution Solve(ProperInstance instance, MoatLog? log = null)
    {
        var moats = new Moats(instance.Graph) { Log = log };
        var table = instance.Requirement.NewTable(instance.Watched);
        moats.Start(instance.Watched);
        for (var seed = 0; seed < instance.Watched.Length; seed++)
            moats.SetActive(seed, table.NeedsEdge(seed));

        var meetings = new List<int>();
        while (moats.Advance(out var meeting))
        {
            meetings.Add(meeting.Edge);
            var union = moats.Merge(meeting.First, meeting.Second, isActive: true);
            table.Merge(union, meeting.First ^ meeting.Second ^ union);
            moats.SetActive(union, table.NeedsEdge(union));
        }

        var grown = Skeleton.Of(moats, meetings);
        var pruned = instance.Prune(grown);
        if (instance.Requirement.IsProven)
            return new Solution(pruned, moats.MoatSum, Gw.Guarantee(instance.Watched.Length));

        // Every moat lies around a set that needs an edge, so the bound holds for any function. Pruning may not.
        return new Solution(instance.IsMetBy(pruned) ? pruned : grown, moats.MoatSum, null) { IsOptimal = false };
    }
}
