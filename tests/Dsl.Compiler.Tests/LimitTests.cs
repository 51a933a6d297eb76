using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class LimitTests
{
    private const string Table = "table t = \"t.csv\"\n";

    private static readonly Limits Small = new()
    {
        Nodes = 20,
        Edges = 30,
        Mentions = 20,
        MissingDemands = 5,
        AttributeValues = 20,
        NameCharacters = 100,
        ModelBytes = 1_000,
    };

    public static TheoryData<string, string> Excesses => new()
    {
        { "graph { for i in 1..31 { a -- b : i } }", "past 30 edges" },
        { $"graph {{\n{Repeat("a -- b : 1\n", 31)}}}", "past 30 edges" },
        { "graph { for i in 1..21 { node i } }", "past 20 nodes" },
        { "graph { for i in 1..11 { node i { x = i; y = i } } }", "past 20 attribute values" },
        { "graph { for i in 1..11 { node i { note = \"0123456789\" } } }", "more than 100 characters" },
        { "graph { a -- b : 1 }\nfor i in 1..11 { connect a, b }", "past 20 nodes named in demands" },
        { Table + "graph { a -- b : 1 }\nfor r in t { serve r.name else pay 1 }", "past 5 demands on nodes" },
        { "table t = \"long.csv\"\ngraph { for r in t where r.n < 3 { a -- b : r.n } }", "limit of 30 lines" },
        { "import \"edges.stp\"", "limit of 30 edges" },
        { "import \"nodes.stp\"", "past 20 nodes" },
        { "import \"terminals.stp\"", "limit of 20 terminals" },
        { $"// {Repeat("x", 1_000)}\ngraph {{ a -- b : 1 }}", "limit of 1000 bytes" },
    };

    [Theory]
    [MemberData(nameof(Excesses))]
    public void Past_a_limit_there_is_one_error_whose_hint_works(string model, string message)
    {
        var error = Assert.Single(CompileWithin(Small, model).Diagnostics, each => each.IsError);

        Assert.Contains(message, error.Message);
        Assert.Contains("--raise-limits 2", error.Hint);
        Assert.DoesNotContain(CompileWithin(Small.Times(2), model).Diagnostics, each => each.IsError);
    }

    [Fact]
    public void A_model_may_reach_its_limits()
    {
        var model = CompileWithin(Small, """
            graph { for i in 1..19 { 0 -- i : 1 }; for i in 1..11 { 0 -- i : 2 } }
            for i in 1..10 { connect 0, i }
            """).Model;

        Assert.Equal(30, model?.EdgeCount);
    }

    [Fact]
    public void No_factor_makes_a_limit_wrap_round()
    {
        var most = new Limits().Times(int.MaxValue);
        long[] sizes = [most.Steps, most.Nodes, most.Edges, most.NameCharacters, most.ModelBytes, most.FileBytes];

        Assert.All(sizes, size => Assert.True(size >= 500_000_000));
        Assert.Equal(new Limits(), new Limits().Times(1));
    }

    private static Compilation CompileWithin(Limits limits, string model) => Compilation.Create(
        ModelPath,
        new MemoryFiles(
            (ModelPath, model),
            ("t.csv", "name,n\nc,1\nd,2\ne,3\nf,4\ng,5\nh,6\n"),
            ("long.csv", "n,m\n" + Repeat("1,2\n", 30)),
            ("edges.stp", Instance(Repeat("E 1 2 1\n", 31), "T 1\n")),
            ("nodes.stp", Instance("E 1 21 1\n", "T 1\n")),
            ("terminals.stp", Instance("E 1 2 1\n", Repeat("T 1\n", 21)))),
        limits: limits);

    private static string Instance(string edges, string terminals) =>
        $"SECTION Graph\nNodes 21\n{edges}END\nSECTION Terminals\n{terminals}END\nEOF\n";
}
