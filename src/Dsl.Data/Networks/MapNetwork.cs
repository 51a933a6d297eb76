using System.Globalization;

namespace NetDesign.Dsl.Data;

/// <summary>A map's row, with a number that means something to the caller alone.</summary>
internal readonly record struct MapFeature(MapTable Table, int Row, int Tag)
{
    public override string ToString() => Table.Describe(Row);
}

/// <summary>A piece of a line, or the link from an attached row's own junction to the nearest line.</summary>
/// <param name="Length">In metres on the ground.</param>
/// <param name="Shape">From one junction's point to the other's, in the network's system.</param>
internal sealed record MapEdge(int From, int To, MapFeature Source, bool IsAttachment, double Length, MapPoint[] Shape);

/// <summary>A line's end that stops short of another line. Each point is in its own table's system.</summary>
/// <param name="Snap">A round value of the option that closes the gap.</param>
internal sealed record NearMiss(
    MapFeature Line, MapPoint End, int Island,
    MapFeature Other, MapPoint Nearest, int OtherIsland,
    double Gap, double Snap)
{
    public bool PartsIslands => Island != OtherIsland;

    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture,
        $"{Line} ends at {End}, {Gap:0.###} m from {Other}; snap = {Snap:0.######} would join them");
}

/// <summary>Lines that are joined to each other and to no others.</summary>
/// <param name="Point">A point of the first line, in its own table's system.</param>
/// <param name="Length">Of the lines, in metres.</param>
/// <param name="NarrowestGap">To another island, if one is near.</param>
internal sealed record Island(
    IReadOnlyList<MapFeature> Lines,
    IReadOnlyList<MapFeature> Attached,
    MapPoint Point,
    double Length,
    NearMiss? NarrowestGap);

/// <summary>Junctions and edges made from maps. No edge joins a junction to itself.</summary>
/// <param name="System">That of the first line. Junctions and shapes are in it.</param>
/// <param name="Edges">The lines in the order given, each from its start, and then the attachments.</param>
/// <param name="AttachedAt">The own junction of each attached feature, or -1 if it has no geometry.</param>
/// <param name="Islands">The longest first. A connected network has one.</param>
/// <param name="IslandOf">For each junction, its place in <paramref name="Islands"/>.</param>
/// <param name="NearMisses">The narrowest first.</param>
internal sealed record MapNetwork(
    CoordinateSystem System,
    IReadOnlyList<MapPoint> Junctions,
    IReadOnlyList<MapEdge> Edges,
    IReadOnlyList<int> AttachedAt,
    IReadOnlyList<Island> Islands,
    IReadOnlyList<int> IslandOf,
    IReadOnlyList<NearMiss> NearMisses)
{
    /// <summary>WGS 84 where the input's system is known, and otherwise the input's own.</summary>
    public CoordinateSystem OutputSystem => System.IsKnown ? CoordinateSystem.Wgs84 : System;

    public MapPoint ToOutput(MapPoint point) => OutputSystem.From(System, point);
}
