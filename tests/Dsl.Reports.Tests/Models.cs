namespace NetDesign.Dsl.Reports.Tests;

/// <summary>One small graph with each kind of demand. It has coordinates, so snapshots depend on no layout.</summary>
internal static class Models
{
    public const string Graph = """
        graph {
          existing s -- j
          j -- a : 10
          j -- b : 9
          a -- b : 12
          b -- c : 100
          node s { x = 0; y = 1; load = 1 }
          node j { x = 2; y = 1 }
          node a { x = 4; y = 2; load = -1 }
          node b { x = 4; y = 0 }
          node c { x = 8; y = 0 }
        }

        """;

    public const string PrizeTree = Graph + "param fee = 30\nroot s\nserve a\nserve b else pay fee\nserve c else pay 4";

    public static readonly Dictionary<string, string> OfEachKind = new()
    {
        ["steiner-tree"] = Graph + "connect s, a, b",
        ["steiner-forest"] = Graph + "connect s, j\nconnect a, b",
        ["prize-collecting-tree"] = PrizeTree,
        ["prize-collecting-forest"] =
            Graph + "connect s, j else pay 5\nconnect a, b else pay 40\nconnect b, c else pay 4",
        ["proper"] = Graph + "proper Balanced(S) => S.Sum(v => v.load) != 0\nrequire Balanced",
        ["survivable"] = Graph + "connect a, b twice\nconnect s, a",
        ["stochastic-forest"] = Graph + "inflation 3\nconnect s, a\n"
            + "scenario boom : 0.1 { connect a, c }\nscenario flat : 0.9 { connect a, b }",
    };

    /// <summary>A square grid with two edges for each node, to be connected from corner to corner.</summary>
    public static string Grid(int side, bool hasCoordinates)
    {
        var lines = Enumerable.Range(0, side * side).Select(node =>
            (node % side < side - 1 ? $"{node} -- {node + 1} : {1 + (node * 7 % 5)}\n" : "")
            + (node / side < side - 1 ? $"{node} -- {node + side} : {1 + (node * 3 % 7)}\n" : "")
            + (hasCoordinates ? $"node {node} {{ x = {node % side}; y = {node / side} }}\n" : ""));
        return $"graph {{\n{string.Concat(lines)}}}\nconnect 0, {(side * side) - 1}\n";
    }
}
