namespace NetDesign.Dsl.Compiler;

/// <summary>Some of a model's edges, and the paths along them. Arcs 2i and 2i + 1 run along its edge i.</summary>
internal sealed class Subgraph
{
    private readonly Model model;
    private readonly int[] edges;
    private readonly int[] firstArcs;
    private readonly int[] nextArcs;

    public Subgraph(Model model, IEnumerable<int> edges)
    {
        (this.model, this.edges) = (model, [.. edges]);
        (firstArcs, nextArcs) = (new int[model.NodeCount], new int[2 * this.edges.Length]);
        Array.Fill(firstArcs, -1);
        for (var arc = nextArcs.Length - 1; arc >= 0; arc--)
            (nextArcs[arc], firstArcs[Tail(arc)]) = (firstArcs[Tail(arc)], arc);
    }

    /// <summary>The ids that the model gives them.</summary>
    public IReadOnlyList<int> Edges => edges;

    public IEnumerable<int> EdgesAt(int node)
    {
        for (var arc = firstArcs[node]; arc >= 0; arc = nextArcs[arc])
            yield return edges[arc / 2];
    }

    /// <summary>The cheapest path to any goal, or null if there is none.</summary>
    public Route? Cheapest(int start, IReadOnlySet<int> goals, IReadOnlySet<int>? free = null) =>
        Search(start, goals, arc => free?.Contains(edges[arc / 2]) == true ? 0 : Cost(arc)) is { } arcs
            ? RouteOf(start, arcs)
            : null;

    /// <summary>Two paths with no edge in common to the nearest goal, which must have them.</summary>
    public Route[] TwoPaths(int start, IReadOnlySet<int> goals)
    {
        const double Barred = double.PositiveInfinity;
        var first = Search(start, goals, Cost)!;
        HashSet<int> end = [RouteOf(start, first).Nodes[^1]];

        // The second may undo part of the first, and what is left of both then comes apart into two paths.
        var flow = first.ToHashSet();
        var second = Search(start, end, arc => flow.Contains(arc) ? Barred : flow.Contains(arc ^ 1) ? 0 : Cost(arc))!;
        foreach (var arc in second.Where(arc => !flow.Remove(arc ^ 1)))
            flow.Add(arc);
        return [Take(), Take()];

        Route Take()
        {
            var arcs = Search(start, end, arc => flow.Contains(arc) ? Cost(arc) : Barred)!;
            flow.ExceptWith(arcs);
            return RouteOf(start, arcs);
        }
    }

    /// <summary>For each node a label, the same for those that stay joined when any one edge fails.</summary>
    public int[] TwiceConnectedParts()
    {
        var (depths, arrivals) = BreadthFirstForest();
        int[] tops = [.. Enumerable.Range(0, model.NodeCount)];
        for (var arc = 0; arc < nextArcs.Length; arc += 2)
        {
            // An edge off the forest closes a cycle, which is drawn together at its top.
            var (from, to) = (Tail(arc), Tail(arc ^ 1));
            while (arrivals[to] != arc && arrivals[from] != (arc ^ 1) && Top(from) != Top(to))
            {
                var deeper = depths[Top(from)] >= depths[Top(to)] ? Top(from) : Top(to);
                tops[deeper] = Top(Tail(arrivals[deeper]));
            }
        }

        return [.. Enumerable.Range(0, model.NodeCount).Select(Top)];

        int Top(int node)
        {
            while (tops[node] != node)
                node = tops[node] = tops[tops[node]];
            return node;
        }
    }

    private (int[] Depths, int[] Arrivals) BreadthFirstForest()
    {
        var (depths, arrivals, waiting) = (new int[model.NodeCount], new int[model.NodeCount], new Queue<int>());
        foreach (var top in Enumerable.Range(0, model.NodeCount).Where(node => depths[node] == 0))
        {
            (depths[top], arrivals[top]) = (1, -1);
            for (waiting.Enqueue(top); waiting.TryDequeue(out var node);)
            {
                for (var arc = firstArcs[node]; arc >= 0; arc = nextArcs[arc])
                {
                    var next = Tail(arc ^ 1);
                    if (depths[next] > 0)
                        continue;
                    (depths[next], arrivals[next]) = (depths[node] + 1, arc);
                    waiting.Enqueue(next);
                }
            }
        }

        return (depths, arrivals);
    }

    private List<int>? Search(int start, IReadOnlySet<int> goals, Func<int, double> costOf)
    {
        var reached = new Dictionary<int, (double Distance, int Arc)> { [start] = (0, -1) };
        var waiting = new PriorityQueue<int, double>([(start, 0)]);
        while (waiting.TryDequeue(out var node, out var distance))
        {
            if (distance > reached[node].Distance)
                continue;
            if (goals.Contains(node))
            {
                List<int> arcs = [];
                for (; node != start; node = Tail(arcs[^1]))
                    arcs.Add(reached[node].Arc);
                arcs.Reverse();
                return arcs;
            }

            for (var arc = firstArcs[node]; arc >= 0; arc = nextArcs[arc])
            {
                var (next, further) = (Tail(arc ^ 1), distance + costOf(arc));
                if (further >= (reached.TryGetValue(next, out var known) ? known.Distance : double.PositiveInfinity))
                    continue;
                reached[next] = (further, arc);
                waiting.Enqueue(next, further);
            }
        }

        return null;
    }

    private Route RouteOf(int start, List<int> arcs) =>
        new([start, .. arcs.Select(arc => Tail(arc ^ 1))], arcs.ConvertAll(arc => model.Edge(edges[arc / 2])));

    private int Tail(int arc) => model.Graph.Edges[edges[arc / 2]] is var edge && arc % 2 == 0 ? edge.From : edge.To;

    private double Cost(int arc) => model.Graph.Edges[edges[arc / 2]].Cost;
}
