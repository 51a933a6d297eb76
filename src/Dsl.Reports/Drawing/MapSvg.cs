using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Reports;

/// <summary>Draws a model as SVG. A layer is a few long paths, as an element for each edge would be slow.</summary>
internal sealed class MapSvg(Scene scene, Placement placement)
{
    // Short enough for a browser to skip the paths that are out of view.
    private const int StrokesInPath = 1000;

    /// <summary>The styles that a drawing needs, for light and dark.</summary>
    public static string Style => field ??= BuiltInFiles.Read("map.css");

    /// <summary>The states that the drawing shows, the most telling first.</summary>
    public IEnumerable<Enum> Legend =>
    [
        .. EdgeLayers.Select(layer => (Enum)layer.Key).Reverse(),
        .. NodeLayers.Where(layer => layer.Key > NodeState.Junction).Select(layer => (Enum)layer.Key).Reverse(),
    ];

    private List<IGrouping<EdgeState, int>> EdgeLayers =>
        field ??= Layers(scene.Edges, id => placement.Edges[id] is not null);

    private List<IGrouping<NodeState, int>> NodeLayers =>
        field ??= Layers(scene.Nodes, node => placement.Nodes[node] is not null && scene.IsMarked(node));

    /// <summary>A whole SVG document of a model, with its design if there is one. It holds no script.</summary>
    /// <param name="compilation">It must have a <see cref="Compilation.Model"/>.</param>
    /// <param name="solution">What solving it gave.</param>
    public static string Draw(Compilation compilation, Solution? solution = null)
    {
        var scene = new Scene(compilation, solution);
        return new MapSvg(scene, new Placement(scene)).Draw($"<style>\n{Style}</style>\n");
    }

    /// <summary>How a state is drawn, in a box 32 units wide and 20 high.</summary>
    public static string Swatch(Enum state) =>
        "<svg class=\"netmap swatch\" width=\"32\" height=\"20\" aria-hidden=\"true\">"
        + Layer(state, [state is EdgeState ? "M3 10H29" : Dot(new Point(16, 10))]).ReplaceLineEndings("") + "</svg>";

    public string Draw(string style = "")
    {
        var (width, height) = (Point.Write(Placement.Width), Point.Write(Math.Max(placement.Height, 60)));
        var crowding = Math.Max(
            NodeLayers.Sum(layer => layer.Count()), EdgeLayers.Sum(layer => layer.Count()) / 8);
        var density = crowding switch { > 2500 => " crowded", > 150 => " dense", _ => "" };
        List<string> parts =
        [
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"netmap{density}\" width=\"{width}\" ",
            $"height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\" ",
            $"aria-label=\"Map of the network\" data-crowding=\"{Point.Write(crowding)}\">\n{style}",
            $"<rect class=\"paper\" width=\"{width}\" height=\"{height}\"/>\n",
            .. EdgeLayers.Select(layer => Layer(layer.Key, layer.Select(id => Line(placement.Edges[id]!)))),
            .. NodeLayers.Select(layer => Layer(layer.Key, layer.Select(node => Dot(placement.Nodes[node]!.Value)))),
            .. Labels.Of(scene, placement).GroupBy(label => label.Zoom).Select(LabelLayer),
        ];
        if (placement.Height == 0)
            parts.Add($"<text class=\"name\" x=\"20\" y=\"34\">{Escaping.Xml(placement.Note)}</text>\n");
        return string.Concat(parts) + "</svg>";
    }

    private static List<IGrouping<T, int>> Layers<T>(T[] states, Func<int, bool> isDrawn) =>
    [
        .. Enumerable.Range(0, states.Length).Where(isDrawn).GroupBy(index => states[index]).OrderBy(each => each.Key),
    ];

    private static string Line(Point[] points) => "M" + string.Join('L', points);

    // A mark is the cap of a stroke with next to no length, which keeps its size at any zoom.
    private static string Dot(Point point) => $"M{point}h.001";

    private static string Layer(Enum state, IEnumerable<string> strokes)
    {
        string[] coats = state switch
        {
            EdgeState => ["line"],
            NodeState.Partly => ["halo", "mark", "hole", "core"],
            NodeState.Unserved or NodeState.Root => ["halo", "mark", "hole"],
            _ => ["halo", "mark"],
        };
        var paths = strokes.Chunk(StrokesInPath).Select(chunk => string.Concat(chunk)).ToList();
        var elements = coats.SelectMany(coat => paths.Select(path => $"<path class=\"{coat}\" d=\"{path}\"/>\n"));
        return $"<g class=\"{state.Key()}\">\n{string.Concat(elements)}</g>\n";
    }

    private static string LabelLayer(IGrouping<double, MapLabel> labels) =>
        $"<g class=\"labels\" data-zoom=\"{Point.Write(labels.Key)}\"{(labels.Key > 1 ? " display=\"none\"" : "")}>\n"
        + $"{string.Concat(labels.Select(Text))}</g>\n";

    // Offsets are in ems, so that setting the font's size is all that a zoom takes.
    private static string Text(MapLabel label)
    {
        // The width is only an estimate, so a label beside a node hangs from its nearer end.
        var side = Math.Sign(label.Offset.X);
        var anchor = side switch { > 0 => "start", < 0 => "end", _ => "middle" };
        var offset = label.Offset - new Point(side * (label.HalfSize.X - 2), 0);
        var shift = (offset * (1 / MapLabel.FontSize)) + new Point(0, 0.35);
        return $"<text class=\"{label.Style}\" x=\"{Point.Write(label.At.X)}\" y=\"{Point.Write(label.At.Y)}\" "
            + $"dx=\"{Point.Write(shift.X)}em\" dy=\"{Point.Write(shift.Y)}em\" text-anchor=\"{anchor}\">"
            + $"{Escaping.Xml(label.Text)}</text>\n";
    }
}
