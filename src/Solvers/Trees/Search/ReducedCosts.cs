using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Trees.Search;

/// <summary>
/// What a dual ascent says of each node and edge. A tree that holds one also holds a path to it from the root and a
/// path from it to a terminal, and costs at least the bound plus what is left of their arcs.
/// </summary>
internal sealed class ReducedCosts
{
    private readonly DualAscent ascent;
    private readonly Adjacency adjacency;
    private readonly double[] fromRoot;
    private readonly double[] toTerminal;

    /// <summary>Distances that would lift the bound to the ceiling count as infinite.</summary>
    public ReducedCosts(DualAscent ascent, double ceiling, Work work)
    {
        (this.ascent, adjacency) = (ascent, ascent.Network.Graph.Adjacency);
        var room = ceiling - ascent.Bound;
        fromRoot = Distances(ascent.RootingCost, adjacency.Twins, room, work);
        toTerminal = Distances(terminal => terminal == ascent.Root ? room : 0, null, room, work);
    }

    /// <summary>
    /// The edges on which spent arcs lead from the root to a terminal. A good tree usually lies among them.
    /// </summary>
    public List<int> Support()
    {
        var support = new List<int>();
        for (var node = 0; node < fromRoot.Length; node++)
        {
            for (var place = adjacency.First[node]; toTerminal[node] == 0 && place < adjacency.First[node + 1]; place++)
            {
                if (ascent.ArcsLeft[place] == 0 && fromRoot[adjacency.Arcs[place].To] == 0)
                    support.Add(adjacency.Arcs[place].Edge);
            }
        }

        return support;
    }

    /// <summary>Deletes what no tree below the ceiling holds, and requires what every such tree holds.</summary>
    public void Fix(NetworkEditor editor, double ceiling, Work work)
    {
        var room = ceiling - ascent.Bound;
        var isUseful = new bool[ascent.Network.Graph.EdgeCount];
        for (var node = 0; node < fromRoot.Length; node++)
        {
            if (node == ascent.Root)
                continue;
            if (ascent.PrizesLeft[node] >= room)
                Require(editor, node);
            if (fromRoot[node] + toTerminal[node] >= room)
            {
                editor.DeleteNode(node);
                continue;
            }

            for (var place = adjacency.First[node]; place < adjacency.First[node + 1]; place++)
            {
                if (fromRoot[adjacency.Arcs[place].To] + ascent.ArcsLeft[place] + toTerminal[node] < room)
                    isUseful[adjacency.Arcs[place].Edge] = true;
            }
        }

        for (var edge = 0; edge < isUseful.Length; edge++)
        {
            if (!isUseful[edge])
                editor.DeleteEdge(edge);
        }

        work.Spend(2L * ascent.Network.Size);
    }

    // Another ascent may have deleted the node. Then no better tree exists, and either edit is safe.
    private static void Require(NetworkEditor editor, int node)
    {
        if (editor.HasNode(node))
            editor.Require(node);
    }

    /// <summary>
    /// Dijkstra's algorithm from the terminals: along the arcs with their twins given, else against them.
    /// </summary>
    private double[] Distances(Func<int, double> start, int[]? twins, double limit, Work work)
    {
        var distances = new double[ascent.Network.Graph.NodeCount];
        Array.Fill(distances, limit);
        var (heap, ties, steps) = (default(MinHeap), new Stack<int>(), distances.Length / 4L);
        foreach (var terminal in ascent.Network.Terminals)
        {
            if (start(terminal) < limit)
                heap.Push(distances[terminal] = start(terminal), terminal);
        }

        for (; heap.Count > 0; steps += Steps.HeapEntry)
        {
            var (distance, first, _) = heap.Pop();
            if (distance == distances[first])
                ties.Push(first);

            // Most arcs that matter are spent, and those need no heap.
            while (ties.TryPop(out var node))
            {
                steps += 1 + adjacency.First[node + 1] - adjacency.First[node];
                for (var place = adjacency.First[node]; place < adjacency.First[node + 1]; place++)
                {
                    var (to, reach) = (adjacency.Arcs[place].To, distance + ascent.ArcsLeft[twins?[place] ?? place]);
                    if (reach >= distances[to])
                        continue;
                    distances[to] = reach;
                    if (reach == distance)
                        ties.Push(to);
                    else
                        heap.Push(reach, to);
                }
            }
        }

        work.Spend(steps);
        return distances;
    }
}
