using System.Globalization;
using NetTopologySuite.Geometries;

namespace NetDesign.Dsl.Data;

/// <summary>A way with its nodes, or a relation with its member ways.</summary>
internal sealed record OsmElement(string Type, long Id, List<long> Members, List<(string Key, string Value)> Tags)
{
    public string? Tag(string key) => Tags.Find(tag => tag.Key == key).Value;
}

/// <summary>Gathers the elements of an extract, in any order, and makes its streets or its buildings.</summary>
internal sealed class OsmLayer(TableSource source)
{
    // Ways that carry the tag but are not there to dig along.
    private static readonly string[] NotStreets = ["no", "proposed", "abandoned", "razed"];

    private readonly bool isStreets =
        TableSource.Choose("layer", source.Options.Layer, ["streets", "buildings"]) == "streets";

    private readonly Dictionary<long, MapPoint> nodes = [];
    private readonly Dictionary<long, List<long>> ways = [];
    private readonly List<OsmElement> rows = [];

    public void AddNode(long id, MapPoint point, List<(string Key, string Value)> tags)
    {
        nodes[id] = point;
        if (!isStreets && tags.Count > 0)
            Add(new OsmElement("node", id, [id], tags));
    }

    public void Add(OsmElement element)
    {
        if (element.Type == "way" && !isStreets)
            ways[element.Id] = element.Members;
        var isRow = isStreets
            ? element.Type == "way" && element.Tag("highway") is { } kind && !NotStreets.Contains(kind)
            : element.Tag("building") is not (null or "no")
                && (element.Type == "way" || element.Tag("type") == "multipolygon"
                    || (element.Type == "node" && element.Tag("building") != "entrance"));
        if (isRow)
            rows.Add(element);
    }

    public Table Finish()
    {
        var (table, geometries) = (new RecordTable(source.Options.DecimalMark ?? '.'), new List<Geometry?>());
        var cut = new List<string>();
        table.Column("osm_id");
        table.Column("osm_type").TypeIfEmpty = ColumnType.Text;
        table.Column(isStreets ? "highway" : "building").TypeIfEmpty = ColumnType.Text;
        foreach (var element in rows)
        {
            var id = element.Id.ToString(CultureInfo.InvariantCulture);
            var paths = element.Type == "relation"
                ? element.Members.Distinct().Select(way => ways.GetValueOrDefault(way) ?? []).ToList()
                : [element.Members];
            if (paths.Exists(path => path.Count == 0 || !path.TrueForAll(nodes.ContainsKey)))
                cut.Add($"{element.Type} {id}");
            var geometry = isStreets ? Shapes.Lines(Runs(element.Members)) : Building(paths);
            if (geometry.IsEmpty)
                continue;
            table.AddRow($"{element.Type} {id}");
            foreach (var (key, value) in element.Tags)
                table.Set(key, new RecordCell(value));
            table.Set("osm_id", new RecordCell(id, CellKind.Number));
            table.Set("osm_type", new RecordCell(element.Type));
            geometries.Add(geometry);
        }

        if (cut.Count > 0)
        {
            source.Warn(
                DataProblemKind.BadGeometry,
                $"Parts of {FormatProblems.Few(cut)} are missing from this extract, so only the rest is used.",
                "This is usual at the edge of an extract. Make it with complete ways to avoid it.");
        }

        return new MapTable(source, table, geometries, CoordinateSystem.Wgs84);
    }

    /// <summary>A way breaks where nodes are missing: a line across the gap would be a false street.</summary>
    private IEnumerable<Coordinate[]> Runs(List<long> path)
    {
        var run = new List<Coordinate>();
        foreach (var id in path)
        {
            if (nodes.TryGetValue(id, out var point))
            {
                run.Add(new Coordinate(point.X, point.Y));
                continue;
            }

            yield return [.. run];
            run.Clear();
        }

        yield return [.. run];
    }

    private Geometry Building(List<List<long>> paths)
    {
        var rings = JoinRings(paths).ConvertAll(ring => Runs(ring).SelectMany(run => run).ToArray());
        var outline = Shapes.Polygons(rings);
        return outline.IsEmpty && rings.Find(ring => ring.Length > 0) is { } remains
            ? Shapes.Factory.CreatePoint(remains[0])
            : outline;
    }

    /// <summary>Joins a multipolygon's ways end to end, whatever their order and direction.</summary>
    private static List<List<long>> JoinRings(List<List<long>> paths)
    {
        paths = paths.FindAll(path => path.Count > 0);
        var byEnd = paths.Index()
            .SelectMany(way => new[] { (End: way.Item[0], way.Index), (End: way.Item[^1], way.Index) })
            .ToLookup(way => way.End, way => way.Index);
        var (rings, used) = (new List<List<long>>(), new bool[paths.Count]);
        for (var first = 0; first < paths.Count; first++)
        {
            if (used[first])
                continue;
            used[first] = true;
            List<long> ring = [.. paths[first]];
            while (ring[0] != ring[^1] && byEnd[ring[^1]].FirstOrDefault(way => !used[way], -1) is >= 0 and var next)
            {
                used[next] = true;
                ring.AddRange((paths[next][0] == ring[^1] ? paths[next] : Enumerable.Reverse(paths[next])).Skip(1));
            }

            rings.Add(ring);
        }

        return rings;
    }
}
