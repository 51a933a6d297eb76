using static NetDesign.Dsl.Data.Tests.BinarySamples;
using static NetDesign.Dsl.Data.Tests.Samples;
using static NetDesign.Dsl.Data.Tests.TableSamples;

namespace NetDesign.Dsl.Data.Tests;

public class MapFileTests
{
    public const string Osm = """
        <osm>
          <way id="7"><nd ref="1"/><nd ref="2"/><nd ref="99"/><nd ref="3"/><nd ref="4"/>
            <tag k="highway" v="path"/></way>
          <node id="1" lon="0" lat="0"/><node id="2" lon="4" lat="0"/><node id="3" lon="4" lat="4"/>
          <node id="4" lon="0" lat="4"><tag k="highway" v="stop"/></node>
          <node id="5" lon="1" lat="1"/><node id="6" lon="2" lat="1"/><node id="8" lon="2" lat="2"/>
          <way id="10"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way>
          <way id="11"><nd ref="1"/><nd ref="4"/><nd ref="3"/></way>
          <way id="12"><nd ref="5"/><nd ref="6"/><nd ref="8"/><nd ref="5"/></way>
          <way id="13" action="delete"><nd ref="5"/><nd ref="6"/><tag k="highway" v="path"/></way>
          <relation id="9"><member type="way" ref="12" role="inner"/><member type="way" ref="10" role="outer"/>
            <member type="way" ref="11" role="outer"/><tag k="type" v="multipolygon"/><tag k="building" v="yes"/>
          </relation>
        </osm>
        """;

    private static readonly byte[] TwoPoints = Shp(PointShape(1, 2), PointShape(3, 4));

    [Fact]
    public void GeoJson_takes_multi_part_3D_empty_and_missing_geometry()
    {
        var text = GeoJson(
            Geometry("MultiLineString", "[[[0,0,5],[1,1,6]],[[2,2,7],[3,3,8]]]"), "null", Geometry("LineString", "[]"));
        var table = Read("m.geojson.gz", Gzipped(Utf8(text))).Clean();
        Assert.Equal("name / r0 / r1 / r2", table.Show());
        Assert.Equal("MULTILINESTRING Z((0 0 5, 1 1 6), (2 2 7, 3 3 8)); none; none", table.Geometries());
        Assert.Equal("POINT (1 2)", Read("m.json", Point(1, 2)).Clean().Geometries());
        Assert.Contains("feature 1", Read("m.json", Geometry("LineString", "[1,2]")).Error().Message);
        Assert.Equal(DataProblemKind.UnknownIdColumn, Read("m.json", text, "id=address").Error().Kind);
    }

    [Theory]
    [InlineData("MultiLineString", "[[]]", "none")]
    [InlineData("Polygon", "[[]]", "none")]
    [InlineData("MultiPolygon", "[[]]", "none")]
    [InlineData("Point", "[1,2,3,4]", "POINT Z(1 2 3)")]
    [InlineData("LineString", "[[1,2]]", "none")]
    public void Degenerate_GeoJson_does_not_stop_the_file(string type, string coordinates, string expected) =>
        Assert.Equal(expected, Read("m.geojson", GeoJson(Geometry(type, coordinates))).Clean().Geometries());

    [Fact]
    public void GeoJson_reads_the_legacy_crs_member()
    {
        var text = """{"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::25832"}},"""
            + GeoJson(Point(500_000, 5_000_000))[1..];
        Assert.Equal(25832, ((MapTable)Read("m.geojson", text).Clean()).System.Epsg);
        Assert.Contains("states ETRS89", Read("m.geojson", text, "crs=EPSG:32633").Warning().Message);
    }

    [Theory]
    [InlineData(500_000, 5_000_000, "states no coordinate system")]
    [InlineData(35.6, 139.7, "swapped")]
    public void Coordinates_that_cannot_be_degrees_are_explained(double x, double y, string cause) =>
        Assert.Contains(cause, Read("m.geojson", Point(x, y)).Error().Message);

