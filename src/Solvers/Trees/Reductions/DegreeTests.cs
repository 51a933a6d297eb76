using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Trees.Reductions;

/// <summary>The reductions that look at one node and its edges.</summary>
internal static class DegreeTests
{
    /// <summary>Removes leaves, and bypasses nodes with two edges that are not worth ending a branch at.</summary>
    public static void RemoveLowDegrees(NetworkEditor editor, Work work)
    {
        var graph = editor.Original.Graph;
        var pending = new Stack<int>();

        // These tests assume that a tree reaches beyond the node, so the best tree of one node must be spared.
        var richest = -1;
        for (var node = graph.NodeCount - 1; node >= 0; node--)
        {
            if (!editor.HasNode(node))
                continue;
            if (richest < 0 || editor.Prize(node) > editor.Prize(richest))
                richest = node;
            Consider(node);
        }

        work.Spend(graph.NodeCount);
        while (pending.TryPop(out var node))
        {
            if (!editor.HasNode(node) || (node == richest && editor.RequiredCount < 2))
                continue;
            var (first, second) = EdgesAt(editor, node, work);
            var prize = editor.Prize(node);
            var neighbour = first < 0 ? -1 : editor.Edge(first).Across(node);
            if (second >= 0)
            {
                if (prize > editor.Edge(first).Cost || prize > editor.Edge(second).Cost)
                    continue;
                editor.Bypass(node, first, second);
            }
            else if (first < 0 || prize <= editor.Edge(first).Cost)
            {
                editor.DeleteNode(node);
            }
            else
            {
                editor.Contract(first, node, neighbour);
                if (!editor.HasNode(richest) || editor.Prize(neighbour) > editor.Prize(richest))
                    richest = neighbour;
            }

            if (neighbour >= 0)
                Consider(neighbour);
        }

        void Consider(int node)
        {
            if (editor.Degree(node) <= 2)
                pending.Push(node);
        }
    }

    /// <summary>
    /// Contracts a node's cheapest edge if both ends have a prize to cover it. A tree with either end then loses
    /// nothing by taking the other, and one with both loses nothing by taking the edge.
    /// </summary>
    public static void ContractCheapEdges(NetworkEditor editor, Work work)
    {
        var graph = editor.Original.Graph;
        var hasGrown = new bool[graph.NodeCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (!editor.HasNode(node) || hasGrown[node] || editor.Prize(node) == 0)
                continue;
            var (least, chosen, partner) = (double.PositiveInfinity, -1, -1);
            work.Spend(2 * graph.Adjacency[node].Length);
            foreach (var arc in graph.Adjacency[node])
            {
                if (editor.EdgeFor(arc.Edge) is not (>= 0 and var edge) || editor.Edge(edge).Cost > least)
                    continue;
                var (cost, other) = (editor.Edge(edge).Cost, editor.NodeFor(editor.Edge(edge).Across(node)));
                if (cost < least)
                    (least, chosen) = (cost, -1);
                if (cost <= editor.Prize(node) && cost <= editor.Prize(other))
                    (chosen, partner) = (edge, other);
            }

            if (chosen < 0)
                continue;
            editor.Contract(chosen, node, partner);
            hasGrown[partner] = true;
        }
    }

    private static (int First, int Second) EdgesAt(NetworkEditor editor, int node, Work work)
    {
        var (first, second) = (-1, -1);
        var arcs = editor.Original.Graph.Adjacency[node];
        work.Spend(4 + arcs.Length);
        foreach (var arc in arcs)
        {
            if (editor.EdgeFor(arc.Edge) is >= 0 and var edge)
                (first, second) = (edge, first);
        }

        return (first, second);
    }
}
