using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees.Heuristics;

/// <summary>
/// One pass of key-path exchange and key-node elimination, in O(m log n) (Uchoa and Werneck, "Fast local search for
/// Steiner trees in graphs"). Each takes a piece out of the tree and mends it with cheaper paths.
/// <para>
/// The shortest paths between tree nodes cross the borders of their Voronoi regions. Going up the tree, each subtree
/// keeps its border edges in a heap, and only the regions of the nodes taken out need a new search. After a move its
/// subtree is frozen and the ends of its paths are pinned, so that one pass can make many.
/// </para>
/// </summary>
internal sealed class KeyMoves
{
    private const int Unusable = -1;

    private readonly TreeInstance instance;
    private readonly KeyTree tree;
    private readonly Work work;
    private readonly RegionRepair regions;
    private readonly PairingHeaps heaps = new();
    private readonly int[] borders;
    private readonly bool[] isFrozen;
    private readonly bool[] isPinned;
    private readonly bool[] nodes;
    private readonly List<int> added = [];

    // The move being tried: the key nodes whose subtrees come loose, and the range of numbers that holds them.
    private readonly List<int> loose = [];
    private readonly List<int> removed = [];
    private readonly List<QueueEntry> links = [];
    private (int Start, int End) range;

    private KeyMoves(TreeInstance instance, KeyTree tree, Voronoi voronoi, double radius, Work work)
    {
        (this.instance, this.tree, this.work) = (instance, tree, work);
        regions = new RegionRepair(instance, voronoi, work);
        borders = new int[tree.Nodes.Length];
        (isFrozen, isPinned) = (new bool[borders.Length], new bool[borders.Length]);
        nodes = new bool[instance.Graph.NodeCount];
        Array.ForEach(tree.Nodes, node => nodes[node] = true);
        var (labels, adjacency, steps) = (voronoi.Labels, instance.Graph.Adjacency, 0L);
        foreach (var node in voronoi.Order)
        {
            var near = labels[node];
            ref var heap = ref borders[tree.Numbers[near.Base]];
            foreach (var (to, edge, cost) in adjacency[node])
            {
                steps++;
                if (labels[to].Base == near.Base || near.Distance + cost + labels[to].Distance >= radius)
                    continue;
                heap = heaps.Push(heap, new QueueEntry(near.Distance + cost + labels[to].Distance, edge, to));
                steps += 2;
            }
        }

        work.Spend(steps);
    }

    /// <summary>The nodes of a better tree, with any outside branches that pay, or null if there is no move.</summary>
    public static bool[]? Find(TreeInstance instance, Tree tree, int root, bool hasOptional, Work work)
    {
        var keyTree = new KeyTree(instance, tree, root);
        work.Spend(Steps.Pass + 2L * instance.Graph.NodeCount + 10L * tree.Edges.Count);

        // A new path longer than every key path seldom helps, but prizes may lie at any distance.
        var radius = 1.5 * keyTree.Savings.Max();
        var voronoi = hasOptional
            ? new Voronoi(instance.Graph, keyTree.Nodes, work, instance.Prizes)
            : new Voronoi(instance.Graph, keyTree.Nodes, work, radius: radius);
        var moves = new KeyMoves(instance, keyTree, voronoi, radius, work);
        if (hasOptional)
            moves.AddPayingBranches(voronoi);
        for (var number = keyTree.Nodes.Length - 1; number > 0 && !work.IsOver; number--)
        {
            if (keyTree.Tops[number] >= 0)
                moves.Visit(number);
        }

        moves.added.ForEach(node => moves.nodes[node] = true);
        return moves.added.Count > 0 ? moves.nodes : null;
    }

    private void AddPayingBranches(Voronoi voronoi)
    {
        var (edges, labels, order) = (instance.Graph.EdgeArray, voronoi.Labels, voronoi.Order);
        var worth = (double[])instance.Prizes.Clone();
        for (var index = order.Count - 1; index >= tree.Nodes.Length; index--)
        {
            var edge = edges[labels[order[index]].Edge];
            worth[edge.Across(order[index])] += Math.Max(0, worth[order[index]] - edge.Cost);
        }

        for (var index = tree.Nodes.Length; index < order.Count; index++)
        {
            var (node, edge) = (order[index], edges[labels[order[index]].Edge]);
            if (worth[node] <= edge.Cost || !nodes[edge.Across(node)])
                continue;
            nodes[node] = isPinned[tree.Numbers[labels[node].Base]] = true;
            added.Add(node);
        }

        work.Spend(2L * order.Count);
    }

