namespace NetDesign.Dsl.Data;

/// <summary>
/// A SteinLib, DIMACS or PACE instance. Nodes keep the file's numbers, from 1, which are also their names. Costs and
/// prizes are finite and not negative. Self-loops, parallel edges and repeated demands are kept as written.
/// </summary>
internal sealed class SteinerInstance
{
    /// <summary>The highest node number that an edge or a demand uses, whatever the file's own count claims.</summary>
    /// <remarks>
    /// One line can make this huge. Check <see cref="IsDense"/> before sizing an array by it.
    /// </remarks>
    public required int NodeCount { get; init; }

    public required ReadOnlyMemory<InstanceEdge> Edges { get; init; }

    /// <summary>Nodes that must be in the tree: the <c>T</c> lines.</summary>
    public required IReadOnlyList<int> Terminals { get; init; }

    /// <summary>Nodes that are in the tree or pay: the <c>TP</c> lines of a prize-collecting file.</summary>
    public required IReadOnlyList<InstancePrize> Prizes { get; init; }

    /// <summary>Pairs that must be connected: the <c>TP</c> lines of a forest file, its only demands.</summary>
    public required IReadOnlyList<InstancePair> Pairs { get; init; }

    /// <summary>The node of the <c>Root</c> or <c>RootP</c> line.</summary>
    public required int? Root { get; init; }

    /// <summary>Places for pictures, where the file gives them.</summary>
    public required IReadOnlyList<InstancePoint> Coordinates { get; init; }

    /// <summary>Whether an array of <see cref="NodeCount"/> items is in proportion to the file.</summary>
    public bool IsDense => NodeCount <= 100_000 + 4L * (Edges.Length + Terminals.Count + Prizes.Count + Pairs.Count);
}

internal readonly record struct InstanceEdge(int From, int To, double Cost);

internal readonly record struct InstancePrize(int Node, double Prize);

internal readonly record struct InstancePair(int First, int Second);

internal readonly record struct InstancePoint(int Node, double X, double Y);
