using NetDesign.Dsl.Data;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class MapTests
{
    private static Compilation Town(string more = "") => Compile($"{SmallTown.Model}\n{more}", SmallTown.Files);

    [Fact]
    public void Lines_are_cut_at_junctions_and_each_piece_has_its_own_length()
    {
        string[] high = ["at (0, 0) at (10, 0) 20", "at (10, 0) at (50, 0) 80", "at (50, 0) at (100, 0) 100"];
        var edges = Edges(Town());
        Assert.Equal(high, edges[..3]);
        Assert.Equal(["depot at (10, 0) 6", "mill at (60, 30) 4"], edges[^3..^1]);
    }

    [Fact]
    public void The_snap_that_the_warning_gives_closes_the_gap()
    {
        var town = Town();
        Assert.Contains("snap = 0.4 would join them", Messages(town));
        Assert.Equal(6 + 80 + 80 + 4 + 700, town.Solve().Objective, 6);

        var mended = town.With(Set("gap=0.4"));
        Assert.Equal("", Messages(mended));
        Assert.Empty(mended.Solve().Unserved);
    }

    [Fact]
    public void An_edge_of_the_model_can_join_islands_and_is_drawn_straight()
    {
        var town = Town("graph { for h in homes { existing h -- hub }; node hub { x = 7; y = 8 } }");
        Assert.Equal("", Messages(town));
        Assert.Equal([new MapPoint(10, -5), new MapPoint(7, 8)], town.Model!.Geography.ShapeOf(0));
        Assert.Null(town.Model.Geography.RowOfEdge(0));
    }

    [Fact]
    public void Edges_and_nodes_know_their_shapes_and_rows()
    {
        var model = Town().Model!;
        var (geography, mill) = (model.Geography, model.FindNode("mill")!.Value);
        Assert.Equal([new MapPoint(50, 0), new MapPoint(50, 30), new MapPoint(60, 30)], geography.ShapeOf(3));
        Assert.Equal("Side", geography.RowOfEdge(3)?.Name);
        Assert.Equal((new MapPoint(60, 33), 1), (geography.PointOf(mill), geography.RowOfNode(mill)?.Row));
        Assert.False(geography.IsJunction(mill));
        Assert.True(geography.IsJunction(model.Edge(3).From));
    }

    [Fact]
    public void A_junction_steps_aside_for_a_node_with_its_name() =>
        Assert.Equal("at (0, 0) #2 at (10, 0) 20", Edges(Town("graph { node \"at (0, 0)\" }"))[0]);

    [Fact]
    public void Rows_with_no_id_are_numbered_and_have_points_without_being_attached()
    {
        var compilation = CompileClean(
            """
            table homes = "homes.geojson" { crs = "metres" }
            graph { for h in homes { h -- hub : 1 } }
            connect "homes#1", "homes#3"
            """, SmallTown.Files);
        Assert.Equal(["homes#1 hub 1", "homes#2 hub 1", "homes#3 hub 1"], Edges(compilation));
        Assert.Equal(new MapPoint(10, -5), compilation.Model!.Geography.PointOf(0));
        Assert.Null(compilation.Model.Geography.ShapeOf(0));
    }

    [Fact]
    public void A_compiled_cost_sees_its_own_row_and_the_loops_around_it()
    {
        var compilation = Compile(
            SmallTown.Roads + """

            graph {
              for i in 1..3 {
                for r in roads where i == (r.lanes ?? 1) { along r : Round(length) * i + (r.lanes ?? 0) }
              }
            }
            """, SmallTown.Files);
        Assert.Equal(["40", "40", "102", "102"], Edges(compilation).Select(edge => edge.Split(' ')[^1]));
    }

    [Fact]
    public void Overrides_rebuild_the_geometry_only_if_other_rows_are_used()
    {
        var model = SmallTown.Model.Replace("in homes { attach", "in homes where h.worth < top { attach");
        var first = Compile($"param top = 1000\n{model}", SmallTown.Files);
        var (dearer, fewer) = (first.With(Set("rate=3")), first.With(Set("top=800")));
        Assert.Same(first.Model!.Geography.Map!.Network, dearer.Model!.Geography.Map!.Network);
        Assert.Equal(30, dearer.Model.Edge(0).Cost, 9);
        Assert.Equal(2, fewer.Model!.Geography.Map!.Network.AttachedAt.Count);
    }

    [Fact]
    public void A_graph_file_is_a_table()
    {
        var compilation = CompileClean(
            "table links = \"net.gml\"\ngraph { for l in links { l.from -- l.to : l.km } }\nconnect 1, 2",
            ("net.gml", "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 km 4.5 ] ]"));
        Assert.Equal(["1 2 4.5"], Edges(compilation));
    }
}
