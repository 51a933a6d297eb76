using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Reports;

/// <summary>A name beside a node, or a cost on an edge.</summary>
/// <param name="Text">What it says.</param>
/// <param name="Style">Its class in the style sheet.</param>
/// <param name="At">The point that it belongs to.</param>
/// <param name="Offset">From there to its centre, in pixels, whatever the zoom.</param>
/// <param name="Zoom">The least zoom at which it has room.</param>
internal sealed record MapLabel(string Text, string Style, Point At, Point Offset = default, double Zoom = 0)
{
    public const double FontSize = 12;

    public Point HalfSize => new((Text.Sum(letter => letter < 0x2E80 ? 0.33 : 0.52) * FontSize) + 2, FontSize * 0.6);

    public Box BoxAt(double zoom) => new((At * zoom) + Offset - HalfSize, (At * zoom) + Offset + HalfSize);
}

/// <summary>Places labels where they cover no other and few edges, the most important first.</summary>
internal static class Labels
{
    private const int MostNames = 400;
    private const int MostEdgesToPrice = 30;
    private const int LongestName = 28;

    // A name that would hide more of the design than a line across it waits for a closer view.
    private const int MostHidden = 4;

    private static readonly Point MarkReach = new(6, 6);
    private static readonly double[] Zooms = [1, 2, 4, 8, 16, 32];
    private static readonly double[] SmallScreens = [0.6, 0.35];

    private static readonly Point[] Sides =
        [new(0, -1), new(0, 1), new(1, 0), new(-1, 0), new(1, -1), new(-1, -1), new(1, 1), new(-1, 1)];

    public static List<MapLabel> Of(Scene scene, Placement placement)
    {
        var marked = Enumerable.Range(0, scene.Nodes.Length)
            .Where(node => placement.Nodes[node] is not null && scene.IsMarked(node))
            .ToList();
        var named = marked.Where(node => marked.Count <= MostNames || scene.Nodes[node] == NodeState.Root);
        List<MapLabel> waiting =
        [
            .. named.OrderByDescending(node => scene.Nodes[node]).Take(MostNames).Select(node => new MapLabel(
                TerminalText.Shorten(scene.Model.NodeName(node), LongestName),
                scene.Nodes[node] >= NodeState.Demand ? "name" : "aside",
                placement.Nodes[node]!.Value)),
            .. Prices(scene, placement),
        ];
        var marks = marked.Count <= MostNames ? marked.ConvertAll(node => placement.Nodes[node]!.Value) : [];
        var (inked, design) = (Ink(id => true), Ink(id => scene.Edges[id].IsUsed()));

        // On a large map, names at the first view would hide the design.
        List<MapLabel> placed = [];
        foreach (var zoom in Zooms.Where(zoom => scene.IsSmall || waiting.Count <= 12 || zoom >= 4))
        {
            List<Box> taken = [.. MarksAt(zoom), .. placed.Select(label => label.BoxAt(zoom))];
            waiting.RemoveAll(label =>
            {
                var fit = Choices(label with { Zoom = zoom })
                    .Where(choice => Fits(choice, taken))
                    .Where(choice => choice.Style == "price" || Covered(choice.BoxAt(zoom), design, zoom) <= MostHidden)
                    .MinBy(choice => Covered(choice.BoxAt(zoom), inked, zoom));
                if (fit is null)
                    return false;
                placed.Add(fit);
                taken.Add(fit.BoxAt(zoom));
                return true;
            });
        }

        // A small screen shows those that still fit where they stand.
        foreach (var (zoom, larger) in SmallScreens.Zip(SmallScreens.Prepend(1)))
        {
            List<Box> taken = [.. MarksAt(zoom)];
            for (var index = 0; index < placed.Count; index++)
            {
                var shrunk = placed[index] with { Zoom = zoom };
                if (placed[index].Zoom == larger && Fits(shrunk, taken))
                    taken.Add((placed[index] = shrunk).BoxAt(zoom));
            }
        }
        return placed;

        List<Point> Ink(Func<int, bool> counts) => scene.IsSmall
            ? [.. PointsAlong(placement.Edges.Where((_, id) => counts(id)).OfType<Point[]>().Take(MostNames))]
            : [];

        IEnumerable<Box> MarksAt(double zoom) =>
            marks.Select(mark => new Box((mark * zoom) - MarkReach, (mark * zoom) + MarkReach));

        bool Fits(MapLabel label, List<Box> taken)
        {
            var (box, sheet) = (label.BoxAt(label.Zoom), new Point(Placement.Width, placement.Height) * label.Zoom);
            return box.Least is { X: >= 0, Y: >= 0 } && box.Most.X <= sheet.X && box.Most.Y <= sheet.Y
                && !taken.Exists(box.Overlaps);
        }
    }

    private static IEnumerable<MapLabel> Prices(Scene scene, Placement placement)
    {
        for (var id = 0; scene.Edges.Length <= MostEdgesToPrice && id < scene.Edges.Length; id++)
        {
            if (placement.Edges[id] is { } line && scene.Model.Edge(id) is { IsExisting: false } edge)
            {
                var middle = (line[(line.Length - 1) / 2] + line[line.Length / 2]) * 0.5;
                yield return new MapLabel(Figures.Amount(edge.Cost), "price", middle);
            }
        }
    }

    private static IEnumerable<MapLabel> Choices(MapLabel label) => label.Style == "price"
        ? [label]
        : Sides.Select(side =>
        {
            var clear = label.HalfSize + (MarkReach * (1.6 / side.Length));
            return label with { Offset = new Point(side.X * clear.X, side.Y * clear.Y) };
        });

    private static int Covered(Box box, List<Point> inked, double zoom) =>
        inked.Count(point => box.Overlaps(new Box(point * zoom, point * zoom)));

    private static IEnumerable<Point> PointsAlong(IEnumerable<Point[]> lines) =>
        from line in lines
        from segment in line.Zip(line.Skip(1))
        let steps = 1 + (int)Math.Min((segment.Second - segment.First).Length / 6, 60)
        from step in Enumerable.Range(0, steps)
        select segment.First + ((segment.Second - segment.First) * ((double)step / steps));
}
