using System.Buffers.Binary;
using System.IO.Compression;
using System.Runtime.InteropServices;
using NetTopologySuite.IO;
using SQLitePCL;
using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

/// <summary>Writes small workbooks, Shapefiles, GeoPackages and OpenStreetMap blocks.</summary>
internal static class BinarySamples
{
    public const string Wgs84Prj = """
        GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],
        PRIMEM["Greenwich",0],UNIT["Degree",0.017453292519943295]]
        """;

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>';' parts rows and '|' parts cells. '=' starts a number and '!' an error.</summary>
    public static byte[] Workbook(params string[] sheets) => Zip(WorkbookParts(sheets));

    public static (string Name, string Text)[] WorkbookParts(params string[] sheets)
    {
        var numbers = Enumerable.Range(1, sheets.Length);
        var list = string.Concat(numbers.Select(n => $"<sheet name='S{n}' sheetId='{n}' r:id='r{n}'/>"));
        var links = string.Concat(numbers.Select(n =>
            $"<Relationship Id='r{n}' Type='{Links}/worksheet' Target='worksheets/sheet{n}.xml'/>"));
        return
        [
            .. sheets.Select((rows, at) => ($"xl/worksheets/sheet{at + 1}.xml", Sheet(rows))),
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{list}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships "
                + $"xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{links}</Relationships>"),
        ];
    }

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var part = entry.Open();
                part.Write(Utf8(text));
            }
        }

        return bytes.ToArray();
    }

    public static byte[] PointShape(double x, double y) => [.. Ints(1), .. Doubles(x, y)];

    public static byte[] Shape(int type, params double[][] parts) =>
    [
        .. Ints(type), .. new byte[32], .. Ints(parts.Length, parts.Sum(part => part.Length) / 2),
        .. Ints([.. parts.Select((_, at) => parts.Take(at).Sum(part => part.Length) / 2)]),
        .. parts.SelectMany(part => Doubles(part)),
        .. new byte[type > 10 ? 16 + 4 * parts.Sum(part => part.Length) : 0],
    ];

    public static byte[] Shp(params byte[][] shapes) =>
        WithHeader([.. shapes.SelectMany(IEnumerable<byte> (shape, at) =>
            [.. Big(at + 1), .. Big(shape.Length / 2), .. shape])]);

    public static byte[] Shx(params int[] offsets) =>
        WithHeader([.. offsets.SelectMany(IEnumerable<byte> (offset) => [.. Big(offset / 2), .. Big(0)])]);

    /// <summary>Each row is a deletion mark, four bytes of "name" and four of "size".</summary>
    public static byte[] Dbf(params string[] rows) =>
    [
        3, 0, 0, 0, .. Ints(rows.Length), 97, 0, 9, 0, .. new byte[20],
        .. "name\0\0\0\0\0\0\0C\0\0\0\0"u8, 4, .. new byte[15], .. "size\0\0\0\0\0\0\0N\0\0\0\0"u8, 4, .. new byte[15],
        13, .. System.Text.Encoding.Latin1.GetBytes(string.Concat(rows)),
    ];

    public static string Blob(string wkt) =>
        Blob(new WKBWriter(ByteOrder.BigEndian, false, emitZ: wkt.Contains(" Z")).Write(new WKTReader().Read(wkt)));

    public static string Blob(byte[] wkb) => $"x'4750000100000000{Convert.ToHexString(wkb)}'";

    /// <summary>A GeoPackage whose layer "roads" has the columns fid, geom and paved.</summary>
    public static byte[] GeoPackage(string rows, string more = "")
    {
        Batteries_V2.Init();
        raw.sqlite3_open(":memory:", out var database);
        using (database)
        {
            Assert.Equal(raw.SQLITE_OK, raw.sqlite3_exec(database, $"""
                PRAGMA page_size = 512;
                CREATE TABLE gpkg_contents AS SELECT 'roads' table_name, 'features' data_type;
                CREATE TABLE gpkg_geometry_columns AS SELECT 'roads' table_name, 'geom' column_name, 7 srs_id;
                CREATE TABLE gpkg_spatial_ref_sys AS
                    SELECT 7 srs_id, 'epsg' organization, 4326 organization_coordsys_id, '' definition;
                CREATE TABLE roads (fid INTEGER PRIMARY KEY, geom GEOMETRY, paved BOOLEAN);
                INSERT INTO roads VALUES {rows}; {more}
                """));
            var image = raw.sqlite3_serialize(database, "main", out var size, 0);
            var bytes = new byte[size];
            Marshal.Copy(image, bytes, 0, bytes.Length);
            raw.sqlite3_free(image);
            return bytes;
        }
    }

    /// <summary>Three dense nodes and a plain one, street 7, and way 8 as the outline of building 9.</summary>
    public static byte[] Pbf(bool isPacked)
    {
        string[] words = ["", "highway", "path", "building", "yes", "type", "multipolygon"];
        byte[] dense =
            [.. Deltas(1, 1, 1, 1), .. Deltas(8, 0, 0, 1000), .. Deltas(9, 0, 1000, 0), .. Field(10, 0, 1, 2, 0, 0)];
        byte[] block =
        [
            .. Field(1, [.. words.SelectMany(word => Field(1, Utf8(word)))]),
            .. Field(2, Field(2, dense)),
            .. Field(2, Field(1, [8, 8, 64, 0, 72, .. Varint(1999)])),
            .. Field(2, Field(3, [8, 7, .. Field(2, 1), .. Field(3, 2), .. Deltas(8, 4, -3, 1)])),
            .. Field(2, Field(3, [8, 8, .. Deltas(8, 1, 1, 1, -2)])),
            .. Field(2, Field(4, [8, 9, .. Field(2, 3, 5), .. Field(3, 4, 6), .. Deltas(9, 8), .. Field(10, 1)])),
            .. Varint(17 << 3), .. Varint(1_000_000),
        ];
        return [.. Frame("OSMHeader", Field(4, Utf8("DenseNodes")), isPacked), .. Frame("OSMData", block, isPacked)];
    }

    private static byte[] Frame(string type, byte[] content, bool isPacked)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
            zlib.Write(content);
        var blob = isPacked ? [16, .. Varint(content.Length), .. Field(3, packed.ToArray())] : Field(1, content);
        byte[] header = [.. Field(1, Utf8(type)), 24, .. Varint(blob.Length)];
        return [.. Big(header.Length), .. header, .. blob];
    }

    private static byte[] Field(int number, params byte[] bytes) =>
        [.. Varint(number << 3 | 2), .. Varint(bytes.Length), .. bytes];

    private static byte[] Deltas(int number, params int[] steps) =>
        Field(number, [.. steps.SelectMany(step => Varint(step << 1 ^ step >> 31))]);

    private static byte[] Varint(int value) =>
        value < 128 ? [(byte)value] : [(byte)(value | 128), .. Varint(value >> 7)];

    private static string Sheet(string rows) => $"<worksheet xmlns='{Main}'><sheetData>"
        + string.Concat(rows.Split(';').Select((row, at) => $"<row r='{at + 1}'>"
            + string.Concat(row.Split('|').Select((cell, column) => Cell($"{(char)('A' + column)}{at + 1}", cell)))
            + "</row>"))
        + "</sheetData></worksheet>";

    private static string Cell(string place, string cell) => cell switch
    {
        "" => "",
        ['=', .. var number] => $"<c r='{place}'><v>{number}</v></c>",
        ['!', .. var error] => $"<c r='{place}' t='e'><v>{error}</v></c>",
        _ => $"<c r='{place}' t='inlineStr'><is><t>{cell}</t></is></c>",
    };

    private static byte[] WithHeader(byte[] records) =>
        [.. Big(9994), .. new byte[20], .. Big(50 + records.Length / 2), .. Ints(1000), .. new byte[68], .. records];

    private static byte[] Big(int value) => Ints(BinaryPrimitives.ReverseEndianness(value));

    private static byte[] Ints(params int[] values) => [.. values.SelectMany(BitConverter.GetBytes)];

    private static byte[] Doubles(params double[] values) => [.. values.SelectMany(BitConverter.GetBytes)];
}
