using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees.Heuristics;

/// <summary>Hands the Voronoi regions of some bases over to their neighbours, until that is undone.</summary>
internal sealed class RegionRepair
{
    private readonly TreeInstance instance;
    private readonly Nearest[] labels;
    private readonly Work work;
    private readonly int[] nextInRegion;

    // For a node being repaired, the part of the tree that its new base is in, plus two. Otherwise zero.
    private readonly int[] marks;
    private readonly List<(int Node, Nearest Label)> saved = [];
    private MinHeap heap;

    public RegionRepair(TreeInstance instance, Voronoi voronoi, Work work)
    {
        (this.instance, labels, this.work) = (instance, voronoi.Labels, work);
        (nextInRegion, marks) = (new int[labels.Length], new int[labels.Length]);
        foreach (var node in voronoi.Order)
        {
            nextInRegion[node] = labels[node].Base == node ? -1 : nextInRegion[labels[node].Base];
            if (labels[node].Base != node)
                nextInRegion[labels[node].Base] = node;
        }
    }

    public int BaseOf(int node) => labels[node].Base;

    /// <summary>Adds the nodes from here to the base, and returns the base.</summary>
    public int Trace(int node, List<int> path)
    {
        for (path.Add(node); labels[node].Edge >= 0; path.Add(node))
            node = instance.Graph.EdgeArray[labels[node].Edge].Across(node);
        return node;
    }

    /// <summary>Lists the new border edges between different parts whose paths are shorter than the limit.</summary>
    /// <param name="bases">Whose regions to hand over.</param>
    /// <param name="partOf">The part that a base is in, or a negative number if it must not be used.</param>
    /// <param name="limit">No longer path is of interest.</param>
    /// <param name="links">Receives each edge, keyed by the length of its path.</param>
    public void Repair(List<int> bases, Func<int, int> partOf, double limit, List<QueueEntry> links)
    {
        const int Unsettled = 1;
        var (adjacency, prizes, steps) = (instance.Graph.Adjacency, instance.Prizes, 0L);
        foreach (var first in bases)
        {
            // A node is no nearer to its new base than to its old one, and a path has two halves.
            for (var node = first; node >= 0; node = nextInRegion[node], steps++)
            {
                if (labels[node].Distance > limit / 2)
                    continue;
                saved.Add((node, labels[node]));
                (labels[node], marks[node]) = (Nearest.None, Unsettled);
            }
        }

        foreach (var (node, _) in saved)
        {
            var best = Nearest.None with { Distance = limit };
            steps += 2 + adjacency[node].Length;
            foreach (var (from, edge, cost) in adjacency[node])
            {
                var reach = labels[from].Distance + (cost > prizes[node] ? cost - prizes[node] : 0);
                if (reach < best.Distance && marks[from] == 0 && partOf(labels[from].Base) >= 0)
                    best = new Nearest(reach, labels[from].Base, edge);
            }

            if (!best.Exists)
                continue;
            labels[node] = best;
            heap.Push(best.Distance, node);
        }

        for (; heap.Count > 0; steps += Steps.HeapEntry)
        {
            var (distance, node, _) = heap.Pop();
            if (marks[node] != Unsettled)
                continue;
            var (nearest, part) = (labels[node].Base, partOf(labels[node].Base));
            marks[node] = part + 2;
            steps += adjacency[node].Length;
            foreach (var (to, edge, cost) in adjacency[node])
            {
                if (marks[to] == Unsettled)
                {
                    var reach = distance + (cost > prizes[to] ? cost - prizes[to] : 0);
                    if (reach >= labels[to].Distance || reach >= limit)
                        continue;
                    labels[to] = new Nearest(reach, nearest, edge);
                    heap.Push(reach, to);
                }
                else if (distance + cost + labels[to].Distance < limit && labels[to].Base != nearest
                    && (marks[to] > 0 ? marks[to] - 2 : partOf(labels[to].Base)) is >= 0 and var other && other != part)
                {
                    links.Add(new QueueEntry(distance + cost + labels[to].Distance, edge, to));
                }
            }
        }

        work.Spend(steps);
    }

    public void Restore()
    {
        foreach (var (node, label) in saved)
            (labels[node], marks[node]) = (label, 0);
        saved.Clear();
    }
}
