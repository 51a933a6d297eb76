using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Trees.Heuristics;

/// <summary>Takahashi and Matsuyama's construction: grow one tree by the shortest path to the nearest target.</summary>
internal static class PathHeuristic
{
    /// <summary>The nodes of a tree from the start to every target in reach, or null if the work runs out.</summary>
    public static bool[]? Connect(Graph graph, double[] weights, int start, bool[] isTarget, Work work)
    {
        var adjacency = graph.Adjacency;
        var (inTree, before) = (new bool[graph.NodeCount], new int[graph.NodeCount]);
        var distances = new double[graph.NodeCount];
        Array.Fill(distances, double.PositiveInfinity);
        var (heap, missing) = (default(MinHeap), isTarget.AsSpan().Count(true) - (isTarget[start] ? 1 : 0));
        work.Spend(Steps.Pass + graph.NodeCount / 2);
        Join(start);
        while (missing > 0 && heap.Count > 0)
        {
            if (work.IsOver)
                return null;
            var (distance, node, _) = heap.Pop();
            work.Spend(Steps.HeapEntry);
            if (distance > distances[node])
                continue;
            if (isTarget[node] && !inTree[node])
            {
                for (; !inTree[node]; node = before[node])
                {
                    missing -= isTarget[node] ? 1 : 0;
                    Join(node);
                }

                continue;
            }

            work.Spend(adjacency[node].Length);
            foreach (var (to, edge, _) in adjacency[node])
            {
                if (distance + weights[edge] >= distances[to])
                    continue;
                before[to] = node;
                heap.Push(distances[to] = distance + weights[edge], to);
            }
        }

        return inTree;

        void Join(int node)
        {
            inTree[node] = true;
            heap.Push(distances[node] = 0, node);
        }
    }
}
