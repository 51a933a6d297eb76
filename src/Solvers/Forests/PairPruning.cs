using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Forests;

/// <summary>Keeps the edges of a forest that lie between the ends of some pair, in linear time.</summary>
internal static class PairPruning
{
    /// <summary>Every pair given must be connected by the forest.</summary>
    public static List<int> Prune(Graph graph, IReadOnlyList<int> forest, ReadOnlySpan<Pair> pairs)
    {
        var branches = RootedForest.LeavesFirst(graph, forest);
        var subtrees = new Subtree[graph.NodeCount];
        foreach (var (node, parent, _) in branches)
        {
            subtrees[node].Number = subtrees[parent].Descendants + 1;
            subtrees[parent].Descendants += subtrees[node].Descendants + 1;
        }

        // Numbers go from "after my parent" to preorder within the tree, so a subtree is a range of them.
        for (var index = branches.Length - 1; index >= 0; index--)
        {
            ref var subtree = ref subtrees[branches[index].Node];
            subtree.LeastPartner = subtree.GreatestPartner = subtree.Number += subtrees[branches[index].Parent].Number;
        }

        foreach (var (first, second, _) in pairs)
        {
            subtrees[first].Include(subtrees[second].Number, subtrees[second].Number);
            subtrees[second].Include(subtrees[first].Number, subtrees[first].Number);
        }

        var needed = new List<int>();
        foreach (var (node, parent, edge) in branches)
        {
            var subtree = subtrees[node];
            if (subtree.LeastPartner < subtree.Number || subtree.GreatestPartner > subtree.Number + subtree.Descendants)
                needed.Add(edge);
            subtrees[parent].Include(subtree.LeastPartner, subtree.GreatestPartner);
        }

        return needed;
    }

    private struct Subtree
    {
        public int Number;
        public int Descendants;
        public int LeastPartner;
        public int GreatestPartner;

        public void Include(int least, int greatest)
        {
            LeastPartner = Math.Min(LeastPartner, least);
            GreatestPartner = Math.Max(GreatestPartner, greatest);
        }
    }
}
