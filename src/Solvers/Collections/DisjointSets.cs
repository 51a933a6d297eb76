namespace NetDesign.Solvers.Collections;

/// <summary>Union-find with path halving. A set is named by its lowest member.</summary>
internal readonly struct DisjointSets
{
    private readonly int[] parent;

    public DisjointSets(int count)
    {
        parent = LargeArrays.Uninitialized<int>(count);
        for (var item = 0; item < count; item++)
            parent[item] = item;
    }

    public int Find(int item)
    {
        var up = parent;
        while (up[item] != item)
            item = up[item] = up[up[item]];
        return item;
    }

    /// <summary>Joins two sets, and tells whether they were apart.</summary>
    public bool Union(int first, int second)
    {
        var (a, b) = (Find(first), Find(second));
        if (a == b)
            return false;
        parent[Math.Max(a, b)] = Math.Min(a, b);
        return true;
    }

    /// <summary>The name of each item's set. The array is this structure's own.</summary>
    public int[] IntoLabels()
    {
        for (var item = 0; item < parent.Length; item++)
            parent[item] = parent[parent[item]];
        return parent;
    }
}
