using static NetDesign.Dsl.Parser.Tests.Support;

namespace NetDesign.Dsl.Parser.Tests;

public class GrammarTests
{
    [Fact]
    public Task The_whole_language_parses() => Snapshot(Outline(ParseClean(WholeLanguage)));

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Every_line_end_gives_the_same_tree(string lineEnd) =>
        Assert.Equal(Outline(Parse(WholeLanguage)), Outline(ParseClean(WholeLanguage.Replace("\n", lineEnd))));

    [Fact]
    public void Comments_are_kept_once_each_and_in_order()
    {
        var tree = ParseClean(
            "// a\ngraph { /* b */\n x -- y : 1 // c\n // d\n y -- z : 1 + /* e */ 2 }\nroot x,\n// f\ny");
        Assert.Equal(
            ["// a", "/* b */", "// c", "// d", "/* e */", "// f"], tree.Comments.Select(tree.Source.Substring));
    }

    [Fact]
    public void No_keyword_is_reserved()
    {
        foreach (var word in StatementForms.Keywords.Concat(["else", "pay", "twice", "in", "where", "is", "true"]))
        {
            var tree = ParseClean($$"""
                graph { {{word}} -- {{word}} : 1 + 1; existing {{word}} -- {{word}}; node {{word}}
                  for {{word}} in {{word}} { {{word}}.a -- {{word}}["b"] : 1 } }
                param {{word}} = 1
                connect {{word}},
                  {{word}} twice
                serve {{word}} else pay 1
                """);
            var edge = Assert.IsType<EdgeSyntax>(Assert.IsType<GraphSyntax>(tree.Statements[0]).Body[0]);
            Assert.Equal((word, word), (edge.From.Text, edge.To.Text));
            var connect = Assert.IsType<ConnectSyntax>(tree.Statements[2]);
            Assert.Equal([word, word], connect.Nodes.Select(node => node.Text));
        }
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("\uFEFFroot a", 1)]
    [InlineData(";;root a;;root -3;", 2)]
    [InlineData("graph\n{\n a --\n b :\n 3\n}", 1)]
    [InlineData("table t = \"t.csv\"\n{\n a = 1, b = 2\n}\nroot a", 2)]
    [InlineData("for i in 1..2 { for j in i..2 { graph { i -- j : 1 } scenario $\"s{i}\" : 1 / 2 { serve i } } }", 1)]
    [InlineData("proper F(S) =>\n  S.Count > 1 &&\n\n  S.Count < 3\nrequire F", 2)]
    [InlineData("root 9223372036854775807123, नमस्ते, 𠮷田", 1)]
    public void Layout_is_free(string text, int statements) =>
        Assert.Equal(statements, ParseClean(text).Statements.Count);

    [Fact]
    public void Every_shared_case_parses()
    {
        var models = Directory.GetFiles(CasesFolder(), "*.netdesign", SearchOption.AllDirectories);
        Assert.NotEmpty(models);
        Assert.All(models, path => ParseClean(File.ReadAllText(path)));
    }

    [Fact]
    public void Blocks_nest_up_to_the_limit_and_no_further()
    {
        static string Loops(int depth) => Repeat("for i in t {\n", depth) + new string('}', depth);

        ParseClean(Loops(SyntaxTree.MaxNesting));
        Assert.Equal("ND0022", Assert.Single(Parse(Loops(SyntaxTree.MaxNesting + 1)).Diagnostics).Code);
        Assert.Equal("ND0022", Assert.Single(Parse(Loops(100_000)).Diagnostics).Code);
    }

    private static string CasesFolder()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Dsl.sln")))
            folder = Path.GetDirectoryName(folder);
        return Path.Combine(folder, "tests", "cases");
    }
}
