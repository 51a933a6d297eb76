using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Forests.Search;

/// <summary>
/// Drops from a forest every edge that serves no pair, and every path, branch or tree that costs as much as the
/// penalties that it saves. One pass makes many such cuts at once, which is safe: their savings are separate, and a
/// pair that two of them part is paid for only once.
/// </summary>
internal sealed class PenaltyPruning(CappedForest problem)
{
    private readonly HungForest hung = new(problem.Graph);
    private readonly Subtree[] subtrees = new Subtree[problem.Graph.NodeCount];

    public Draft Prune(List<int> forest, Work work)
    {
        while (true)
        {
            var mayPart = !work.IsOver;
            work.Spend(Steps.Pass + subtrees.Length + 6L * forest.Count + problem.Pairs.Length);
            hung.Hang(forest);
            var paid = PlacePairs(work);
            var hasParted = MarkCuts(mayPart);
            forest = Remaining();
            if (!hasParted)
                return new Draft(forest, problem.Graph.CostOf(forest) + paid);
        }
    }

    /// <summary>
    /// Enters each served pair at its ends and where they meet, and returns the penalties of the rest.
    /// </summary>
    private double PlacePairs(Work work)
    {
        Array.Clear(subtrees);
        var (paid, served) = (0.0, 0L);
        foreach (var (first, second, penalty) in problem.Pairs)
        {
            if (hung.RootOf(first) != hung.RootOf(second))
            {
                paid += penalty;
                continue;
            }

            served++;
            subtrees[first].Ends += penalty;
            subtrees[second].Ends += penalty;
            subtrees[hung.Meeting(first, second)].Inside += penalty;
            subtrees[first].IsEnd = subtrees[second].IsEnd = true;
        }

        work.Spend(4 * served);
        return paid;
    }

    /// <summary>Tells whether any cut parts a pair.</summary>
    private bool MarkCuts(bool mayPart)
    {
        var hasParted = false;
        foreach (var (node, parent, edge) in hung.Branches)
        {
            ref var below = ref subtrees[node];
            ref var above = ref subtrees[parent];
            var crossing = below.Ends - 2 * below.Inside;
            if (crossing == 0)
            {
                below.IsCut = true;
                hasParted |= mayPart && below.DropIfDear();
                continue;
            }

            var cost = problem.Graph.EdgeArray[edge].Cost;
            var path = cost + (below is { IsEnd: false, Children: 1 } ? below.Path : 0);
            below.Cost += cost;
            if (mayPart && path >= crossing)
                (below.IsCut, below.Saved, path, hasParted) = (true, below.Saved + path - crossing, 0, true);
            hasParted |= mayPart && below.DropIfDear();
            above.Add(below, path);
        }

        foreach (var (_, parent, _) in hung.Branches)
            hasParted |= mayPart && hung.RootOf(parent) == parent && subtrees[parent].DropIfDear();
        return hasParted;
    }

    private List<int> Remaining()
    {
        var kept = new List<int>(hung.Branches.Length);
        for (var index = hung.Branches.Length - 1; index >= 0; index--)
        {
            var (node, parent, edge) = hung.Branches[index];
            ref var below = ref subtrees[node];
            below.IsDropped |= !below.IsCut && subtrees[parent].IsDropped;
            if (!below.IsCut && !below.IsDropped)
                kept.Add(edge);
        }

        return kept;
    }

    private struct Subtree
    {
        /// <summary>The penalties of served pairs, once for each end in here.</summary>
        public double Ends;

        /// <summary>The penalties of served pairs with both ends in here.</summary>
        public double Inside;

        public double Cost;

        /// <summary>What the cuts made so far in here gain.</summary>
        public double Saved;

        /// <summary>The cost of the unbranched path that leads down through the last child.</summary>
        public double Path;

        public int Children;
        public bool IsEnd;
        public bool IsCut;
        public bool IsDropped;

        public void Add(in Subtree child, double path)
        {
            (Ends, Inside, Cost, Saved) =
                (Ends + child.Ends, Inside + child.Inside, Cost + child.Cost, Saved + child.Saved);
            (Path, Children) = (path, Children + 1);
        }

        public bool DropIfDear()
        {
            var gain = Cost - (Ends - Inside);
            if (gain <= Saved)
                return false;
            (IsDropped, Saved) = (true, gain);
            return true;
        }
    }
}
