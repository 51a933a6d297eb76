namespace NetDesign.Benchmarks;

/// <summary>
/// Writes a square grid with costs from 1 to 1,000. <c>pcst</c> has a prize on a tenth of the nodes and no root.
/// <c>forest</c> has one nearby pair for every hundred edges, and <c>pcsf</c> the same pairs with penalties.
/// </summary>
/// <param name="size">About how many edges.</param>
internal sealed class GridWriter(int size)
{
    public static readonly string[] Families = ["pcst", "forest", "pcsf"];

    private const int GraphSeed = 1;
    private const int DemandSeed = 2;
    private const int PairReach = 20;

    private readonly int side = Math.Max(2, (int)Math.Sqrt(size / 2) + 1);

    private int NodeCount => side * side;

    public string FileName(string family) => $"{family}-{size}.{(family == "pcst" ? "stp" : "netdesign")}";

    /// <summary>Returns the file to solve.</summary>
    public string Write(string family, string folder)
    {
        var path = Path.Combine(folder, FileName(family));
        if (family == "pcst")
        {
            File.WriteAllLines(path, PrizeCollectingTree());
            return path;
        }

        var (links, pairs) = ($"links-{size}.csv", $"pairs-{size}.csv");
        File.WriteAllLines(Path.Combine(folder, links), Csv("a,b,cost", Edges()));
        File.WriteAllLines(Path.Combine(folder, pairs), Csv("a,b,penalty", Pairs()));
        File.WriteAllText(path, $$"""
            table links = "{{links}}"
            table pairs = "{{pairs}}"

            graph {
              for l in links { l.a -- l.b : l.cost }
            }

            for p in pairs { connect p.a, p.b{{(family == "pcsf" ? " else pay p.penalty" : "")}} }

            """);
        return path;
    }

    private static IEnumerable<string> Csv(string header, IEnumerable<(int A, int B, int Amount)> rows) =>
        rows.Select(row => $"{row.A},{row.B},{row.Amount}").Prepend(header);

    private IEnumerable<string> PrizeCollectingTree()
    {
        var random = new Random(DemandSeed);
        var nodes = Enumerable.Range(1, NodeCount).ToArray();
        random.Shuffle(nodes);
        var prized = nodes[..(NodeCount / 10)];

        string[] head =
        [
            "33D32945 STP File, STP Format Version 1.0", "SECTION Graph",
            $"Nodes {NodeCount}", $"Edges {2 * side * (side - 1)}",
        ];
        return head
            .Concat(Edges().Select(edge => $"E {edge.From} {edge.To} {edge.Cost}"))
            .Concat(["END", "SECTION Terminals", $"Terminals {prized.Length}"])
            .Concat(prized.Select(node => $"TP {node} {random.Next(1, 2001)}"))
            .Concat(["END", "EOF"]);
    }

    private IEnumerable<(int From, int To, int Cost)> Edges()
    {
        var random = new Random(GraphSeed);
        for (var node = 1; node <= NodeCount; node++)
        {
            if (node % side != 0)
                yield return (node, node + 1, random.Next(1, 1001));
            if (node + side <= NodeCount)
                yield return (node, node + side, random.Next(1, 1001));
        }
    }

    private IEnumerable<(int First, int Second, int Penalty)> Pairs()
    {
        var random = new Random(DemandSeed);
        int Near(int place) => Math.Clamp(place + random.Next(-PairReach, PairReach + 1), 0, side - 1);
        for (var pair = 0; pair < size / 100; pair++)
        {
            var (x, y) = (random.Next(side), random.Next(side));
            var (otherX, otherY) = (x, y);
            while ((otherX, otherY) == (x, y))
                (otherX, otherY) = (Near(x), Near(y));
            var steps = Math.Abs(otherX - x) + Math.Abs(otherY - y);
            yield return (y * side + x + 1, otherY * side + otherX + 1, steps * random.Next(40, 261));
        }
    }
}
