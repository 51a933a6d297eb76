using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Trees.Reductions;

/// <summary>
/// Deletes an edge whose ends are also joined by a path on which every stretch, less the prizes inside it, costs no
/// more than the edge. Some stretch then mends any tree that loses the edge. Paths are sought only near each node.
/// </summary>
internal static class WalkTest
{
    /// <summary>Needs an editor that has only deleted so far.</summary>
    public static void Apply(NetworkEditor editor, int nodesPerSearch, Work work)
    {
        var (adjacency, prizes) = (editor.Original.Graph.Adjacency, editor.Original.Prizes);
        var labels = new Label[prizes.Length];
        var heap = default(MinHeap);
        for (var start = 0; start < prizes.Length && !work.IsOver; start++)
        {
            var (search, longest, steps) = (start + 1, 0.0, 4L);
            heap.Clear();
            labels[start] = new Label { Search = search, IsSettled = true };
            foreach (var (to, edge, cost) in adjacency[start])
            {
                if (!editor.HasEdge(edge))
                    continue;
                labels[to] = new Label { Search = search, Stretch = cost, Worst = cost, DirectEdge = edge };
                longest = Math.Max(longest, cost);
                heap.Push(cost, to);
                steps += 2;
            }

            // A hub next to every start would otherwise be scanned from each of them.
            var arcsLeft = 30 * nodesPerSearch;
            for (var left = nodesPerSearch; left > 0 && arcsLeft > 0 && heap.Count > 0; steps += Steps.HeapEntry / 2)
            {
                var node = heap.Pop().Item;
                if (labels[node].IsSettled)
                    continue;
                labels[node].IsSettled = true;
                var (carried, worst) = (Math.Max(0, labels[node].Stretch - prizes[node]), labels[node].Worst);
                var arcs = adjacency[node][..Math.Min(adjacency[node].Length, arcsLeft)];
                (left, arcsLeft, steps) = (left - 1, arcsLeft - arcs.Length, steps + arcs.Length);
                foreach (var (to, edge, cost) in arcs)
                {
                    var stretch = carried + cost;
                    if (stretch > longest || !editor.HasEdge(edge))
                        continue;
                    ref var label = ref labels[to];
                    if (label.Search != search)
                        label = new Label { Search = search, Stretch = double.PositiveInfinity, DirectEdge = -1 };
                    if (label.IsSettled)
                        continue;
                    var replaces = label.DirectEdge >= 0
                        && Math.Max(worst, stretch) <= editor.Edge(label.DirectEdge).Cost;
                    if (replaces)
                    {
                        editor.DeleteEdge(label.DirectEdge);
                        label.DirectEdge = -1;
                    }

                    if (!replaces && stretch >= label.Stretch)
                        continue;
                    (label.Stretch, label.Worst) = (stretch, Math.Max(worst, stretch));
                    heap.Push(stretch, to);
                }
            }

            work.Spend(steps);
        }
    }

    private struct Label
    {
        /// <summary>The dearest stretch that ends here, less the prizes inside it.</summary>
        public double Stretch;

        /// <summary>The dearest stretch anywhere on the path.</summary>
        public double Worst;
        public int Search;
        public int DirectEdge;
        public bool IsSettled;
    }
}
