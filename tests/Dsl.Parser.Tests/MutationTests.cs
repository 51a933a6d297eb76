using System.Text;
using static NetDesign.Dsl.Parser.Tests.Support;

namespace NetDesign.Dsl.Parser.Tests;

public class MutationTests
{
    private const string PlainEdges = """
        graph {
          a -- b : 1
          root--node:2.5e3 // remark
          007 -- "Town Hall" : 20_000; "" -- école : .5
        	x1	--	_y : 9007199254740993
          existing -- for : 0 }
        """;

    private static readonly string[] Fragments =
    [
        "{", "}", "(", ")", "[", "]", "\"", "$\"", "@\"", "$@\"", "'", "\\", "/*", "*/", "//", "\n", "\r", ";", ",",
        ":", ".", "..", "--", "-", ">", "=", "?", "_", "e", "0", " ", " is ", " switch ", " else pay ",
        "graph {", "for i in ", "\0", "\u00A0", "\uFEFF", "“", "\uD83D", "😀", "\\u12", "#",
    ];

    [Fact]
    public void Any_text_gives_a_sound_tree_and_messages_that_render()
    {
        foreach (var text in Mutants(WholeLanguage, seed: 1, count: 2_000))
        {
            var tree = Parse(text);
            var hasBad = CheckNesting(tree.Statements, new TextSpan(0, text.Length));

            Assert.True(tree.HasErrors || !hasBad, text);
            Assert.DoesNotContain(Messages(tree), c => char.IsControl(c) && c != '\n');
            Assert.All(tree.Comments, comment => Assert.Equal('/', text[comment.Start]));
        }
    }

    [Fact]
    public void Every_prefix_of_a_model_gives_at_most_its_own_error_and_an_unclosed_brace()
    {
        for (var length = 0; length < WholeLanguage.Length; length++)
            Assert.InRange(Parse(WholeLanguage[..length]).Diagnostics.Count, 0, 2);
    }

    [Fact]
    public void The_fast_path_agrees_with_the_grammar()
    {
        foreach (var text in Mutants(PlainEdges, seed: 2, count: 5_000).Prepend(PlainEdges))
        {
            var source = new SourceText("model.netdesign", text);
            var (fast, slow) = (new BlockReader(source).Read(), new BlockReader(source, fastPath: false).Read());

            Assert.Equal(Messages(slow), Messages(fast));
            Assert.Equal(Outline(slow), Outline(fast));
            Assert.Equal(Edges(slow), Edges(fast));
            Assert.Equal(slow.Comments, fast.Comments);
        }

        static IEnumerable<EdgeSyntax> Edges(SyntaxTree tree) => tree.Statements.OfType<GraphSyntax>()
            .SelectMany(graph => graph.Body).OfType<EdgeSyntax>();
    }

    [Fact]
    public void Plain_edges_allocate_little_more_than_their_trees()
    {
        const int Count = 50_000;
        var lines = Enumerable.Range(0, Count).Select(i => $"  n{i / 2} -- n{i / 3} : {i}\n");
        var text = $"graph {{\n{string.Concat(lines)}}}";

        var before = GC.GetAllocatedBytesForCurrentThread();
        var tree = ParseClean(text);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(Count, Assert.IsType<GraphSyntax>(tree.Statements[0]).Body.Count);
        Assert.InRange(allocated / Count, 0, 300);
    }

    [Theory]
    [InlineData("connect a", ", a")]
    [InlineData("param p = 1", " + 1")]
    [InlineData("table t = \"t\" {", " a = 1;")]
    [InlineData("param p = (", "\n")]
    [InlineData("a", " b")]
    [InlineData("", "{")]
    [InlineData("", "-")]
    [InlineData("", "/* ")]
    [InlineData("", "'")]
    public void A_long_repetition_needs_no_deep_stack(string start, string unit) =>
        Assert.Single(Parse(start + Repeat(unit, 100_000)).Statements);

    /// <summary>Checks that statements lie in order within their block, and tells whether any is bad.</summary>
    private static bool CheckNesting(IEnumerable<StatementSyntax> statements, TextSpan within)
    {
        var (offset, hasBad) = (within.Start, false);
        foreach (var statement in statements)
        {
            Assert.InRange(statement.Span.Start, offset, statement.Span.End - 1);
            offset = statement.Span.End;
            hasBad |= statement is BlockSyntax block
                ? CheckNesting(block.Body, block.Span)
                : statement is BadStatementSyntax;
        }
        Assert.InRange(offset, within.Start, within.End);
        return hasBad;
    }

    private static IEnumerable<string> Mutants(string original, int seed, int count)
    {
        var random = new Random(seed);
        for (var i = 0; i < count; i++)
        {
            var text = new StringBuilder(original);
            for (var edits = random.Next(1, 6); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                var length = Math.Min(random.Next(1, 8), text.Length - at);
                _ = random.Next(4) switch
                {
                    0 => text.Remove(at, length),
                    1 => text.Insert(random.Next(text.Length + 1), text.ToString(at, length)),
                    _ => text.Insert(at, Fragments[random.Next(Fragments.Length)]),
                };
            }
            yield return text.ToString();
        }
    }
}
