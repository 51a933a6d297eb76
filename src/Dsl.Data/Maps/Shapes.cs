using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace NetDesign.Dsl.Data;

/// <summary>Makes geometries from loose points, forgiving the degenerate ones that real layers hold.</summary>
internal static class Shapes
{
    public static GeometryFactory Factory => GeometryFactory.Default;

    public static MapPoint ToPoint(Coordinate coordinate) => new(coordinate.X, coordinate.Y);

    public static Geometry Lines(IEnumerable<Coordinate[]> parts) => Factory.BuildGeometry(
        parts.Where(part => part.Length > 1).Select(part => (Geometry)Factory.CreateLineString(part)).ToList());

    /// <summary>A ring inside an odd number of others is a hole, whichever way it turns.</summary>
    public static Geometry Polygons(IEnumerable<Coordinate[]> parts)
    {
        var rings = parts.Where(part => part.Length > 2 && part.All(point => point.IsValid))
            .Select(part => Factory.CreateLinearRing(part[0].Equals2D(part[^1]) ? part : [.. part, part[0]]))
            .OrderByDescending(ring => Area.OfRing(ring.CoordinateSequence));
        var polygons = new List<(LinearRing Shell, List<LinearRing> Holes)>();
        foreach (var ring in rings)
        {
            var owner = polygons.FindLastIndex(polygon => Encloses(polygon.Shell, ring));
            if (owner >= 0 && !polygons[owner].Holes.Exists(hole => Encloses(hole, ring)))
                polygons[owner].Holes.Add(ring);
            else
                polygons.Add((ring, []));
        }

        return Factory.BuildGeometry(
            polygons.ConvertAll(polygon => (Geometry)Factory.CreatePolygon(polygon.Shell, [.. polygon.Holes])));
    }

    /// <summary>Every line of a geometry, and the outline of every polygon.</summary>
    public static IEnumerable<Coordinate[]> LinesOf(Geometry geometry) =>
        LinearComponentExtracter.GetLines(geometry).Select(line => line.Coordinates);

    /// <summary>A point inside a polygon, or one of a line's or a multipoint's own.</summary>
    public static MapPoint PointIn(Geometry geometry)
    {
        if (geometry is Point)
            return ToPoint(geometry.Coordinate);
        try
        {
            return ToPoint(InteriorPoint.GetInteriorCoord(geometry) ?? geometry.Coordinates[0]);
        }
        catch (Exception failure) when (FormatProblems.IsLibraryFailure(failure))
        {
            // An invalid polygon may have no inside.
            return ToPoint(geometry.Coordinates[0]);
        }
    }

    // Rings may touch, so the first vertex that is off the outline decides.
    private static bool Encloses(LinearRing outer, LinearRing inner) =>
        outer.EnvelopeInternal.Contains(inner.EnvelopeInternal)
        && inner.Coordinates.Select(point => PointLocation.LocateInRing(point, outer.Coordinates))
            .FirstOrDefault(place => place != Location.Boundary, Location.Exterior) == Location.Interior;
}
