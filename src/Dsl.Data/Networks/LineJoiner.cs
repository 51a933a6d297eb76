namespace NetDesign.Dsl.Data;

/// <summary>The places at which lines are cut, and which of them are one junction.</summary>
internal sealed class Cuts
{
    private readonly Dictionary<LinePlace, int> numbers = [];
    private readonly UnionFind sets = new(0);

    public int Add(LinePlace place) =>
        numbers.TryGetValue(place, out var number) ? number : numbers[place] = sets.Add();

    public void Join(LinePlace first, LinePlace second) => sets.Join(Add(first), Add(second));

    /// <summary>The same for the places of one junction.</summary>
    public int GroupOf(LinePlace place) => sets.Find(numbers[place]);

    public List<LinePlace> InOrder() => [.. numbers.Keys.OrderBy(place => (place.Vertex, place.Share))];
}

/// <summary>Finds where lines meet: at a shared vertex, or where one ends on another. A crossing is neither.</summary>
internal sealed class LineJoiner(LineSet lines, SegmentIndex index)
{
    private readonly Cuts cuts = new();

    public Cuts Join()
    {
        var reach = lines.Lines.Max(line => line.Snap) + SegmentIndex.Rounding;
        var firstAt = new Dictionary<MapPoint, int>();
        foreach (var (vertex, point) in lines.Vertices.Index())
        {
            var (place, line, probe) = (new LinePlace(vertex), lines.LineAt(vertex), index.ProbeAt(point));
            if (!firstAt.TryAdd(point, vertex))
                cuts.Join(new LinePlace(firstAt[point]), place);
            if (lines.IsEnd(place))
                cuts.Add(place);
            foreach (var hits in index.Within(probe, reach).GroupBy(hit => lines.LineAt(hit.Segment).First))
            {
                var other = lines.LineAt(hits.Key);
                var snap = Math.Max(line.Snap, other.Snap) + SegmentIndex.Rounding;
                var meeting = lines.IsEnd(place) ? EndOn(other, vertex, probe, hits, snap)
                    : other != line ? SharedVertex(vertex, probe, hits, snap)
                    : null;
                if (meeting is { } met)
                    cuts.Join(place, met);
            }
        }

        return cuts;
    }

    private LinePlace? EndOn(MapLine other, int end, Probe probe, IEnumerable<SegmentHit> hits, double snap)
    {
        var isOwn = other == lines.LineAt(end);
        var near = hits.Where(hit => hit.Distance <= snap).ToList();
        if (isOwn)
        {
            // A line meets itself only by leaving and coming back.
            var (step, away) = (end == other.First ? 1 : -1, end);
            while (away >= other.First && away <= other.Last && probe.DistanceTo(lines.Vertices[away]) <= 2 * snap)
                away += step;
            near.RemoveAll(hit => step > 0 ? hit.Segment < away : hit.Segment >= away);
        }

        if (near.Count == 0)
            return null;

        // Ends that are near each other meet as ends, which leaves no stub between them.
        var nearest = near.MinBy(hit => hit.Distance);
        var ends = new[] { other.First, other.Last }.Where(vertex => vertex != end);
        var corners = new[] { nearest.Segment, nearest.Segment + 1 };
        return NearestVertex(probe, corners, Math.Min(snap, TableOptions.DefaultSnap))
            ?? NearestVertex(probe, ends, snap)
            ?? nearest.Place;
    }

    // Each must be the other's nearest, or a wide snap would chain a run of close vertices into one junction.
    private LinePlace? SharedVertex(int vertex, Probe probe, IEnumerable<SegmentHit> hits, double snap)
    {
        if (NearestVertex(probe, hits.SelectMany(hit => new[] { hit.Segment, hit.Segment + 1 }), snap) is not { } theirs
            || lines.IsEnd(theirs))
        {
            return null;
        }

        var back = probe with { Point = lines.PointAt(theirs) };
        return NearestVertex(back, [vertex, vertex - 1, vertex + 1], snap)?.Vertex == vertex ? theirs : null;
    }

    private LinePlace? NearestVertex(Probe probe, IEnumerable<int> vertices, double reach)
    {
        var nearest = vertices.MinBy(vertex => probe.DistanceTo(lines.Vertices[vertex]));
        return probe.DistanceTo(lines.Vertices[nearest]) <= reach ? new LinePlace(nearest) : null;
    }
}
