namespace NetDesign.Dsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public sealed class CompletionTests(Editor editor)
{
    private const string Head = """
        param rate = 2
        table streets = "streets.csv"
        proper Odd(S) => S.Count % 2 == 1
        graph { node well { load = 1 }; well -- "Old Barn" : 1 }

        """;

    [Theory]
    [InlineData("‸", "param table graph connect serve", "existing well")]
    [InlineData("graph {\n  ‸\n}", "existing node for well", "param connect")]
    [InlineData("for i in 1..3 { ‸ }", "serve graph", "param")]
    [InlineData("connect well, ‸", "well", "rate param")]
    [InlineData("serve we‸", "well", "we rate")]
    [InlineData("graph { for i in 1..3 { well -- ‸", "i well", "rate")]
    [InlineData("graph { root -- ‸", "well", "rate")]
    [InlineData("connect well, well ‸", "twice", "well")]
    [InlineData("serve well else ‸", "pay", "well")]
    [InlineData("serve well else pay 2 * ‸", "rate Sqrt", "well streets")]
    [InlineData("graph { a -- b : Max(1,\n ra‸", "rate", "well")]
    [InlineData("param broken = (1 +\nconnect ‸", "well", "rate")]
    [InlineData("for i in 1..3 { serve $\"n{‸", "i rate", "well")]
    [InlineData("for i in 1..3 { }\nparam p = ‸", "rate", "i")]
    [InlineData("for s in ‸", "streets", "well")]
    [InlineData("for s in streets ‸", "where", "streets")]
    [InlineData("for s in streets where s.‸", "from to length_m kind", "rate")]
    [InlineData("graph {\n for s in streets {\n s.from -- s.‸\n }\n}", "from to", "well")]
    [InlineData("graph { for s in streets { s.from -- s.to : 2 * s.len‸ } }", "length_m", "rate")]
    [InlineData("for s in streets where s.kind.‸", "StartsWith", "kind")]
    [InlineData("proper F(T) => T.‸", "Count Sum Min Max Any All Contains", "load")]
    [InlineData("proper F(S) => V.Sum(v => v.‸", "load", "Sum")]
    [InlineData("proper F(S) => S.Contains(‸", "well", "rate")]
    [InlineData("require ‸", "Odd", "rate")]
    [InlineData("table t = \"a.csv\" { ‸", "columns separator", "rate")]
    [InlineData("graph { node a { x = 1; ‸", "load y", "rate")]
    [InlineData("graph { for r in streets { along r : ‸", "length rate r", "well")]
    public async Task What_can_stand_at_the_cursor_is_offered(string text, string wanted, string unwanted)
    {
        using var model = await editor.Open(Head + text);

        var labels = (await model.List("completion")).Select(item => (string)item["label"]).ToHashSet();

        Assert.Superset(wanted.Split(' ').ToHashSet(), labels);
        Assert.Empty(labels.Intersect(unwanted.Split(' ')));
    }

    [Theory]
    [InlineData("// connect ‸")]
    [InlineData("param p = \"a ‸ b\"")]
    [InlineData("serve $\"we‸ll\"")]
    [InlineData("param ‸")]
    public async Task Nothing_is_offered_in_prose_or_for_a_new_name(string text)
    {
        using var model = await editor.Open(Head + text);

        Assert.Empty(await model.List("completion"));
    }

    [Theory]
    [InlineData("serve Ol‸d", "Old Barn", "serve \"Old Barn\"")]
    [InlineData("serve \"Old ‸\"", "Old Barn", "serve \"Old Barn\"")]
    [InlineData("serve \"Old ‸", "Old Barn", "serve \"Old Barn\"")]
    [InlineData("for s in streets where s[\"‸\"]", "Length (m)", "for s in streets where s[\"Length (m)\"]")]
    public async Task A_choice_is_written_as_its_place_needs(string text, string label, string expected)
    {
        using var model = await editor.Open(Head + text);

        var item = (await model.List("completion")).Single(each => (string)each["label"] == label);

        Assert.Equal(Head + expected, model.With([item["textEdit"]]));
    }

    [Fact]
    public async Task Nodes_from_data_are_offered_while_the_text_is_broken()
    {
        using var model = await editor.Open(
            "table t = \"streets.csv\"\ngraph { for s in t { s.from -- s.to : 1 } }\nconnect mill, ‸farm");
        model.Replace("farm", "");
        Assert.NotEmpty(await model.Diagnose());

        Assert.Equal(
            ["mill", "farm", "Town Hall"], (await model.List("completion")).Select(each => (string)each["label"]));
    }

    [Fact]
    public async Task A_long_list_is_narrowed_to_what_has_been_typed()
    {
        using var model = await editor.Open("graph { for i in 1..5000 { i -- 0 : 1 } }\nconnect 0, 4999‸");

        var list = await model.Ask("completion");

        Assert.True((bool)list["isIncomplete"]);
        Assert.Equal("4999", (string)Assert.Single(list["items"].AsArray())["label"]);
    }
}
