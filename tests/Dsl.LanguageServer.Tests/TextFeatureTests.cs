using System.Text.Json.Nodes;

namespace NetDesign.Dsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public sealed class TextFeatureTests(Editor editor)
{
    private const string Village = """
        // Two lines
        // of comment.
        param rate = 2
        graph {
          node a
          for i in 1..3 {
            a -- i : rate
          }
        }
        connect 1,
          2
        """;

    [Fact]
    public async Task The_outline_nests_as_the_blocks_do()
    {
        using var model = await editor.Open(Village);

        Assert.Equal("rate[] graph[a[] for i in 1..3[]] connect 1, 2[]", Show(await model.List("documentSymbol")));

        static string Show(JsonArray symbols) =>
            string.Join(' ', symbols.Select(each => $"{each["name"]}[{Show(each["children"].AsArray())}]"));
    }

    [Fact]
    public async Task Comments_blocks_and_long_statements_fold()
    {
        using var model = await editor.Open(Village);

        var folds = (await model.List("foldingRange"))
            .Select(each => $"{each["startLine"]}-{each["endLine"]}{each["kind"]}");

        Assert.Equal(["0-1comment", "3-7", "5-6", "9-10"], folds);
    }

    [Theory]
    [InlineData("full")]
    [InlineData("range")]
    public async Task Words_are_coloured_by_what_they_stand_for(string extent)
    {
        using var model = await editor.Open("/* 😀\r\n*/ param k = 1\r\nroot root, $\"😀{k}\"");
        var legend = editor.Offer["semanticTokensProvider"]["legend"]["tokenTypes"];

        List<string> tokens = [];
        var (line, character) = (0, 0);
        foreach (var token in (await model.Ask($"semanticTokens/{extent}"))["data"].AsArray().GetValues<int>().Chunk(5))
        {
            (line, character) = (line + token[0], token[0] == 0 ? character + token[1] : token[1]);
            tokens.Add($"{model.Text.Split("\r\n")[line].Substring(character, token[2])} {legend[token[3]]}");
        }

        Assert.Equal(
            [
                "/* 😀 comment", "*/ comment", "param keyword", "k parameter", "= operator", "1 number", "root keyword",
                "root enumMember", "$\"😀{ string", "k parameter", "}\" string",
            ],
            tokens);
    }

    [Theory]
    [InlineData("graph {\na--b:1\n}\n\nconnect a ,b", "graph {\n  a -- b : 1\n}\n\nconnect a, b\n")]
    [InlineData("graph {\na--", "graph {\na--")]
    public async Task Formatting_lays_out_a_model_that_parses(string text, string expected)
    {
        using var model = await editor.Open(text);

        Assert.Equal(expected, model.With(await model.List("formatting")));
    }

    [Theory]
    [InlineData("graph { a -- b : 1 }\nconect a, b", "conect", "connect")]
    [InlineData("graph { \"Old Barn\" -- b : 1 }\nconnect OldBarn, b", "OldBarn", "\"Old Barn\"")]
    [InlineData("param rate = 1\ngraph { a -- b : Max(1, rtae) }", "rtae", "rate")]
    [InlineData("graph { a -- b : Sqr(2) }", "Sqr", "Sqrt")]
    [InlineData("table roads = \"streets.csv\"\ngraph { for s in raods { node s.to } }", "raods", "roads")]
    [InlineData(
        "table t = \"streets.csv\"\ngraph { for s in t { s.from -- s.to : s.lenght_m } }", "lenght_m", "length_m")]
    public async Task A_misspelt_name_has_a_fix(string text, string wrong, string right)
    {
        using var model = await editor.Open(text);

        var fix = Assert.Single(await model.List("codeAction"));

        Assert.Equal(text.Replace(wrong, right), model.With(fix["edit"]["changes"][model.Uri].AsArray()));
    }

    [Fact]
    public async Task A_name_that_is_misspelt_in_the_data_is_not_fixed_in_the_model()
    {
        using var model = await editor.Open(
            "table t = \"streets.csv\"\ngraph { mills -- farm : 1 }\nroot farm\nfor s in t { serve s.from }");

        Assert.Contains("mills", (string)Assert.Single(model.Diagnostics)["message"]);
        Assert.Empty(await model.List("codeAction"));
    }
}
