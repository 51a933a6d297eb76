namespace NetDesign.Dsl.Verifier;

/// <summary>
/// Nested sets of nodes with widths, as a tree in which every set comes before its parent. One more set, of no width,
/// holds all nodes. Heavy paths find the least set around two others in logarithmic time.
/// </summary>
internal sealed class Family
{
    private readonly int[] pathTops;
    private readonly Exact[] depths;

    public Family(Field duals, int nodeCount)
    {
        Widths = duals["widths"].List(width => width.Amount());
        var all = Count;
        int SetIn(Field field) => field.Index(all, least: -1) is >= 0 and var set ? set : all;
        Parents = duals["parents"].List(SetIn);
        var innermost = duals["innermost"].List(SetIn);
        Innermost = innermost.Length == 0 ? [.. Enumerable.Repeat(all, nodeCount)] : innermost;
        if (Parents.Length != all || Innermost.Length != nodeCount)
            throw new RefusalException("the certificate needs a parent for each width, and a set for each node");

        var (sizes, heaviest) = (new int[all + 1], new int[all + 1]);
        for (var set = 0; set < all; set++)
        {
            var parent = Parents[set] > set
                ? Parents[set]
                : throw new RefusalException($"set {set} must come before its parent");
            if (++sizes[set] > sizes[heaviest[parent]] || sizes[parent] == 0)
                heaviest[parent] = set;
            sizes[parent] += sizes[set];
        }

        (pathTops, depths) = (new int[all + 1], new Exact[all + 1]);
        pathTops[all] = all;
        for (var set = all - 1; set >= 0; set--)
        {
            pathTops[set] = heaviest[Parents[set]] == set ? pathTops[Parents[set]] : set;
            depths[set] = depths[Parents[set]] + Widths[set];
        }
    }

    /// <summary>How many sets are listed, which is also the number of the set of all nodes.</summary>
    public int Count => Widths.Length;

    public double[] Widths { get; }

    public int[] Parents { get; }

    public int[] Innermost { get; }

    /// <summary>The width of all sets around a node.</summary>
    public Exact DepthOf(int node) => depths[Innermost[node]];

    public bool Holds(int set, int node) => Around(set, Innermost[node]) == set;

    /// <summary>By how much the sets that an edge leaves are wider than its cost, summed over these edges.</summary>
    public Exact Overload(Link[] edges)
    {
        var overload = default(Exact);
        foreach (var (first, second, cost) in edges)
        {
            if (Innermost[first] == Innermost[second])
                continue;
            var shared = depths[Around(Innermost[first], Innermost[second])];
            overload += (DepthOf(first) - shared + (DepthOf(second) - shared)).Above(cost);
        }

        return overload;
    }

    /// <summary>For each set, whether it holds just one node of some pair.</summary>
    public bool[] Separating(List<Link> pairs)
    {
        var counts = new int[Count + 1];
        foreach (var (first, second, _) in pairs)
        {
            counts[Innermost[first]]++;
            counts[Innermost[second]]++;
            counts[Around(Innermost[first], Innermost[second])] -= 2;
        }

        for (var set = 0; set < Count; set++)
            counts[Parents[set]] += counts[set];
        return Array.ConvertAll(counts, count => count > 0);
    }

    private int Around(int first, int second)
    {
        // The path whose top comes earlier cannot hold a set around both.
        while (pathTops[first] != pathTops[second])
        {
            if (pathTops[first] < pathTops[second])
                first = Parents[pathTops[first]];
            else
                second = Parents[pathTops[second]];
        }

        return Math.Max(first, second);
    }
}