    [Fact]
    public void A_Shapefile_finds_its_parts_in_any_case()
    {
        var shp = Shp(
            Shape(13, [0, 0, 1, 1], [2, 2, 3, 3]), Shape(5, [1, 1, 2, 1, 2, 2], [0, 0, 0, 4, 4, 4, 4, 0, 0, 0]),
            [0, 0, 0, 0], PointShape(1, 2));
        var table = Read(
        [
            ("a/m.shp", shp), ("a/m.DbF", Dbf(" \u00E8   1.50", " b   ****", " c      3", "*d      4")),
            ("a/M.PRJ", Utf8(Wgs84Prj)), ("a/m.cpg.gz", Gzipped(Utf8("1250\r\n"))),
        ]).Clean();
        Assert.Equal("name|size / č|1.5 / b|<EmptyCell> / c|3", table.Show());
        Assert.Equal(
            "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3)); POLYGON ((0 0, 0 4, 4 4, 4 0, 0 0), (1 1, 2 1, 2 2, 1 1)); none",
            table.Geometries());
    }

    [Fact]
    public void A_Shapefile_follows_its_index_and_notes_missing_parts()
    {
        var result = Read([("m.shp", TwoPoints), ("m.shx", Shx(128))]);
        Assert.Equal("POINT (3 4)", result.Value.Geometries());
        Assert.Equal(2, result.Problems.Count(problem => problem.Kind == DataProblemKind.MissingSibling));
    }

    [Fact]
    public void A_damaged_Shapefile_names_the_cause()
    {
        Assert.Contains("cut off", Read("m.shp", TwoPoints[..^4]).Error().Message);
        Assert.Contains("2 shapes", Read([("m.shp", TwoPoints), ("m.dbf", Dbf(" a      1"))]).Error().Message);
        Assert.Contains(".shp", Read("m.dbf", Dbf()).Error().Hint);
    }

    [Fact]
    public void A_GeoPackage_gives_typed_columns_and_geometry()
    {
        var bytes = GeoPackage($"(4, {Blob("MULTILINESTRING Z((0 0 1, 1 1 2))")}, 1), (6, NULL, 0)");
        var table = Read("m.gpkg.gz", Gzipped(bytes)).Clean();
        Assert.Equal("fid|paved / 4|true / 6|false", table.Show());
        Assert.Equal("MULTILINESTRING Z((0 0 1, 1 1 2)); none", table.Geometries());
        Assert.Equal("feature 6 in m.gpkg.gz", ((MapTable)table).Describe(1));
        Assert.Contains("'roads'", Read("m.gpkg", bytes, "layer=rails").Error().Hint);
        Assert.Equal(DataProblemKind.DamagedFile, Read("m.gpkg", bytes[..^600]).Error().Kind);
        Assert.Contains("-wal", Read([("m.gpkg", bytes), ("m.gpkg-wal", [1])]).Warning().Message);
    }

    [Fact]
    public void A_GeoPackage_cannot_recurse_or_run_for_ever()
    {
        var nested = Convert.FromHexString(string.Concat(Enumerable.Repeat("010700000001000000", 50_000)));
        Assert.Contains("feature 1", Read("m.gpkg", GeoPackage($"(1, {Blob(nested)}, 1)")).Error().Message);
        var endless = GeoPackage("(1, NULL, 1)", """
            DROP TABLE roads;
            CREATE VIEW roads AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)
                SELECT NULL geom FROM n WHERE i < 0;
            """);
        Assert.Equal(DataProblemKind.TooLarge, Read("m.gpkg", endless).Error().Kind);
    }

    [Fact]
    public void A_street_breaks_where_its_nodes_are_missing()
    {
        var result = Read("m.osm", Osm, "layer=streets");
        Assert.Contains("way 7", result.Warning().Message);
        Assert.Equal("osm_id|osm_type|highway / 7|way|path", result.Value.Show());
        Assert.Equal("MULTILINESTRING ((0 0, 4 0), (4 4, 0 4))", result.Value.Geometries());
        Assert.Contains("'streets', 'buildings'", Read("m.osm", Osm).Error().Hint);
    }

    [Fact]
    public void A_multipolygon_is_joined_from_its_ways()
    {
        var table = Read("m.osm", Osm, "layer=buildings").Clean();
        Assert.Equal("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 1))", table.Geometries());
        Assert.Equal(ColumnType.Text, table.Find("building").Type);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Pbf_gives_both_layers(bool isPacked)
    {
        var bytes = Pbf(isPacked);
        Assert.Equal("LINESTRING (-1 0, 0 0, 1 0)", Read("m.pbf", bytes, "layer=streets").Clean().Geometries());
        Assert.Equal("POLYGON ((0 0, 1 0, 1 1, 0 0))", Read("m.pbf", bytes, "layer=buildings").Clean().Geometries());
        Assert.Contains("cut off", Read("m.pbf", bytes[..^1], "layer=streets").Error().Message);
    }
}
