namespace NetDesign.Dsl.Data;

/// <summary>What a map's numbers mean: how far apart they are on the ground and, if known, where on earth.</summary>
/// <param name="datum">Null for a plain grid, whose distances are taken as they stand.</param>
/// <param name="projection">Null for a plain grid, or for longitude and latitude.</param>
/// <param name="unit">Metres to one unit of a grid.</param>
internal sealed class CoordinateSystem(string name, Datum? datum, Projection? projection = null, double unit = 1)
{
    public static CoordinateSystem Wgs84 { get; } = new("WGS 84 (EPSG:4326)", Datum.Wgs84) { Epsg = 4326 };

    public string Name => name;

    public int? Epsg { get; init; }

    /// <summary>The well-known text that defined the system, if any did.</summary>
    public string? Definition { get; init; }

    /// <summary>Whether nothing says what the units are, so that metres are a guess.</summary>
    public bool IsUnitGuessed { get; init; }

    public bool IsGeographic => datum is not null && projection is null;

    public bool IsPlainGrid => datum is null;

    /// <summary>Whether points can be turned into WGS 84 and back.</summary>
    public bool IsKnown => datum?.Shift is not null;

    public bool IsSameAs(CoordinateSystem other) =>
        Epsg is not null && other.Epsg is not null
            ? Epsg == other.Epsg
            : Name == other.Name && Definition == other.Definition;

    /// <summary>Only for a system that <see cref="IsKnown"/>.</summary>
    public MapPoint ToWgs84(MapPoint point) => datum!.ToWgs84(ToDegrees(point));

    /// <summary>Both systems must be known, unless they are the same.</summary>
    public MapPoint From(CoordinateSystem other, MapPoint point)
    {
        if (IsSameAs(other))
            return point;
        var degrees = datum!.FromWgs84(other.ToWgs84(point));
        if (projection is null)
            return degrees;
        var metres = projection.Forward(degrees);
        return new MapPoint(metres.X / unit, metres.Y / unit);
    }

    /// <summary>Whether a point means a place, which one far outside a projection's zone does not.</summary>
    public bool Holds(MapPoint point) => datum is null
        ? Math.Abs(point.X) < 1e12 && Math.Abs(point.Y) < 1e12
        : ToDegrees(point) is { FitsDegrees: true } degrees && (projection is null
            || (projection.Forward(degrees) is var back
                && double.Hypot(back.X - point.X * unit, back.Y - point.Y * unit) < 1000));

    /// <summary>Metres on the ground.</summary>
    public double Distance(MapPoint from, MapPoint to) =>
        datum?.Distance(ToDegrees(from), ToDegrees(to)) ?? unit * double.Hypot(to.X - from.X, to.Y - from.Y);

    /// <summary>Metres on the ground for one unit along each axis, near a point.</summary>
    public MapPoint ScaleAt(MapPoint point)
    {
        if (datum is null)
            return new MapPoint(unit, unit);
        var (step, here) = (IsGeographic ? 1e-4 : 10, ToDegrees(point));
        return new MapPoint(
            Math.Max(1e-9, datum.Distance(here, ToDegrees(point with { X = point.X + step })) / step),
            Math.Max(1e-9, datum.Distance(here, ToDegrees(point with { Y = point.Y + step })) / step));
    }

    private MapPoint ToDegrees(MapPoint point) =>
        projection?.Inverse(new MapPoint(point.X * unit, point.Y * unit)) ?? point;
}
