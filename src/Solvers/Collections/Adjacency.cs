namespace NetDesign.Solvers.Collections;

/// <summary>An edge as seen from one end.</summary>
internal readonly record struct Arc(int To, int Edge, double Cost);

/// <summary>Every node's arcs in one block, in the order of their edges, without self-loops.</summary>
internal sealed class Adjacency
{
    private readonly int edgeCount;
    private int[]? twins;

    public Adjacency(int nodeCount, ReadOnlySpan<Edge> edges)
    {
        // Counts stand two places up, so that filling moves each start into its own place.
        var first = LargeArrays.Zeroed<int>(nodeCount + 2);
        foreach (var (from, to, _) in edges)
        {
            if (from == to)
                continue;
            first[from + 2]++;
            first[to + 2]++;
        }

        for (var slot = 2; slot < first.Length; slot++)
            first[slot] += first[slot - 1];
        var arcs = LargeArrays.Uninitialized<Arc>(first[^1]);
        for (var id = 0; id < edges.Length; id++)
        {
            var (from, to, cost) = edges[id];
            if (from == to)
                continue;
            arcs[first[from + 1]++] = new Arc(to, id, cost);
            arcs[first[to + 1]++] = new Arc(from, id, cost);
        }

        (First, Arcs, edgeCount) = (first, arcs, edges.Length);
    }

    /// <summary>Node v's arcs are those from <c>First[v]</c> up to <c>First[v + 1]</c>.</summary>
    public int[] First { get; }

    public Arc[] Arcs { get; }

    /// <summary>For each arc, the place of the same edge as seen from its other end.</summary>
    public int[] Twins => twins ??= FindTwins();

    public ReadOnlySpan<Arc> this[int node] => Arcs.AsSpan(First[node], First[node + 1] - First[node]);

    private int[] FindTwins()
    {
        var (bothPlaces, found) = (new int[edgeCount], new int[Arcs.Length]);
        for (var place = 0; place < Arcs.Length; place++)
            bothPlaces[Arcs[place].Edge] ^= place;
        for (var place = 0; place < Arcs.Length; place++)
            found[place] = bothPlaces[Arcs[place].Edge] ^ place;
        return found;
    }
}
