using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Reports;

/// <summary>A <see cref="Plot"/> fitted to a sheet <see cref="Width"/> units wide, with y running down.</summary>
internal sealed class Placement
{
    public const double Width = 1000;

    private const double LeastHeight = 300;
    private const double MostHeight = 680;
    private const double MostStretch = 1.6;

    private static readonly Point Margin = new(70, 40);

    public Placement(Scene scene)
    {
        var plot = Plot.Of(scene);
        (Nodes, Edges, Note) = (plot.Nodes, plot.Edges, plot.Note);
        var all = Nodes.OfType<Point>().Concat(Edges.SelectMany(line => line ?? []));
        if (!all.Any())
            return;

        var box = Box.Around(all);
        var tallest = plot.IsSchematic ? Math.Min(MostHeight, LeastHeight + (16 * Nodes.Length)) : MostHeight;
        var (across, down) = ((Width - (2 * Margin.X)) / box.Size.X, (tallest - (2 * Margin.Y)) / box.Size.Y);
        var scale = Math.Min(across, down) is var fit && double.IsFinite(fit) ? fit : 0;
        var scaleAcross = plot.IsSchematic ? Math.Min(across, scale * MostStretch) : scale;
        Height = Math.Max(LeastHeight, Math.Round((scale > 0 ? box.Size.Y * scale : 0) + (2 * Margin.Y)));
        MetresPerUnit = plot.IsInMetres && scale > 0 ? 1 / scale : null;
        Nodes = Array.ConvertAll(Nodes, point => point is { } known ? OnSheet(known) : point);
        Edges = Array.ConvertAll(Edges, line => line is null ? null : Array.ConvertAll(line, OnSheet));
        BendParallelEdges(scene.Model);

        Point OnSheet(Point point) => new(
            (Width / 2) + ((point.X - box.Centre.X) * scaleAcross), (Height / 2) - ((point.Y - box.Centre.Y) * scale));
    }

    /// <summary>Null unless the model lies on the earth.</summary>
    public double? MetresPerUnit { get; }

    /// <summary>Zero if nothing is drawn.</summary>
    public double Height { get; }

    /// <summary>Null for a node that is not drawn.</summary>
    public Point?[] Nodes { get; }

    /// <summary>Each edge's line from its first node to its second, or null if it is not drawn.</summary>
    public Point[]?[] Edges { get; }

    /// <summary>What the positions mean and what is left out, for the reader.</summary>
    public string Note { get; }

    // Otherwise one would hide the other, and a design that builds both would seem to build one.
    private void BendParallelEdges(Model model)
    {
        Dictionary<(int, int), int> seen = [];
        for (var id = 0; id < Edges.Length; id++)
        {
            if (Edges[id] is not [var start, var end])
                continue;
            var (from, to, _) = model.Graph.Edges[id];
            var ends = (Math.Min(from, to), Math.Max(from, to));
            var earlier = seen.GetValueOrDefault(ends);
            seen[ends] = earlier + 1;
            if (earlier == 0)
                continue;

            var side = (earlier % 2 == 0) == (from < to) ? 1 : -1;
            var bulge = new Point(start.Y - end.Y, end.X - start.X) * (side * 0.6 * Math.Tanh((earlier + 1) / 2 / 1.5));
            Edges[id] =
            [
                .. Enumerable.Range(0, 13).Select(step => step / 12.0)
                    .Select(part => start + ((end - start) * part) + (bulge * (part * (1 - part)))),
            ];
        }
    }
}
