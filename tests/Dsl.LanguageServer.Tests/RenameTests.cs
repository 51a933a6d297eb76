namespace NetDesign.Dsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public sealed class RenameTests(Editor editor)
{
    private const string FromData = "table t = \"streets.csv\"\ngraph { for s in t { s.from -- s.to : 1 } }\n";

    [Theory]
    [InlineData("graph { ‸a -- b : 1 }\r\nconnect \"a\", b // a", "c", "graph { c -- b : 1 }\r\nconnect \"c\", b // a")]
    [InlineData(
        "graph { ‸a -- b : 1 }\nroot a", "Town \"😀\"",
        "graph { \"Town \\\"😀\\\"\" -- b : 1 }\nroot \"Town \\\"😀\\\"\"")]
    [InlineData(
        "graph { ‸a -- 2 : 1; for i in 3..4 { a -- i : 1 } }", "i",
        "graph { \"i\" -- 2 : 1; for i in 3..4 { \"i\" -- i : 1 } }")]
    [InlineData("param ‸k = 1\ngraph { a -- $\"k{k}\" : k + 1 }", "n", "param n = 1\ngraph { a -- $\"k{n}\" : n + 1 }")]
    [InlineData(
        "graph { for ‸i in 1..2 { i -- a : i }; for i in 3..4 { i -- a : 1 } }", "j",
        "graph { for j in 1..2 { j -- a : j }; for i in 3..4 { i -- a : 1 } }")]
    [InlineData(
        "table ‸t = \"streets.csv\"\ngraph { for s in t { node s.to } }", "u",
        "table u = \"streets.csv\"\ngraph { for s in u { node s.to } }")]
    [InlineData(
        "table t = \"streets.csv\"\ngraph { for s in t { node ‸s[\"to\"] } }", "r",
        "table t = \"streets.csv\"\ngraph { for r in t { node r[\"to\"] } }")]
    [InlineData("proper F(S) => S.Count < 0\nrequire ‸F", "G", "proper G(S) => S.Count < 0\nrequire G")]
    [InlineData(
        "graph { node a { ‸w = 0 } }\nproper F(S) => S.Sum(v => v.w) != 0", "z",
        "graph { node a { z = 0 } }\nproper F(S) => S.Sum(v => v.z) != 0")]
    public async Task A_name_changes_wherever_it_is_used(string text, string name, string expected)
    {
        using var model = await editor.Open(text);

        var response = await model.Rename(name);

        Assert.Null(response["error"]);
        Assert.Equal(expected, model.With(response["result"]["changes"][model.Uri].AsArray()));
    }

    [Theory]
    [InlineData("graph { ‸a -- b : 1 }", "b", "already stands for")]
    [InlineData("param ‸k = 1\nparam n = 2", "n", "already stands for")]
    [InlineData("param ‸k = 1", "two words", "cannot be a name")]
    [InlineData("param ‸k = 1", "true", "cannot be a name")]
    [InlineData("graph { for ‸i in 1..2 { i -- hub : 1 } }", "hub", "already stands for")]
    [InlineData("param k = 1\ngraph { for ‸i in 1..2 { i -- a : 1 } }", "k", "after the rename")]
    [InlineData("param ‸k = 1\nproper F(S) => S.Sum(v => k) > 0", "v", "already stands for")]
    [InlineData("graph { node a { ‸x = 1 } }", "east", "where a node is")]
    [InlineData("graph { ‸n1 -- a : 1; $\"n{1}\" -- a : 2 }", "b", "also named by")]
    [InlineData(FromData + "graph { ‸mill -- pond : 1 }", "forge", "also named by")]
    [InlineData(FromData + "graph { mill -- ‸pond : 1 }", "farm", "already names a node")]
    [InlineData(FromData + "connect ‸mill, farm", "forge", "no node 'forge'")]
    [InlineData(FromData + "for s in t { serve s.‸to }", "end", "named by its data file")]
    [InlineData("param ‸k = 1\nparam n k", "j", "syntax errors")]
    public async Task A_rename_that_would_change_the_meaning_is_refused(string text, string name, string reason)
    {
        using var model = await editor.Open(text);

        Assert.Contains(reason, (string)(await model.Rename(name))["error"]?["message"]);
    }

    [Fact]
    public async Task The_editor_is_told_which_name_it_would_rename()
    {
        using var model = await editor.Open("graph { \"Old ‸Barn\" -- b : 1 }");

        var target = await model.Ask("prepareRename");

        Assert.Equal(("\"Old Barn\"", "Old Barn"), (model.TextIn(target["range"]), (string)target["placeholder"]));
    }
}
