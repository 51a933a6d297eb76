using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Engine;

namespace NetDesign.Solvers.Forests;

/// <summary>
/// The parts of a round of ipcsf that later rounds need not grow again. A <i>region</i> is a group of final clusters
/// that pairs tie together. One that loses no pair grows just as before, unless another region's new moats come to
/// touch it.
/// </summary>
internal sealed class SettledRegions
{
    private readonly List<Region> regions = [];

    public double MoatSum => regions.Sum(region => region.MoatSum);

    public IEnumerable<int> Edges => regions.SelectMany(region => region.Edges);

    /// <summary>
    /// Keeps the regions of a finished run that lost no pair, and returns the served pairs of the others.
    /// </summary>
    public Pair[] Settle(Moats moats, PairGrowth growth, Pair[] pairs, Pair[] served, List<int> forest)
    {
        var groups = new DisjointSets(growth.SeedCount);
        int GroupAt(int node) => groups.Find(moats.ClusterOf(moats.SeedOf(node)));
        foreach (var pair in pairs)
            groups.Union(GroupAt(pair.First), GroupAt(pair.Second));
        var lost = new int[growth.SeedCount];
        Array.ForEach(pairs, pair => lost[GroupAt(pair.First)]++);
        Array.ForEach(served, pair => lost[GroupAt(pair.First)]--);

        // Small regions beside a large one that must grow again are nearly always touched, which wastes a run.
        var unsettled = Array.FindAll(served, pair => lost[GroupAt(pair.First)] > 0);
        if (2 * unsettled.Length > served.Length)
            return served;

        var regionOf = new Region?[growth.SeedCount];
        for (var pair = 0; pair < pairs.Length; pair++)
        {
            var group = GroupAt(pairs[pair].First);
            if (lost[group] > 0)
                continue;
            if (regionOf[group] is not { } region)
                regions.Add(regionOf[group] = region = new Region());
            region.Pairs.Add(pairs[pair]);
            region.MoatSum += growth.Flow!.Spent(pair);
        }

        forest.ForEach(edge => regionOf[GroupAt(moats.Graph.EdgeArray[edge].From)]?.Edges.Add(edge));
        for (var node = 0; node < moats.Graph.NodeCount; node++)
        {
            if (moats.SeedOf(node) >= 0)
                regionOf[GroupAt(node)]?.Depths.Add((node, moats.DepthOf(node)));
        }

        return unsettled;
    }

    /// <summary>
    /// Gives up the regions that the moats of a finished run have touched, and returns their pairs. That run then does
    /// not count. With <paramref name="orAll"/>, one touched region gives up all, which ends a chain of failed runs.
    /// </summary>
    public Pair[] TakeTouched(Moats moats, bool orAll)
    {
        var touched = regions.Where(region => region.Depths.Exists(place => IsTouched(moats, place))).ToHashSet();
        bool Goes(Region region) => touched.Contains(region) || (orAll && touched.Count > 0);
        Pair[] pairs = [.. regions.Where(Goes).SelectMany(region => region.Pairs)];
        regions.RemoveAll(Goes);
        return pairs;
    }

    private static bool IsTouched(Moats moats, (int Node, double Depth) place)
    {
        foreach (var (to, _, cost) in moats.Graph.Adjacency[place.Node])
        {
            if (moats.SeedOf(to) >= 0 && place.Depth + moats.DepthOf(to) >= cost * (1 - 1e-9))
                return true;
        }

        return moats.SeedOf(place.Node) >= 0;
    }

    private sealed class Region
    {
        public List<Pair> Pairs { get; } = [];

        public List<int> Edges { get; } = [];

        public List<(int Node, double Depth)> Depths { get; } = [];

        public double MoatSum { get; set; }
    }
}
