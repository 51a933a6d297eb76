using System.Globalization;
using static NetDesign.Dsl.Data.Tests.TableSamples;

namespace NetDesign.Dsl.Data.Tests;

public class NetworkBuilderTests
{
    private static readonly string Street = Line(0, 0, 100, 0);

    public static TheoryData<string, string[]> Meetings => new()
    {
        { "0-1:100 2-3:20", [Street, Line(50, -10, 50, 10)] },
        { "0-1:50 1-2:50 3-1:10 1-4:10", [Line(0, 0, 50, 0, 100, 0), Line(50, -10, 50, 0, 50, 10)] },
        { "0-1:30 1-2:70 3-1:10", [Street, Line(30, 10, 30, 0)] },
        { "0-1:30 1-2:70 3-1:10", [Street, Line(30, 10, 30, 0.009)] },
        { "0-1:30 1-2:70 3-1:10", [Street, Line(30, 10, 30, -0.009)] },
        { "0-1:100 2-3:9.98", [Street, Line(30, 10, 30, 0.02)] },
        { "0-1:100 1-2:10", [Street, Line(100.005, 0, 110, 0)] },
        { "0-1:100", [Line(0, 0, 0, 0, 40, 0, 40, 0, 100, 0)] },
        { "0-1:20 1-0:20", [Line(0, 0, 10, 0, 10, 10, 0, 10, 0, 0)] },
        { "0-1:10 1-2:20 2-1:20", [Line(0, 0, 20, 0, 20, 10, 10, 10, 10, 0)] },
        { "0-1:5 2-3:5", [Geometry("MultiLineString", "[[[0,0,0],[3,4,90]],[[9,0],[9,5]]]")] },
    };

    [Theory]
    [MemberData(nameof(Meetings))]
    public void Lines_are_split_where_they_meet(string edges, string[] lines) =>
        Assert.Equal(edges, Show(Build(lines, []).Clean()));

    [Fact]
    public void Points_split_a_segment_in_order_and_each_has_its_own_junction()
    {
        var network = Build(
            [Street], [Point(70, 5), Point(20, -5), Point(70, -2), Point(40, 0), Point(100, 0)]).Clean();
        Assert.Equal("0-1:20 1-2:20 2-3:30 3-4:30 5-3:5 6-1:5 7-3:2 8-2:0 9-4:0", Show(network));
        Assert.Equal([5, 6, 7, 8, 9], network.AttachedAt);
        Assert.Equal([0, 1, 2, 3, 4], network.Edges.Where(edge => edge.IsAttachment).Select(edge => edge.Source.Tag));
    }

    [Fact]
    public void Edges_keep_their_shape()
    {
        var network = Build([Line(0, 0, 10, 0, 10, 10, 20, 10)], [Point(11, 5), Point(9, 11)]).Clean();
        Assert.Equal([new(0, 0), new(10, 0), new(10, 5)], network.Edges[0].Shape);
        Assert.Equal([new(10, 5), new(10, 10)], network.Edges[1].Shape);
    }

    [Fact]
    public void A_polygon_is_attached_from_inside_even_round_a_courtyard()
    {
        var yard = Geometry("Polygon", "[[[0,5],[9,5],[9,14],[0,14],[0,5]],[[1,6],[8,6],[8,13],[1,13],[1,6]]]");
        var network = Build([Street], [yard]).Clean();
        var (x, y) = network.Junctions[network.AttachedAt[0]];
        Assert.True(network.Edges[^1].Source.Table.GeometryOf(0).Contains(new NetTopologySuite.Geometries.Point(x, y)));
    }

    [Fact]
    public void Rows_without_usable_geometry_are_named_and_left_out()
    {
        var result = Build([Street, Line(5, 5, 5, 5), "null", Point(1, 1)], ["null"]);
        Assert.Equal("0-1:100", Show(result.Value));
        Assert.Equal([-1], result.Value.AttachedAt);
        Assert.Contains("'r1' in map.geojson, 'r2' in map.geojson, 'r3'", result.Problems[0].Message);
        Assert.Contains("no geometry", result.Problems[1].Message);
        Assert.Equal(DataProblemKind.NoLines, Build([Point(1, 1)], []).Error().Kind);
    }

