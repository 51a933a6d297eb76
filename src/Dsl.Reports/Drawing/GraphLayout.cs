using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.MDS;
using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Reports;

/// <summary>
/// Places the nodes of a graph that has no coordinates, by MSAGL's multidimensional scaling. The work is bounded by
/// the size of the graph and not by a clock, so that every machine draws the same picture.
/// </summary>
internal static class GraphLayout
{
    // Refining takes time and memory in the square of the nodes, where the first placing is near linear.
    private const int MostNodesToRefine = 600;
    private const int MostEdgesToRefine = 3_000;
    private const double TypicalLength = 100;

    /// <returns>A point for each of <paramref name="nodes"/>, which must hold the ends of the edges.</returns>
    public static Point?[] Of(int nodeCount, IEnumerable<int> nodes, IReadOnlyList<ModelEdge> edges)
    {
        var links = edges.Where(edge => edge.From != edge.To)
            .OrderBy(edge => edge.Cost)
            .DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))
            .ToList();
        var costs = links.Select(edge => edge.Cost).Where(cost => cost > 0).ToList();
        var median = costs.Count > 0 ? costs[costs.Count / 2] : 1;

        var leaders = Leaders(nodeCount, links);
        var linksOf = links.ToLookup(edge => leaders[edge.From]);
        var components = nodes.GroupBy(node => leaders[node]).OrderByDescending(group => group.Count()).ToList();
        var refines = components.Sum(group => Math.Pow(group.Count(), 2)) <= MostNodesToRefine * MostNodesToRefine
            && links.Count <= MostEdgesToRefine;

        var shapes = components.ConvertAll(group => Arrange([.. group], linksOf[group.Key], median, refines));
        var points = new Point?[nodeCount];
        foreach (var (node, point) in components.SelectMany(group => group).Zip(Shelve(shapes)))
            points[node] = point;
        return points;
    }

    private static int[] Leaders(int nodeCount, List<ModelEdge> edges)
    {
        int[] leaders = [.. Enumerable.Range(0, nodeCount)];
        foreach (var edge in edges)
            leaders[Find(edge.From)] = Find(edge.To);
        return Array.ConvertAll(leaders, Find);

        int Find(int node)
        {
            while (leaders[node] != node)
                node = leaders[node] = leaders[leaders[node]];
            return node;
        }
    }

    private static Point[] Arrange(int[] nodes, IEnumerable<ModelEdge> edges, double medianCost, bool refines)
    {
        if (nodes.Length <= 2)
            return [.. nodes.Select((_, index) => new Point(index * TypicalLength, 0))];

        var graph = new GeometryGraph();
        var shapes = nodes.ToDictionary(
            node => node, _ => new Node(CurveFactory.CreateCircle(TypicalLength / 8, default)));
        foreach (var node in nodes)
            graph.Nodes.Add(shapes[node]);

        // Costs are often distances, but the cheapest and dearest edges would crush the rest.
        foreach (var edge in edges)
        {
            var length = TypicalLength * Math.Clamp(edge.Cost / medianCost, 0.6, 2);
            graph.Edges.Add(new Edge(shapes[edge.From], shapes[edge.To]) { Length = length });
        }

        var settings = new MdsLayoutSettings
        {
            PivotNumber = refines ? 50 : 16,
            IterationsWithMajorization = !refines ? 0 : nodes.Length <= 200 ? 100 : 30,
            RemoveOverlaps = refines,
            NodeSeparation = TypicalLength / 10,
            ScaleX = 1,
            ScaleY = 1,
            RunInParallel = false,
        };
        new MdsGraphLayout(settings, graph).Run();
        return Level([.. nodes.Select(node => new Point(shapes[node].Center.X, shapes[node].Center.Y))]);
    }

    /// <summary>Turns the points so that their long axis runs across the page, with the first on the left.</summary>
    private static Point[] Level(Point[] points)
    {
        var mean = points.Aggregate((a, b) => a + b) * (1.0 / points.Length);
        var offsets = Array.ConvertAll(points, point => point - mean);
        var (sin, cos) = Math.SinCos(
            Math.Atan2(2 * offsets.Sum(p => p.X * p.Y), offsets.Sum(p => (p.X * p.X) - (p.Y * p.Y))) / 2);
        var sign = (offsets[0].X * cos) + (offsets[0].Y * sin) > 0 ? -1 : 1;
        return Array.ConvertAll(offsets, p => new Point((p.X * cos) + (p.Y * sin), (p.Y * cos) - (p.X * sin)) * sign);
    }

    /// <summary>Sets the components in rows, like words on a page.</summary>
    private static IEnumerable<Point> Shelve(List<Point[]> shapes)
    {
        var boxes = shapes.ConvertAll(shape => Box.Around(shape));
        var gap = new Point(TypicalLength, TypicalLength) * 0.6;
        var width = 1.6 * Math.Sqrt(boxes.Sum(box => (box.Size.X + gap.X) * (box.Size.Y + gap.Y)));
        var (corner, rowHeight) = (new Point(0, 0), 0.0);
        foreach (var (shape, box) in shapes.Zip(boxes))
        {
            if (corner.X > 0 && corner.X + box.Size.X > width)
                (corner, rowHeight) = (new Point(0, corner.Y + rowHeight + gap.Y), 0);
            foreach (var point in shape)
                yield return point - box.Least + corner;
            (corner, rowHeight) = (corner with { X = corner.X + box.Size.X + gap.X }, Math.Max(rowHeight, box.Size.Y));
        }
    }
}
