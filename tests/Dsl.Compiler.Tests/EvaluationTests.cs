using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class EvaluationTests
{
    [Fact]
    public void The_order_of_statements_does_not_matter()
    {
        var compilation = CompileClean("""
            connect exchange, farm
            graph { for s in streets where s.kind != "lane" { s.from -- s.to : s.length_m * (s.paved ? dear : cheap) } }
            param dear = cheap * 2
            graph { existing cross -- school }
            table streets = "streets.csv"
            param cheap = 3
            """, ("streets.csv", Streets));
        Assert.Equal(["exchange cross 720", "school farm 2700", "cross school 0"], Edges(compilation));
        Assert.Equal([false, false, true], Enumerable.Range(0, 3).Select(id => compilation.Model!.Edge(id).IsExisting));
    }

    [Fact]
    public void Loops_nest_and_may_hold_both_edges_and_demands()
    {
        var compilation = CompileClean("""
            for i in 1..3 {
              connect i, $"n{i}"
              graph { for j in i..3 where j != 2 { i -- $"n{j}" : i / j }; node $"n{i}" }
            }
            graph { n2 -- 2 : 5 }
            """);
        Assert.Equal(
            ["1 n1 1", "1 n3 0.3333333333333333", "2 n3 0.6666666666666666", "3 n3 1", "n2 2 5"], Edges(compilation));
        Assert.Equal(3, compilation.Model!.DemandCounts.Groups);
    }

    [Fact]
    public void A_node_is_its_text()
    {
        var model = CompileClean("""
            table t = "t.csv"
            graph {
              7 -- "7 " : 1; "7" -- 007 : 1; 1234567890123456789 -- $"{3 + 4}" : 1
              for r in t { r.a -- r.b : 1 }
            }
            connect 7, 007
            """, ("t.csv", "a,b\n007,1234567890123456788\n7,7.0\n")).Model!;
        Assert.Equal(
            ["7", "7 ", "007", "1234567890123456789", "1234567890123456788", "7.0"],
            Enumerable.Range(0, model.NodeCount).Select(model.NodeName));
    }

    [Fact]
    public void The_node_table_agrees_with_a_dictionary()
    {
        var (random, table, expected) = (new Random(1), new NodeTable(), new Dictionary<string, int>());
        for (var round = 0; round < 20_000; round++)
        {
            var number = random.Next(3_000) + (random.Next(2) == 0 ? 0 : 9_998_500);
            var prefix = new[] { "", "", "0", "n" }[random.Next(4)];
            var name = prefix + Value.Of(number);
            Assert.Equal(expected.GetValueOrDefault(name, -1), prefix == "" ? table.Find(number) : table.Find(name));
            expected.TryAdd(name, expected.Count);
            Assert.Equal(expected[name], prefix == "" && round % 2 == 0 ? table.Declare(number) : table.Declare(name));
            Assert.Equal(name, table[expected[name]]);
        }
    }

    [Fact]
    public void An_attribute_that_a_node_lacks_is_zero_false_or_empty()
    {
        var model = CompileClean("""
            graph { node a { load = -2; big = true; tag = "x" }; node b; node a { load = -2 } }
            serve a
            """).Model!;
        Assert.Equal(["-2", "true", "x"], model.Attributes.Select(attribute => attribute[0].ToString()));
        Assert.Equal(["0", "false", ""], model.Attributes.Select(attribute => attribute[1].ToString()));
    }

    [Fact]
    public void A_self_loop_keeps_its_id()
    {
        var compilation = Compile("graph { a -- a : 1; a -- b : 2 }\nconnect a, b");
        Assert.Equal(1, Assert.Single(compilation.Solve().Edges).Id);
    }

    [Fact]
    public void A_bad_cell_matters_only_if_it_is_used()
    {
        var compilation = CompileClean("""
            table t = "t.tsv" { columns = "from, to, cost, note" }
            graph { for r in t where r.from != "x" { r.from -- r.to : r.cost } }
            connect a, c
            """, ("t.tsv", "a\tb\t1\t\nx\ty\ttbc\t1\nb\tc\t2\t?\n"));
        Assert.Equal(["a b 1", "b c 2"], Edges(compilation));
    }

    [Fact]
    public void A_long_chain_of_parameters_needs_no_stack()
    {
        var chain = Enumerable.Range(0, 30_000).Select(i => $"param p{i} = p{i + 1}\n");
        var compilation = CompileClean($"{string.Concat(chain)}param p30000 = 4\ngraph {{ a -- b : p0 }}\nserve a");
        Assert.Equal(["a b 4"], Edges(compilation));
    }

    [Fact]
    public void Loops_may_nest_as_deep_as_the_parser_allows()
    {
        var heads = Enumerable.Range(0, 63).Select(depth => $"for i{depth} in 1..1 {{\n");
        var compilation = CompileClean($"graph {{\n{string.Concat(heads)}a -- i62 : i0{Repeat("}", 64)}\nserve a");
        Assert.Equal(["a 1 1"], Edges(compilation));
    }

    [Theory]
    [InlineData("for i in 1..40 { for j in 1..40 { i -- $\"n{j}\" : 1 } }", "ND1306")]
    [InlineData("for i in 1..99 { node $\"{i,100}\" }", "ND1307")]
    public void Work_stops_at_a_limit(string loop, string code)
    {
        var files = new MemoryFiles((ModelPath, $"graph {{ {loop} }}"));
        var limits = new Limits { Steps = 1_000, NameCharacters = 1_000 };
        Assert.Equal([code], Codes(Compilation.Create(ModelPath, files, limits: limits)));
    }

    [Fact]
    public void Rows_cost_no_allocation_beyond_the_graph_itself()
    {
        const int Rows = 100_000;
        var lines = Enumerable.Range(0, Rows).Select(i => $"n{i % 100},{i % 90},road,{i}\n");
        var compilation = CompileClean("""
            table t = "t.csv"
            graph { for r in t where r.kind != "path" { r.a -- $"m{r.b}" : r.length * 2 } }
            connect n0, m0
            """, ("t.csv", "a,b,kind,length\n" + string.Concat(lines)));

        var before = GC.GetAllocatedBytesForCurrentThread();
        var again = compilation.With([]);
        var perRow = (GC.GetAllocatedBytesForCurrentThread() - before) / Rows;

        // An edge is 16 bytes, held in a list that doubles and then in the graph. One string a row would add 24.
        Assert.Equal(Rows, again.Model!.EdgeCount);
        Assert.InRange(perRow, 16, 70);
    }
}
