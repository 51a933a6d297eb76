using System.Text.Json.Nodes;

namespace NetDesign.Dsl.Cli.Tests;

public class ForgeryTests
{
    private const string Triangle = "graph { a -- b : 10; b -- c : 10; c -- a : 10 }\nconnect a, b, c";
    private const string Square = "graph { a -- b : 1; b -- c : 2; c -- d : 1; d -- a : 2 }\n";
    private const string Prizes = "graph { a -- b : 10; b -- c : 10 }\nroot a\nserve b else pay 2\nserve c else pay 3";

    [Theory]
    [InlineData("objective", "1560", "objective is given as 1560, but is 1560.75")]
    [InlineData("objective", "1560.750001", "objective is given as")]
    [InlineData("buildCost", "1", "buildCost is given as 1")]
    [InlineData("penaltyCost", "0", "penaltyCost is given as 0")]
    [InlineData("lowerBound", "1561", "is above the objective")]
    [InlineData("lowerBound", "1500", "it says optimal, but")]
    [InlineData("gap", "0.5", "the gap does not follow")]
    [InlineData("status", "\"infeasible\"", "building every edge meets the demands")]
    [InlineData("schema", "2", "schema 1")]
    [InlineData("edges/1/id", "99", "the model has no edge 99")]
    [InlineData("edges/1/id", "0", "edge 0 is listed twice")]
    [InlineData("edges/1/to", "\"farm\"", "edge 1 joins 'cross' and 'école'")]
    [InlineData("edges/1/cost", "1", "edge 1 costs 1200.5")]
    [InlineData("edges/1/existing", "true", "edge 1 is not an existing one")]
    [InlineData("edges/1", null, "no path joins 'exchange' and 'école'")]
    [InlineData("nodes/1", null, "'cross' is in the design, but is not listed")]
    [InlineData("nodes/1", "\"pier\"", "'pier' is listed twice, or is not in the design")]
    [InlineData("unserved/0", null, "'farm' is neither served nor listed")]
    [InlineData("unserved/0/nodes/0", "\"Town Hall\"", "is not a demand that pays")]
    [InlineData("unserved/0/penalty", "1", "the penalty of 'farm' is 250")]
    [InlineData("unserved/0/reason", "\"unreachable\"", "should be too-costly")]
    [InlineData("certificate/model", "\"sha256:0\"", "for another model")]
    [InlineData("certificate/bound", "1561", "are said to prove 1561")]
    public void A_false_member_is_refused(string path, string? value, string reason)
    {
        using var solved = new Solved(Models.Village);
        solved.Verify().Succeeded();
        var steps = path.Split('/');
        var parent = steps[..^1].Aggregate(
            solved.Result, (node, step) => int.TryParse(step, out var at) ? node[at] : node[step]);
        if (!int.TryParse(steps[^1], out var index))
            parent[steps[^1]] = JsonNode.Parse(value);
        else if (value is null)
            parent.AsArray().RemoveAt(index);
        else
            parent[index] = JsonNode.Parse(value);

        solved.AssertRefused(reason);
    }

    [Fact]
    public void A_bound_beyond_the_duals_is_refused()
    {
        using var solved = new Solved(Triangle, "--algorithm", "gw");
        solved.Claim(16);

        solved.AssertRefused("16 is beyond the 15 that the duals prove");
        Assert.False(solved.Verify("--json").Json.GetProperty("valid").GetBoolean());
    }

    [Theory]
    [InlineData(Triangle, "gw", "they exceed the costs of edges")]
    [InlineData(Triangle, "gw-pcst", "they exceed the costs of edges")]
    [InlineData(Prizes, "gw-pcst", "no demand pays")]
    [InlineData(Prizes, "pcsf3", "no demand pays")]
    public void Widened_moats_are_refused(string model, string algorithm, string reason)
    {
        using var solved = new Solved(model, "--algorithm", algorithm);
        var widths = solved.Certificate["widths"].AsArray();
        for (var set = 0; set < widths.Count; set++)
            widths[set] = (double)widths[set] * 1.000001;
        foreach (var payment in solved.Certificate["payments"]?.AsArray() ?? [])
            payment[3] = (double)payment[3] * 1.000001;

        solved.AssertRefused(reason);
    }

