using NetDesign.Dsl.Data;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Where a model's nodes and edges lie, and which rows of maps they come from.</summary>
/// <remarks>Nothing is copied or converted until it is asked for.</remarks>
internal sealed class Geography(
    Graph graph, IReadOnlyList<NodeAttribute> attributes, IReadOnlyDictionary<int, SourceRow> rowOfNode, BuiltMap? map)
{
    private readonly NodeAttribute? x = attributes.FirstOrDefault(attribute => attribute.Name == "x");
    private readonly NodeAttribute? y = attributes.FirstOrDefault(attribute => attribute.Name == "y");

    /// <summary>Null for a model with no <c>along</c>.</summary>
    public BuiltMap? Map => map;

    /// <summary>The system of all points and shapes: that of the first map used. Null if no map is.</summary>
    public CoordinateSystem? System { get; } =
        map?.Network.System ?? (rowOfNode.Count > 0 ? rowOfNode[rowOfNode.Keys.Min()].Table.System : null);

    /// <summary>Whether <see cref="ToOutput"/> gives longitude and latitude in WGS 84.</summary>
    public bool IsOnEarth => System is { IsKnown: true };

    /// <summary>Whether any node has a point.</summary>
    public bool HasPoints => map is not null
        || rowOfNode.Keys.Concat(x?.Given.Select(each => each.Key) ?? []).Any(node => PointOf(node) is not null);

    private int[] JunctionOf => field ??= IndexJunctions();

    /// <summary>From a map, or else from the attributes <c>x</c> and <c>y</c> if the node has both.</summary>
    public MapPoint? PointOf(int node)
    {
        if (map is not null && JunctionOf[node] is var junction and >= 0)
            return map.Network.Junctions[junction];
        if (RowOfNode(node) is { } source && source.Table.PointOf(source.Row, System!) is { } point)
            return point;
        return x is not null && y is not null && x.IsGiven(node) && y.IsGiven(node)
            ? new MapPoint(x[node].Number, y[node].Number)
            : null;
    }

    /// <summary>From the edge's first node to its second: straight unless it follows a line of a map.</summary>
    /// <returns>Null if an end has no point.</returns>
    public IReadOnlyList<MapPoint>? ShapeOf(int edge) => MapEdgeOf(edge)?.Shape
        ?? (PointOf(graph.Edges[edge].From) is { } from && PointOf(graph.Edges[edge].To) is { } to ? [from, to] : null);

    /// <summary>The length and kind of an edge that <c>along</c> or <c>attach</c> made.</summary>
    public MapEdge? MapEdgeOf(int edge) =>
        map is not null && edge >= map.FirstEdge ? map.Network.Edges[edge - map.FirstEdge] : null;

    public SourceRow? RowOfEdge(int edge) => MapEdgeOf(edge) is { } made ? map!.Rows[made.Source.Tag] : null;

    public SourceRow? RowOfNode(int node) => rowOfNode.TryGetValue(node, out var source) ? source : null;

    /// <summary>Whether a node is only a place where lines meet or are cut, which the model did not name.</summary>
    public bool IsJunction(int node) => map is not null && JunctionOf[node] >= 0 && !rowOfNode.ContainsKey(node);

    /// <summary>In WGS 84 where the system is known, and otherwise as it is.</summary>
    public MapPoint ToOutput(MapPoint point) => IsOnEarth ? CoordinateSystem.Wgs84.From(System!, point) : point;

    private int[] IndexJunctions()
    {
        var junctionOf = new int[graph.NodeCount];
        Array.Fill(junctionOf, -1);
        for (var junction = 0; junction < map!.NodeOf.Length; junction++)
            junctionOf[map.NodeOf[junction]] = junction;
        return junctionOf;
    }
}
