using NetTopologySuite.Geometries;

namespace NetDesign.Dsl.Data;

/// <summary>Settles a map's coordinate system, and checks that its numbers can be in it.</summary>
internal static class CoordinateCheck
{
    private const string NameIt =
        "Name the right system after the table's path, as in { crs = \"EPSG:25832\" }, or { crs = \"metres\" }.";

    public static CoordinateSystem Settle(
        TableSource source, CoordinateSystem? stated, RecordTable rows, List<Geometry?> geometries)
    {
        var system = source.Options.Crs ?? stated ?? CoordinateSystem.Wgs84;
        if (stated is { IsKnown: true } && !system.IsSameAs(stated))
        {
            source.Warn(
                DataProblemKind.MixedCoordinateSystems,
                $"This file states {stated.Name}, but is read as {system.Name}.",
                "The option 'crs' says what the numbers already are. It does not convert them.");
        }

        var extent = new Envelope();
        foreach (var (row, geometry) in geometries.Index())
        {
            if (geometry is null || geometry.IsEmpty)
                continue;
            var points = Array.ConvertAll(geometry.Coordinates, Shapes.ToPoint);
            if (!points.All(point => point.IsFinite))
                throw FormatProblems.Damaged("map", $"a coordinate of {rows.PlaceOf(row).Name} is not a number");
            if (Array.FindIndex(points, point => !system.Holds(point)) is >= 0 and var stray)
            {
                var isAssumed = source.Options.Crs is null && stated is null;
                throw Misfit(system, isAssumed, $"{points[stray]} in {rows.PlaceOf(row).Name}", points[stray]);
            }

            extent.ExpandToInclude(geometry.EnvelopeInternal);
        }

        var looksLikeDegrees = !extent.IsNull && new Envelope(-180, 180, -90, 90).Contains(extent);
        if (system.IsUnitGuessed && looksLikeDegrees)
        {
            throw FormatProblems.Error(
                DataProblemKind.UnknownCoordinateSystem,
                $"The system {system.Name} is not known, and its coordinates could be degrees or metres.",
                "Save the layer as a GeoPackage, which holds the definition. " + NameIt);
        }

        Warn(source, system, looksLikeDegrees && Math.Max(extent.Width, extent.Height) < 2);
        return system;
    }

    private static void Warn(TableSource source, CoordinateSystem system, bool looksLikeDegrees)
    {
        if (system.IsPlainGrid && (system.Epsg is not null || system.Definition is not null || system.IsUnitGuessed))
        {
            source.Warn(
                DataProblemKind.UnknownCoordinateSystem,
                $"The system {system.Name} is not known, so lengths are measured on its grid"
                    + (system.IsUnitGuessed ? ", whose units are taken to be metres." : "."),
                "For lengths on the ground, save the layer in WGS 84 or UTM.");
        }
        else if (!system.IsGeographic && !system.IsPlainGrid && looksLikeDegrees)
        {
            source.Warn(
                DataProblemKind.WrongCoordinates,
                $"The coordinates look like degrees, but are read as {system.Name}.",
                "If they are longitude and latitude, write { crs = \"EPSG:4326\" } after the table's path.");
        }
    }

    private static DataException Misfit(CoordinateSystem system, bool isAssumed, string place, MapPoint point)
    {
        var (message, hint) = (system.IsGeographic, Math.Abs(point.X) <= 90 && Math.Abs(point.Y) <= 180) switch
        {
            (true, true) => (
                $"The point {place} has a latitude beyond 90°, so the axes seem to be swapped.",
                "Longitude comes first. If the numbers are not degrees, name their system with the option 'crs'."),
            (true, false) when isAssumed => (
                $"This file states no coordinate system, and {place} is projected, not longitude and latitude.",
                NameIt),
            _ => ($"The point {place} cannot be in {system.Name}.", "Check that east comes before north. " + NameIt),
        };
        return FormatProblems.Error(DataProblemKind.WrongCoordinates, message, hint);
    }
}
