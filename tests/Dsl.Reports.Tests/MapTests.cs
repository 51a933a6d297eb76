using System.Text.Json;

namespace NetDesign.Dsl.Reports.Tests;

public sealed class MapTests : IDisposable
{
    private readonly Desk desk = new();

    [Fact]
    public void Coordinates_are_to_scale_with_north_up()
    {
        var points = Points(Models.PrizeTree);
        var (s, j, a, b) = (points[0], points[1], points[2], points[3]);

        Assert.True(a[1] < b[1]);
        Assert.Equal(j[0] - s[0], b[1] - a[1], tolerance: 0.02);
    }

    [Fact]
    public void A_map_keeps_its_bends_and_its_proportions_far_from_the_equator()
    {
        desk.Write("roads.geojson", """
            { "type": "FeatureCollection", "features": [{ "type": "Feature", "properties": {},
              "geometry": { "type": "LineString", "coordinates": [[10, 60], [10.02, 60], [10.02, 60.01]] } }] }
            """);

        var map = Map("table roads = \"roads.geojson\"\ngraph { for r in roads { along r : length } }");

        var ends = map.GetProperty("nodes").GetProperty("at").Deserialize<double[][]>();
        var bend = map.GetProperty("edges").GetProperty("bends")[0].Deserialize<double[]>();
        Assert.Equal([ends[1][0], ends[0][1]], bend);
        Assert.Equal(bend[0] - ends[0][0], bend[1] - ends[1][1], tolerance: 1);
        Assert.Equal(1112, (bend[0] - ends[0][0]) * map.GetProperty("metresPerUnit").GetDouble(), tolerance: 5);
    }

    [Theory]
    [InlineData("node a")]
    [InlineData("a -- b : 1; a -- b : 2; c -- d : 0; node e")]
    [InlineData("a -- b : 0; b -- c : 0; c -- d : 0")]
    [InlineData("h -- a : 1; h -- b : 1; h -- c : 1; h -- d : 1; h -- e : 1e90; p -- q : 1; q -- r : 1; r -- p : 1")]
    public void A_layout_sets_nodes_apart_on_the_sheet_and_is_repeatable(string graph)
    {
        var points = Points($"graph {{ {graph} }}");

        Assert.Equal(points, Points($"graph {{ {graph} }}"));
        Assert.All(points, point =>
        {
            Assert.InRange(point[0], 20, 980);
            Assert.InRange(point[1], 20, 660);
            Assert.Single(points, other => double.Hypot(point[0] - other[0], point[1] - other[1]) < 20);
        });
    }

    [Fact]
    public void A_graph_too_large_to_lay_out_shows_its_design_alone()
    {
        var text = desk.Render("{{ map.note }}{{ map.svg }}", model: Models.Grid(142, hasCoordinates: false));

        Assert.Contains("the design alone", text);
        Assert.Contains("class=\"built\"", text);
        Assert.DoesNotContain("class=\"unused\"", text);
    }

    [Theory]
    [MemberData(nameof(BuiltInTests.Kinds), MemberType = typeof(BuiltInTests))]
    public void Moats_claim_no_more_than_the_optimum(string kind)
    {
        var json = desk.Render("{{ { objective: objective, moats: moats } | json }}", model: Models.OfEachKind[kind]);

        var report = JsonDocument.Parse(json).RootElement;
        if (report.GetProperty("moats") is { ValueKind: JsonValueKind.Object } moats)
        {
            var widths = moats.GetProperty("sets").EnumerateArray().Where(set => set.GetProperty("counts").GetBoolean())
                .Sum(set => set.GetProperty("width").GetDouble());
            Assert.True(moats.GetProperty("complete").GetBoolean());
            Assert.InRange(moats.GetProperty("bound").GetDouble(), widths, report.GetProperty("objective").GetDouble());
        }
        else
        {
            Assert.Equal("stochastic-forest", kind);
        }
    }

    public void Dispose() => desk.Dispose();

    private JsonElement Map(string model) =>
        JsonDocument.Parse(desk.Render("{{ map.json }}", model: model)).RootElement;

    private double[][] Points(string model) =>
        Map(model).GetProperty("nodes").GetProperty("at").Deserialize<double[][]>();
}
