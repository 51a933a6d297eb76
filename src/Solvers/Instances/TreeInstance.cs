using NetDesign.Solvers.Trees;

namespace NetDesign.Solvers.Instances;

/// <summary>Find one tree, paying the prize of every node that it leaves out.</summary>
/// <param name="Graph">The graph.</param>
/// <param name="Prizes">For each node; infinite for the root and for any other that must be in the tree.</param>
/// <param name="Root">A node that must be in the tree, or −1 when there is none.</param>
internal sealed record TreeInstance(Graph Graph, double[] Prizes, int Root)
{
    public bool IsRooted => Root >= 0;

    /// <summary>Infinite if the tree lacks a required node.</summary>
    public double ObjectiveOf(Tree tree)
    {
        var inTree = new bool[Prizes.Length];
        tree.MarkNodes(Graph, inTree);
        var objective = Graph.CostOf(tree.Edges);
        for (var node = 0; node < inTree.Length; node++)
        {
            if (!inTree[node])
                objective += Prizes[node];
        }

        return objective;
    }

    /// <summary>The nodes with a prize above zero, ascending.</summary>
    public int[] Terminals()
    {
        var terminals = new List<int>();
        for (var node = 0; node < Prizes.Length; node++)
        {
            if (Prizes[node] > 0)
                terminals.Add(node);
        }

        return [.. terminals];
    }
}
