using System.Globalization;
using NetTopologySuite.Geometries;

namespace NetDesign.Dsl.Data;

/// <summary>Reads one layer of a GeoPackage. A layer of attributes alone is a plain table.</summary>
internal static class GeoPackageReader
{
    public static Table Read(TableSource source)
    {
        using var database = new SqliteImage(source.Bytes);
        var layer = ChooseLayer(database, source);
        var geometryColumn = HasTable(database, "gpkg_geometry_columns")
            ? database.Query("SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns")
                .FirstOrDefault(row => SameName(row[0], layer))
            : null;

        // Each row of table_info has a column's name second and its type third.
        var columns = database.Query($"PRAGMA table_info({SqliteImage.Identifier(layer)})")
            .Select(row => (Name: Text(row[1]), Type: Text(row[2]).ToUpperInvariant())).ToList();
        var geometryAt = columns.FindIndex(column => SameName(geometryColumn?[1], column.Name));
        if (columns.Count == 0 || (geometryColumn is not null && geometryAt < 0))
            throw FormatProblems.Damaged("GeoPackage", $"the table or geometry column of layer '{layer}' is missing");

        var (table, geometries) = (new RecordTable(source.Options.DecimalMark), new List<Geometry?>());
        foreach (var (name, type) in columns.Where((_, at) => at != geometryAt))
            table.Column(name).TypeIfEmpty = TypeOf(type);
        var names = string.Join(", ", columns.Select(column => SqliteImage.Identifier(column.Name)));
        foreach (var row in database.Query($"SELECT {names} FROM {SqliteImage.Identifier(layer)}"))
        {
            var place = $"feature {(columns[0].Name == "fid" ? Text(row[0]) : table.RowCount + 1)}";
            table.AddRow(place);
            for (var at = 0; at < columns.Count; at++)
            {
                if (at == geometryAt)
                    geometries.Add(row[at] is null ? null : GeometryBlob.Read(row[at] as byte[] ?? [], place));
                else
                    table.Set(columns[at].Name, CellOf(row[at], columns[at].Type));
            }
        }

        WarnOfLog(source);
        return geometryColumn is null
            ? table
            : new MapTable(source, table, geometries, SystemOf(database, geometryColumn[2]));
    }

    private static string ChooseLayer(SqliteImage database, TableSource source)
    {
        if (!HasTable(database, "gpkg_contents"))
        {
            throw FormatProblems.Error(
                DataProblemKind.WrongFormat,
                "This file is an SQLite database, but not a GeoPackage.",
                "Open it in a GIS and save the layer as a GeoPackage.");
        }

        var layers = database
            .Query("SELECT table_name, data_type FROM gpkg_contents ORDER BY table_name")
            .Where(row => row[1] is "features" or "attributes").ToList();

        // Tables of styles and the like should not force a model to name the only map.
        if (source.Options.Layer is null && layers.FindAll(row => row[1] is "features") is [var only])
            return Text(only[0]);
        return TableSource.Choose("layer", source.Options.Layer, layers.ConvertAll(row => Text(row[0])));
    }

    private static CoordinateSystem? SystemOf(SqliteImage database, object? id)
    {
        var row = database
            .Query("SELECT srs_id, organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys")
            .FirstOrDefault(row => Equals(row[0], id));

        // The standard keeps -1 for a grid with no name, and 0 for degrees with no datum.
        if (id is -1L)
            return new CoordinateSystem("an undefined grid", null) { IsUnitGuessed = true };
        if (row is null || id is 0L)
            return null;
        var coded = SameName(row[1], "EPSG") && row[2] is long code ? CoordinateSystems.FromCode((int)code) : null;
        return coded is { IsKnown: true } ? coded : CoordinateSystems.FromWkt(Text(row[3])) ?? coded;
    }

    private static void WarnOfLog(TableSource source)
    {
        using var log = source.OpenSibling(source.Path + "-wal");
        if (log?.ReadByte() >= 0)
        {
            source.Warn(
                DataProblemKind.DamagedFile,
                "This GeoPackage has changes in a -wal file beside it, which are not read.",
                "Close the program that is editing it.");
        }
    }

    private static bool HasTable(SqliteImage database, string name) =>
        database.Query("SELECT name FROM sqlite_master").Any(row => SameName(row[0], name));

    private static bool SameName(object? value, string name) =>
        value is string text && text.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static ColumnType TypeOf(string declared) => declared switch
    {
        "BOOLEAN" => ColumnType.Boolean,
        ['T', 'E', 'X', 'T', ..] or "DATE" or "DATETIME" => ColumnType.Text,
        _ => ColumnType.Number,
    };

    private static RecordCell CellOf(object? value, string declared) => value switch
    {
        long whole when declared == "BOOLEAN" => RecordCell.Of(whole != 0),
        _ => new(Text(value), value is long or double ? CellKind.Number : CellKind.Text),
    };

    private static string Text(object? value) =>
        (value is byte[]) ? "" : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
