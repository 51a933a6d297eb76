using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Proper;

namespace NetDesign.Solvers.Survivable;

/// <summary>
/// The first phase's edges that are still bridges, as a forest over the second phase's clusters. The least sets that
/// still lack an edge are its leaves, and the clusters without any bridge that cut a plain pair. Those are active.
/// </summary>
internal sealed class BridgeForest
{
    private readonly Moats moats;
    private readonly Edge[] edges;
    private readonly ISetTable plainPairs;
    private readonly DisjointSets trees;
    private readonly int[] treeSizes;
    private readonly int[] degrees;
    private readonly int[] bridgeUp;
    private readonly int[] climbedIn;
    private int climb;
    private Sum paidForBridges;

    /// <summary>Every end of a bridge must be a seed of the run, which has just started.</summary>
    public BridgeForest(Moats moats, int seedCount, Graph graph, List<int> bridges, ISetTable plainPairs)
    {
        (this.moats, edges, this.plainPairs) = (moats, graph.EdgeArray, plainPairs);
        trees = new DisjointSets(seedCount);
        (treeSizes, degrees, climbedIn) = (new int[seedCount], new int[seedCount], new int[seedCount]);
        bridgeUp = new int[seedCount];
        Array.Fill(bridgeUp, -1);
        foreach (var (node, parent, edge) in RootedForest.LeavesFirst(graph, bridges))
        {
            bridgeUp[moats.SeedOf(node)] = edge;
            degrees[moats.SeedOf(node)]++;
            degrees[moats.SeedOf(parent)]++;
            trees.Union(moats.SeedOf(node), moats.SeedOf(parent));
        }

        for (var seed = 0; seed < seedCount; seed++)
        {
            treeSizes[trees.Find(seed)]++;
            moats.SetActive(seed, LacksEdge(seed));
        }
    }

    /// <summary>How much of the bridges' cost the moats had covered when each stopped being one.</summary>
    public double PaidForBridges => paidForBridges.Value;

    /// <summary>Takes in a new edge between two clusters.</summary>
    public void Join(int first, int second)
    {
        var union = trees.Find(first) == trees.Find(second) ? CloseCycle(first, second) : Link(first, second);
        moats.SetActive(union, LacksEdge(union));
    }

    private bool LacksEdge(int cluster) =>
        degrees[cluster] == 1 || (degrees[cluster] == 0 && plainPairs.NeedsEdge(cluster));

    private int ClusterAt(int node) => moats.ClusterOf(moats.SeedOf(node));

    private int Parent(int cluster) => bridgeUp[cluster] is >= 0 and var bridge
        ? ClusterAt(edges[bridge].From) ^ ClusterAt(edges[bridge].To) ^ cluster
        : -1;

    /// <summary>Hangs the smaller tree from the larger, so no cluster is turned round more than log n times.</summary>
    private int Link(int first, int second)
    {
        var (firstSize, secondSize) = (treeSizes[trees.Find(first)], treeSizes[trees.Find(second)]);
        var (small, large) = firstSize < secondSize ? (first, second) : (second, first);
        for (int cluster = small, below = -1; cluster >= 0;)
            (cluster, below, bridgeUp[cluster]) = (Parent(cluster), bridgeUp[cluster], below);
        trees.Union(first, second);
        treeSizes[trees.Find(first)] = firstSize + secondSize;
        return Merge(large, small, bridgesLost: 0);
    }

    private int CloseCycle(int first, int second)
    {
        var top = CommonAncestor(first, second);
        foreach (var start in (ReadOnlySpan<int>)[first, second])
        {
            for (var cluster = moats.ClusterOf(start); cluster != moats.ClusterOf(top);)
            {
                var bridge = edges[bridgeUp[cluster]];
                paidForBridges.Add(Math.Min(bridge.Cost, moats.DepthOf(bridge.From) + moats.DepthOf(bridge.To)));
                cluster = Merge(Parent(cluster), cluster, bridgesLost: 1);
            }
        }

        return moats.ClusterOf(top);
    }

    /// <summary>Climbs from both in turn, so the steps are in proportion to the cycle that is then merged.</summary>
    private int CommonAncestor(int first, int second)
    {
        for (climb++; ; (first, second) = (second, first))
        {
            if (first < 0)
                continue;
            if (climbedIn[first] == climb)
                return first;
            climbedIn[first] = climb;
            first = Parent(first);
        }
    }

    private int Merge(int upper, int lower, int bridgesLost)
    {
        var union = moats.Merge(upper, lower, isActive: true);
        plainPairs.Merge(union, upper ^ lower ^ union);
        (degrees[union], bridgeUp[union]) = (degrees[upper] + degrees[lower] - 2 * bridgesLost, bridgeUp[upper]);
        return union;
    }
}
