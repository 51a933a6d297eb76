using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Trees;

/// <summary>A node's nearest base, how far that is, and the first edge on the way there (−1 at a base).</summary>
internal readonly record struct Nearest(double Distance, int Base, int Edge)
{
    public static Nearest None => new(double.PositiveInfinity, -1, -1);

    public bool Exists => Base >= 0;
}

/// <summary>Divides a graph among some of its nodes by one run of Dijkstra's algorithm from all of them.</summary>
internal sealed class Voronoi
{
    private readonly Graph graph;

    /// <param name="graph">The graph.</param>
    /// <param name="bases">The nodes to measure from.</param>
    /// <param name="work">Charged for the steps.</param>
    /// <param name="rebates">For each node, what comes off the cost of an edge into it, down to zero at most.</param>
    /// <param name="radius">Nodes at this distance or more get no base.</param>
    public Voronoi(
        Graph graph, ReadOnlySpan<int> bases, Work work,
        double[]? rebates = null, double radius = double.PositiveInfinity)
    {
        this.graph = graph;
        var (labels, adjacency) = (Labels = new Nearest[graph.NodeCount], graph.Adjacency);
        Array.Fill(labels, Nearest.None);
        foreach (var node in bases)
            labels[node] = new Nearest(0, node, -1);
        var (heap, steps) = (default(MinHeap), graph.NodeCount / 4L);
        foreach (var node in bases)
            Settle(node);
        while (heap.Count > 0)
        {
            var (distance, node, _) = heap.Pop();
            steps += Steps.HeapEntry;
            if (distance == labels[node].Distance)
                Settle(node);
        }

        work.Spend(steps);

        void Settle(int node)
        {
            Order.Add(node);
            var (distance, nearest, _) = labels[node];
            var arcs = adjacency[node];
            steps += arcs.Length;
            foreach (var (to, edge, cost) in arcs)
            {
                var reach = distance + (rebates is null ? cost : cost > rebates[to] ? cost - rebates[to] : 0);
                if (reach >= labels[to].Distance || reach >= radius)
                    continue;
                labels[to] = new Nearest(reach, nearest, edge);
                heap.Push(reach, to);
            }
        }
    }

    public Nearest[] Labels { get; }

    /// <summary>The nodes that have a base, each after the next on its way there.</summary>
    public List<int> Order { get; } = [];

    /// <summary>The edges between regions, each keyed by the length of the path through it from base to base.</summary>
    public (double[] Lengths, int[] Edges) SortedLinks(Work work)
    {
        var (lengths, links) = (new List<double>(), new List<int>());
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            var (from, to, cost) = graph.EdgeArray[edge];
            if (Labels[from].Base == Labels[to].Base)
                continue;
            lengths.Add(Labels[from].Distance + cost + Labels[to].Distance);
            links.Add(edge);
        }

        var sorted = (Lengths: lengths.ToArray(), Edges: links.ToArray());
        Array.Sort(sorted.Lengths, sorted.Edges);
        work.Spend(graph.EdgeCount + Steps.SortedItem * links.Count);
        return sorted;
    }
}
