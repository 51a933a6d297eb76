namespace NetDesign.Dsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public sealed class NavigationTests(Editor editor)
{
    private const string Sound = """
        param rate = 2 * 3
        table streets = "streets.csv"
        graph {
          node mill { load = 4 }
          for s in streets { s.from -- s.to : Sqrt(s.length_m) * rate }
        }
        proper Apart(S) => S.Contains("mill") != S.Contains("farm")
        require Apart
        """;

    [Theory]
    [InlineData("* rate", "value is 6.")]
    [InlineData("in streets", "2 rows, with the columns from, to, length\\_m and kind")]
    [InlineData("s.length_m", "\"Length (m)\", of numbers: 120, 80")]
    [InlineData("node mill", "1 edge; load = 4")]
    [InlineData("require Apart", "Proper, proven")]
    [InlineData("S.Contains", "Whether the set holds")]
    [InlineData("Sqrt", "square root")]
    [InlineData("require", "An edge must leave")]
    public async Task Hover_says_what_a_word_is(string before, string expected)
    {
        using var model = await editor.Open(
            Sound.Insert(Sound.IndexOf(before, StringComparison.Ordinal) + before.Length - 1, "‸"));

        var contents = (await model.Ask("hover"))["contents"];

        Assert.Equal("markdown", (string)contents["kind"]);
        Assert.Contains(expected, (string)contents["value"]);
    }

    [Theory]
    [InlineData("graph { a -- b : ‸k }\nparam «k» = 1")]
    [InlineData("serve ‸b\ngraph { a -- «b» : 1; b -- c : 1 }")]
    [InlineData("graph { a -- ‸b : 1; node «\"b\"» }")]
    [InlineData("for i in 1..2 { }\nfor «i» in 1..2 { serve $\"n{‸i}\" }")]
    [InlineData("require ‸F\nproper «F»(S) => false")]
    public async Task Definition_finds_the_declaration(string marked)
    {
        using var model = await editor.Open(Unmarked(marked));

        Assert.Equal(marked.Replace("‸", ""), model.Marking(await model.List("definition")));
    }

    [Fact]
    public async Task A_column_is_defined_by_its_file()
    {
        using var model = await editor.Open(Sound.Replace("s.to", "s.‸to"));

        Assert.Equal(editor.UriOf("streets.csv"), (string)Assert.Single(await model.List("definition"))["uri"]);
    }

    [Theory]
    [InlineData("graph { «‸root» -- b : 1 } // root\nroot «\"root\"»\nproper F(S) => S.Contains(«\"root\"»)")]
    [InlineData("param «‸k» = 1\ngraph { k -- $\"k{«k»:D3}{{k}}{$\"{«k»}\"}\" : «k» /* k */ + \"k\" }")]
    [InlineData("param «‸or» = 1\nparam p = «or» is 1 or 2 ? «or» : 0")]
    [InlineData("param «‸not» = 1\nparam p = «not» switch { not 1 => Max(1, «not»), not 2 => 3, _ => «not» }")]
    [InlineData("param «‸length» = 1\ngraph { for r in t { along r : length; a -- b : «length» + r.length } }")]
    [InlineData("param «‸v» = 1\nproper F(S) => S.Sum(v => v.v) > «v»")]
    [InlineData("for s in t { serve s.«‸length_m» }\nfor r in t where r[«\"Length (m)\"»] > 1 { }")]
    public async Task References_are_those_of_the_same_thing(string marked)
    {
        using var model = await editor.Open(Unmarked(marked));

        Assert.Equal(marked.Replace("‸", ""), model.Marking(await model.List("references")));
        Assert.Equal(marked.Replace("‸", ""), model.Marking(await model.List("documentHighlight")));
    }

    private static string Unmarked(string marked) => marked.Replace("«", "").Replace("»", "");
}
