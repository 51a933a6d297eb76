using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees.Heuristics;

/// <summary>
/// The best tree to be had quickly from a set of nodes: their minimum spanning tree, strongly pruned.
/// </summary>
internal static class Respanning
{
    /// <summary>Spans what the set joins to <paramref name="start"/>, by Prim's algorithm.</summary>
    public static Tree Span(TreeInstance instance, bool[] nodes, int start, Work work)
    {
        var (graph, adjacency) = (instance.Graph, instance.Graph.Adjacency);
        var cheapest = new double[graph.NodeCount];
        for (var node = 0; node < cheapest.Length; node++)
            cheapest[node] = nodes[node] ? double.PositiveInfinity : -1;
        var (heap, branches, steps) = (default(MinHeap), new List<Branch>(), Steps.Pass + graph.NodeCount);
        Join(start);
        while (heap.Count > 0)
        {
            var (cost, node, edge) = heap.Pop();
            steps += Steps.HeapEntry;
            if (cost != cheapest[node])
                continue;
            branches.Add(new Branch(node, graph.EdgeArray[edge].Across(node), edge));
            Join(node);
        }

        work.Spend(steps);
        branches.Reverse();
        return StrongPruning.Prune(instance.IsRooted ? instance with { Root = start } : instance, [.. branches]);

        void Join(int node)
        {
            cheapest[node] = -1;
            steps += 4 + adjacency[node].Length;
            foreach (var (to, edge, cost) in adjacency[node])
            {
                if (cost < cheapest[to])
                    heap.Push(cheapest[to] = cost, to, edge);
            }
        }
    }
}
