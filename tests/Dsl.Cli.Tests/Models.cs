namespace NetDesign.Dsl.Cli.Tests;

internal static class Models
{
    /// <summary>Has an existing edge, a parameter, and a demand of each fate.</summary>
    public const string Village = """
        param lane = 900

        graph {
          existing exchange -- cross
          cross -- école : 1200.5
          cross -- "Town Hall" : 35
          école -- farm : lane
          island -- pier : 1
        }

        root exchange
        serve école
        serve "Town Hall" else pay 2000
        serve farm else pay 250
        serve island else pay 75.25
        """;

    public const string Pair = "graph { a -- b : 3 }\nconnect a, b";

    public const string Islands = "graph { mill -- ford : 1; quay -- dock : 1 }\nconnect mill, quay";

    /// <summary>A path of plain edges, all of which must be built.</summary>
    public static string Line(int edges) =>
        $"graph {{\n{string.Concat(Enumerable.Range(0, edges).Select(i => $"{i} -- {i + 1} : {i % 17}\n"))}}}\n"
        + $"root 0\nserve {edges}\n";
}
