namespace NetDesign.Dsl.Compiler.Tests;

/// <summary>A street of 100 m with a side street, and a spur that stops 0.4 m short of it, on a plain grid.</summary>
internal static class SmallTown
{
    public const string Roads = """table roads = "roads.geojson" { id = "name"; crs = "metres"; snap = gap }""" + "\n"
        + "param gap = 0.01";

    public const string Model = Roads + "\n" + """
        table homes = "homes.geojson" { id = "address"; crs = "metres" }
        param rate = 2
        graph {
          for r in roads { along r : length * rate }
          for h in homes { attach h : length + 1 }
        }
        root depot
        for h in homes { serve h else pay h.worth }
        """;

    public static (string, string)[] Files { get; } =
    [
        ("roads.geojson", Collection(
            Feature("LineString", "[[0, 0], [100, 0]]", """ "name": "High", "lanes": 2 """),
            Feature("LineString", "[[50, 0], [50, 30], [60, 30]]", """ "name": "Side" """),
            Feature("LineString", "[[100.4, 0], [140, 0]]", """ "name": "Spur" """))),
        ("homes.geojson", Collection(
            Feature("Point", "[10, -5]", """ "address": "depot", "worth": 0, "kind": "yard", "note": "a" """),
            Feature("Point", "[60, 33]", """ "address": "mill", "worth": 900, "kind": "house", "note": "b" """),
            Feature("Point", "[130, 4]", """ "address": "farm", "worth": 700, "kind": "house" """))),
    ];

    private static string Collection(params string[] features) =>
        $$"""{ "type": "FeatureCollection", "features": [{{string.Join(",\n", features)}}] }""";

    private static string Feature(string type, string coordinates, string properties) => $$"""
        { "type": "Feature", "properties": { {{properties}} },
          "geometry": { "type": "{{type}}", "coordinates": {{coordinates}} } }
        """;
}