    private void Visit(int key)
    {
        range = (tree.Tops[key], tree.Ends[key]);
        tree.KeyChildren(key, loose);
        var saving = tree.Savings[key] - instance.Prizes[tree.Nodes[key]];
        var canEliminate = loose.Count > 0;
        foreach (var child in loose)
            (saving, canEliminate) = (saving + tree.Savings[child], canEliminate && !isFrozen[child]);
        if (canEliminate && TryMove(saving))
            return;

        foreach (var child in loose)
        {
            for (var number = tree.Tops[child]; number <= child && !isFrozen[child]; number++)
                borders[key] = heaps.Meld(borders[key], borders[number]);
        }

        loose.Clear();
        loose.Add(key);
        TryMove(tree.Savings[key]);
    }

    /// <summary>Takes out all of the range but the loose subtrees, if they can be joined again for less.</summary>
    private bool TryMove(double saving)
    {
        if (saving <= 0 || !ListRemoved())
            return false;
        links.Clear();
        for (var part = 0; part < loose.Count; part++)
            TakeBorders(part, saving);
        regions.Repair(removed, PartOf, saving, links);
        work.Spend(10 + 2L * links.Count);

        var (chosen, cost) = SpanParts();
        if (chosen is null || cost >= saving)
        {
            regions.Restore();
            return false;
        }

        foreach (var edge in chosen)
        {
            isPinned[tree.Numbers[regions.Trace(instance.Graph.EdgeArray[edge].From, added)]] = true;
            isPinned[tree.Numbers[regions.Trace(instance.Graph.EdgeArray[edge].To, added)]] = true;
        }

        regions.Restore();
        removed.ForEach(node => nodes[node] = false);
        for (var number = range.Start; number < range.End;)
        {
            var next = isFrozen[number] ? tree.Ends[number] : number + 1;
            isFrozen[number] = true;
            number = next;
        }

        return true;
    }

    private bool ListRemoved()
    {
        removed.Clear();
        var start = range.Start;
        foreach (var subtree in loose)
        {
            for (var number = start; number < subtree; number++)
            {
                if (isPinned[number])
                    return false;
                removed.Add(tree.Nodes[number]);
            }

            start = tree.Ends[subtree];
        }

        return true;
    }

    /// <summary>
    /// Lists a loose subtree's border edges up to the first that leaves the range. Those before it lead nowhere that
    /// a later move could use.
    /// </summary>
    private void TakeBorders(int part, double saving)
    {
        for (ref var heap = ref borders[loose[part]]; heap != 0 && heaps.Top(heap).Key < saving; heap = heaps.Pop(heap))
        {
            var other = PartOf(regions.BaseOf(heaps.Top(heap).Tag));
            work.Spend(Steps.HeapEntry);
            if (other != Unusable && other != part)
                links.Add(heaps.Top(heap));
            if (other == loose.Count)
                return;
        }
    }

    /// <summary>Kruskal's algorithm on the loose subtrees and the rest of the tree.</summary>
    private (List<int>? Edges, double Cost) SpanParts()
    {
        if (links.Count < loose.Count)
            return (null, 0);
        links.Sort(static (first, second) => first.Key.CompareTo(second.Key));
        var (parts, chosen, cost) = (new DisjointSets(loose.Count + 1), new List<int>(), 0.0);
        foreach (var (length, edge, _) in links)
        {
            var (from, to, _) = instance.Graph.EdgeArray[edge];
            if (!parts.Union(PartOf(regions.BaseOf(from)), PartOf(regions.BaseOf(to))))
                continue;
            chosen.Add(edge);
            cost += length;
            if (chosen.Count == loose.Count)
                return (chosen, cost);
        }

        return (null, 0);
    }

    /// <summary>Which loose subtree holds this tree node, or their count for the rest of the tree.</summary>
    private int PartOf(int node)
    {
        var number = tree.Numbers[node];
        if (isFrozen[number])
            return Unusable;
        if (number < range.Start || number >= range.End)
            return loose.Count;
        var part = loose.BinarySearch(number) is var found && found >= 0 ? found : ~found - 1;
        return part >= 0 && number < tree.Ends[loose[part]] ? part : Unusable;
    }
}