    [Fact]
    public void An_island_has_the_snap_that_closes_its_gap()
    {
        string[] lines = [Line(30, 10, 30, 0.372), Street];
        var network = Build(lines, [Point(31, 9)]).Clean();
        var miss = Assert.Single(network.NearMisses);
        Assert.Equal(
            "'r0' in map.geojson ends at (30, 0.372), 0.372 m from 'r1' in map.geojson; snap = 0.38 would join them",
            miss.ToString());
        Assert.Equal((0, miss), (Assert.Single(network.Islands[1].Lines).Tag, network.Islands[1].NarrowestGap));
        Assert.Single(network.Islands[1].Attached);
        Assert.Single(Build(lines, [], "0.38").Clean().Islands);
    }

    [Fact]
    public void Facing_ends_within_one_island_are_one_near_miss()
    {
        var network = Build([Street, Line(0, 0, 0, 50, 150, 50, 150, 0, 100.5, 0)], []).Clean();
        Assert.Equal((false, 0.5), (Assert.Single(network.NearMisses).PartsIslands, network.NearMisses[0].Snap));
    }

    [Fact]
    public void A_wide_snap_does_not_collapse_close_vertices()
    {
        var dense = Line([.. Enumerable.Range(0, 21).SelectMany(x => new double[] { x, 0 })]);
        Assert.Equal("0-1:10 1-2:10 3-1:9", Show(Build([dense, Line(10, 9, 10, 2, 10, 1)], [], "3").Clean()));
    }

    [Fact]
    public void Attachments_are_as_short_as_a_search_of_every_segment_finds()
    {
        var random = new Random(8);
        double[] Values(int count) => [.. Enumerable.Range(0, count).Select(_ => random.NextDouble() * 1000)];
        var lines = Features([.. Enumerable.Range(0, 60).Select(_ => Line(Values(6)))], "crs=metres");
        var points = Features([.. Values(400).Chunk(2).Select(pair => Point(pair[0], pair[1]))], "crs=metres");
        var edges = NetworkBuilder.Build(lines, points).Clean().Edges;
        var shapes = lines.Select(line => line.Table.GeometryOf(line.Row)).ToList();
        Assert.Equal(
            shapes.Sum(shape => shape.Length), edges.Where(edge => !edge.IsAttachment).Sum(edge => edge.Length), 0.1);
        foreach (var (point, edge) in points.Zip(edges.TakeLast(points.Length)))
            Assert.Equal(shapes.Min(point.Table.GeometryOf(point.Row).Distance), edge.Length, 1e-6);
    }

    [Fact]
    public void Nearness_is_in_metres_and_not_in_degrees()
    {
        var lines = Features([Line(9, 70.001, 11, 70.001), Line(10.002, 69, 10.002, 70.0005)]);
        Assert.Equal(76.37, NetworkBuilder.Build(lines, Features([Point(10, 70)])).Clean().Edges[^1].Length, 0.01);
    }

    [Fact]
    public void Layers_in_different_systems_are_brought_together_or_refused()
    {
        var lines = Features([Line(500_000, 0, 500_000, 2000)], "crs=EPSG:32632");
        var network = NetworkBuilder.Build(lines, Features([Point(9.001, 0.01)])).Clean();
        Assert.Equal(111.32, network.Edges[^1].Length, 0.01);
        Assert.Equal("(9.001, 0.01)", network.ToOutput(network.Junctions[^1]).ToString());
        Assert.Matches(
            "EPSG:32632.*local grid", NetworkBuilder.Build(lines, Features([Point(1, 1)], "crs=feet")).Error().Message);
    }

    [Fact]
    public void An_unknown_system_is_kept_for_output()
    {
        var network = NetworkBuilder.Build(Features([Line(1000, 0, 1000, 50)], "crs=EPSG:99999"), []).Clean();
        Assert.Equal(
            ("EPSG:99999", new MapPoint(1000, 50)),
            (network.OutputSystem.Name, network.ToOutput(network.Junctions[1])));
    }

    [Fact]
    public void A_layer_with_swapped_axes_is_found_by_its_distance() => Assert.Contains(
        "swapped", NetworkBuilder.Build(Features([Line(9, 50, 9.01, 50)]), Features([Point(50, 9)])).Error().Message);

    private static ReadResult<MapNetwork> Build(string[] lines, string[] attached, string snap = "0.01") =>
        NetworkBuilder.Build(
            Features(lines, "crs=metres", "id=name", $"snap={snap}"), Features(attached, "crs=metres"));

    private static string Show(MapNetwork network) => string.Join(' ', network.Edges.Select(edge =>
        string.Create(CultureInfo.InvariantCulture, $"{edge.From}-{edge.To}:{edge.Length:0.###}")));
}
