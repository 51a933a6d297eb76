using System.Text;
using System.Text.RegularExpressions;

namespace NetDesign.Dsl.Data;

internal enum TableFormat
{
    Delimited,
    Workbook,
    Json,
    Xml,
    Gml,
    Shapefile,
    GeoPackage,
    OsmPbf,
}

/// <summary>Content decides a file's format. Its extension says what to expect when the content is not known.</summary>
internal static partial class FormatFinder
{
    public static string WithoutGz(string path) =>
        path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;

    public static TableFormat Find(string path, ReadOnlySpan<byte> head)
    {
        var extension = Path.GetExtension(WithoutGz(path)).ToLowerInvariant();
        if (extension is ".dbf" or ".shx" or ".prj" or ".cpg")
            throw Wrong("This file is only a part of a Shapefile.", "Name the .shp file instead.");
        if (head.StartsWith("SQLite format 3\0"u8))
            return TableFormat.GeoPackage;
        if (head is [0, 0, 0x27, 0x0A, ..])
            return TableFormat.Shapefile;
        if (head.Length > 6 && head[0] == 0 && head[6..].StartsWith("OSMHeader"u8))
            return TableFormat.OsmPbf;
        if (head.StartsWith("PK\u0003\u0004"u8))
            return TableFormat.Workbook;
        if (head is [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw Wrong("This file is an old .xls workbook, or has a password.", "Save it as .xlsx, with no password.");

        var (marked, markLength) = Encodings.FromMark(head);
        var text = (marked ?? Encodings.UnmarkedUtf16(head) ?? Encoding.UTF8).GetString(head[markLength..]).TrimStart();
        return extension switch
        {
            _ when text.StartsWith("version https://git-lfs", StringComparison.Ordinal) =>
                throw Wrong("This file is a Git LFS pointer, not the data.", "Fetch the data with 'git lfs pull'."),
            _ when XmlStart().IsMatch(text) => TableFormat.Xml,
            _ when JsonStart().IsMatch(text) => TableFormat.Json,
            _ when GmlStart().IsMatch(text) => TableFormat.Gml,
            ".json" or ".geojson" when text is ['{' or '[', ..] or ['/', '/' or '*', ..] => TableFormat.Json,
            ".graphml" or ".osm" or ".gml" or ".xml" when text is ['<', ..] => TableFormat.Xml,
            ".gml" when text != "" => TableFormat.Gml,
            ".xlsx" or ".xlsm" or ".gpkg" or ".shp" or ".pbf" or ".osm" or ".graphml" or ".gml" or ".json"
                or ".geojson" => throw Mislabelled(extension, head),
            _ => TableFormat.Delimited,
        };
    }

    private static DataException Mislabelled(string extension, ReadOnlySpan<byte> head) => head.IsEmpty
        ? new DataException(CsvProblems.EmptyTable())
        : Wrong(
            $"This file is named {extension}, but holds "
                + $"{(BinaryFormats.Recognise(head, false) is null ? "text" : "binary data")} of another kind.",
            "Renaming a file does not convert it. Export it again, or name it .csv if that is what it is.");

    private static DataException Wrong(string message, string hint) =>
        FormatProblems.Error(DataProblemKind.WrongFormat, message, hint);

    [GeneratedRegex(@"^<(\?xml|!DOCTYPE|!doctype|graphml[\s>]|osm[\s>]|html[\s>])")]
    private static partial Regex XmlStart();

    [GeneratedRegex("""^\{\s*"[^"]*"\s*:""")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"^((#|Creator |Version )[^\n]*\n\s*)*graph\s*\[", RegexOptions.NonBacktracking)]
    private static partial Regex GmlStart();
}
