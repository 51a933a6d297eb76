using System.Runtime.InteropServices;
using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees.Heuristics;

/// <summary>
/// Finds the nodes whose edges would make a minimum spanning tree cheaper. In the order in which Kruskal's algorithm
/// strings the tree's nodes together, the longest edge between two of them is the longest gap between their places. So
/// a node and its neighbours form a fan, whose spanning tree is a short recurrence.
/// </summary>
internal sealed class NodeInsertion
{
    private readonly TreeInstance instance;
    private readonly int[] placeFromOne;
    private readonly double[] gaps;

    // widest[k][p] is the place of the widest gap among the 2^k from p on.
    private readonly List<int[]> widest = [];

    private NodeInsertion(TreeInstance instance, Tree tree)
    {
        var (graph, edges) = (instance.Graph, tree.Edges.ToArray());
        Array.Sort(Array.ConvertAll(edges, edge => graph.EdgeArray[edge].Cost), edges);

        // A string starts at the node that names its set, which is the lowest.
        var strings = new DisjointSets(graph.NodeCount);
        var last = Enumerable.Range(0, graph.NodeCount).ToArray();
        var next = new (int Node, double Gap)[graph.NodeCount];
        foreach (var edge in edges)
        {
            var (from, to, cost) = graph.EdgeArray[edge];
            (from, to) = (strings.Find(from), strings.Find(to));
            var (front, back) = (Math.Min(from, to), Math.Max(from, to));
            strings.Union(front, back);
            next[last[front]] = (back, cost);
            last[front] = last[back];
        }

        (this.instance, placeFromOne, gaps) = (instance, new int[graph.NodeCount], new double[edges.Length + 1]);
        for (int place = 0, node = strings.Find(tree.Anchor); place < gaps.Length; place++, node = next[node].Node)
            (placeFromOne[node], gaps[place]) = (place + 1, next[node].Gap);
        widest.Add([.. Enumerable.Range(0, edges.Length)]);
        for (var half = 1; 2 * half <= edges.Length; half *= 2)
        {
            var (shorter, longer) = (widest[^1], new int[edges.Length - 2 * half + 1]);
            for (var place = 0; place < longer.Length; place++)
                longer[place] = Wider(shorter[place], shorter[place + half]);
            widest.Add(longer);
        }
    }

    /// <summary>The tree's nodes and those that pay, or null if none does. No two replace the same edge.</summary>
    public static bool[]? Find(TreeInstance instance, Tree tree, Work work)
    {
        work.Spend(Steps.Pass + instance.Graph.NodeCount + 3 * Steps.SortedItem * tree.Edges.Count);
        return new NodeInsertion(instance, tree).Find(work);
    }

    private bool[]? Find(Work work)
    {
        var nodes = Array.ConvertAll(placeFromOne, place => place > 0);
        var (adjacency, isClaimed, foundAny) = (instance.Graph.Adjacency, new bool[gaps.Length], false);
        var (spokes, rim) = (new List<(int Place, double Cost)>(), new List<int>());
        for (var node = 0; node < nodes.Length; node++)
        {
            if (nodes[node])
                continue;
            spokes.Clear();
            foreach (var arc in adjacency[node])
            {
                if (placeFromOne[arc.To] > 0)
                    spokes.Add((placeFromOne[arc.To] - 1, arc.Cost));
            }

            work.Spend(1 + adjacency[node].Length / 2 + (spokes.Count > 1 ? 4 * spokes.Count : 0));
            if (spokes.Count < 2)
                continue;
            CollectionsMarshal.AsSpan(spokes).Sort();
            if (Gain(spokes, rim) + instance.Prizes[node] <= 0 || rim.Exists(gap => isClaimed[gap]))
                continue;
            rim.ForEach(gap => isClaimed[gap] = true);
            nodes[node] = foundAny = true;
        }

        return foundAny ? nodes : null;
    }

    /// <summary>The cost of the rim less that of the fan's minimum spanning tree.</summary>
    private double Gain(List<(int Place, double Cost)> spokes, List<int> rim)
    {
        // The cheapest forests so far in which the last stretch of rim has its spoke, and lacks it.
        var (attached, loose, rimCost) = (spokes[0].Cost, 0.0, 0.0);
        rim.Clear();
        for (var index = 1; index < spokes.Count; index++)
        {
            var (from, to) = (spokes[index - 1].Place, spokes[index].Place);
            var level = int.Log2(to - from);
            rim.Add(Wider(widest[level][from], widest[level][to - (1 << level)]));
            var gap = gaps[rim[^1]];
            loose = Math.Min(attached, loose + gap);
            attached = Math.Min(attached + gap, loose + spokes[index].Cost);
            rimCost += gap;
        }

        return rimCost - attached;
    }

    private int Wider(int first, int second) => gaps[second] > gaps[first] ? second : first;
}
