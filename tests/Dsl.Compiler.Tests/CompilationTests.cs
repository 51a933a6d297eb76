using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using NetDesign.Solvers;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class CompilationTests
{
    private const string Towns = """
        param town = "north"; param rate = 2; param twice = rate * 2; param open = true
        table links = $"data/{town}.csv"
        graph { for l in links where open { l.from -- l.to : l.length * twice } }
        connect a, b
        """;

    private static readonly string Pitfalls = Path.Combine(AppContext.BaseDirectory, "pitfalls");

    private readonly MemoryFiles towns = new(
        ("plans/towns.netdesign", Towns),
        ("plans/data/north.csv", "from,to,length\na,b,1\n"),
        ("plans/data/south.csv", "length,from,to\n10,a,b\n"));

    public static TheoryData<string> PitfallRows => [.. File.ReadLines(Path.Combine(Pitfalls, "expected.csv")).Skip(1)];

    [Theory]
    [MemberData(nameof(PitfallRows))]
    public void A_pitfall_has_its_outcome(string row)
    {
        var cells = row.Split(',');
        var compilation = Compilation.Create(Path.Combine(Pitfalls, cells[0]), PhysicalFileSystem.Instance);
        var outcome = cells[1] switch { "0" => Outcome.Ready, "1" => Outcome.Errors, _ => Outcome.Infeasible };
        Assert.Equal(outcome, compilation.Outcome);
        Assert.All(cells[4].Split(' '), word => Assert.Contains(word, Messages(compilation)));
        if (compilation.Outcome == Outcome.Ready)
        {
            var solution = compilation.Solve();
            Assert.InRange(
                double.Parse(cells[2], CultureInfo.InvariantCulture), solution.LowerBound!.Value, solution.Objective);
        }
    }

    [Fact]
    public void Other_values_need_no_second_reading()
    {
        var first = Compilation.Create("plans/towns.netdesign", towns, Set("rate=9", "rate=1_0"));
        Assert.Equal(towns.Opened, first.Files);
        towns.Opened.Clear();

        Assert.Equal(["a b 1"], Edges(first.With(Set("rate=0.5"))));
        Assert.Equal(["a b 7"], Edges(first.With(Set("twice=7"))));
        Assert.Equal(["a b 20"], Edges(first));
        Assert.Empty(towns.Opened);
    }

    [Fact]
    public void A_value_that_chooses_a_file_reads_that_file()
    {
        var first = Compilation.Create("plans/towns.netdesign", towns, Set("rate=1"));
        Assert.Equal(["a b 20"], Edges(first.With(Set("town=south"))));
    }

    [Theory]
    [InlineData("speed=1", "ND1008")]
    [InlineData("links=1", "ND1008")]
    [InlineData("rate=fast", "ND1009")]
    [InlineData("rate=NaN", "ND1009")]
    [InlineData("rate=1+1", "ND1009")]
    [InlineData("open=1", "ND1009")]
    public void A_bad_override_is_not_an_error_in_the_model(string setting, string code)
    {
        var compilation = Compilation.Create("plans/towns.netdesign", towns, Set(setting));
        Assert.Equal(Outcome.BadOverride, compilation.Outcome);
        Assert.Equal([code], Codes(compilation));
    }

    [Fact]
    public void Rows_outside_the_graph_always_pay_and_never_become_the_tree()
    {
        var solution = Compile("""
            table t = "t.csv"
            graph { a -- b : 10 }
            for r in t { serve r.node else pay r.prize }
            """, ("t.csv", "node,prize\nghost,100\na,3\nb,2\nghost,50\n")).Solve();

        Assert.Equal(["a"], solution.Nodes.Select(solution.Model.NodeName));
        Assert.Equal((152, 152), (solution.Objective, solution.PenaltyCost));
        Assert.InRange(solution.LowerBound!.Value, 151, 152);
        Assert.Equal((152 - solution.LowerBound) / 152, solution.Gap);
        Assert.Equal(
            [("b", 2, UnservedReason.TooCostly), ("ghost", 150, UnservedReason.Unreachable)],
            solution.Unserved.Select(demand => (demand.Nodes.Single(), demand.Penalty, demand.Reason)));
    }

    [Fact]
    public void Pairs_outside_the_graph_make_a_model_prize_collecting()
    {
        var compilation = Compile("""
            table t = "t.csv"
            graph { a -- b : 10 }
            connect a, b
            for r in t { connect r.from, r.to else pay r.fee }
            """, ("t.csv", "from,to,fee\nx,y,1\ny,x,2\na,x,4\n"));

        Assert.StartsWith("3 rows of 't'", Assert.Single(compilation.Diagnostics).Message);
        Assert.Equal(ProblemKind.PrizeCollectingTree, compilation.Kind);
        Assert.Equal(new DemandCounts(0, 1, 0, 0, 2, 2), compilation.Model!.DemandCounts);
        Assert.Equal([3, 4], compilation.Solve().Unserved.Select(demand => demand.Penalty));
    }

    [Fact]
    public void An_infeasible_model_solves_to_an_empty_design()
    {
        var compilation = Compile("graph { node a; node b }\nconnect a, b");
        Assert.Equal((Outcome.Infeasible, DesignStatus.Infeasible), (compilation.Outcome, compilation.Solve().Status));
    }

    [Theory]
    [InlineData("4")]
    [InlineData("2000000000")]
    public void An_instance_file_is_a_model(string lastNode)
    {
        var text = Regex.Replace(Instance, "(?<=(Nodes|E 3|E 1|T) )4", lastNode);
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
            gzip.Write(Encoding.UTF8.GetBytes(text));

        var solution = Compilation.Create("a.STP.gz", new MemoryFiles { ["a.STP.gz"] = packed.ToArray() }).Solve();
        Assert.Equal((ProblemKind.SteinerTree, 6), (solution.Kind, solution.Objective));
        Assert.Equal(["1", "2", "3", lastNode], solution.Nodes.Select(solution.Model.NodeName));
    }

    [Fact]
    public void An_import_shares_its_nodes_with_the_model()
    {
        var compilation = CompileClean(
            "graph { 4 -- depot : 1 }\nimport \"a.stp\"\nconnect 2, depot else pay 5", ("a.stp", Instance));
        Assert.Equal(["4 depot 1", "1 2 1", "2 3 2", "3 4 3", "1 4 9"], Edges(compilation));
        Assert.Equal(7, compilation.Solve().Objective);
    }

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("no such folder/model.netdesign")]
    public void A_model_that_cannot_be_opened_is_one_error(string path)
    {
        var compilation = Compilation.Create(path, PhysicalFileSystem.Instance, Set("rate=1"));
        Assert.Equal(Outcome.Errors, compilation.Outcome);
        Assert.Single(compilation.Diagnostics);
    }

    [Fact]
    public void Cancelling_ends_the_work() => Assert.Throws<OperationCanceledException>(() =>
        Compilation.Create("plans/towns.netdesign", towns, cancellation: new CancellationToken(canceled: true)));
}
