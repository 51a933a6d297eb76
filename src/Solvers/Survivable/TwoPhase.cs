using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Proper;

namespace NetDesign.Solvers.Survivable;

/// <summary>
/// The {0, 1, 2} survivable network problem within a factor of 3 (Williamson, Goemans, Mihail and Vazirani; see Cole,
/// Hariharan, Lewenstein and Porat, §6), in two runs of the engine. The first gives one path to the pairs that need
/// two, and costs at most the optimum, since that crosses each of its moats twice. The second gives every set its last
/// missing edge, and after reverse deletion costs at most twice the optimum.
/// </summary>
internal static class TwoPhase
{
    public const double Guarantee = 3;

    public static Solution Solve(SurvivableInstance instance)
    {
        var first = Gw.Solve(new ForestInstance(instance.Graph, instance.Twice));
        var (second, bound) = Augment(instance, [.. first.Edges]);

        // The second phase's edges go in the order that the proof needs. Some of the first's may then be spare too.
        var costs = instance.Graph.EdgeArray;
        List<int> order = [.. Enumerable.Reverse(second), .. first.Edges.OrderByDescending(edge => costs[edge].Cost)];
        var edges = ReverseDeletion.Prune(instance, order);
        return new Solution(edges, Math.Max(2 * first.LowerBound!.Value, bound), Guarantee);
    }

    /// <summary>
    /// The edges that a minimal forest for the twice pairs lacks, in the order that they went tight, and a bound. In
    /// the dual, a moat that needs two edges counts twice, less whatever the moats overpay on a bridge.
    /// </summary>
    public static (List<int> Edges, double Bound) Augment(
        SurvivableInstance instance, List<int> forest, MoatLog? log = null)
    {
        var graph = instance.Graph;
        var unbuilt = (Edge[])graph.EdgeArray.Clone();
        var plainPairs = new PairsRequirement(instance.Once);
        var isSeed = new bool[graph.NodeCount];
        plainPairs.MarkTerminals(isSeed);
        foreach (var edge in forest)
        {
            isSeed[unbuilt[edge].From] = isSeed[unbuilt[edge].To] = true;

            // As a self-loop it keeps its id and cannot be bought again.
            unbuilt[edge] = default;
        }

        int[] seeds = [.. Enumerable.Range(0, isSeed.Length).Where(node => isSeed[node])];
        var tight = new List<int>();
        var moats = new Moats(Graph.Adopt(graph.NodeCount, unbuilt)) { TightEdges = tight, Log = log };
        moats.Start(seeds);
        var bridges = new BridgeForest(moats, seeds.Length, graph, forest, plainPairs.NewTable(seeds));
        var meetings = new List<int>();
        while (moats.Advance(out var meeting))
        {
            meetings.Add(meeting.Edge);
            bridges.Join(meeting.First, meeting.Second);
        }

        var skeleton = Skeleton.Of(moats, meetings).ToHashSet();
        return (tight.FindAll(skeleton.Contains), moats.MoatSum + bridges.PaidForBridges);
    }
}
