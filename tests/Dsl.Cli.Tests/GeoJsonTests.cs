using System.Text.Json.Nodes;

namespace NetDesign.Dsl.Cli.Tests;

public sealed class GeoJsonTests : IDisposable
{
    private const string OnMap = """
        table roads = "roads.geojson" { crs = system }
        table homes = "homes.geojson" { crs = system }
        param system = "EPSG:25832"
        graph {
          for r in roads { along r : length }
          for h in homes { attach h : length }
        }
        root "homes#1"
        for h in homes { serve h else pay h.cost }
        """;

    private readonly Folder folder = new();

    public GeoJsonTests()
    {
        folder.Write("roads.geojson", """
            { "type": "Feature", "properties": { "id": 7, "name": "\"Long\" Lane", "lit": true }, "geometry":
              { "type": "LineString", "coordinates": [[500000, 0], [500100, 0], [500100, 100], [500100, 900]] } }
            """);
        folder.Write("homes.geojson", """
            { "type": "FeatureCollection", "features": [
              { "type": "Feature", "properties": { "cost": 0 },
                "geometry": { "type": "Point", "coordinates": [500000, 10] } },
              { "type": "Feature", "properties": { "cost": 500, "zip": "01067" },
                "geometry": { "type": "Point", "coordinates": [500110, 100] } },
              { "type": "Feature", "properties": { "cost": 50 },
                "geometry": { "type": "Point", "coordinates": [500110, 900] } } ] }
            """);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_projected_map_comes_out_in_degrees_with_its_bends()
    {
        var layer = Solve(OnMap).Layer;
        var shape = Assert.Single(WithRole(layer, "line"))["geometry"]["coordinates"].AsArray();

        // The zone's central meridian is 9° east, and a degree on the equator is 111,319.5 m at a scale of 0.9996.
        Assert.Equal(3, shape.Count);
        Assert.Equal(9, (double)shape[0][0], 1e-8);
        Assert.Equal(9 + 100 / 0.9996 / 111_319.5, (double)shape[1][0], 1e-8);
        Assert.Null(layer["crs"]);
    }

    [Fact]
    public void Features_keep_their_attributes_apart_from_ours()
    {
        var layer = Solve(OnMap).Layer;
        var line = WithRole(layer, "line").Single()["properties"];
        Assert.Equal(("\"Long\" Lane", true, 7), ((string)line["name"], (bool)line["lit"], (int)line["data_id"]));
        Assert.Equal(200 / 0.9996, (double)line["length"], 1e-3);

        var served = WithRole(layer, "served").Single()["properties"];
        Assert.Equal(("01067", 500), ((string)served["zip"], (int)served["data_cost"]));
        var left = WithRole(layer, "unserved").Single()["properties"];
        Assert.Equal(
            ("homes#3", 50, "too-costly"), ((string)left["node"], (int)left["penalty"], (string)left["reason"]));
    }

    [Fact]
    public void A_plain_grid_keeps_its_coordinates_and_says_so()
    {
        var (layer, errors) = Solve(OnMap, "--set", "system=metres");
        Assert.Equal("[500000,10]", WithRole(layer, "root").Single()["geometry"]["coordinates"].ToJsonString());
        Assert.Contains("set their system in the GIS", errors);
    }

    [Fact]
    public void Nodes_with_x_and_y_get_straight_edges_and_the_rest_no_geometry()
    {
        var (layer, errors) = Solve("""
            graph { node a { x = 1; y = 2 }; node b { x = 3; y = 4; kind = "pump" }; a -- b : 1; b -- c : 9 }
            connect a, b else pay 5
            connect c, b else pay 2
            """);
        Assert.Equal("[[1,2],[3,4]]", WithRole(layer, "edge").Single()["geometry"]["coordinates"].ToJsonString());
        Assert.Equal("pump", (string)WithRole(layer, "partly-served").Single()["properties"]["kind"]);
        Assert.Null(WithRole(layer, "unserved").Single()["geometry"]);
        Assert.Contains("1 feature with no geometry", errors);
    }

    [Fact]
    public void The_result_does_not_replace_a_map_of_the_model()
    {
        var before = File.ReadAllText(folder["roads.geojson"]);
        Assert.Equal(2, Run.Of("solve", folder.Model(OnMap), "-o", folder["roads.geojson"]).ExitCode);
        Assert.Equal(before, File.ReadAllText(folder["roads.geojson"]));
    }

    private static IEnumerable<JsonNode> WithRole(JsonNode layer, string role) =>
        layer["features"].AsArray().Where(feature => (string)feature["properties"]["role"] == role);

    private (JsonNode Layer, string Errors) Solve(string model, params string[] more)
    {
        var run = Run.Of(["solve", folder.Model(model), "-o", folder["design.geojson"], .. more]).Succeeded();
        return (JsonNode.Parse(File.ReadAllText(folder["design.geojson"])), run.Errors);
    }
}
