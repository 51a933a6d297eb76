using System.Globalization;

namespace NetDesign.Dsl.Data.Tests;

/// <summary>Reads files of any format from memory, and makes small maps.</summary>
internal static class TableSamples
{
    /// <param name="files">The first is read, and the others lie beside it.</param>
    public static ReadResult<Table> Read((string Name, byte[] Bytes)[] files, params string[] options)
    {
        var set = new TableOptions();
        foreach (var option in options.Select(option => option.Split('=', 2)))
            Assert.True(set.TrySet(option[0], option[1], out var error), error);
        return TableFile.Read(files[0].Name, new MemoryStream(files[0].Bytes), set, path =>
            Array.Find(files, file => file.Name == path).Bytes is { } bytes ? new MemoryStream(bytes) : null);
    }

    public static ReadResult<Table> Read(string name, byte[] bytes, params string[] options) =>
        Read([(name, bytes)], options);

    public static ReadResult<Table> Read(string name, string text, params string[] options) =>
        Read(name, Samples.Utf8(text), options);

    public static string Geometries(this Table table) => string.Join(
        "; ", Enumerable.Range(0, table.RowCount).Select(row => ((MapTable)table).GeometryOf(row)?.AsText() ?? "none"));

    public static string GeoJson(params string[] geometries) =>
        """{"type":"FeatureCollection","features":["""
        + string.Join(',', geometries.Select((geometry, row) =>
            $$"""{"type":"Feature","properties":{"name":"r{{row}}"},"geometry":{{geometry}}}"""))
        + "]}";

    public static string Geometry(string type, string coordinates) =>
        $$"""{"type":"{{type}}","coordinates":{{coordinates}}}""";

    public static string Line(params double[] values) =>
        Geometry("LineString", $"[{string.Join(',', values.Chunk(2).Select(pair => Pair(pair[0], pair[1])))}]");

    public static string Point(double x, double y) => Geometry("Point", Pair(x, y));

    /// <summary>The rows of a map, each tagged with its number.</summary>
    public static MapFeature[] Features(string[] geometries, params string[] options)
    {
        var table = (MapTable)Read("map.geojson", GeoJson(geometries), options).Value;
        return [.. Enumerable.Range(0, table.RowCount).Select(row => new MapFeature(table, row, row))];
    }

    private static string Pair(double x, double y) => string.Create(CultureInfo.InvariantCulture, $"[{x},{y}]");
}
