using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Sharing;

/// <summary>
/// The forests against which the shares of Gupta and Kumar are strict. They join more than their pairs need, on
/// purpose: that is what makes a later pair cheap. Each costs a timed run, and the first a few passes more.
/// </summary>
internal static class StrictForests
{
    private const double WidthsBridged = 5;

    /// <summary>
    /// §5.1.1: the timed gluttonous forest, with trees joined that are within five times both widths.
    /// </summary>
    public static List<int> UniStrict(ForestInstance instance)
    {
        var distances = new PairDistances(instance, Work.Unlimited);
        var forest = Purchases.BetweenEnds(instance, Gluttonous.TimedToTheEnd(instance, distances).Bought);
        var widths = TreeDistances(instance, forest)
            .Select((along, pair) => Math.Max(along, distances[pair]))
            .ToArray();
        var sets = new Supernodes(instance.Graph);
        List<int> bought = [.. sets.FreeEdges, .. forest.Where(sets.Contract)];

        // A path bought late may come near a tree that has had its turn, so go on until a pass finds nothing.
        for (var before = -1; before < bought.Count;)
        {
            before = bought.Count;
            JoinNearTrees(sets, instance.Pairs, widths, bought);
        }

        return Purchases.BetweenEnds(instance, bought);
    }

    /// <summary>
    /// §5.2.1: the timed primal-dual with times 6 × 2^(level + 1), joining ends that were active together.
    /// </summary>
    public static List<int> Strict(ForestInstance instance, Work work)
    {
        var distances = new PairDistances(instance, work);
        double TimeOf(int pair) => 12 * distances.RoundedUp(pair);
        var run = TimedPrimalDual.ToTheEnd(instance, TimeOf);
        var longestLived = run.Seeds.Select(node => (Time: 0.0, Node: node)).ToArray();
        foreach (var (index, pair) in instance.Pairs.Index())
        {
            foreach (var seed in new[] { run.SeedAt(pair.First), run.SeedAt(pair.Second) })
                longestLived[seed].Time = Math.Max(longestLived[seed].Time, TimeOf(index));
        }

        var ties = instance.Pairs.ToList();
        foreach (var (time, kept, absorbed) in run.Merges)
        {
            var (first, second) = (longestLived[kept], longestLived[absorbed]);
            if (Math.Min(first.Time, second.Time) >= time)
                ties.Add(new Pair(first.Node, second.Node, double.PositiveInfinity));
            longestLived[kept] = first.Time >= second.Time ? first : second;
        }

        return Purchases.Needed(instance with { Pairs = [.. ties] }, run.Grown);
    }

    /// <summary>
    /// Retires the trees from the narrowest up, so that any two that meet are wide enough for the gap.
    /// </summary>
    private static void JoinNearTrees(Supernodes sets, Pair[] pairs, double[] widths, List<int> bought)
    {
        var widest = new double[sets.Graph.NodeCount];
        int TreeOf(int pair) => sets.Find(pairs[pair].First);
        int[] order = [.. Enumerable.Range(0, pairs.Length).OrderBy(pair => widths[pair])];
        foreach (var pair in order)
            widest[TreeOf(pair)] = widths[pair];
        var regions = new Regions(sets, [.. order.Select(TreeOf).Distinct()], Work.Unlimited);
        foreach (var pair in order)
        {
            while (regions.TryMeet(Math.BitIncrement(WidthsBridged * widths[pair]), out var meeting))
            {
                var width = Math.Max(widest[sets.Find(meeting.First)], widest[sets.Find(meeting.Second)]);
                bought.AddRange(regions.Path);
                widest[regions.Contract(meeting)] = width;
            }

            if (regions.IsActive(TreeOf(pair)) && widest[TreeOf(pair)] <= widths[pair])
                regions.Retire(TreeOf(pair));
        }
    }

    /// <summary>The length of each pair's path in a forest, from ancestors found by skew-binary jumps.</summary>
    private static IEnumerable<double> TreeDistances(ForestInstance instance, List<int> forest)
    {
        var places = Enumerable.Range(0, instance.Graph.NodeCount)
            .Select(node => (Parent: node, Jump: node, Level: 0, Depth: 0.0))
            .ToArray();
        foreach (var (node, parent, edge) in Enumerable.Reverse(RootedForest.LeavesFirst(instance.Graph, forest)))
        {
            var (above, jumped) = (places[parent], places[places[parent].Jump]);
            var jump = above.Level - jumped.Level == jumped.Level - places[jumped.Jump].Level ? jumped.Jump : parent;
            places[node] = (parent, jump, above.Level + 1, above.Depth + instance.Graph.EdgeArray[edge].Cost);
        }

        foreach (var (first, second, _) in instance.Pairs)
        {
            var (deep, high) = places[first].Level >= places[second].Level ? (first, second) : (second, first);
            while (places[deep].Level > places[high].Level)
                deep = places[places[deep].Jump].Level >= places[high].Level ? places[deep].Jump : places[deep].Parent;
            while (deep != high)
            {
                (deep, high) = places[deep].Jump != places[high].Jump
                    ? (places[deep].Jump, places[high].Jump)
                    : (places[deep].Parent, places[high].Parent);
            }

            yield return places[first].Depth + places[second].Depth - 2 * places[deep].Depth;
        }
    }
}
