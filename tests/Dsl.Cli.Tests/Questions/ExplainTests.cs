using System.Text.Json;

namespace NetDesign.Dsl.Cli.Tests;

public sealed class ExplainTests : IDisposable
{
    private const int Nodes = 9;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Explaining()
    {
        var village = folder.Model(Models.Village);
        var pairs = folder.Write("pairs.netdesign", """
            graph { a -- b : 4; b -- c : 3; c -- d : 5; d -- e : 20; e -- f : 1; b -- g : 2 }
            connect a, c, g
            connect a, d else pay 9
            connect a, f else pay 6
            connect d, e else pay 7
            """);
        folder.Write("homes.csv", "name\nghost\n");
        var rows = folder.Write("rows.netdesign", """
            table homes = "homes.csv"
            graph { r -- a : 1 }
            root r
            for h in homes { serve h.name else pay 5 }
            """);

        // The shortest path from s to t leaves no second one, so it must be partly undone.
        var trap = folder.Write("trap.netdesign", """
            graph { s -- a : 1; a -- b : 1; b -- t : 1; s -- b : 5; a -- t : 5; t -- u : 2; t -- u : 3 }
            connect s, t, u twice
            connect a, u
            """);
        var loads = folder.Write("loads.netdesign", """
            graph { node mine { load = 3 }; node mill { load = -3 }; mine -- yard : 2; yard -- mill : 1 }
            proper Unbalanced(S) => S.Sum(v => v.load) != 0
            require Unbalanced
            """);
        return folder.Snapshot(
        [
            .. new[] { "farm", "\"Town Hall\"", "école", "island", "cross", "exchange", "pier", "Farn", "zzz" }
                .Select(node => new[] { "explain", village, node }),
            ["explain", village],
            ["explain", village, "farm", "--json"],
            ["explain", village, "Town Hall", "--json"],
            ["explain", pairs, "a"],
            ["explain", rows, "ghost"],
            ["explain", rows, "a"],
            ["explain", trap, "s"],
            ["explain", trap, "u"],
            ["explain", loads, "mine"],
            ["explain", loads, "yard"],
            ["explain", folder.Write("campus.netdesign", ScenarioTests.Fork), "east"],
            ["explain", folder["campus.netdesign"], "fork"],
        ]);
    }

    [Theory]
    [InlineData("root 0", false)]
    [InlineData("root 0, 1", false)]
    [InlineData("", false)]
    [InlineData("", true)]
    public void The_break_even_penalty_and_the_saving_agree_with_pricing_the_edges_again(string roots, bool inPairs)
    {
        HashSet<string> seen = [];
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var edges = Enumerable.Range(1, Nodes + 3)
                .Select(to => to < Nodes ? (random.Next(to), to) : (random.Next(4), random.Next(4, Nodes)))
                .Select(ends => (From: ends.Item1, To: ends.Item2, Cost: random.Next(0, 12))).ToArray();
            var demands = Enumerable.Range(3, Nodes - 3)
                .Select(node => (Node: node, Mate: inPairs ? random.Next(3) : -1, Penalty: random.Next(1, 12)))
                .ToArray();
            var model = folder.Model(
                $"graph {{ {string.Join("; ", edges.Select(edge => $"{edge.From} -- {edge.To} : {edge.Cost}"))} }}\n"
                + roots + string.Concat(demands.Select(demand =>
                    $"\n{(inPairs ? $"connect {demand.Mate}," : "serve")} {demand.Node} else pay {demand.Penalty}")));
            var design = Run.Of("solve", model, "--json").Succeeded().Json;
            var built = Ids(design.GetProperty("edges"));
            var paying = design.GetProperty("unserved").EnumerateArray()
                .Select(each => each.GetProperty("nodes").EnumerateArray().Last().GetString()).ToList();
            var served = demands.Where(demand => !paying.Contains($"{demand.Node}")).ToList();
            var anchor = served.FirstOrDefault().Node;

            foreach (var demand in demands)
            {
                var finding = Assert.Single(Run.Of("explain", model, $"{demand.Node}", "--json").Succeeded()
                    .Json.GetProperty("findings").EnumerateArray());
                var breakEven = finding.GetProperty("breakEvenPenalty").GetDouble();
                seen.Add(finding.GetProperty("status").GetString());
                if (served.Contains(demand))
                {
                    var others = served.Where(other => other != demand).ToList();
                    var needed = built.Where(edge => others.Exists(other =>
                        !Meets([.. built.Except([edge])], other.Node, other.Mate, others[0].Node)));
                    Assert.Equal(Cost(built) - Cost(needed), finding.GetProperty("saving").GetDouble());
                    Assert.Equal(finding.GetProperty("saving").GetDouble(), breakEven);
                    continue;
                }

                int[] joined = [.. built, .. Ids(finding.GetProperty("joinEdges"))];
                Assert.True(Meets(joined, demand.Node, demand.Mate, anchor));
                Assert.Equal(Math.Max(0, Price(joined) - (Price(built) - demand.Penalty)), breakEven);

                var spare = Enumerable.Range(0, edges.Length).Except(built).ToArray();
                var cheapest = Enumerable.Range(0, 1 << spare.Length)
                    .Select(mask => spare.Where((_, bit) => (mask >> bit & 1) == 1).ToArray()).OrderBy(Cost)
                    .First(added => Meets([.. built, .. added], demand.Node, demand.Mate, anchor));
                Assert.Equal(Cost(cheapest), finding.GetProperty("joinCost").GetDouble());
            }

            int Cost(IEnumerable<int> ids) => ids.Sum(id => edges[id].Cost);

            int Price(int[] ids) => Cost(ids) + demands
                .Where(each => !Meets(ids, each.Node, each.Mate, anchor)).Sum(each => each.Penalty);

            bool Meets(int[] ids, int node, int mate, int tree)
            {
                HashSet<int> reached = [node];
                for (var round = 0; round < Nodes; round++)
                {
                    foreach (var (from, to, _) in ids.Select(id => edges[id]))
                        reached.UnionWith(reached.Overlaps([from, to]) ? [from, to] : []);
                }

                return reached.Overlaps(inPairs ? [mate] : roots == "" ? [tree] : roots == "root 0" ? [0] : [0, 1]);
            }
        }

        Assert.Equal(["served", "too-costly"], seen.Order());
    }

    private static int[] Ids(JsonElement edges) =>
        [.. edges.EnumerateArray().Select(edge => edge.GetProperty("id").GetInt32())];
}
