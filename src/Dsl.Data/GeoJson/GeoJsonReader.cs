using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace NetDesign.Dsl.Data;

/// <summary>Reads a feature collection, one feature or a bare geometry.</summary>
internal static class GeoJsonReader
{
    private static readonly SearchValues<byte> EmptyListMarks = SearchValues.Create("[], \t\r\n"u8);

    private static readonly JsonSerializerOptions Geometries = new()
    {
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        Converters = { new GeoJsonConverterFactory(Shapes.Factory) },
    };

    public static Table Read(JsonElement root, TableSource source)
    {
        var type = root.Member("type").AsText();
        if (type == "FeatureCollection" && root.Member("features").ValueKind != JsonValueKind.Array)
            throw FormatProblems.Damaged("GeoJSON file", "it has no list of \"features\"");
        List<JsonElement> features =
            type == "FeatureCollection" ? [.. root.Member("features").EnumerateArray()] : [root];

        var (table, geometries) = (new RecordTable(source.Options.DecimalMark), new List<Geometry?>());
        foreach (var feature in features)
        {
            var name = $"feature {table.RowCount + 1}";
            table.AddRow(name);
            if (feature.Member("id").AsText() != "")
                table.Set("id", feature.Member("id").AsCell());
            if (feature.Member("properties") is { ValueKind: JsonValueKind.Object } properties)
            {
                foreach (var property in properties.EnumerateObject())
                    table.Set(property.Name, property.Value.AsCell());
            }

            var isBare = feature.Member("type").AsText() != "Feature"
                && feature.Member("geometry").ValueKind == JsonValueKind.Undefined;
            geometries.Add(GeometryOf(isBare ? feature : feature.Member("geometry"), name));
        }

        return new MapTable(source, table, geometries, SystemOf(root.Member("crs")));
    }

    private static Geometry? GeometryOf(JsonElement geometry, string name)
    {
        if (geometry.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined || IsDegenerate(geometry))
            return null;
        try
        {
            return geometry.Deserialize<Geometry>(Geometries);
        }
        catch (Exception failure) when (FormatProblems.IsLibraryFailure(failure))
        {
            var cause = failure is ArgumentException
                ? failure.Message.Split(" (Parameter")[0].TrimEnd('.')
                : geometry.Member("coordinates").AsText().Contains('"') ? "its coordinates are text, not numbers"
                : $"its coordinates do not fit the type {TextLines.Quote(geometry.Member("type").AsText())}";
            throw FormatProblems.Error(
                DataProblemKind.BadGeometry, $"The geometry of {name} is not valid: {cause}.", "Repair it in a GIS.");
        }
    }

    /// <summary>Empty lists, or a line of one point: slips that should cost a row and not the file.</summary>
    private static bool IsDegenerate(JsonElement geometry)
    {
        var coordinates = geometry.Member("coordinates");
        if (coordinates.ValueKind != JsonValueKind.Array)
            return coordinates.ValueKind == JsonValueKind.Null;
        return JsonMarshal.GetRawUtf8Value(coordinates).IndexOfAnyExcept(EmptyListMarks) < 0
            || (coordinates.GetArrayLength() == 1 && geometry.Member("type").AsText() == "LineString");
    }

    private static CoordinateSystem? SystemOf(JsonElement crs)
    {
        var properties = crs.Member("properties");
        var name = new[] { properties.Member("name"), properties.Member("code"), properties.Member("href"), crs }
            .Select(value => value.AsText()).FirstOrDefault(text => text != "");
        return name is null
            ? null
            : CoordinateSystems.FromName(name)
                ?? new CoordinateSystem(TextLines.Quote(name), null) { IsUnitGuessed = true };
    }
}
