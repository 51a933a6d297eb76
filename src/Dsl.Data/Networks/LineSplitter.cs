namespace NetDesign.Dsl.Data;

/// <summary>Cuts lines into edges, numbering junctions as they are met.</summary>
internal sealed class LineSplitter
{
    private readonly LineSet lines;
    private readonly Cuts cuts;
    private readonly Dictionary<int, int> junctionOfGroup = [];

    public LineSplitter(LineSet lines, Cuts cuts)
    {
        (this.lines, this.cuts) = (lines, cuts);
        var places = cuts.InOrder();
        foreach (var place in places.Where(place => junctionOfGroup.TryAdd(cuts.GroupOf(place), Junctions.Count)))
            Junctions.Add(lines.PointAt(place));

        // A line that runs through a junction keeps its course, and the ends that were snapped move to it.
        foreach (var place in Enumerable.Reverse(places).Where(place => !lines.IsEnd(place)))
            Junctions[JunctionAt(place)] = lines.PointAt(place);
        foreach (var (from, to) in places.Zip(places.Skip(1)))
        {
            if (lines.LineAt(from.Vertex) == lines.LineAt(to.Vertex))
                AddPiece(from, to);
        }
    }

    public List<MapPoint> Junctions { get; } = [];

    public List<MapEdge> Edges { get; } = [];

    public int JunctionAt(LinePlace place) => junctionOfGroup[cuts.GroupOf(place)];

    /// <summary>Returns the feature's own junction, which it has even when it lies on the line.</summary>
    public int Attach(MapFeature feature, MapPoint point, LinePlace foot)
    {
        var (own, onLine) = (AddJunction(point), JunctionAt(foot));
        AddEdge(own, onLine, feature, [point, Junctions[onLine]], isAttachment: true);
        return own;
    }

    private void AddPiece(LinePlace start, LinePlace stop)
    {
        var (line, from, to) = (lines.LineAt(start.Vertex), JunctionAt(start), JunctionAt(stop));
        var between = lines.Vertices[(start.Vertex + 1)..(stop.Share > 0 ? stop.Vertex + 1 : stop.Vertex)];
        MapPoint[] shape = [Junctions[from], .. between, Junctions[to]];
        if (from != to)
        {
            AddEdge(from, to, line.Source, shape);
        }
        else if (between.Exists(point => lines.System.Distance(point, shape[0]) > line.Snap))
        {
            // A ring becomes two edges, since a graph has no use for a loop. One within the snap is just dropped.
            var half = shape.Length / 2;
            var middle = AddJunction(shape[half]);
            AddEdge(from, middle, line.Source, shape[..(half + 1)]);
            AddEdge(middle, to, line.Source, shape[half..]);
        }
    }

    private int AddJunction(MapPoint point)
    {
        Junctions.Add(point);
        return Junctions.Count - 1;
    }

    private void AddEdge(int from, int to, MapFeature source, MapPoint[] shape, bool isAttachment = false)
    {
        var length = 0.0;
        for (var at = 1; at < shape.Length; at++)
            length += lines.System.Distance(shape[at - 1], shape[at]);
        Edges.Add(new MapEdge(from, to, source, isAttachment, length, shape));
    }
}
