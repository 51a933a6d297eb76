using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Trees.Heuristics;
using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Trees.Search;

/// <summary>One dual ascent and all that it yields: a bound, reduced costs, and a tree along its spent arcs.</summary>
/// <param name="Bound">No tree of the network is below this.</param>
/// <param name="Costs">Null where the bound reached the ceiling.</param>
/// <param name="Found">Not yet improved by local search.</param>
internal sealed record Relaxation(double Bound, ReducedCosts? Costs, Candidate? Found)
{
    /// <summary>Ascends from a random root, guided by the edges of a good tree if any are given.</summary>
    public static Relaxation Of(Network network, int[] guide, double ceiling, Random random, Work work)
    {
        var start = Construction.StartOn(network, guide, random);
        var root = network.Instance.IsRooted ? start : -1;
        var parents = guide.Length > 0 ? Parents(network, guide, start) : null;
        var ascent = new DualAscent(network, root, parents, ceiling, work);
        if (ascent.Bound >= ceiling || work.IsOver)
            return new Relaxation(ascent.Bound, null, null);
        var costs = new ReducedCosts(ascent, ceiling, work);
        start = root >= 0 ? start : network.Terminals.MinBy(ascent.RootingCost);
        return new Relaxation(ascent.Bound, costs, Construction.Along(network, costs.Support(), start, random, work));
    }

    private static int[] Parents(Network network, int[] edges, int root)
    {
        // Reductions may have joined nodes of the tree, so that its edges close cycles.
        var components = new DisjointSets(network.Graph.NodeCount);
        var forest = Array.FindAll(
            edges, edge => components.Union(network.Graph.EdgeArray[edge].From, network.Graph.EdgeArray[edge].To));
        var parents = new int[network.Graph.NodeCount];
        Array.Fill(parents, -1);
        foreach (var (node, parent, _) in RootedForest.LeavesFirst(network.Graph, forest, root))
            parents[node] = parent;
        return parents;
    }
}
