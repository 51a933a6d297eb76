namespace NetDesign.Dsl.Compiler;

/// <summary>What a file's name says that it holds.</summary>
internal static class FileFormats
{
    public static bool IsInstance(string path) => Extension(path) is ".stp" or ".gr";

    /// <summary>The name of a table format that is known but not read, or null for delimited text.</summary>
    public static string? UnsupportedTableFormat(string path) => Extension(path) switch
    {
        ".xlsx" or ".xlsm" or ".xls" or ".ods" => "spreadsheet",
        ".gpkg" => "GeoPackage",
        ".geojson" => "GeoJSON",
        ".shp" => "Shapefile",
        ".osm" or ".pbf" => "OpenStreetMap",
        ".graphml" => "GraphML",
        ".gml" => "GML",
        ".json" => "JSON",
        _ => null,
    };

    private static string Extension(string path)
    {
        var name = path.ToLowerInvariant();
        return Path.GetExtension(name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3] : name);
    }
}
