using System.Xml.Linq;

namespace NetDesign.Dsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public sealed class PreviewTests(Editor editor)
{
    private const string Star = """
        graph { hub -- near : 1; hub -- far : 50; hub -- must : 2; for i in 1..3 { hub -- i : 10 * i } }
        root hub
        serve must
        serve near else pay 5
        serve far else pay 7
        for i in 1..3 { serve i else pay 15 }
        """;

    [Fact]
    public async Task The_lens_sums_up_the_design_and_follows_edits()
    {
        using var model = await editor.Open(Star);

        var command = Assert.Single(await model.List("codeLens"))["command"];
        model.Replace("far : 50", "far : 3");

        Assert.Equal(
            "prize-collecting-tree · 7 nodes, 6 edges · gw-pcst · objective 50 · gap 0% (optimal)",
            (string)command["title"]);
        Assert.Equal(
            ("netdesign.showPreview", model.Uri), ((string)command["command"], (string)command["arguments"][0]));
        Assert.Contains("objective 46", (string)(await model.List("codeLens"))[0]["command"]["title"]);
        Assert.NotNull((await editor.Server.Next("workspace/codeLens/refresh"))["id"]);
    }

    [Theory]
    [InlineData(Star, "2 served|3 served|4 pays 7|5 1 served, 2 pay 30")]
    [InlineData("graph { a -- b : 1; c -- d : 9 }\nconnect a, b\nconnect d, c else pay 2", "1 served|2 pays 2")]
    [InlineData("graph { a -- b : 1 }\ninflation 2\nscenario boom : 1 { connect a, b }", "2 served")]
    [InlineData("graph { a -- b : 1 }\nconnect a, c", "")]
    public async Task Each_demand_says_whether_it_is_served(string text, string expected)
    {
        using var model = await editor.Open(text);

        var hints = (await model.List("inlayHint")).Select(hint => $"{hint["position"]["line"]} {hint["label"]}");

        Assert.Equal(expected, string.Join('|', hints));
    }

    [Theory]
    [InlineData(Star, "objective 50")]
    [InlineData("graph { hub -- near : 1; node far }\nconnect hub, far", "infeasible")]
    public async Task The_preview_draws_the_graph_and_sums_it_up(string text, string summary)
    {
        using var model = await editor.Open(text);

        var preview = await model.Preview();

        var svg = XElement.Parse((string)preview["svg"]);
        Assert.Equal("svg", svg.Name.LocalName);
        Assert.Contains(svg.Descendants(), element => element.Value == "hub");
        Assert.Contains(summary, (string)preview["summary"]);
    }

    [Theory]
    [InlineData("graph { a -- b : 1 }\nconnect a, c", "the model has 1 error")]
    [InlineData("", "the graph has no nodes")]
    public async Task With_nothing_to_draw_the_summary_says_why(string text, string reason)
    {
        using var model = await editor.Open(text);

        Assert.Equal($$"""{"svg":null,"summary":"{{reason}}"}""", (await model.Preview()).ToJsonString());
    }

    [Fact]
    public async Task A_design_that_refutes_a_function_brings_an_error()
    {
        using var model = await editor.Open("""
            graph { for i in 1..3000 { node i { load = i % 2 * 2 - 1; size = i }; i -- $"{i + 1}" : 1 } }
            proper F(S) => S.Sum(v => v.load) != 0 || S.Count(v => v.size > 0) == 4 && S.Sum(v => v.size) == 10
            require F
            """);
        Assert.Equal(["ND1424"], model.Codes);

        await model.Diagnose();

        Assert.Equal(["ND1424", "ND1423"], model.Codes);
        Assert.Contains("not proper", (string)(await model.List("codeLens"))[0]["command"]["title"]);
    }

    [Fact]
    public async Task A_graph_that_is_too_large_is_checked_and_not_solved()
    {
        using var model = await editor.Open("graph { for i in 1..300_000 { 0 -- i : 1 } }\nconnect 1, 2");

        Assert.Contains("too large to solve", (string)(await model.List("codeLens"))[0]["command"]["title"]);
    }

    [Fact]
    public async Task An_edit_overtakes_the_work_on_a_huge_model()
    {
        using var model = editor.Start("graph { for i in 1..24_000_000 { 0 -- 1 : Pow(Log(i), 0.3) } }");
        var preview = model.Preview();

        Assert.Single(await model.List("documentSymbol"));
        model.Rewrite("graph { a -- b : 4 }\nconnect a, b");

        Assert.Empty(await model.Diagnose());
        Assert.Contains("objective 4", (string)(await preview)["summary"]);
    }
}
