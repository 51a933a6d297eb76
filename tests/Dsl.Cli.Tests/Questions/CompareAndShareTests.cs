namespace NetDesign.Dsl.Cli.Tests;

public sealed class CompareAndShareTests : IDisposable
{
    private static readonly string Forest = Folder.InRepository("tests", "cases", "algorithms", "forest-03.netdesign");

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Compare_gives_what_solve_gives_for_every_algorithm_that_applies()
    {
        var runs = Run.Of("compare", Forest, "--json").Succeeded().Json.GetProperty("runs").EnumerateArray().ToList();
        var applicable = Run.Of("check", Forest, "--json").Json.GetProperty("applicable").EnumerateArray();
        Assert.Equal(
            [.. applicable.Select(name => name.GetString()), "auto"],
            runs.Select(run => run.GetProperty("algorithm").GetString()));
        Assert.All(runs, run =>
        {
            var algorithm = run.GetProperty("algorithm").GetString();
            var solved = Run.Of("solve", Forest, "--json", "--algorithm", algorithm).Json;
            foreach (var member in new[] { "status", "objective", "lowerBound", "gap", "guarantee" })
                Assert.Equal(solved.GetProperty(member).ToString(), run.GetProperty(member).ToString());
        });
    }

    [Fact]
    public void Compare_shows_no_figure_that_an_algorithm_lacks()
    {
        var output = Run.Of("compare", folder.Model(Models.Pair)).Succeeded().Output;
        Assert.Matches(@"\npaired-greedy +3 +- +- +- +[\d.]+ s\n", output);
        Assert.Contains("The lowest total cost is 3, found by all of them.\nIt is optimal.", output);
        Assert.Equal(3, Run.Of("compare", folder.Model(Models.Islands)).ExitCode);
    }

    [Theory]
    [InlineData("gluttonous")]
    [InlineData("gluttonous-contract")]
    [InlineData("timed-gluttonous")]
    [InlineData("timed-primal-dual")]
    [InlineData("paired-greedy")]
    public void A_greedy_design_is_certified_by_the_moats_of_gw(string algorithm)
    {
        Run.Of("solve", Forest, "--algorithm", algorithm, "--certificate", "-o", folder["result.json"]).Succeeded();
        var verified = Run.Of("verify", Forest, folder["result.json"], "--json").Succeeded();
        var bound = Run.Of("solve", Forest, "--algorithm", "gw", "--json").Number("lowerBound");
        Assert.InRange(verified.Number("provenBound"), bound * (1 - 1e-9), verified.Number("objective"));
    }

    [Fact]
    public Task Sharing()
    {
        var village = folder.Model(Models.Village);
        var trunk = folder.Write("trunk.netdesign", """
            graph { r -- j : 10; j -- a : 1; j -- b : 1 }
            root r
            serve a else pay 20
            serve b else pay 2
            """);
        var pairs = folder.Write("pairs.netdesign", "graph { a -- b : 8; b -- c : 2 }\nconnect a, b\nconnect a, c");
        return folder.Snapshot(
            ["share", village],
            ["share", trunk],
            ["share", trunk, "--json"],
            ["share", pairs, "--method", "uni-strict"],
            ["share", pairs, "--method", "strict", "--json"],
            ["share", village, "--method", "strict"],
            ["share", folder.Write("none.netdesign", "graph { a -- b : 8 }\nconnect a, b else pay 1")],
            ["share", folder.Write("rootless.netdesign", "graph { a -- b : 8 }\nserve a else pay 1")],
            ["share", folder.Write("twice.netdesign", "graph { a -- b : 1; a -- b : 2 }\nconnect a, b twice")],
            ["share", folder.Write("fork.netdesign", ScenarioTests.Fork)]);
    }

    [Fact]
    public void Bills_add_up_to_the_build_cost()
    {
        var shares = Run.Of("share", Forest, "--json").Succeeded().Json.GetProperty("shares").EnumerateArray();
        var cost = Run.Of("solve", Forest, "--json").Number("buildCost");
        Assert.Equal(cost, shares.Sum(share => share.GetProperty("share").GetDouble()), 1e-6);
    }

    [Fact]
    public void The_help_lists_the_algorithms_without_pushing_the_rest_off_the_screen() =>
        Assert.Matches(@"--algorithm <NAME> {1,30}Use one[\s\S]*paired-greedy", Run.Of("share", "--help").Output);

    [Fact]
    public void Check_gives_the_proof_of_a_function_as_json()
    {
        var model = Folder.InRepository("examples", "point-to-point.netdesign");
        var function = Run.Of("check", model, "--json").Succeeded().Json.GetProperty("functions")[0];
        Assert.True(function.GetProperty("proven").GetBoolean());
        Assert.Contains("a sum that is not zero", function.GetProperty("proof").GetString());
    }
}
