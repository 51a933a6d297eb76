using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace NetDesign.Dsl.Data;

/// <summary>The nearest point of a segment, and its distance in metres.</summary>
internal readonly record struct SegmentHit(int Segment, LinePlace Place, double Distance);

/// <summary>A point with the metres to each axis's unit there, so that nearness is true in any system.</summary>
internal readonly record struct Probe(MapPoint Point, MapPoint Scale)
{
    public double DistanceTo(MapPoint other) => Length(other.X - Point.X, other.Y - Point.Y);

    public double Length(double x, double y) => Math.Sqrt(x * x * Scale.X * Scale.X + y * y * Scale.Y * Scale.Y);
}

/// <summary>Finds segments near a point. Lines stay in their own system, in which they were drawn straight.</summary>
internal sealed class SegmentIndex
{
    /// <summary>In metres: what rounding alone can put between two points that are the same.</summary>
    public const double Rounding = 1e-6;

    private readonly LineSet lines;
    private readonly STRtree<int> tree = new();
    private readonly PriorityQueue<IBoundable<Envelope, int>, double> queue = new();

    public SegmentIndex(LineSet lines)
    {
        this.lines = lines;
        foreach (var line in lines.Lines)
        {
            for (var segment = line.First; segment < line.Last; segment++)
            {
                var (from, to) = (lines.Vertices[segment], lines.Vertices[segment + 1]);
                tree.Insert(new Envelope(from.X, to.X, from.Y, to.Y), segment);
            }
        }

        tree.Build();
    }

    public Probe ProbeAt(MapPoint point) => new(point, lines.System.ScaleAt(point));

    /// <summary>In the order of the segments.</summary>
    public List<SegmentHit> Within(Probe probe, double metres)
    {
        var (x, y) = probe.Point;
        var (across, up) = (metres / probe.Scale.X, metres / probe.Scale.Y);
        var hits = new List<SegmentHit>();
        foreach (var segment in tree.Query(new Envelope(x - across, x + across, y - up, y + up)))
        {
            if (Hit(probe, segment) is var hit && hit.Distance <= metres)
                hits.Add(hit);
        }

        hits.Sort((first, second) => first.Segment.CompareTo(second.Segment));
        return hits;
    }

    /// <summary>
    /// Of equally near segments, the first. The tree is walked here, nearest box first, because its own search takes
    /// a degree of longitude to be as long as one of latitude.
    /// </summary>
    public SegmentHit Nearest(Probe probe)
    {
        var best = new SegmentHit(0, default, double.PositiveInfinity);
        queue.Clear();
        queue.Enqueue(tree.Root, 0);
        while (queue.TryDequeue(out var next, out var bound) && bound <= best.Distance + Rounding)
        {
            if (next is AbstractNode<Envelope, int> node)
            {
                foreach (var child in node.ChildBoundables)
                    queue.Enqueue(child, DistanceToBox(probe, child.Bounds));
            }
            else if (Hit(probe, next.Item) is var hit
                && (hit.Distance, hit.Segment).CompareTo((best.Distance, best.Segment)) < 0)
            {
                best = hit;
            }
        }

        return best;
    }

    private static double DistanceToBox(Probe probe, Envelope box) => probe.DistanceTo(
        new MapPoint(Math.Clamp(probe.Point.X, box.MinX, box.MaxX), Math.Clamp(probe.Point.Y, box.MinY, box.MaxY)));

    private SegmentHit Hit(Probe probe, int segment)
    {
        var (from, to) = (lines.Vertices[segment], lines.Vertices[segment + 1]);
        var (x, y) = (to.X - from.X, to.Y - from.Y);
        var length = probe.Length(x, y);
        var along = ((probe.Point.X - from.X) * x * probe.Scale.X * probe.Scale.X
            + (probe.Point.Y - from.Y) * y * probe.Scale.Y * probe.Scale.Y) / length;
        var place = along > length - Rounding ? new LinePlace(segment + 1)
            : along >= Rounding ? new LinePlace(segment, along / length)
            : new LinePlace(segment);
        return new SegmentHit(segment, place, probe.DistanceTo(lines.PointAt(place)));
    }
}
