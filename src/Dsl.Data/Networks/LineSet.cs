namespace NetDesign.Dsl.Data;

/// <summary>One part of a feature: a run of a <see cref="LineSet"/>'s vertices.</summary>
internal sealed record MapLine(MapFeature Source, int First, int Last)
{
    public double Snap => Source.Table.Snap;
}

/// <summary>A place on a line: a share, under 1, of the way from a vertex to the next.</summary>
internal readonly record struct LinePlace(int Vertex, double Share = 0);

/// <summary>The vertices of all lines in one list. A segment has the number of its first vertex.</summary>
internal sealed class LineSet(CoordinateSystem system)
{
    private readonly List<int> lineOfVertex = [];

    public CoordinateSystem System => system;

    public List<MapPoint> Vertices { get; } = [];

    public List<MapLine> Lines { get; } = [];

    public MapLine LineAt(int vertex) => Lines[lineOfVertex[vertex]];

    public bool IsEnd(LinePlace place) =>
        place.Share == 0 && LineAt(place.Vertex) is var line
            && (place.Vertex == line.First || place.Vertex == line.Last);

    public MapPoint PointAt(LinePlace place) =>
        place.Share == 0
            ? Vertices[place.Vertex]
            : Vertices[place.Vertex].Toward(Vertices[place.Vertex + 1], place.Share);

    /// <summary>Drops repeated vertices, and refuses a line that then has no length.</summary>
    public bool TryAdd(MapFeature source, IReadOnlyList<MapPoint> points)
    {
        var distinct = points.Where((point, at) => at == 0 || point != points[at - 1]).ToList();
        if (distinct.Count < 2)
            return false;
        lineOfVertex.AddRange(Enumerable.Repeat(Lines.Count, distinct.Count));
        Lines.Add(new MapLine(source, Vertices.Count, Vertices.Count + distinct.Count - 1));
        Vertices.AddRange(distinct);
        return true;
    }
}
