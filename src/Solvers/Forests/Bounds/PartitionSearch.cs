using NetDesign.Solvers.Forests.Search;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Forests.Bounds;

/// <summary>
/// Solves a forest of few demands exactly. A design divides the demands into those that pay and one set for each tree,
/// so dynamic programming over subsets finds the best division, given each set's tree. Bounds stand in for trees that
/// are not known yet, and only the sets of the best division are solved, until that has none left to solve.
/// </summary>
internal sealed class PartitionSearch
{
    public const int MostDemands = 12;

    private readonly Graph graph;
    private readonly Demand[] demands;
    private readonly double[] treeBounds;
    private readonly List<int>?[] optimalTrees;
    private readonly double[] leastCosts;

    // The set that shares a tree with the lowest demand of each subset, or nothing if that demand pays.
    private readonly int[] choices;
    private long stepsPerTree;

    public PartitionSearch(Graph graph, Demand[] demands)
    {
        (this.graph, this.demands) = (graph, demands);
        var sets = 1 << demands.Length;
        (treeBounds, optimalTrees, leastCosts, choices) =
            (new double[sets], new List<int>?[sets], new double[sets], new int[sets]);
        stepsPerTree = 200L * (graph.NodeCount + graph.EdgeCount);
        for (var set = 1; set < sets; set++)
        {
            var (lowest, rest) = (demands[int.TrailingZeroCount(set)], set & (set - 1));
            var isApart =
                rest > 0 && graph.Islands[lowest.Root] != graph.Islands[demands[int.TrailingZeroCount(rest)].Root];
            treeBounds[set] = isApart ? double.PositiveInfinity : Math.Max(lowest.Span, treeBounds[rest]);
        }
    }

    public double Bound { get; private set; }

    /// <summary>The edges of an optimal design, once one is known. They may repeat.</summary>
    public List<int>? Optimum { get; private set; }

    /// <summary>Raises the bounds with prices that no tree undercuts.</summary>
    public void UsePrices(double[] prices, Work work)
    {
        work.Spend(treeBounds.Length);
        var sums = new double[treeBounds.Length];
        for (var set = 1; set < sums.Length; set++)
        {
            sums[set] = sums[set & (set - 1)] + prices[int.TrailingZeroCount(set)];
            treeBounds[set] = Math.Max(treeBounds[set], sums[set]);
        }
    }

    public void Step(double ceiling, Work work)
    {
        Divide(work);
        Bound = leastCosts[^1];
        var sets = new List<int>();
        for (var rest = choices.Length - 1; rest > 0; rest ^= choices[rest] > 0 ? choices[rest] : rest & -rest)
        {
            if (choices[rest] > 0)
                sets.Add(choices[rest]);
        }

        var unsolved = sets.Find(set => optimalTrees[set] is null);
        if (unsolved == 0)
            Optimum = [.. sets.SelectMany(set => optimalTrees[set]!)];
        else if (Bound < ceiling)
            Solve(unsolved, work);
    }

    private void Divide(Work work)
    {
        for (var set = 1; set < leastCosts.Length; set++)
        {
            var (lowest, others) = (set & -set, set & (set - 1));
            var (least, choice) = (demands[int.TrailingZeroCount(set)].Penalty + leastCosts[others], 0);
            for (var joined = others; joined >= 0; joined = joined == 0 ? -1 : (joined - 1) & others)
            {
                var cost = treeBounds[lowest | joined] + leastCosts[others ^ joined];
                if (cost < least)
                    (least, choice) = (cost, lowest | joined);
            }

            (leastCosts[set], choices[set]) = (least, choice);
            work.Spend(2 + (1 << int.PopCount(others)) / 4);
        }
    }

    private void Solve(int set, Work work)
    {
        int[] nodes =
            [.. demands.Where((_, index) => (set >> index & 1) == 1).SelectMany(demand => demand.Nodes).Distinct()];
        var prizes = new double[graph.NodeCount];
        Array.ForEach(nodes, node => prizes[node] = double.PositiveInfinity);
        work.Spend(5 * Steps.Pass + 8L * (graph.NodeCount + graph.EdgeCount) + treeBounds.Length);
        var first = CappedForest.Connect(graph, nodes.Skip(1).Select(node => new Pair(nodes[0], node, 0)));
        var found = TreeImprovement.Search(
            new TreeInstance(graph, prizes, nodes[0]), new Solution(first, 0, null), stepsPerTree, set, work);
        var bound = Math.Floor(found.LowerBound!.Value);
        if (found.IsOptimal == true || bound >= graph.CostOf(found.Edges))
            optimalTrees[set] = [.. found.Edges];
        else
            stepsPerTree += Math.Min(stepsPerTree / 2, long.MaxValue - stepsPerTree);

        // A tree for more demands costs no less.
        for (var superset = set; superset < treeBounds.Length; superset = (superset + 1) | set)
            treeBounds[superset] = Math.Max(treeBounds[superset], bound);
    }
}
