using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees.Heuristics;

/// <summary>
/// A rooted tree with its nodes numbered in preorder, seen as key nodes joined by key paths. A key node is the root, a
/// fork, a leaf, or a node whose prize would pay for one of its edges. The nodes inside a key path come just before its
/// lower end, so the path and all below it are one range of numbers.
/// </summary>
internal sealed class KeyTree
{
    public KeyTree(TreeInstance instance, Tree tree, int root)
    {
        var graph = instance.Graph;
        var branches = RootedForest.LeavesFirst(graph, tree.Edges, root);
        var (descendants, count) = (new int[graph.NodeCount], branches.Length + 1);
        Numbers = new int[graph.NodeCount];
        foreach (var (node, parent, _) in branches)
        {
            Numbers[node] = descendants[parent] + 1;
            descendants[parent] += descendants[node] + 1;
        }

        (Nodes, Ends, Tops, Savings) = (new int[count], new int[count], new int[count], new double[count]);
        (Nodes[0], Ends[0]) = (root, count);
        var costsUp = new double[count];
        for (var index = branches.Length - 1; index >= 0; index--)
        {
            var (node, parent, edge) = branches[index];
            var number = Numbers[node] += Numbers[parent];
            (Nodes[number], Ends[number]) = (node, number + descendants[node] + 1);
            costsUp[number] = graph.EdgeArray[edge].Cost;
        }

        var (top, saving) = (1, 0.0);
        for (var number = 1; number < count; number++)
        {
            var prize = instance.Prizes[Nodes[number]];
            var hasOneChild = Ends[number] > number + 1 && Ends[number + 1] == Ends[number];
            saving += costsUp[number];
            if (hasOneChild && prize <= Math.Min(costsUp[number], costsUp[number + 1]))
            {
                (Tops[number], saving) = (-1, saving - prize);
                continue;
            }

            (Tops[number], Savings[number]) = (top, saving);
            (top, saving) = (number + 1, 0);
        }
    }

    /// <summary>The node with each number.</summary>
    public int[] Nodes { get; }

    /// <summary>The number of each node of the tree.</summary>
    public int[] Numbers { get; }

    /// <summary>The number after each subtree.</summary>
    public int[] Ends { get; }

    /// <summary>For a key node, the first number inside the key path above it, or its own. For any other, −1.</summary>
    public int[] Tops { get; }

    /// <summary>For a key node, the cost of the key path above it less the prizes inside.</summary>
    public double[] Savings { get; }

    /// <summary>The key nodes next below one, in order.</summary>
    public void KeyChildren(int number, List<int> children)
    {
        children.Clear();
        for (var child = number + 1; child < Ends[number]; child = Ends[child])
        {
            while (Tops[child] < 0)
                child++;
            children.Add(child);
        }
    }
}
