using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Greedy;

/// <summary>
/// Dijkstra's algorithm over supernodes, a step at a time. Starting again costs only what was touched.
/// </summary>
internal sealed class Ball
{
    private readonly Supernodes sets;
    private readonly Adjacency adjacency;
    private readonly Work work;
    private readonly double[] distances;
    private readonly int[] vias;
    private readonly List<int> touched = [];
    private MinHeap heap;
    private double radius = double.PositiveInfinity;

    public Ball(Supernodes sets, Work work)
    {
        (this.sets, this.work, adjacency) = (sets, work, sets.Graph.Adjacency);
        (distances, vias) = (new double[sets.Graph.NodeCount], new int[sets.Graph.NodeCount]);
        Array.Fill(distances, double.PositiveInfinity);
        work.Spend(Steps.Pass + distances.Length / 4);
    }

    /// <summary>The length of the best path yet to a set, or infinity.</summary>
    public double this[int set] => distances[set];

    /// <summary>Forgets everything. Nothing beyond the new radius will be reached.</summary>
    public void Reset(double newRadius = double.PositiveInfinity)
    {
        foreach (var set in touched)
            distances[set] = double.PositiveInfinity;
        touched.Clear();
        heap.Clear();
        radius = newRadius;
    }

    public void Offer(int set, double distance, int via = -1)
    {
        if (distance >= distances[set] || distance > radius)
            return;
        if (double.IsInfinity(distances[set]))
            touched.Add(set);
        (distances[set], vias[set]) = (distance, via);
        heap.Push(distance, set);
    }

    /// <summary>The nearest set not yet taken, whose distance is final.</summary>
    public bool TryPeek(out int set)
    {
        while (heap.Count > 0 && heap.Top.Key != distances[heap.Top.Item])
            heap.Pop();
        set = heap.Count > 0 ? heap.Top.Item : -1;
        return set >= 0;
    }

    /// <summary>Takes the set last peeked at, without going through it.</summary>
    public void Skip() => heap.Pop();

    /// <summary>Takes the set last peeked at, and reaches out from it.</summary>
    public void Expand()
    {
        var (distance, set, _) = heap.Pop();
        foreach (var member in sets.MembersOf(set))
        {
            var arcs = adjacency[member];
            work.Spend(Steps.HeapEntry + arcs.Length);
            foreach (var (to, edge, cost) in arcs)
                Offer(sets.Find(to), distance + cost, edge);
        }
    }

    /// <summary>
    /// Searches anew from one set until it reaches another, never through <paramref name="avoided"/>.
    /// </summary>
    public bool Reaches(int start, int target, double within, int avoided)
    {
        Reset(within);
        Offer(start, 0);
        while (TryPeek(out var set))
        {
            if (set == target)
                return true;
            if (set == avoided)
                Skip();
            else
                Expand();
        }

        return false;
    }

    /// <summary>Adds the edges of the way to a set. No sets may have been joined since the search.</summary>
    public void Trace(int set, List<int> path)
    {
        for (; vias[set] >= 0; set = sets.Find(sets.EndOutside(vias[set], set)))
            path.Add(vias[set]);
    }
}
