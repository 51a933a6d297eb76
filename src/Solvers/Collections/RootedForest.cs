namespace NetDesign.Solvers.Collections;

/// <summary>A node of a rooted forest, with the edge to its parent.</summary>
internal readonly record struct Branch(int Node, int Parent, int Edge);

/// <summary>
/// Orders a set of edges without cycles from the leaves up, by peeling leaves off, with no adjacency.
/// </summary>
internal static class RootedForest
{
    /// <summary>
    /// One branch for each edge, children before parents. The tree that holds <paramref name="root"/> hangs from it,
    /// and any other from a node of no significance.
    /// </summary>
    public static Branch[] LeavesFirst(Graph graph, IReadOnlyList<int> forest, int root = -1)
    {
        var edges = graph.EdgeArray;
        var links = LargeArrays.Zeroed<Links>(graph.NodeCount);
        foreach (var edge in forest)
        {
            var (from, to, _) = edges[edge];
            links[from].Toggle(to, edge, 1);
            links[to].Toggle(from, edge, 1);
        }

        var branches = new Branch[forest.Count];
        var count = 0;
        for (var start = 0; start < links.Length; start++)
        {
            for (var leaf = start; links[leaf].Degree == 1 && leaf != root;)
            {
                var (parent, edge) = (links[leaf].Neighbours, links[leaf].Edges);
                branches[count++] = new Branch(leaf, parent, edge);
                links[leaf].Degree = 0;
                links[parent].Toggle(leaf, edge, -1);
                leaf = parent;
            }
        }

        return count == branches.Length ? branches : throw new ArgumentException("The edges close a cycle.");
    }

    /// <summary>The exclusive-or of a node's neighbours and of its edges, which at a leaf are the only ones.</summary>
    private struct Links
    {
        public int Degree;
        public int Neighbours;
        public int Edges;

        public void Toggle(int neighbour, int edge, int change)
        {
            Degree += change;
            Neighbours ^= neighbour;
            Edges ^= edge;
        }
    }
}
