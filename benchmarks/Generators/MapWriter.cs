using static System.FormattableString;

namespace NetDesign.Benchmarks;

/// <summary>Writes a town in longitude and latitude: a crooked grid of streets, and as many buildings.</summary>
/// <param name="count">About how many street segments, and how many buildings.</param>
internal sealed class MapWriter(int count)
{
    private const double BlockDegrees = 0.001;
    private const double BuildingBlocks = 0.1;

    private readonly int side = Math.Max(2, (int)Math.Sqrt(count / 2) + 1);
    private readonly Random random = new(1);

    public void WriteModel(string path)
    {
        var stem = Path.ChangeExtension(path, null);
        WriteLayer($"{stem}-streets.geojson", Streets());
        WriteLayer($"{stem}-buildings.geojson", Buildings());
        File.WriteAllText(path, $$"""
            table streets = "{{Path.GetFileName(stem)}}-streets.geojson"
            table buildings = "{{Path.GetFileName(stem)}}-buildings.geojson"
            graph {
              for s in streets { along s : length }
              for b in buildings { attach b : length }
            }
            for b in buildings { serve b else pay b.worth }

            """);
    }

    private static void WriteLayer(string path, IEnumerable<string> features) => File.WriteAllLines(
        path,
        features.Select((feature, at) => at == 0 ? feature : "," + feature)
            .Prepend("""{ "type": "FeatureCollection", "features": [""").Append("] }"));

    private static string Feature(string properties, string type, string coordinates) =>
        $$"""{ "type": "Feature", "properties": { {{properties}} }, """
        + $$""" "geometry": { "type": "{{type}}", "coordinates": {{coordinates}} } }""";

    private static string Position(double x, double y) =>
        Invariant($"[{10 + x * BlockDegrees:F7}, {50 + y * BlockDegrees:F7}]");

    private IEnumerable<string> Streets()
    {
        var corners = Enumerable.Range(0, side * side)
            .Select(at => Position(at % side + 0.4 * random.NextDouble(), at / side + 0.4 * random.NextDouble()))
            .ToList();
        for (var at = 0; at < corners.Count; at++)
        {
            if ((at + 1) % side != 0)
                yield return Feature("", "LineString", $"[{corners[at]}, {corners[at + 1]}]");
            if (at + side < corners.Count)
                yield return Feature("", "LineString", $"[{corners[at]}, {corners[at + side]}]");
        }
    }

    private IEnumerable<string> Buildings()
    {
        for (var building = 0; building < count; building++)
        {
            var (west, south) = (random.NextDouble() * (side - 1), random.NextDouble() * (side - 1));
            var (east, north) = (west + BuildingBlocks, south + BuildingBlocks);
            var ring = string.Join(
                ", ",
                Position(west, south), Position(east, south), Position(east, north), Position(west, north),
                Position(west, south));
            yield return Feature(Invariant($"\"worth\": {random.Next(1, 120)}"), "Polygon", $"[[{ring}]]");
        }
    }
}
