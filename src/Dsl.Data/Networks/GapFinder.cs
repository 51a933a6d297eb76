namespace NetDesign.Dsl.Data;

/// <summary>Finds the islands of a network, and the ends of lines that nearly reach another.</summary>
internal sealed class GapFinder
{
    // In metres. Within one island a gap costs only a detour, and a wide one is probably meant.
    private const double ReachBetweenIslands = 25;
    private const double ReachWithinIsland = 1;

    private readonly LineSet lines;
    private readonly SegmentIndex index;
    private readonly LineSplitter network;

    public GapFinder(LineSet lines, SegmentIndex index, LineSplitter network)
    {
        (this.lines, this.index, this.network) = (lines, index, network);
        var sets = new UnionFind(network.Junctions.Count);
        var lengths = new double[network.Junctions.Count];
        network.Edges.ForEach(edge => sets.Join(edge.From, edge.To));
        network.Edges.ForEach(edge => lengths[sets.Find(edge.From)] += edge.IsAttachment ? 0 : edge.Length);
        var leaders = Enumerable.Range(0, lengths.Length).Select(sets.Find).ToList();
        var ranked = leaders.Distinct().OrderByDescending(leader => lengths[leader]).ToList();
        var rankOf = ranked.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        IslandOf = leaders.ConvertAll(leader => rankOf[leader]);

        // Two lines have one gap between them, whichever of their ends it is seen from.
        var pairs = new HashSet<(MapLine, MapLine)>();
        NearMisses = [.. FindMisses(ranked.Count > 1).OrderBy(found => found.Miss.Gap)
            .Where(found => !pairs.Contains((found.Other, found.Line)) && pairs.Add((found.Line, found.Other)))
            .Select(found => found.Miss)];

        var linesOn = lines.Lines.ToLookup(IslandAt);
        var attached = network.Edges.Where(edge => edge.IsAttachment)
            .ToLookup(edge => IslandOf[edge.From], edge => edge.Source);
        var narrowest = new NearMiss?[ranked.Count];
        foreach (var miss in NearMisses.Where(miss => miss.PartsIslands))
        {
            narrowest[miss.Island] ??= miss;
            narrowest[miss.OtherIsland] ??= miss;
        }

        Islands = [.. ranked.Select((leader, island) => new Island(
            [.. linesOn[island].Select(line => line.Source).Distinct()],
            [.. attached[island]],
            InOwnSystem(new LinePlace(linesOn[island].First().First)),
            lengths[leader],
            narrowest[island]))];
    }

    public List<int> IslandOf { get; }

    public List<Island> Islands { get; }

    public List<NearMiss> NearMisses { get; }

    private IEnumerable<(MapLine Line, MapLine Other, NearMiss Miss)> FindMisses(bool hasIslands)
    {
        var edgesAt = network.Edges.Where(edge => !edge.IsAttachment)
            .SelectMany(edge => new[] { (Junction: edge.From, edge), (Junction: edge.To, edge) })
            .ToLookup(entry => entry.Junction, entry => entry.edge);
        var seen = new HashSet<int>();
        foreach (var end in lines.Lines.SelectMany(line => new LinePlace[] { new(line.First), new(line.Last) }))
        {
            var (line, junction) = (lines.LineAt(end.Vertex), network.JunctionAt(end));
            var isDeadEnd = edgesAt[junction].Count() == 1;
            if (!seen.Add(junction) || !(isDeadEnd || hasIslands))
                continue;
            var reach = hasIslands ? ReachBetweenIslands : ReachWithinIsland;
            var hits = index.Within(index.ProbeAt(lines.PointAt(end)), reach).OrderBy(hit => hit.Distance).ToList();
            var found = hits.FindIndex(hit => IslandAt(lines.LineAt(hit.Segment)) != IslandOf[junction]);
            if (found < 0 && isDeadEnd)
            {
                var joined = JoinedNearby(junction, edgesAt);
                found = hits.FindIndex(
                    hit => hit.Distance <= ReachWithinIsland && !joined.Contains(lines.LineAt(hit.Segment).Source));
            }

            if (found < 0)
                continue;
            var (segment, place, gap) = hits[found];
            var other = lines.LineAt(segment);
            yield return (line, other, new NearMiss(
                line.Source, InOwnSystem(end), IslandOf[junction],
                other.Source, InOwnSystem(place), IslandAt(other), gap, RoundUp(gap)));
        }
    }

    /// <summary>The features a short walk away, which a stub is near without having missed them.</summary>
    private static HashSet<MapFeature> JoinedNearby(int start, ILookup<int, MapEdge> edgesAt)
    {
        var (features, visited) = (new HashSet<MapFeature>(), new HashSet<int>());
        var queue = new PriorityQueue<int, double>([(start, 0)]);
        while (queue.TryDequeue(out var junction, out var walked) && walked <= 5 * ReachWithinIsland)
        {
            foreach (var edge in visited.Add(junction) ? edgesAt[junction] : [])
            {
                features.Add(edge.Source);
                queue.Enqueue(edge.From + edge.To - junction, walked + edge.Length);
            }
        }

        return features;
    }

    /// <summary>Up to two significant digits.</summary>
    private static double RoundUp(double gap)
    {
        var scale = Math.Pow(10, 1 - Math.Floor(Math.Log10(Math.Max(gap, 1e-4))));
        return Math.Ceiling((gap - SegmentIndex.Rounding / 2) * scale) / scale;
    }

    private int IslandAt(MapLine line) => IslandOf[network.JunctionAt(new LinePlace(line.First))];

    private MapPoint InOwnSystem(LinePlace place) =>
        lines.LineAt(place.Vertex).Source.Table.System.From(lines.System, lines.PointAt(place));
}
