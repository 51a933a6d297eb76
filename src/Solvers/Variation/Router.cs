using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Variation;

/// <summary>Extends a design by shortest paths, on which what is built is free and other costs are blurred.</summary>
internal sealed class Router(Graph graph)
{
    private readonly bool[] isBuilt = new bool[graph.EdgeCount];
    private readonly int[] closedAtFromOne = new int[graph.EdgeCount];
    private readonly double[] distances = Filled(graph.NodeCount);
    private readonly int[] edgeInto = new int[graph.NodeCount];
    private readonly List<int> reached = [];
    private MinHeap heap;
    private double blur;
    private uint salt;

    public List<int> Built { get; private set; } = [];

    /// <summary>
    /// Starts from these edges, with costs that are each up to a random share above or below their own.
    /// </summary>
    public void Start(List<int> edges, Random random)
    {
        Built.ForEach(edge => isBuilt[edge] = false);
        Built = [];
        edges.ForEach(edge => Build(edge));
        (blur, salt) = (random.Next(4) * 0.2, (uint)random.Next());
    }

    /// <summary>Tells whether the edge is new.</summary>
    public bool Build(int edge)
    {
        if (isBuilt[edge])
            return false;
        Built.Add(edge);
        return isBuilt[edge] = true;
    }

    /// <summary>
    /// The path to the nearest target, from that end back, or null if there is none within the limit.
    /// </summary>
    public List<int>? Path(int source, Predicate<int> isTarget, double limit, Work work)
    {
        var (adjacency, steps) = (graph.Adjacency, 20L);
        List<int>? path = null;
        Reach(source, 0, -1);
        while (heap.Count > 0)
        {
            var (distance, node, _) = heap.Pop();
            steps += Steps.HeapEntry;
            if (distance > distances[node])
                continue;
            if (isTarget(node))
            {
                for (path = []; node != source; node = graph.EdgeArray[path[^1]].Across(node))
                    path.Add(edgeInto[node]);
                break;
            }

            steps += adjacency[node].Length;
            foreach (var (next, edge, cost) in adjacency[node])
            {
                var further = isBuilt[edge] ? distance : distance + cost * Blurring(edge);
                if (further < distances[next] && further <= limit && closedAtFromOne[edge] != node + 1)
                    Reach(next, further, edge);
            }
        }

        work.Spend(steps + 3 * reached.Count);
        foreach (var node in reached)
            distances[node] = double.PositiveInfinity;
        reached.Clear();
        heap.Clear();
        return path;
    }

    /// <summary>
    /// A path that may follow the first only backwards, so that together they hold two separate ones.
    /// </summary>
    public List<int>? SecondPath(int source, int target, List<int> first, Work work)
    {
        var node = target;
        foreach (var edge in first)
            closedAtFromOne[edge] = (node = graph.EdgeArray[edge].Across(node)) + 1;
        var second = Path(source, end => end == target, double.PositiveInfinity, work);
        first.ForEach(edge => closedAtFromOne[edge] = 0);
        return second;
    }

    private static double[] Filled(int count)
    {
        var values = new double[count];
        Array.Fill(values, double.PositiveInfinity);
        return values;
    }

    private double Blurring(int edge)
    {
        var hash = ((uint)edge ^ salt) * 0x9E3779B1;
        return 1 + blur * (int)((hash ^ (hash >> 15)) * 0x85EBCA6B) * (1.0 / int.MaxValue);
    }

    private void Reach(int node, double distance, int edge)
    {
        if (double.IsInfinity(distances[node]))
            reached.Add(node);
        (distances[node], edgeInto[node]) = (distance, edge);
        heap.Push(distance, node);
    }
}
