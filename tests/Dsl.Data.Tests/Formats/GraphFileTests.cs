using static NetDesign.Dsl.Data.Tests.Samples;
using static NetDesign.Dsl.Data.Tests.TableSamples;

namespace NetDesign.Dsl.Data.Tests;

public class GraphFileTests
{
    public const string GraphMl = """
        <?xml version="1.0"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="k" for="edge" attr.name="cost" attr.type="double"><default>7</default></key>
          <key id="n" for="node" attr.name="label" attr.type="string"/>
          <graph edgedefault="undirected">
            <node id="1"><data key="n">A&amp;B</data></node><node id="2"/>
            <edge source="1" target="2"><data key="k">1.234</data></edge><edge source="2" target="1"/>
          </graph>
        </graphml>
        """;

    public const string Gml = """
        # A comment
        graph [ directed 0 stats [ id 9 ]
          node [ id 1 label "A&amp;B" ] node [ id 2 ]
          edge [ source 1 target 2 cost 1.234 ] edge [ cost 7 source 2 target 1 ] ]
        """;

    public const string NodeLink = """
        {"directed": false, "nodes": [{"label": "A&B", "id": 1}, {"id": 2}],
         "links": [{"source": 1, "target": 2, "cost": 1.234}, {"source": 2, "target": 1, "cost": 7}]}
        """;

    [Theory]
    [InlineData(GraphMl, "undirected", "directed")]
    [InlineData(Gml, "directed 0", "directed 1")]
    [InlineData(NodeLink, "false", "true")]
    public void Each_format_gives_edges_and_nodes_and_notes_direction(string text, string undirected, string directed)
    {
        Assert.Equal("from|to|cost / 1|2|1.234 / 2|1|7", Read("graph", text).Clean().Show());
        Assert.Equal("id|label / 1|A&B / 2|", Read("graph", text, "layer=nodes").Clean().Show());
        Assert.Equal(DataProblemKind.DirectedGraph, Read("graph", text.Replace(undirected, directed)).Warning().Kind);
        Assert.Equal(DataProblemKind.DamagedFile, Read("graph", text[..^3]).Error().Kind);
        Assert.Contains("has no 'target'", Read("graph", text.Replace("target", "other")).Error().Message);
    }

    [Fact]
    public void Json_may_open_with_a_comment_and_hold_the_numbers_that_python_writes()
    {
        var table = Read("t.json", """
            // exported today
            { "nodes": [{ "id": "NaN" }, { "id": "b" }], "links": [
              { "source": "NaN", "target": "b", "km": 2, "note": "a \" NaN" },
              { "source": "b", "target": "NaN", "km": NaN },
              { "source": "b", "target": "NaN", "km": -Infinity },
              { "source": "b", "target": "NaN", "km": 3 } ] }
            """).Clean();
        Assert.Equal(
            [CellState.Value, CellState.Empty, CellState.Bad],
            Enumerable.Range(0, 3).Select(row => table.Find("km").Number(row, out _)));
        Assert.Equal("a \" NaN", table.Find("note").Text(0).ToString());
    }

    [Fact]
    public void Json_may_say_edges_and_keeps_long_ids() => Assert.Equal(
        "1234567890123456789",
        Read("g.json", """{"nodes":[],"edges":[{"source":1234567890123456789,"target":"b"}]}""")
            .Clean().Columns[0].Text(0).ToString());

    [Fact]
    public void Entities_are_never_expanded() => Assert.Contains(
        "undeclared entity",
        Read("g.graphml", """<!DOCTYPE graphml [<!ENTITY e "x">]><graphml><node id="&e;"/></graphml>""")
            .Error().Message);

    [Theory]
    [InlineData("<graphml>", "<a>")]
    [InlineData("graph [", "a [")]
    [InlineData("{\"nodes\":", "[")]
    public void Depth_is_limited(string start, string level) =>
        Assert.Contains("64", Read("graph", start + string.Concat(Enumerable.Repeat(level, 50_000))).Error().Message);
}
