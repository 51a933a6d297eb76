using static NetDesign.Dsl.Parser.Tests.Support;

namespace NetDesign.Dsl.Parser.Tests;

/// <summary>Each model holds one mistake, so each must give exactly one message.</summary>
public class MessageTests
{
    [Fact]
    public Task Edges() => OneMessageEach(InGraph(
        "a - b : 1", "a-b : 1", "a -> b : 1", "a --> b : 1", "a <-> b", "a — b : 1", "root - a : 1", "a, b : 1",
        "a -- b", "a -- b :", "a -- b 12", "a -- b = 12", "a --", "a -- b -- c : 1", "existing a -- b : 3",
        "existing a - b", "existng a -- b", "a -- b : 1 c -- d : 2", "a -- b : 1,"));

    [Fact]
    public Task Names() => OneMessageEach(InGraph(
        "Town Hall -- b : 1", "a -- Town Hall : 1", "north-gate -- b : 1", "a -- gate-2 : 1", "node Town Hall",
        "3rd -- b : 1", "1.5 -- b : 1", "“Town Hall” -- b : 1", "'Town Hall' -- b : 1", "O'Brien -- b : 1",
        "\"Town Hall -- b : 1", "$\"n{i\" -- b : 1", "a\u200B -- b : 1", "a -- b@c : 1", "s[0] -- b : 1",
        "s. -- b : 1", "a\u00A0--\u00A0b : 1"));

    [Fact]
    public Task Expressions() => OneMessageEach(InGraph(
        "a -- b : 1,500", "a -- b : 20 000", "a -- b : 12km", "a -- b : 12 km", "a -- b : €12", "a -- b : 2 × 3",
        "a -- b : 30%", "a -- b : 2 *", "a -- b : (1 + 2", "a -- b : Max(1, 2]", "a -- b : 1 + 2)",
        "a -- b : 1\n    + 2", "a -- b : x = 1 ? 2 : 3", "a -- b : 1 # it's {cheap}", "a -- b : k switch { 1 => 2",
        "a -- b : Max(1 $,\n    2)", "for s in t where s.a and s.b {\n    s.a -- s.b : 1\n  }",
        "for s in t where s.kind == \"road {\n    s.a -- s.b : 1\n  }", "for s in t where s.kind == 'road' { node s }",
        "for s in t where (s.a > 1 {\n    s.a -- s.b : 1\n  }"));

    [Fact]
    public Task Statements() => OneMessageEach(
    [
        "conect a, b", "Connect a, b", "grpah {\n  a -- b : 1\n}", "tabel t = \"t.csv\" { sheet = \"a\" }",
        "minimise cost", "trench = 40", "param trench 40", "param trench =\nroot a", "table t = \"C:\\data\\t.csv\"",
        "param t = \"\"\"a\"\"\"", "connect a", "connect a b", "connect a and b", "connect a -- b",
        "connect a, b,\nconnect c, d", "connect a, b, c else pay 3", "connect a, b twice else pay 3",
        "connect a, b else pay 3 twice", "connect a, b twise", "connect a, b or pay 3", "connect a, b else 3",
        "connect a, b\n  else pay 3", "serve a, b", "serve a else pay", "serve Town Hall", "for i in 1 to 9 { root i }",
        "for i = 1..9 { root i }", "scenario boom { root a }", "proper F(S) = S.Count > 1", "require",
    ]);

    [Fact]
    public Task Blocks() => OneMessageEach(
    [
        "a -- b : 1\nb -- c : 2\nnode d\nconnect a, c", "a -- b : 1\n}\nconnect a, b", "node a",
        "for s in t { s.a -- s.b : 1 }", "graph {\n  a -- b : 1\n  connect a, b\n  root a\n}",
        "graph {\n  a -- b : 1\n\nconnect a, b\nfor h in t { serve h.a }",
        "graph {\n  for s in t {\n    node s\n}\nroot a",
        "graph {\n  a -- b : 1", "graph\n  a -- b : 1\n}\nroot a", "graph {\n}\n}\nroot a", "{\n  a -- b : 1\n}",
        "graph {\n  node a { x = 1\n  a -- b : 1\n}\nroot a", "graph {\n  node a { x: 1\n    y = 2\n  }\n}",
        "graph {\n  node a { x = 1 y = 2 }\n}", "graph {\n  /* a -- b : 1\n}", "for i in 1..2 { param p = i }",
        "scenario a : 1 { graph { a -- b : 1 } }", "if x > 1 {\n  connect a, b\n}",
    ]);

    [Fact]
    public void Parsing_goes_on_after_each_mistake()
    {
        var tree = Parse("graph {\n a - b : 1\n b -- c : 2\n c -- d; d -- e : 3\n}\nconect a, b\nroot a");

        Assert.Equal([2, 4, 6], tree.Diagnostics.Select(diagnostic => diagnostic.Location.Line));
        Assert.Equal(
            [typeof(BadStatementSyntax), typeof(EdgeSyntax), typeof(BadStatementSyntax), typeof(EdgeSyntax)],
            Assert.IsType<GraphSyntax>(tree.Statements[0]).Body.Select(statement => statement.GetType()));
        Assert.IsType<RootSyntax>(tree.Statements[2]);
    }

    [Fact]
    public void A_file_that_is_no_model_is_given_up()
    {
        var tree = Parse(Repeat("1,2,3\n", 10_000));
        Assert.Equal((BlockReader.MaxErrors + 1, "ND0039"), (tree.Diagnostics.Count, tree.Diagnostics[^1].Code));
    }

    private static IEnumerable<string> InGraph(params string[] lines) =>
        lines.Select(line => $"graph {{\n  {line}\n  y -- z : 1\n}}\nconnect y, z");

    private static Task OneMessageEach(IEnumerable<string> models)
    {
        var trees = models.Select(Parse).ToList();
        Assert.All(trees, tree => Assert.True(tree.Diagnostics.Count == 1, $"{tree.Source.Text}\n{Messages(tree)}"));
        return Snapshot(string.Join("\n", trees.Select(Messages)));
    }
}