    [Theory]
    [InlineData(Triangle, "no demand pays", """
        "form": "moats", "innermost": [0, 0, 0], "parents": [-1], "widths": [5], "payments": []
        """)]
    [InlineData(Prizes, "no demand pays", """
        "form": "moats", "innermost": [0, 0, 0], "parents": [-1], "widths": [5],
        "payments": [[0, 0, 1, 2], [0, 0, 2, 3]]
        """)]
    [InlineData(Prizes, "must come before its parent", """
        "form": "moats", "innermost": [0, 1, 1], "parents": [1, 0], "widths": [5, 0], "payments": []
        """)]
    [InlineData(Prizes, "prove only 0", """
        "form": "prize-moats", "root": 0, "innermost": [0, -1, -1], "parents": [-1], "widths": [5]
        """)]
    [InlineData("graph { a -- b : 10 }\nserve a else pay 9\nserve b else pay 9", "prove only 0", """
        "form": "prize-moats", "innermost": [0, -1], "parents": [-1], "widths": [5]
        """)]
    [InlineData(Prizes, "no demand pays", """ "form": "ascent", "root": 0, "scale": 1, "steps": [[1, 1, 5]] """)]
    [InlineData(Prizes, "that it is not in", """ "form": "ascent", "root": 0, "scale": 1, "steps": [[1, 0, 5]] """)]
    [InlineData(Prizes, "prove only 0", """ "form": "ascent", "root": 0, "scale": 1, "steps": [[0, 0, 5]] """)]
    [InlineData(Prizes, "must name a root", """ "form": "ascent", "scale": 1, "steps": [[1, 1, 2], [2, 2, 3]] """)]
    public void Invented_duals_are_refused(string model, string reason, string duals)
    {
        using var solved = new Solved(model);
        solved.Result["certificate"] = JsonNode.Parse(
            $$"""{ "model": "{{solved.Certificate["model"]}}", "bound": 5, {{duals}} }""");

        solved.AssertRefused(reason);
    }

    [Theory]
    [InlineData("connect a, b twice", "no two separate paths join 'a' and 'b'")]
    [InlineData("proper Odd(S) => S.Count % 2 == 1\nrequire Odd", "Odd needs an edge out of the component")]
    public void A_design_that_lacks_an_edge_is_refused(string demand, string reason)
    {
        using var solved = new Solved(Square + demand);
        solved.Verify().Succeeded();
        solved.Result["edges"].AsArray().RemoveAt(0);

        solved.AssertRefused(reason);
    }

    [Fact]
    public void A_moat_on_which_the_function_is_false_is_refused()
    {
        using var solved = new Solved(Square + "proper Odd(S) => S.Count % 2 == 1\nrequire Odd");
        solved.Certificate["innermost"] = new JsonArray(0, 0, -1, -1);
        solved.Certificate["parents"] = JsonNode.Parse("[-1]");
        solved.Certificate["widths"] = JsonNode.Parse("[1]");

        solved.AssertRefused("no demand pays");
    }

    [Fact]
    public void A_result_for_another_function_is_refused()
    {
        using var solved =
            new Solved(Square + "param size = 4\nproper Uneven(S) => S.Count % size != 0\nrequire Uneven");

        solved.Verify().Succeeded();
        Assert.Contains("for another model", solved.Verify("--set", "size=2").Errors);
    }

