using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Data;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>Where nodes and edges lie in a plane, with y running up, from coordinates or else from a layout.</summary>
/// <param name="Nodes">Null for a node that is not drawn.</param>
/// <param name="Edges">Each edge's line from its first node to its second, or null if it is not drawn.</param>
/// <param name="Note">What the positions mean and what is left out, for the reader.</param>
internal sealed record Plot(Point?[] Nodes, Point[]?[] Edges, string Note)
{
    private const int MostNodesToLayOut = 20_000;
    private const int MostEdgesToLayOut = 50_000;
    private const double EarthRadius = 6_371_009;
    private const string Advice = "Give the nodes an x and a y to see it all.";

    /// <summary>Whether distances mean nothing, so that the picture may be stretched.</summary>
    public bool IsSchematic { get; private init; }

    public bool IsInMetres { get; private init; }

    public static Plot Of(Scene scene)
    {
        var model = scene.Model;
        MapPoint?[] points = [.. Enumerable.Range(0, model.NodeCount).Select(model.Geography.PointOf)];
        var lacking = points.Count(point => point is null);
        if (points.Length == 0)
            return new Plot([], [], "The graph is empty.");
        if (2 * lacking < points.Length)
            return ToScale(model, points, lacking);

        var note = "A schematic: positions show what joins what, not where things are."
            + (lacking < points.Length ? " Too few nodes have coordinates to use them." : "");
        int[] nodes = [.. Enumerable.Range(0, model.NodeCount)];
        ModelEdge[] edges = [.. Enumerable.Range(0, model.EdgeCount).Select(model.Edge)];
        if (CanLayOut(nodes, edges))
            return Schematic(model, nodes, edges, note);

        edges = Array.FindAll(edges, edge => scene.Edges[edge.Id].IsUsed());
        nodes = [.. edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().Order()];
        return scene.Solution is not null && edges.Length > 0 && CanLayOut(nodes, edges)
            ? Schematic(model, nodes, edges, $"A schematic of the design alone, as the graph is too large. {Advice}")
            : new Plot(
                new Point?[model.NodeCount], new Point[model.EdgeCount][], $"The graph is too large to draw. {Advice}");
    }

    private static bool CanLayOut(int[] nodes, ModelEdge[] edges) =>
        nodes.Length <= MostNodesToLayOut && edges.Length <= MostEdgesToLayOut;

    private static Plot Schematic(Model model, int[] nodes, ModelEdge[] edges, string note)
    {
        var points = GraphLayout.Of(model.NodeCount, nodes, edges);
        var lines = new Point[]?[model.EdgeCount];
        foreach (var edge in edges.Where(edge => edge.From != edge.To))
            lines[edge.Id] = [points[edge.From]!.Value, points[edge.To]!.Value];
        return new Plot(points, lines, note) { IsSchematic = true };
    }

    private static Plot ToScale(Model model, MapPoint?[] points, int lacking)
    {
        var geography = model.Geography;
        var origin = geography.ToOutput(points.OfType<MapPoint>().First());
        return new Plot(
            Array.ConvertAll(points, point => point is { } known ? Project(known) : (Point?)null),
            [.. Enumerable.Range(0, model.EdgeCount).Select(id => geography.ShapeOf(id)?.Select(Project).ToArray())],
            "Drawn to scale, with north up."
                + (lacking > 0 ? $" Not drawn, for want of coordinates: {Count(lacking, "node")}." : ""))
        {
            IsInMetres = geography.IsOnEarth,
        };

        Point Project(MapPoint point) =>
            geography.IsOnEarth ? Mercator(geography.ToOutput(point), origin) : new Point(point.X, point.Y);
    }

    /// <summary>Keeps shapes and north, and is in true metres at the origin's latitude.</summary>
    private static Point Mercator(MapPoint place, MapPoint origin)
    {
        var east = double.DegreesToRadians(Math.IEEERemainder(place.X - origin.X, 360));
        var north = Math.Asinh(Math.Tan(Latitude(place)));
        return new Point(east, north) * (EarthRadius * Math.Cos(Latitude(origin)));

        static double Latitude(MapPoint point) => double.DegreesToRadians(Math.Clamp(point.Y, -89, 89));
    }
}
