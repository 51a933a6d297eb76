namespace NetDesign.Dsl.Verifier;

/// <summary>Union-find. The verifier has its own, so that a fault in the solvers' cannot vouch for itself.</summary>
internal sealed class Components(int count)
{
    private readonly int[] leaders = [.. Enumerable.Range(0, count)];

    public int Of(int node)
    {
        while (leaders[node] != node)
            node = leaders[node] = leaders[leaders[node]];
        return node;
    }

    public bool AreJoined(int first, int second) => Of(first) == Of(second);

    /// <summary>The union goes by the leader of <paramref name="into"/>.</summary>
    public void Join(int node, int into) => leaders[Of(node)] = Of(into);

    public static Components Along(int nodeCount, IEnumerable<Link> links)
    {
        var components = new Components(nodeCount);
        foreach (var link in links)
            components.Join(link.First, link.Second);
        return components;
    }

    /// <summary>
    /// The nodes that stay joined when any one link fails: each link off a spanning forest closes a cycle.
    /// </summary>
    public static Components AlongTwoPaths(int nodeCount, Link[] links)
    {
        var arcs = new Arcs(nodeCount, links);
        var (depths, parents, isInForest) = (new int[nodeCount], new int[nodeCount], new bool[links.Length]);
        var waiting = new Queue<int>();
        for (var top = 0; top < nodeCount; top++)
        {
            if (depths[top] > 0)
                continue;
            depths[top] = 1;
            for (waiting.Enqueue(top); waiting.TryDequeue(out var node);)
            {
                for (var arc = arcs.Starts[node]; arc < arcs.Starts[node + 1]; arc++)
                {
                    var next = arcs.Neighbours[arc];
                    if (depths[next] > 0)
                        continue;
                    (depths[next], parents[next], isInForest[arcs.Links[arc]]) = (depths[node] + 1, node, true);
                    waiting.Enqueue(next);
                }
            }
        }

        var cycles = new Components(nodeCount);
        foreach (var (first, second, _) in links.Where((_, link) => !isInForest[link]))
        {
            while (!cycles.AreJoined(first, second))
            {
                var deeper = cycles.Of(depths[cycles.Of(first)] >= depths[cycles.Of(second)] ? first : second);
                cycles.Join(deeper, into: parents[deeper]);
            }
        }

        return cycles;
    }
}
