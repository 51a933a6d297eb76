using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Survivable.Search;

/// <summary>
/// Replaces each stretch of a design by the shortest path between its ends over edges that nothing else uses. Every cut
/// that the stretch crossed between those ends is still crossed, so no pair loses a path.
/// </summary>
internal static class Shortcuts
{
    public static List<int> Take(Graph graph, List<Stretch> stretches, long steps, Work work)
    {
        work.Spend(Steps.Pass + graph.NodeCount + graph.EdgeCount / 8);
        var (isUsed, design, until) = (new bool[graph.EdgeCount], new List<int>(), work.Spent + steps);
        stretches.ForEach(stretch => stretch.Edges.ForEach(edge => isUsed[edge] = true));
        var labels = new (int Turn, int EdgeInto, double Distance)[graph.NodeCount];
        var (heap, turn) = (default(MinHeap), 0);
        foreach (var stretch in stretches)
        {
            stretch.Edges.ForEach(edge => isUsed[edge] = false);
            var path = (work.Spent < until && !work.IsOver ? ShorterThan(stretch) : null) ?? stretch.Edges;
            path.ForEach(edge => isUsed[edge] = true);
            design.AddRange(path);
        }

        return design;

        List<int>? ShorterThan(Stretch stretch)
        {
            labels[stretch.From] = (++turn, -1, 0);
            heap.Clear();
            for (heap.Push(0, stretch.From); heap.Count > 0 && heap.Top.Item != stretch.To;)
            {
                var (distance, node, _) = heap.Pop();
                if (distance > labels[node].Distance)
                    continue;
                work.Spend(Steps.HeapEntry + graph.Adjacency[node].Length);
                foreach (var (next, edge, cost) in graph.Adjacency[node])
                {
                    if (isUsed[edge]
                        || distance + cost >= (labels[next].Turn == turn ? labels[next].Distance : stretch.Cost))
                        continue;
                    labels[next] = (turn, edge, distance + cost);
                    heap.Push(distance + cost, next);
                }
            }

            if (heap.Count == 0)
                return null;
            var path = new List<int>();
            for (var node = stretch.To; node != stretch.From; node = graph.EdgeArray[path[^1]].Across(node))
                path.Add(labels[node].EdgeInto);
            return path;
        }
    }
}
