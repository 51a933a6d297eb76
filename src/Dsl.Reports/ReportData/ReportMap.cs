using System.Text.Json;

namespace NetDesign.Dsl.Reports;

/// <summary>The drawing, and what a page needs to explain it.</summary>
internal sealed class ReportMap : ITemplateData
{
    private readonly Scene scene;
    private readonly Placement placement;
    private readonly MapSvg drawing;

    public ReportMap(Scene scene)
    {
        (this.scene, placement) = (scene, new Placement(scene));
        drawing = new MapSvg(scene, placement);
    }

    public bool Drawn => placement.Height > 0;

    public double Height => placement.Height;

    public string Note => placement.Note;

    public Verbatim Svg => field ??= new Verbatim(drawing.Draw());

    public LegendEntry[] Legend => field ??=
        [.. drawing.Legend.Select(state => new LegendEntry(state.Key(), state.Caption(), new(MapSvg.Swatch(state))))];

    /// <summary>For the page's script, in columns to keep it small. The serializer escapes all HTML's marks.</summary>
    public Verbatim Json => field ??= new Verbatim(JsonSerializer.Serialize(new
    {
        metresPerUnit = placement.MetresPerUnit,
        nodeStates = Enum.GetValues<NodeState>().Select(state => new { key = state.Key(), caption = state.Caption() }),
        edgeStates = Enum.GetValues<EdgeState>().Select(state => new { key = state.Key(), caption = state.Caption() }),
        nodes = new
        {
            name = Enumerable.Range(0, scene.Nodes.Length).Select(scene.Model.NodeName),
            state = scene.Nodes,
            at = placement.Nodes.Select(point => point is { } known ? Flat([known]) : null),
        },
        edges = new
        {
            from = scene.Model.Graph.Edges.ToArray().Select(edge => edge.From),
            to = scene.Model.Graph.Edges.ToArray().Select(edge => edge.To),
            cost = scene.Model.Graph.Edges.ToArray().Select(edge => edge.Cost),
            state = scene.Edges,
            bends = placement.Edges.Select(line => line is null ? null : Flat(line[1..^1])),
        },
        demands = scene.Demands.Select(each =>
            new { nodes = each.Nodes, outcome = each.Outcome, penalty = each.Penalty, scenario = each.Scenario }),
        scenarios = (scene.Solution?.Scenarios ?? [])
            .Select(plan => new { name = plan.Name, edges = plan.Edges.Select(edge => edge.Id) }),
    }));

    private static double[] Flat(Point[] points) =>
        [.. points.SelectMany(point => new[] { Point.Round(point.X), Point.Round(point.Y) })];
}
