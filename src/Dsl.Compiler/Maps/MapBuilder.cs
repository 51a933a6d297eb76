using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>The part of a graph that <c>along</c> and <c>attach</c> make.</summary>
/// <param name="Network">Its geometry.</param>
/// <param name="Span">The first <c>along</c> that ran.</param>
/// <param name="FirstEdge">The id of the network's first edge. The others follow in order.</param>
/// <param name="NodeOf">The node of each junction.</param>
/// <param name="Rows">By the tag of a feature.</param>
internal sealed record BuiltMap(MapNetwork Network, TextSpan Span, int FirstEdge, int[] NodeOf, SourceRow[] Rows);

/// <summary>
/// Gathers the rows of <c>along</c> and <c>attach</c>. Their edges are known only when all have been met, so each cost
/// is worked out then, with the loops put back where they stood.
/// </summary>
internal sealed class MapBuilder(NodeTable nodes, ValueReader reader, DiagnosticBag diagnostics)
{
    private readonly List<MapFeature> along = [];
    private readonly List<MapFeature> attach = [];
    private readonly List<Use> uses = [];
    private readonly List<long> positions = [];
    private readonly Dictionary<int, SourceRow> rowOfNode = [];

    /// <summary>The nodes that are rows of maps.</summary>
    public IReadOnlyDictionary<int, SourceRow> RowOfNode => rowOfNode;

    /// <param name="statement">The statement, as its loops now stand.</param>
    /// <param name="node">The row's own node, if it is attached.</param>
    public void Add(BoundMapEdges statement, int node = -1)
    {
        var source = Current(statement.Row);
        (statement.Attached is null ? along : attach).Add(new MapFeature(source.Table, source.Row, uses.Count));
        uses.Add(new Use(statement, source, node, positions.Count));
        positions.AddRange(reader.Frame.Positions.AsSpan(0, statement.Loops.Count));
    }

    /// <summary>Notes that a node is the current row, and reports it if another row has the same name.</summary>
    public void Claim(int node, BoundNode written)
    {
        var source = Current(written.Row!);
        if (rowOfNode.TryAdd(node, source) || rowOfNode[node] == source)
            return;
        var first = rowOfNode[node];
        reader.CountFailure();
        reader.Repeats
            .Count("repeated id", source.Symbol, () => ids =>
                MapDiagnostics.RepeatedId(reader.At(written.Span), ids, Place(first), Place(source)))
            .Note(nodes[node]);

        static string Place(SourceRow row) => $"{row.Table.PlaceName(row.Row)} of {Wording.Quote(row.Symbol.Name)}";
    }

    /// <summary>Adds the junctions and edges. Null if there are none, or if the maps have an error.</summary>
    public BuiltMap? Build(List<Edge> edges, NetworkCache cache, CancellationToken cancellation)
    {
        if (uses.Count == 0)
            return null;
        var span = uses[along.Count > 0 ? along[0].Tag : 0].Statement.Span;
        var (network, problems) = cache.Build(along, attach);
        foreach (var problem in problems)
            diagnostics.Add(DataDiagnostics.From(reader.At(span), problem));
        if (network is null)
            return null;

        var map = new BuiltMap(network, span, edges.Count, NameJunctions(network), [.. uses.Select(use => use.Source)]);
        var failed = -1;
        foreach (var edge in network.Edges.TakeWhile(_ => !reader.HasGivenUp))
        {
            cancellation.ThrowIfCancellationRequested();

            // A row's mistake is counted once, however many edges its line is cut into.
            if (edge.Source.Tag != failed && TryCost(edge, out var cost))
                edges.Add(new Edge(map.NodeOf[edge.From], map.NodeOf[edge.To], cost));
            else
                failed = edge.Source.Tag;
        }

        reader.OpenLoops.Clear();
        return map;
    }

    private SourceRow Current(RowSymbol row) => new(row.Table, (int)reader.Frame.Positions[row.Depth]);

    private bool TryCost(MapEdge edge, out double cost)
    {
        var (statement, _, _, start) = uses[edge.Source.Tag];
        positions.CopyTo(start, reader.Frame.Positions, 0, statement.Loops.Count);
        reader.OpenLoops.Clear();
        reader.OpenLoops.AddRange(statement.Loops);
        reader.Frame.EdgeLength = edge.Length;
        return reader.TryAmount(statement.Cost, "cost", out cost);
    }

    private int[] NameJunctions(MapNetwork network)
    {
        var nodeOf = new int[network.Junctions.Count];
        Array.Fill(nodeOf, -1);
        foreach (var (feature, junction) in attach.Zip(network.AttachedAt).Where(pair => pair.Second >= 0))
            nodeOf[junction] = uses[feature.Tag].Node;
        for (var junction = 0; junction < nodeOf.Length; junction++)
        {
            if (nodeOf[junction] < 0)
                nodeOf[junction] = DeclareNew($"at {network.Junctions[junction]}");
        }

        return nodeOf;
    }

    // The model's own nodes are all declared by now, so a junction can step aside for them.
    private int DeclareNew(string name)
    {
        var count = nodes.Count;
        var node = nodes.Declare(name);
        for (var copy = 2; node < count; copy++)
            node = nodes.Declare($"{name} #{Value.Of(copy)}");
        return node;
    }

    private readonly record struct Use(BoundMapEdges Statement, SourceRow Source, int Node, int FirstPosition);
}
