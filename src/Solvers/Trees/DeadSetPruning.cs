using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees;

/// <summary>
/// The published pruning: a set that ran out of potential goes if it hangs by one edge. Mergers are undone from the
/// last, so all later edges at a dead set are decided by the time it is.
/// </summary>
internal static class DeadSetPruning
{
    /// <summary>The pruned tree of the root or, with no root, the best of all pruned trees.</summary>
    public static Tree Prune(TreeInstance instance, PrizeGrowth growth)
    {
        var (moats, seeds, edges) = (growth.Moats, growth.Seeds, instance.Graph.EdgeArray);
        var (meetings, isPruned) = UndoMergers(growth);
        var forest = Skeleton.Of(moats, meetings);
        int ClusterAt(int node) => moats.ClusterOf(moats.SeedOf(node));

        var anchor = instance.Root;
        if (!instance.IsRooted)
        {
            var worth = new double[seeds.Length];
            var kept = Enumerable.Range(0, seeds.Length).Where(seed => !isPruned[seed]).ToList();
            foreach (var seed in kept)
                worth[moats.ClusterOf(seed)] += instance.Prizes[seeds[seed]];
            foreach (var edge in forest)
                worth[ClusterAt(edges[edge].From)] -= edges[edge].Cost;
            anchor = seeds[kept.MaxBy(seed => worth[moats.ClusterOf(seed)])];
        }

        return new Tree(forest.FindAll(edge => ClusterAt(edges[edge].From) == ClusterAt(anchor)), anchor);
    }

    private static (List<int> Meetings, bool[] IsPruned) UndoMergers(PrizeGrowth growth)
    {
        var (mergers, seedCount) = (growth.Mergers, growth.Seeds.Length);
        var parents = new int[seedCount + mergers.Count];
        Array.Fill(parents, -1);
        for (var step = 0; step < mergers.Count; step++)
            parents[mergers[step].Active] = parents[mergers[step].Other] = seedCount + step;

        var isPruned = new bool[parents.Length];
        var hasKeptEdge = new bool[parents.Length];
        var meetings = new List<int>();
        for (var step = mergers.Count - 1; step >= 0; step--)
        {
            var (edge, active, other, wasDead) = mergers[step];
            isPruned[active] = isPruned[seedCount + step];
            isPruned[other] = isPruned[active] || (wasDead && !hasKeptEdge[other]);
            if (isPruned[other])
                continue;
            meetings.Add(edge);
            MarkSetsAround(growth.Moats.Graph.EdgeArray[edge].From);
            MarkSetsAround(growth.Moats.Graph.EdgeArray[edge].To);
        }

        return (meetings, isPruned);

        void MarkSetsAround(int node)
        {
            for (var set = growth.Moats.SeedOf(node); set >= 0 && !hasKeptEdge[set]; set = parents[set])
                hasKeptEdge[set] = true;
        }
    }
}
