using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Forests.Search;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Forests.Bounds;

/// <summary>Nodes that one tree must hold to avoid a penalty. The first is the root.</summary>
internal sealed record Demand(int[] Nodes, double Penalty)
{
    public int Root => Nodes[0];

    /// <summary>At most the cost of any tree that holds the nodes.</summary>
    public double Span { get; set; }
}

/// <summary>
/// A forest problem as the bounds see it: required pairs that touch are one demand, and pairs that are always or never
/// served are gone. Long demands come first, which makes the bounds stronger.
/// </summary>
internal sealed class DemandList
{
    private const int FewestLandmarks = 3;

    public DemandList(CappedForest problem, Work work)
    {
        var graph = problem.Graph;
        work.Spend(Steps.Pass + problem.Size + 30L * problem.Pairs.Length);
        var groups = new DisjointSets(graph.NodeCount);
        var required = Array.FindAll(problem.Pairs, problem.IsRequired);
        Array.ForEach(required, pair => groups.Union(pair.First, pair.Second));
        List<Demand> demands =
        [
            .. required.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct().GroupBy(groups.Find)
                .Select(group => new Demand([.. group], problem.Cap)),
        ];
        foreach (var (first, second, penalty) in problem.Pairs)
        {
            if (graph.Islands[first] != graph.Islands[second])
                Unavoidable += penalty;
            else if (groups.Find(first) != groups.Find(second))
                demands.Add(new Demand([Math.Min(first, second), Math.Max(first, second)], penalty));
        }

        MeasureSpans(problem, demands, work);
        SharesRoots = demands.Count > 50 && demands.Count > 3 * demands.DistinctBy(demand => demand.Root).Count();
        All = SharesRoots
            ? [.. demands.OrderBy(demand => demand.Root)]
            : [.. demands.OrderByDescending(demand => demand.Span)];
    }

    public Demand[] All { get; }

    /// <summary>The penalties of pairs that no path joins.</summary>
    public double Unavoidable { get; }

    /// <summary>Whether so many demands have the same root that they are listed by it, and not by length.</summary>
    public bool SharesRoots { get; }

    /// <summary>
    /// Two nodes are at least as far apart as their distances from a landmark differ. The landmarks are the roots,
    /// which makes that exact, or as many of them as a share of the work allows.
    /// </summary>
    private static void MeasureSpans(CappedForest problem, List<Demand> demands, Work work)
    {
        int[] roots = [.. demands.Select(demand => demand.Root).Distinct()];
        new Random(0).Shuffle(roots);
        var distances = new double[problem.Graph.NodeCount];
        var until = work.Spent + Math.Min(work.Left / 8, 1000 * problem.Size);
        for (var count = 0; count < roots.Length && !work.IsOver &&
            (count < FewestLandmarks || work.Spent < until); count++)
        {
            work.Spend(Steps.HeapEntry * distances.Length + 2L * problem.Graph.EdgeCount + problem.Pairs.Length);
            FindDistances(problem, roots[count], distances);
            foreach (var demand in demands)
            {
                foreach (var node in demand.Nodes)
                    demand.Span = Math.Max(demand.Span, Math.Abs(distances[node] - distances[demand.Root]));
            }
        }
    }

    /// <summary>Distances stop at the cap, which keeps them exact and their differences true bounds.</summary>
    private static void FindDistances(CappedForest problem, int source, double[] distances)
    {
        Array.Fill(distances, problem.Cap);
        var (heap, adjacency) = (default(MinHeap), problem.Graph.Adjacency);
        heap.Push(distances[source] = 0, source);
        while (heap.Count > 0)
        {
            var (distance, node, _) = heap.Pop();
            if (distance > distances[node])
                continue;
            foreach (var (next, _, cost) in adjacency[node])
            {
                if (distance + cost < distances[next])
                    heap.Push(distances[next] = distance + cost, next);
            }
        }
    }
}
