using System.Text.Json.Nodes;

namespace NetDesign.Dsl.Cli.Tests;

public sealed class ScenarioTests : IDisposable
{
    /// <summary>The trunk is built now and one branch later: 10 + 1.5 × (2 + 4) / 2.</summary>
    public const string Fork = """
        param later = 1.5
        param boom = 0.5
        graph { hub -- fork : 10; fork -- east : 2; fork -- west : 4 }
        inflation later
        scenario boom : boom { connect hub, east }
        scenario "=flat" : 1 - boom { connect hub, west }
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Planning()
    {
        var model = folder.Model(Fork);
        var many = folder.Write("many.netdesign", """
            graph { for i in 1..5 { hub -- i : i } }
            root hub
            inflation 2
            for n in 1..5 { scenario $"up to {n}" : 1 / 5 { for i in 1..n { serve i } } }
            """);
        return folder.Snapshot(
            ["check", model],
            ["solve", model],
            ["solve", model, "--json"],
            ["solve", model, "--certificate", "-o", folder["plan.json"]],
            ["verify", model, folder["plan.json"]],
            ["verify", model, folder["plan.json"], "--set", "later=2"],
            ["sweep", model, "later=1..3"],
            ["solve", many]);
    }

    [Fact]
    public void The_csv_says_when_each_edge_is_built()
    {
        Run.Of("solve", folder.Model(Fork), "-o", folder["plan.csv"]).Succeeded();
        Assert.Equal(
            [
                "id,from,to,cost,existing,scenario", "0,hub,fork,10,false,", "1,fork,east,2,false,boom",
                "2,fork,west,4,false,'=flat",
            ],
            File.ReadLines(folder["plan.csv"]));
    }

    [Fact]
    public void Dropping_a_common_demand_saves_its_edges_in_every_scenario()
    {
        var model = folder.Model(Fork + "\ngraph { hub -- shed : 7 }\nconnect hub, shed");
        var saved = Run.Of("solve", model, "--json").Number("objective") - 14.5;
        Assert.Contains(
            $"Dropping this demand in every scenario would save {saved} of expected cost.",
            Run.Of("explain", model, "shed").Succeeded().Output);
    }

    [Fact]
    public void A_map_is_said_to_hold_only_the_first_stage()
    {
        var model = folder.Model(Fork + "\ngraph { node hub { x = 0; y = 0 }; node fork { x = 1; y = 1 } }");
        Assert.Contains("only what to build now", Run.Of("solve", model, "-o", folder["a.geojson"]).Succeeded().Errors);
    }

    [Theory]
    [InlineData("root a, d\nserve b\nscenario x : 0.2 { serve c }\nscenario y : 0.8 { }", 0)]
    [InlineData("serve a\nserve c\nscenario x : 1 { }", 0)]
    [InlineData("root a\nconnect b, c\nscenario x : 0 { serve d }\nscenario y : 1 { connect a, b, d }", 0)]
    [InlineData("scenario x : 1 { }", 0)]
    [InlineData("scenario x : 1 { connect a, far }", 3)]
    public void An_honest_plan_passes_and_every_node_is_explained(string demands, int exitCode)
    {
        var model = folder.Model(
            $"graph {{ a -- b : 1.1; b -- c : 2; c -- d : 3; node far }}\ninflation 1.7\n{demands}");
        foreach (var algorithm in new[] { "auto", "boosted-sampling" })
        {
            var run = Run.Of("solve", model, "--algorithm", algorithm, "--certificate", "-o", folder["plan.json"]);
            Assert.Equal(exitCode, run.ExitCode);
            Assert.False(
                Run.Of("verify", model, folder["plan.json"], "--json").Succeeded().Json.GetProperty("boundChecked")
                    .GetBoolean());
        }

        Assert.All("a b c d far".Split(' '), node => Assert.Equal(exitCode, Run.Of("explain", model, node).ExitCode));
    }

    [Fact]
    public void A_false_plan_is_refused()
    {
        var model = folder.Model(Fork);
        var honest = Run.Of("solve", model, "--json").Output;
        (Action<JsonNode> Change, string Reason)[] changes =
        [
            (plan => plan["scenarios"][0]["edges"] = new JsonArray(), "not met in scenario 'boom'"),
            (plan => plan["scenarios"][0]["edges"].AsArray().Add(plan["edges"][0].DeepClone()), "now, and again"),
            (plan => plan["scenarios"][0]["cost"] = 2, "the cost of scenario 'boom'"),
            (plan => plan["scenarios"][0]["probability"] = 0.1, "with probability 0.5"),
            (plan => plan["scenarios"].AsArray().RemoveAt(1), "and the model 2"),
            (plan => plan["objective"] = 10, "objective is given as 10"),
        ];
        Assert.All(changes, each =>
        {
            var plan = JsonNode.Parse(honest);
            each.Change(plan);
            var run = Run.Of("verify", model, folder.Write("plan.json", plan.ToJsonString()));
            Assert.Equal(1, run.ExitCode);
            Assert.Contains(each.Reason, run.Errors);
        });
    }
}
