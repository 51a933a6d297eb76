using static NetDesign.Dsl.Data.Tests.BinarySamples;
using static NetDesign.Dsl.Data.Tests.Samples;
using static NetDesign.Dsl.Data.Tests.TableSamples;

namespace NetDesign.Dsl.Data.Tests;

/// <summary>However a file is damaged, the result is a table that can be used, or a problem.</summary>
public class FormatMutationTests
{
    private const int Rounds = 300;

    private static readonly Dictionary<string, Func<(string Name, byte[] Bytes)[]>> Originals = new()
    {
        ["xlsx"] = () => [("t.xlsx", Workbook("a|b;x|=1;y|!#N/A"))],
        ["graphml"] = () => [("t.graphml", Utf8(GraphFileTests.GraphMl))],
        ["gml"] = () => [("t.gml", Utf8(GraphFileTests.Gml))],
        ["json"] = () => [("t.json", Utf8(GraphFileTests.NodeLink))],
        ["geojson"] = () => [("t.geojson", Utf8(GeoJson(
            Line(0, 0, 10, 10), Point(1, 2), Geometry("MultiPolygon", "[[[[0,0],[4,0],[4,4],[0,0]]]]"))))],
        ["shp"] = () =>
        [
            ("t.shp", Shp(PointShape(1, 2), Shape(5, [0, 0, 0, 4, 4, 4, 0, 0], [1, 2, 1, 3, 2, 3, 1, 2]))),
            ("t.shx", Shx(100, 128)), ("t.dbf", Dbf(" a      1", " b    2.5")), ("t.cpg", Utf8("1252")),
            ("t.prj", Utf8(CoordinateSystemTests.LongIslandPrj)),
        ],
        ["gpkg"] = () => [("t.gpkg", GeoPackage($"(1, {Blob("MULTIPOLYGON(((0 0, 4 0, 4 4, 0 0)))")}, 1)"))],
        ["osm"] = () => [("t.osm", Utf8(MapFileTests.Osm))],
        ["pbf"] = () => [("t.pbf", Pbf(isPacked: false))],
        ["packed pbf"] = () => [("t.pbf", Pbf(isPacked: true))],
    };

    public static TheoryData<string> Formats => [.. Originals.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Damaged_bytes_give_a_table_or_a_problem(string format)
    {
        var (random, original, refused) = (new Random(8), Originals[format](), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var files = original.ToArray();
            var victim = random.Next(files.Length);
            files[victim].Bytes = Mutate(files[victim].Bytes, random);
            string[] options = format is "osm" or "pbf" or "packed pbf"
                ? [round % 2 == 0 ? "layer=streets" : "layer=buildings"]
                : [];
            refused += Use(Read(files, options)) ? 0 : 1;
        }

        Assert.InRange(refused, 1, Rounds - 1);
    }

    // Damage to the zip seldom gets as far as the XML inside it.
    [Fact]
    public void Damaged_parts_of_a_workbook_give_a_table_or_a_problem()
    {
        var (random, refused) = (new Random(8), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var parts = WorkbookParts("a|b;x|=1;y|!#N/A");
            var victim = random.Next(parts.Length);
            parts[victim].Text = System.Text.Encoding.UTF8.GetString(Mutate(Utf8(parts[victim].Text), random));
            refused += Use(Read("t.xlsx", Zip(parts))) ? 0 : 1;
        }

        Assert.InRange(refused, 1, Rounds - 1);
    }

    // Damage to the database seldom lands in a geometry.
    [Theory]
    [InlineData("MULTIPOLYGON(((0 0, 4 0, 4 4, 0 0)))")]
    [InlineData("GEOMETRYCOLLECTION(POINT(1 2), MULTILINESTRING((0 0, 1 1), (1 1, 2 0)))")]
    public void A_damaged_geometry_in_a_GeoPackage_gives_a_table_or_a_problem(string shape)
    {
        var (random, original, refused) = (new Random(8), Convert.FromHexString(Blob(shape)[2..^1]), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var blob = Convert.ToHexString(Mutate(original, random));
            refused += Use(Read("t.gpkg", GeoPackage($"(1, x'{blob}', 1)"))) ? 0 : 1;
        }

        Assert.InRange(refused, 1, Rounds - 1);
    }

    private static bool Use(ReadResult<Table> result)
    {
        Assert.Equal(result.Value is null, result.Problems.Any(problem => problem.Severity == DataSeverity.Error));
        if (result.Value is { } table)
            Assert.True(table.Show().Split(" / ").Length > table.RowCount);
        if (result.Value is MapTable map)
        {
            var features = Enumerable.Range(0, map.RowCount).Select(row => new MapFeature(map, row, 0)).ToList();
            var network = NetworkBuilder.Build(features, features).Value;
            Assert.All(network?.Edges ?? [], edge => Assert.True(double.IsFinite(edge.Length)));
        }

        return result.Value is not null;
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        var at = random.Next(bytes.Length);
        var after = Math.Min(bytes.Length, at + random.Next(1, 9));
        return random.Next(6) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[after..]],
            2 => [.. bytes[..after], .. bytes[at..]],
            3 => [.. bytes[..at], .. Enumerable.Repeat((byte)(random.Next(2) * 255), after - at), .. bytes[after..]],
            4 => [.. bytes[..at], bytes[random.Next(bytes.Length)], .. bytes[(at + 1)..]],
            _ => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
        };
    }
}
