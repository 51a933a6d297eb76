using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>Puts a Shapefile together from its shapes, attributes, index, system and code page.</summary>
internal static class ShapefileReader
{
    public static Table Read(TableSource source)
    {
        var shapes = ShpFile.Read(source.Bytes, source.Sibling("shx"));
        var table = new RecordTable(source.Options.DecimalMark);
        if (source.Sibling("dbf") is { } dbf)
        {
            var kept = DbfFile.Read(dbf, shapes.Count, source.Options.Encoding ?? CodePage(source), table, source);
            shapes = kept.ConvertAll(record => shapes[record]);
        }
        else
        {
            source.Warn(
                DataProblemKind.MissingSibling,
                "This Shapefile has no .dbf file beside it, so it has no columns.",
                "Keep its .shp, .dbf and .prj files together.");
            for (var record = 1; record <= shapes.Count; record++)
                table.AddRow($"feature {record}");
        }

        return new MapTable(source, table, shapes, SystemOf(source));
    }

    private static CoordinateSystem? SystemOf(TableSource source)
    {
        var text = TextOf(source.Sibling("prj"));
        if (text == "" && source.Options.Crs is null)
        {
            source.Warn(
                DataProblemKind.MissingSibling,
                "This Shapefile has no .prj file beside it, so it is taken for longitude and latitude.",
                "Put the .prj file back, or name the system with the table option 'crs'.");
        }

        var system = CoordinateSystems.FromWkt(text);
        return system is not null || text == "" || source.Options.Crs is not null
            ? system
            : throw FormatProblems.Error(
                DataProblemKind.UnknownCoordinateSystem,
                "The .prj file does not hold a coordinate system that can be read.",
                "Name the system after the table's path, as in { crs = \"EPSG:25832\" }.");
    }

    private static Encoding? CodePage(TableSource source) => TextOf(source.Sibling("cpg")).Replace("ANSI ", "") switch
    {
        "" => null,
        "65001" or "UTF8" => Encoding.UTF8,
        ['8', '8', '5', '9', .. var part] => Encodings.Named($"iso-8859-{part.TrimStart('-')}"),
        var name => Encodings.Named(name) ?? Encodings.Named($"windows-{name}") ?? Encodings.Named($"cp{name}"),
    };

    private static string TextOf(byte[]? bytes) => Encoding.UTF8.GetString(bytes ?? []).Trim('\uFEFF').Trim();
}
