namespace NetDesign.Solvers.Greedy;

/// <summary>A graph in which sets of nodes are collapsed to points. A set goes by one of its members.</summary>
internal sealed class Supernodes
{
    // A set's own member holds its size, negated.
    private readonly int[] parent;
    private readonly int[] next;

    /// <summary>Starts with the edges of no cost collapsed, so that every distance left is above zero.</summary>
    public Supernodes(Graph graph)
    {
        Graph = graph;
        (parent, next) = (new int[graph.NodeCount], new int[graph.NodeCount]);
        for (var node = 0; node < next.Length; node++)
            (parent[node], next[node]) = (-1, node);
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            if (graph.EdgeArray[edge].Cost == 0 && Contract(edge))
                FreeEdges.Add(edge);
        }
    }

    public Graph Graph { get; }

    /// <summary>A forest of edges without cost that spans the first sets.</summary>
    public List<int> FreeEdges { get; } = [];

    public int Find(int node)
    {
        // Union by size alone keeps the way short, and lets searches read without writing.
        while (parent[node] >= 0)
            node = parent[node];
        return node;
    }

    public bool Joins(in Pair pair) => Find(pair.First) == Find(pair.Second);

    public int SizeOf(int set) => -parent[set];

    public Ring MembersOf(int set) => new(next, set);

    /// <summary>The end of this edge that lies outside the set.</summary>
    public int EndOutside(int edge, int set)
    {
        var (from, to, _) = Graph.EdgeArray[edge];
        return Find(from) == set ? to : from;
    }

    /// <summary>Joins the sets of two nodes, and returns the union.</summary>
    public int Union(int first, int second)
    {
        var (large, small) = (Find(first), Find(second));
        if (large == small)
            return large;
        if (SizeOf(large) < SizeOf(small))
            (large, small) = (small, large);
        parent[large] += parent[small];
        parent[small] = large;
        (next[large], next[small]) = (next[small], next[large]);
        return large;
    }

    /// <summary>Joins the ends of an edge, and tells whether they were apart.</summary>
    public bool Contract(int edge)
    {
        var (from, to, _) = Graph.EdgeArray[edge];
        var wereApart = Find(from) != Find(to);
        Union(from, to);
        return wereApart;
    }

    /// <summary>Walks once round the members of a set.</summary>
    public struct Ring(int[] next, int last)
    {
        public int Current { get; private set; } = -1;

        public readonly Ring GetEnumerator() => this;

        public bool MoveNext()
        {
            if (Current == last)
                return false;
            Current = next[Current < 0 ? last : Current];
            return true;
        }
    }
}
