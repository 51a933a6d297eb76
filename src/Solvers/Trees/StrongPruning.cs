using System.Collections;
using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees;

/// <summary>
/// The best subtree of a forest, by dynamic programming in linear time (Johnson, Minkoff and Phillips): a branch stays
/// only if what it collects is more than it costs.
/// </summary>
internal static class StrongPruning
{
    public static Tree Prune(TreeInstance instance, IReadOnlyList<int> forest) =>
        Prune(instance, RootedForest.LeavesFirst(instance.Graph, forest, instance.Root));

    /// <summary>The branches come leaves first and, if there is a root, hang from it.</summary>
    public static Tree Prune(TreeInstance instance, Branch[] branches)
    {
        var edges = instance.Graph.EdgeArray;
        var worth = (double[])instance.Prizes.Clone();
        var pays = new BitArray(branches.Length);
        for (var index = 0; index < branches.Length; index++)
        {
            var (node, parent, edge) = branches[index];
            if (worth[node] <= edges[edge].Cost)
                continue;
            pays[index] = true;
            worth[parent] += worth[node] - edges[edge].Cost;
        }

        var top = instance.IsRooted ? instance.Root : BestTop(branches, worth);
        var inTree = new BitArray(worth.Length) { [top] = true };
        var kept = new List<int>();
        for (var index = branches.Length - 1; index >= 0; index--)
        {
            if (!pays[index] || !inTree[branches[index].Parent])
                continue;
            inTree[branches[index].Node] = true;
            kept.Add(branches[index].Edge);
        }

        // Beside prizes this large the small amounts that decide the top are rounded away, but not if one is the root.
        if (!instance.IsRooted && instance.Prizes.Sum() - worth[top] < 1e-6 * worth[top])
        {
            var richest = Enumerable.Range(0, worth.Length).MaxBy(node => inTree[node] ? instance.Prizes[node] : -1);
            return Prune(instance with { Root = richest }, Array.ConvertAll(branches, branch => branch.Edge));
        }

        return new Tree(kept, top);
    }

    /// <summary>Of equals the lowest, since a higher one may hang by a free edge that serves nobody.</summary>
    private static int BestTop(Branch[] branches, double[] worth)
    {
        var best = worth.Max();
        foreach (var branch in branches)
        {
            if (worth[branch.Node] == best)
                return branch.Node;
        }

        return Array.IndexOf(worth, best);
    }
}
