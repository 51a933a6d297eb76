using System.Globalization;

namespace NetDesign.Dsl.Data;

/// <summary>Turns lines, and the things to attach to them, into junctions and edges.</summary>
internal static class NetworkBuilder
{
    // In metres. A layer that is wholly this far from the lines is more likely misplaced than remote.
    private const double Far = 50_000;

    /// <summary>Problems name their files, since they concern more than one.</summary>
    public static ReadResult<MapNetwork> Build(IReadOnlyList<MapFeature> along, IReadOnlyList<MapFeature> attach) =>
        ReadResult.Of(warnings =>
        {
            var lines = Gather(along, attach, warnings);
            var index = new SegmentIndex(lines);
            var cuts = new LineJoiner(lines, index).Join();
            var feet = attach.Select(feature => FootOf(feature, lines, index)).ToList();
            WarnOfSkipped([.. attach.Where((_, at) => feet[at] is null)], "no geometry to attach", warnings);
            foreach (var layer in feet.OfType<Foot>().GroupBy(foot => foot.Feature.Table))
                CheckPlacement(layer.MinBy(foot => foot.Hit.Distance)!, lines, index, warnings);
            foreach (var foot in feet.OfType<Foot>())
                cuts.Add(foot.Hit.Place);

            var network = new LineSplitter(lines, cuts);
            var attachedAt = feet.ConvertAll(
                foot => foot is null ? -1 : network.Attach(foot.Feature, foot.Point, foot.Hit.Place));
            var gaps = new GapFinder(lines, index, network);
            return new MapNetwork(
                lines.System, network.Junctions, network.Edges, attachedAt,
                gaps.Islands, gaps.IslandOf, gaps.NearMisses);
        });

    private sealed record Foot(MapFeature Feature, MapPoint Point, SegmentHit Hit);

    private static LineSet Gather(
        IReadOnlyList<MapFeature> along, IReadOnlyList<MapFeature> attach, List<DataProblem> warnings)
    {
        var first = along.Count > 0 ? along[0].Table : throw NoLines();
        foreach (var table in along.Concat(attach).Select(feature => feature.Table).Distinct())
        {
            if (!table.System.IsSameAs(first.System) && !(table.System.IsKnown && first.System.IsKnown))
            {
                throw FormatProblems.Error(
                    DataProblemKind.MixedCoordinateSystems,
                    $"The map {first.Name} is in {first.System.Name} and {table.Name} is in {table.System.Name}, "
                        + "and there is no known way from one to the other.",
                    "Save both in one system. If they already are, give both the same table option 'crs'.");
            }
        }

        var (lines, skipped) = (new LineSet(first.System), new List<MapFeature>());
        foreach (var feature in along)
        {
            var isUsed = false;
            foreach (var part in feature.Table.GeometryOf(feature.Row) is { } geometry ? Shapes.LinesOf(geometry) : [])
            {
                var points = Array.ConvertAll(part, point => Bring(feature, Shapes.ToPoint(point), lines));
                isUsed |= lines.TryAdd(feature, points);
            }

            if (!isUsed)
                skipped.Add(feature);
        }

        if (lines.Lines.Count == 0)
            throw NoLines();
        WarnOfSkipped(skipped, "no line of any length", warnings);
        return lines;
    }

    private static Foot? FootOf(MapFeature feature, LineSet lines, SegmentIndex index)
    {
        if (feature.Table.GeometryOf(feature.Row) is not { } geometry)
            return null;
        var point = Bring(feature, Shapes.PointIn(geometry), lines);
        return new Foot(feature, point, index.Nearest(index.ProbeAt(point)));
    }

    private static MapPoint Bring(MapFeature feature, MapPoint point, LineSet lines)
    {
        var own = feature.Table.System;
        var brought = lines.System.From(own, point);
        return own.IsSameAs(lines.System) || lines.System.Holds(brought) ? brought : throw FormatProblems.Error(
            DataProblemKind.WrongCoordinates,
            $"The point {point} of {feature}, in {own.Name}, lies far outside {lines.System.Name}.",
            "Check the coordinate system of each map, and that their axes are not swapped.");
    }

    private static void CheckPlacement(Foot nearest, LineSet lines, SegmentIndex index, List<DataProblem> warnings)
    {
        if (nearest.Hit.Distance < Far)
            return;
        var (table, other) = (nearest.Feature.Table, lines.LineAt(nearest.Hit.Segment).Source.Table);
        var (x, y) = Shapes.PointIn(table.GeometryOf(nearest.Feature.Row)!);
        var swapped = lines.System.From(table.System, new MapPoint(y, x));
        var kilometres = lines.System.Distance(nearest.Point, lines.PointAt(nearest.Hit.Place)) / 1000;
        var message = string.Create(
            CultureInfo.InvariantCulture,
            $"All of {table.Name}, in {table.System.Name}, lies {kilometres:0} km or more "
                + $"from {other.Name}, in {other.System.Name}");
        if (lines.System.Holds(swapped) && index.Nearest(index.ProbeAt(swapped)).Distance < Far / 10)
        {
            throw FormatProblems.Error(
                DataProblemKind.WrongCoordinates,
                $"{message}, because one of them has its axes swapped.",
                "Longitude comes before latitude, and east before north.");
        }

        warnings.Add(FormatProblems.Warning(
            DataProblemKind.WrongCoordinates, $"{message}.", "Check the coordinate system of each map."));
    }

    private static void WarnOfSkipped(List<MapFeature> skipped, string lack, List<DataProblem> warnings)
    {
        if (skipped.Count == 0)
            return;
        warnings.Add(FormatProblems.Warning(
            DataProblemKind.BadGeometry,
            $"There is {lack} in {FormatProblems.Few(skipped.ConvertAll(feature => feature.ToString()))}.",
            "Such rows are left out of the network."));
    }

    private static DataException NoLines() => FormatProblems.Error(
        DataProblemKind.NoLines,
        "There are no lines to build along or attach to.",
        "Use 'along' on a layer of lines, such as streets, and 'attach' on points and polygons.");
}
