using System.Globalization;
using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Words a map's islands and near misses. It goes by the whole graph, since the model's own edges may join islands.
/// </summary>
internal sealed class MapIslands
{
    private const int Shown = 3;

    private readonly BuiltMap map;

    // For each island of the map, the island of the graph that holds it.
    private readonly int[] holders;

    public MapIslands(Model model, BuiltMap map)
    {
        this.map = map;
        var islandOfNode = model.Graph.Islands.ToArray();
        holders = new int[map.Network.Islands.Count];
        for (var junction = 0; junction < map.NodeOf.Length; junction++)
            holders[map.Network.IslandOf[junction]] = islandOfNode[map.NodeOf[junction]];
    }

    /// <summary>The one warning about islands and near misses, if there are any.</summary>
    public Diagnostic? Warning(Location at)
    {
        // An island with something attached matters more than a stray line, and one with a gap is easier to mend.
        var apart = holders.Distinct().Skip(1).ToList();
        var inhabited = holders.Where((_, island) => map.Network.Islands[island].Attached.Count > 0).ToHashSet();
        var gapped = map.Network.NearMisses.Where(PartsGraph)
            .SelectMany(miss => new[] { holders[miss.Island], holders[miss.OtherIsland] }).ToHashSet();
        var misses = map.Network.NearMisses.Where(miss => !miss.PartsIslands).ToList();
        if (apart.Count + misses.Count == 0)
            return null;

        var notes = apart.OrderByDescending(inhabited.Contains).ThenByDescending(gapped.Contains).Take(Shown)
            .Select(island => Note(Parts(island)[0].Lines[0], Describe(island)!))
            .Concat(misses.Take(Shown).Select(miss => Note(miss.Line, miss.ToString())));
        return MapDiagnostics.LinesDoNotMeet(at, apart.Count + 1, misses.Count) with { Labels = [.. notes] };
    }

    /// <summary>An island of the graph, by its lines and its narrowest gap. Null if it has no line.</summary>
    public string? Describe(int island)
    {
        if (Parts(island) is not [var first, ..] parts)
            return null;
        var metres = parts.Sum(part => part.Length).ToString("#,0.#", CultureInfo.InvariantCulture);
        var attached = parts.Sum(part => part.Attached.Count);
        var size = $"{metres} m of line" + (attached > 0 ? $" and {Wording.Count(attached, "attached row")}" : "");
        var gap = map.Network.NearMisses.FirstOrDefault(
            miss => PartsGraph(miss) && (holders[miss.Island] == island || holders[miss.OtherIsland] == island));
        return gap is null
            ? $"an island with {size}, including {first.Lines[0]} at {first.Point}"
            : $"an island with {size}, where {gap}";
    }

    /// <summary>Whether an island of the graph holds the map's longest.</summary>
    public bool IsMain(int island) => holders[0] == island;

    private List<Island> Parts(int island) => [.. map.Network.Islands.Where((_, part) => holders[part] == island)];

    private bool PartsGraph(NearMiss miss) => holders[miss.Island] != holders[miss.OtherIsland];

    private Label Note(MapFeature line, string text) => new(Location.OfFile(map.Rows[line.Tag].Symbol.Path), text);
}
