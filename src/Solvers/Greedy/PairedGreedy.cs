using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Greedy;

/// <summary>
/// Steiner forest by the obvious greed (Gupta and Kumar, Appendix A): join the pair whose ends are closest, counting
/// what is already bought as free. It can cost Ω(log n) times the optimum, and yields no bound.
/// <para>
/// Only distances up to a radius are kept exact, and the radius doubles when no pair is within it. A purchase shortens
/// only paths through the new tree, so one search from that tree mends them. Distances to the largest tree are kept
/// between purchases, and no other search enters it. That is O(k m log m) for each radius at worst, for k pairs, and
/// far less while the searches stay local.
/// </para>
/// </summary>
internal sealed class PairedGreedy
{
    // Searches reach a little past the radius, so that rounding cannot hide a path that is just within it.
    private const double Margin = 1 + 1e-9;

    private readonly Pair[] pairs;
    private readonly Work work;
    private readonly Supernodes sets;
    private readonly ILookup<int, int> pairsAt;
    private readonly bool[] isEnd;
    private readonly double[] estimates;
    private readonly List<int> bought;
    private Ball local;
    private Ball aroundLargest;
    private int largest;
    private double radius;
    private MinHeap closest;

    private PairedGreedy(ForestInstance instance, Work work)
    {
        (pairs, this.work, sets) = (instance.Pairs, work, new Supernodes(instance.Graph));
        pairsAt = Enumerable.Range(0, 2 * pairs.Length)
            .ToLookup(end => end % 2 == 0 ? pairs[end / 2].First : pairs[end / 2].Second, end => end / 2);
        isEnd = [.. Enumerable.Range(0, instance.Graph.NodeCount).Select(pairsAt.Contains)];
        (estimates, bought) = (new double[pairs.Length], [.. sets.FreeEdges]);
        Array.Fill(estimates, double.PositiveInfinity);
        (local, aroundLargest) = (new Ball(sets, work), new Ball(sets, work));
        largest = Enumerable.Range(0, instance.Graph.NodeCount).Select(sets.Find).MaxBy(sets.SizeOf);
    }

    /// <summary>The forest, or null if the work runs out.</summary>
    public static List<int>? Forest(ForestInstance instance, Work work) => instance.Pairs.Length == 0 ? []
        : new PairedGreedy(instance, work) is var run && run.JoinAll() ? Purchases.Needed(instance, run.bought)
        : null;

    private bool JoinAll()
    {
        var apart = Enumerable.Range(0, pairs.Length).ToList();
        for (radius = sets.Graph.LeastPositiveCost; !work.IsOver; radius *= 2)
        {
            apart.RemoveAll(pair => sets.Joins(pairs[pair]));
            if (apart.Count == 0)
                return true;
            Survey(apart);
            while (closest.Count > 0 && closest.Top.Key <= radius && !work.IsOver)
            {
                var pair = pairs[closest.Pop().Item];
                if (!sets.Joins(pair))
                    Buy(ShortestPath(sets.Find(pair.First), sets.Find(pair.Second)));
            }
        }

        return false;
    }

    /// <summary>Makes the estimates exact up to a new radius.</summary>
    private void Survey(List<int> apart)
    {
        aroundLargest.Reset(radius * Margin);
        aroundLargest.Offer(largest, 0);
        Grow(aroundLargest, avoided: -1);
        for (var index = 0; index < apart.Count && !work.IsOver; index++)
        {
            // The first end of a group is in all its pairs, so it is the worse one to search from.
            var pair = apart[index];
            var (start, target) = (sets.Find(pairs[pair].Second), sets.Find(pairs[pair].First));
            if (sets.SizeOf(start) > sets.SizeOf(target))
                (start, target) = (target, start);
            if (target != largest && local.Reaches(start, target, Math.Min(radius * Margin, estimates[pair]), largest))
                Lower(pair, local[target]);
        }
    }

    private List<int> ShortestPath(int first, int second)
    {
        var path = new List<int>();
        if (local.Reaches(first, second, aroundLargest[first] + aroundLargest[second], largest))
        {
            local.Trace(second, path);
            return path;
        }

        foreach (var end in new[] { first, second })
        {
            local.Reaches(end, largest, double.PositiveInfinity, largest);
            local.Trace(largest, path);
        }

        return path;
    }

    private void Buy(List<int> path)
    {
        var edges = sets.Graph.EdgeArray;
        var nodes = path.SelectMany(edge => new[] { edges[edge].From, edges[edge].To });
        int[] parts = [.. nodes.Select(sets.Find).Distinct()];

        // Labels are mended while the parts are still apart, so that those that come no closer are not scanned again.
        var gap = parts.Min(part => aroundLargest[part]);
        foreach (var part in parts)
            aroundLargest.Offer(part, gap);
        Grow(aroundLargest, avoided: -1);
        if (gap > 0)
        {
            var outgrows = parts.Sum(sets.SizeOf) > 2L * sets.SizeOf(largest);
            local.Reset(radius * Margin);
            foreach (var part in parts)
                local.Offer(part, 0);
            Grow(local, outgrows ? -1 : largest);
            if (outgrows)
                (local, aroundLargest, largest) = (aroundLargest, local, parts[0]);
        }

        bought.AddRange(path.Where(sets.Contract));
        largest = sets.Find(largest);
    }

    /// <summary>Finishes a search, and gives each pair that it reaches the path through the search's centre.</summary>
    private void Grow(Ball ball, int avoided)
    {
        while (ball.TryPeek(out var set))
        {
            if (set == avoided)
            {
                ball.Skip();
                continue;
            }

            ball.Expand();
            foreach (var member in sets.MembersOf(set))
            {
                if (!isEnd[member])
                    continue;
                foreach (var pair in pairsAt[member])
                    Lower(pair, ball[sets.Find(pairs[pair].First)] + ball[sets.Find(pairs[pair].Second)]);
            }
        }
    }

    private void Lower(int pair, double distance)
    {
        work.Spend(1);
        if (distance < estimates[pair])
            closest.Push(estimates[pair] = distance, pair);
    }
}