    [Fact]
    public void Two_trees_are_refused_where_there_is_no_root()
    {
        using var solved = new Solved(
            "graph { a -- b : 1; c -- d : 1 }\n" + string.Concat("abcd".Select(node => $"serve {node} else pay 5\n")));
        solved.Result["nodes"] = JsonNode.Parse("""["a", "b", "c", "d"]""");
        solved.Result["edges"] = JsonNode.Parse(
            """[{ "id": 0, "from": "a", "to": "b", "cost": 1 }, { "id": 1, "from": "c", "to": "d", "cost": 1 }]""");

        solved.AssertRefused("several pieces");
    }

    [Fact]
    public void A_result_for_other_settings_names_them()
    {
        using var solved = new Solved(Models.Village, "--set", "lane=901");

        solved.AssertRefused("it was solved with --set 'lane=901'");
        solved.Verify("--set", "lane=901.0").Succeeded();
    }

    [Fact]
    public void An_ascent_that_would_take_quadratic_time_is_refused()
    {
        using var solved = new Solved(
            "graph { for i in 1..3000 { hub -- $\"n{i}\" : 1e9; rim -- $\"n{i}\" : 1e9 } }\nconnect hub, rim");
        var steps = string.Join(',', Enumerable.Repeat("[0,0,1],[2,2,1]", 10_000));
        solved.Result["certificate"] = JsonNode.Parse($$"""
            { "model": "{{solved.Certificate["model"]}}", "form": "ascent", "root": 0, "scale": 1,
            "steps": [{{steps}}] }
            """);

        solved.AssertRefused("more work to replay");
    }

    [Fact]
    public void What_is_not_a_result_gets_a_plain_message()
    {
        using var solved = new Solved(Models.Village);
        string[] texts =
        [
            "", "null", "[]", "{}", "\0\0\0", new string('[', 100_000), """{ "\ud800": 1, "\ud800": 2 }""",
            """{ "schema": 1, "status": "\ud800" }""", """{ "schema": 1e999 }""",
            solved.Text.Replace("\"schema\": 1", "\"schema\": 1, \"objective\": 1"),
            .. Enumerable.Range(1, 19).Select(part => solved.Text[..(solved.Text.Length * part / 20)]),
        ];
        foreach (var run in texts.Select(text => solved.VerifyText(text)))
        {
            Assert.Equal(1, run.ExitCode);
            Assert.Contains("is refused: ", run.Errors);
        }
    }

    [Theory]
    [MemberData(nameof(HonestResultTests.Kinds), MemberType = typeof(HonestResultTests))]
    public void No_mutation_crashes_or_proves_a_false_bound(string kind)
    {
        string[] values =
        [
            "-1", "0", "1", "2", "3", "0.5", "7", "5e-324", "1e150", "1e308", "2147483648",
            "null", "[]", "{}", "\"n1\"",
        ];
        for (var seed = 0; seed < 4; seed++)
        {
            using var solved = new Solved(RandomModels.Of(kind, seed), "--effort", seed % 2 == 0 ? "fast" : "normal");
            var random = new Random(seed);
            for (var trial = 0; trial < 40; trial++)
            {
                var result = solved.Result.DeepClone();
                var places = Descendants(trial % 2 == 0 ? result : result["certificate"]);
                places[random.Next(places.Count)].ReplaceWith(JsonNode.Parse(values[random.Next(values.Length)]));
                var run = solved.VerifyText(result.ToJsonString(), "--json");
                Assert.True(
                    run.ExitCode == 0 || run.Errors.Contains("is refused: "), run.Errors + result.ToJsonString());
                if (run.ExitCode == 0 && run.Json.GetProperty("provenBound").ToString() != "")
                    Assert.True(run.Number("provenBound") <= (double)solved.Result["objective"] * (1 + 1e-14));
            }
        }
    }

    private static List<JsonNode> Descendants(JsonNode top)
    {
        List<JsonNode> found = [top];
        for (var next = 0; next < found.Count; next++)
        {
            var children = found[next] is JsonObject members
                ? members.Select(member => member.Value)
                : found[next] as JsonArray;
            found.AddRange(children?.Where(child => child is not null) ?? []);
        }

        return found[1..];
    }
}
