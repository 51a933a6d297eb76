using System.Globalization;
using System.Text.RegularExpressions;

namespace NetDesign.Dsl.Data;

/// <summary>Finds a coordinate system from a name, a code or well-known text.</summary>
internal static partial class CoordinateSystems
{
    public static CoordinateSystem? FromOption(string text) => text.Trim().ToLowerInvariant() switch
    {
        "metres" or "meters" => new CoordinateSystem("a local grid in metres", null),
        "feet" => new CoordinateSystem("a local grid in feet", null, unit: 0.3048),
        _ => FromWkt(text) ?? FromName(text),
    };

    /// <summary>From <c>EPSG:25832</c>, or the same as a URN or URL.</summary>
    public static CoordinateSystem? FromName(string name)
    {
        if (name.Trim().EndsWith("CRS84", StringComparison.OrdinalIgnoreCase))
            return CoordinateSystem.Wgs84;
        return Code().Match(name.Trim()) is { Success: true } match
            ? FromCode(int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture))
            : null;
    }

    public static CoordinateSystem FromCode(int code) =>
        EpsgCodes.Find(code) ?? new CoordinateSystem($"EPSG:{code}", null) { Epsg = code, IsUnitGuessed = true };

    public static CoordinateSystem? FromWkt(string text)
    {
        var root = WktNode.Parse(text);
        if (root?.Keyword is "COMPD_CS" or "COMPOUNDCRS")
            root = root.Children.FirstOrDefault();
        if (root is null)
            return null;
        var code = root.Child("AUTHORITY", "ID") is { Name: "EPSG" } id ? (int?)id.Number(1) : null;
        if (code is not null && EpsgCodes.Find(code.Value) is { } listed)
            return listed;

        var name = code is null ? root.Name : $"{root.Name} (EPSG:{code})";
        var geographic = root.Keyword == "GEOGCS" ? root : root.Child("GEOGCS");
        var datum = DatumOf(geographic);
        var degrees = double.RadiansToDegrees(geographic?.Child("UNIT")?.Number(1) ?? Math.PI / 180);
        var meridian = geographic?.Child("PRIMEM")?.Number(1) ?? 0;
        if (root.Keyword == "GEOGCS")
        {
            return datum is null || Math.Abs(degrees - 1) > 1e-6
                ? null
                : new(name, meridian == 0 ? datum : datum with { Shift = null }) { Epsg = code, Definition = text };
        }

        var unit = (root.Child("UNIT", "LENGTHUNIT") ?? root.Child("AXIS")?.Child("LENGTHUNIT"))?.Number(1);
        if (unit is not (> 1e-6 and < 1e6))
            return null;
        if (WebMercatorName().IsMatch(root.Name + root.Child("PROJECTION")?.Name) && unit == 1)
            return EpsgCodes.Find(3857);
        var terms = TermsOf(root, unit.Value, degrees, meridian);
        var projection = datum is null || terms is null ? null : Projection.Create(datum, terms);
        return new(name, projection is null ? null : datum, projection, unit.Value) { Epsg = code, Definition = text };
    }

    private static Datum? DatumOf(WktNode? geographic)
    {
        if (geographic?.Child("DATUM") is not { } datum || datum.Child("SPHEROID") is not { } ellipsoid
            || ellipsoid.Number(1) is not (> 6e6 and < 7e6 and var radius)
            || ellipsoid.Number(2) is not ((0 or > 100) and var flattening))
        {
            return null;
        }

        var shift = datum.Child("TOWGS84") is { } stated
            ? [.. Enumerable.Range(0, 7).Select(index => stated.Number(index) ?? 0)]
            : Datum.ShiftByName(datum.Name, radius);
        return new Datum(radius, flattening, shift);
    }

    private static ProjectionTerms? TermsOf(WktNode root, double unit, double degrees, double meridian)
    {
        double? Term(params string[] names) => root.Children
            .Find(child => child.Keyword == "PARAMETER" && names.Contains(ColumnNames.Key(child.Name)))?.Number(1);
        var method = ColumnNames.Key(root.Child("PROJECTION")?.Name ?? "") switch
        {
            "transversemercator" or "gausskruger" => ProjectionTerms.TransverseMercator,
            "lambertconformalconic" or "lambertconformalconic1sp" or "lambertconformalconic2sp" =>
                ProjectionTerms.Lambert,
            "albers" or "albersconicequalarea" => ProjectionTerms.Albers,
            "obliquestereographic" or "doublestereographic" => ProjectionTerms.Stereographic,
            "hotineobliquemercatorazimuthcenter" when Term("azimuth") == 90 => ProjectionTerms.Swiss,
            "mercator" or "mercator1sp" when Term("standardparallel1") is null or 0 => ProjectionTerms.Mercator,
            _ => null,
        };
        var latitude = degrees * Term("latitudeoforigin", "latitudeofcenter") ?? 0;
        var longitude = meridian + (degrees * Term("centralmeridian", "longitudeofcenter") ?? 0);
        var (east, north) = (unit * Term("falseeasting") ?? 0, unit * Term("falsenorthing") ?? 0);
        var parallel = degrees * Term("standardparallel1") ?? latitude;
        return method is null ? null : new(method, latitude, longitude, Term("scalefactor") ?? 1, east, north)
        {
            Parallel1 = parallel,
            Parallel2 = degrees * Term("standardparallel2") ?? parallel,
        };
    }

    [GeneratedRegex("^(?:.{0,60}(?:EPSG|epsg).{0,20}[:/])?([0-9]{4,6})$")]
    private static partial Regex Code();

    [GeneratedRegex("Auxiliary_Sphere|Pseudo.Mercator|Web.Mercator|Popular.Visualisation")]
    private static partial Regex WebMercatorName();
}
