using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Survivable;

/// <summary>
/// Goes through a feasible design's edges in a given order and drops each that the rest can do without, in
/// O(k log k) for k edges. While one half of the edges is being decided the other half stands still, so it can be
/// shrunk to the size of the first.
/// </summary>
internal static class ReverseDeletion
{
    public static List<int> Prune(SurvivableInstance instance, List<int> order)
    {
        var (links, linkOfEdge) = Chains(instance, order);
        var isKept = new bool[links.Length];
        var nothing = instance with { Graph = Graph.Adopt(instance.Graph.NodeCount, []) };
        if (links.Length > 0)
            Decide(nothing, links, isKept);
        return [.. order.Where((_, place) => isKept[linkOfEdge[place]])];
    }

    /// <summary>Edges in series stand or fall with the first of them, so each such chain is one link.</summary>
    private static (Edge[] Links, int[] LinkOfEdge) Chains(SurvivableInstance instance, List<int> order)
    {
        var edges = order.ConvertAll(edge => instance.Graph.EdgeArray[edge]);
        var ends = edges.Index().SelectMany(edge => new[] { (edge.Item.From, edge.Index), (edge.Item.To, edge.Index) })
            .ToLookup(end => end.Item1, end => end.Index);
        var terminals = instance.Twice.Concat(instance.Once)
            .SelectMany(pair => new[] { pair.First, pair.Second }).ToHashSet();
        var chains = new DisjointSets(edges.Count);
        foreach (var node in ends.Where(node => node.Count() == 2 && !terminals.Contains(node.Key)))
        {
            var (first, second) = (chains.Find(node.First()), chains.Find(node.Last()));
            if (chains.Union(first, second))
                edges[Math.Min(first, second)] =
                    new Edge(edges[first].Across(node.Key), edges[second].Across(node.Key), 0);
        }

        var linkOfEdge = chains.IntoLabels();
        var links = new List<Edge>();
        for (var place = 0; place < edges.Count; place++)
        {
            var isFirst = linkOfEdge[place] == place;
            linkOfEdge[place] = isFirst ? links.Count : linkOfEdge[linkOfEdge[place]];
            if (isFirst)
                links.Add(edges[place]);
        }

        return ([.. links], linkOfEdge);
    }

    /// <summary>Decides the links, given the edges that stand. Together they meet the demands.</summary>
    private static void Decide(SurvivableInstance standing, Edge[] links, Span<bool> isKept)
    {
        if (links.Length == 1)
        {
            isKept[0] = !standing.IsMet();
            return;
        }

        (standing, links) = Shrink(standing, links);
        var half = links.Length / 2;
        Decide(With(standing, links[half..]), links[..half], isKept[..half]);
        var kept = new List<Edge>();
        for (var link = 0; link < half; link++)
        {
            if (isKept[link])
                kept.Add(links[link]);
        }

        Decide(With(standing, [.. kept]), links[half..], isKept[half..]);
    }

    private static SurvivableInstance With(SurvivableInstance standing, Edge[] more) =>
        standing with { Graph = Graph.Adopt(standing.Graph.NodeCount, [.. standing.Graph.EdgeArray, .. more]) };

    /// <summary>
    /// An instance that the same choices of links satisfy. Its nodes are the two-edge components that hold an end of a
    /// link, and those where the bridges between such components fork.
    /// </summary>
    private static (SurvivableInstance Standing, Edge[] Links) Shrink(SurvivableInstance standing, Edge[] links)
    {
        var parts = new TwoEdgeComponents(standing.Graph);
        var (labels, nodeCount) = (parts.Labels, standing.Graph.NodeCount);
        Edge Relabel(Edge edge, int[] names) => new(names[edge.From], names[edge.To], 0);
        var forest = Graph.Adopt(
            nodeCount, [.. parts.Bridges().Select(edge => Relabel(standing.Graph.EdgeArray[edge], labels))]);
        links = Array.ConvertAll(links, link => Relabel(link, labels));

        var twice = new DisjointSets(nodeCount);
        var needsTwo = new bool[nodeCount];
        void RequireTwo(int first, int second)
        {
            if (twice.Union(first, second))
                needsTwo[first] = needsTwo[second] = true;
        }

        foreach (var pair in standing.Twice)
            RequireTwo(labels[pair.First], labels[pair.Second]);

        // A node stays if its weight is two: a link's end counts two, and each branch that leads to one counts one.
        var weights = new int[nodeCount];
        foreach (var link in links)
            weights[link.From] = weights[link.To] = 2;
        var branches = RootedForest.LeavesFirst(forest, [.. Enumerable.Range(0, forest.EdgeCount)]);
        foreach (var (node, parent, _) in branches)
            weights[parent] += Math.Sign(weights[node]);
        int[] staying = [.. Enumerable.Range(0, nodeCount).Where(node => weights[node] >= 2)];
        var names = new int[nodeCount];
        for (var name = 0; name < staying.Length; name++)
            names[staying[name]] = name;

        var bridges = new List<Edge>();
        foreach (var (node, parent, _) in branches.Where(branch => weights[branch.Node] > 0))
        {
            if (weights[parent] >= 2)
                bridges.Add(new Edge(names[node], names[parent], 0));
            else
                names[parent] = names[node];

            // A node with just two bridges needs both on a cycle, so its neighbours can take over its demand.
            if ((weights[node] == 1 && needsTwo[node]) || (weights[parent] == 1 && needsTwo[parent]))
                RequireTwo(staying[names[node]], parent);
        }

        var once = new DisjointSets(nodeCount);
        foreach (var pair in standing.Once)
            once.Union(parts.Islands[pair.First], parts.Islands[pair.Second]);
        var shrunk = new SurvivableInstance(
            Graph.Adopt(staying.Length, [.. bridges]),
            PairsWithin(staying, twice.Find),
            PairsWithin(staying, node => once.Find(parts.Islands[node])));
        return (shrunk, Array.ConvertAll(links, link => Relabel(link, names)));
    }

    /// <summary>Pairs of places in the list that tie together the nodes of each group.</summary>
    private static Pair[] PairsWithin(int[] nodes, Func<int, int> groupOf)
    {
        var firstOfGroup = new Dictionary<int, int>();
        var pairs = new List<Pair>();
        for (var place = 0; place < nodes.Length; place++)
        {
            if (!firstOfGroup.TryAdd(groupOf(nodes[place]), place))
                pairs.Add(new Pair(firstOfGroup[groupOf(nodes[place])], place, double.PositiveInfinity));
        }

        return [.. pairs];
    }
}
