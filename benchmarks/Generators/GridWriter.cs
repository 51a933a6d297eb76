using static NetDesign.Benchmarks.InstanceFiles;

namespace NetDesign.Benchmarks;

/// <summary>Writes a square grid with costs from 1 to 1,000, and one of several kinds of demand on it.</summary>
/// <param name="size">About how many edges.</param>
internal sealed class GridWriter(int size)
{
    private const int GraphSeed = 1;
    private const int DemandSeed = 2;
    private const int PairReach = 20;

    private readonly int side = Math.Max(2, (int)Math.Sqrt(size / 2) + 1);

    private int NodeCount => side * side;

    public List<Link> Links()
    {
        var (random, links) = (new Random(GraphSeed), new List<Link>());
        for (var node = 1; node <= NodeCount; node++)
        {
            if (node % side != 0)
                links.Add(new Link(node, node + 1, random.Next(1, 1001)));
            if (node + side <= NodeCount)
                links.Add(new Link(node, node + side, random.Next(1, 1001)));
        }

        return links;
    }

    /// <summary>
    /// Prizes and no root. With <paramref name="isLevel"/>, every edge costs the same, so all events tie.
    /// </summary>
    public void WriteStp(string path, bool isLevel)
    {
        var links = isLevel ? Links().ConvertAll(link => link with { Cost = 300 }) : Links();
        File.WriteAllLines(path, Stp(NodeCount, links, Prizes(NodeCount, new Random(DemandSeed))));
    }

    /// <summary>A model over two CSV files: the links, and the rows that its demands come from.</summary>
    public void WriteModel(string family, string path)
    {
        var (links, rows) = ($"grid-{size}.csv", $"{Path.GetFileNameWithoutExtension(path)}.csv");
        var (demands, table) = Demands(family, new Random(DemandSeed));
        var folder = Path.GetDirectoryName(path)!;
        if (!File.Exists(Path.Combine(folder, links)))
            File.WriteAllLines(Path.Combine(folder, links), Csv("a,b,cost", Links()));
        File.WriteAllLines(Path.Combine(folder, rows), Csv("a,b,amount", table));

        // An expression that only Roslyn can compile, and that leaves every cost as it is.
        var cost = family == "computed" ? "l.cost > 0 ? Abs(l.cost) : 1" : "l.cost";
        File.WriteAllText(path, $$"""
            table links = "{{links}}"
            table rows = "{{rows}}"
            graph { for l in links { l.a -- l.b : {{cost}} } }
            {{demands}}

            """);
    }

    private static string ForRows(string statement) => $"for r in rows {{ {statement} }}";

    private (string Demands, IEnumerable<Link> Rows) Demands(string family, Random random) => family switch
    {
        "forest" => (ForRows("connect r.a, r.b"), NearbyPairs(random)),
        "pcsf" => (ForRows("connect r.a, r.b else pay r.amount"), NearbyPairs(random)),
        "dense" => (ForRows("connect r.a, r.b else pay r.amount / 100"), AllPairs(random)),
        "computed" => (
            ForRows("serve r.a else pay r.amount"),
            Prizes(NodeCount, random).Select(node => new Link(node.Node, 0, node.Prize))),
        "sites" => (ForRows("connect r.a, r.b"), Sites(size / 1000, random)),
        "twice" => (ForRows("connect r.a, r.b twice"), Sites(size / 1000, random)),
        "terminals" => (ForRows("connect r.a, r.b"), Sites(size / 100 * 2, random)),
        "balance" => (
            $"graph {{ {ForRows("node r.a { load = r.amount }")} }}\n"
                + "proper Unbalanced(S) => S.Sum(v => v.load) != 0\nrequire Unbalanced",
            Sites(size / 100 * 2, random)),
        _ => throw new ArgumentOutOfRangeException(nameof(family)),
    };

    /// <summary>Random nodes, each paired with the first, and with amounts of 1 and −1 in turn.</summary>
    private IEnumerable<Link> Sites(int count, Random random)
    {
        var nodes = Sample(NodeCount, Math.Max(2, count), random);
        return nodes.Select((node, place) => new Link(node, nodes[place == 0 ? 1 : 0], 1 - place % 2 * 2));
    }

    // Penalties at which the whole network just about pays, where the most sets compete for the same pairs.
    private IEnumerable<Link> AllPairs(Random random) =>
        from first in Enumerable.Range(1, NodeCount)
        from second in Enumerable.Range(1, first - 1)
        select new Link(first, second, random.Next(1, 60_000 / NodeCount + 2));

    private IEnumerable<Link> NearbyPairs(Random random)
    {
        int Near(int place) => Math.Clamp(place + random.Next(-PairReach, PairReach + 1), 0, side - 1);
        for (var pair = 0; pair < size / 100; pair++)
        {
            var (x, y) = (random.Next(side), random.Next(side));
            var (otherX, otherY) = (x, y);
            while ((otherX, otherY) == (x, y))
                (otherX, otherY) = (Near(x), Near(y));
            var steps = Math.Abs(otherX - x) + Math.Abs(otherY - y);
            yield return new Link(y * side + x + 1, otherY * side + otherX + 1, steps * random.Next(40, 261));
        }
    }
}
