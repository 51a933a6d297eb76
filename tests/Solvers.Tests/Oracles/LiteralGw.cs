using NetDesign.Solvers.Tests.Support;

namespace NetDesign.Solvers.Tests.Oracles;

internal sealed record LiteralResult(List<int> Edges, double LowerBound, bool HadTie);

/// <summary>The two Goemans–Williamson algorithms, word for word.</summary>
internal static class LiteralGw
{
    public static LiteralResult Forest(Case problem)
    {
        bool NeedsEdge(MoatSet set) => problem.Groups.Any(group => group.Any(node => set.Cuts(node, group[0])))
            || problem.Functions.Any(function => function.IsTrueOn(set.Nodes));
        var moats = new LiteralMoats(problem).Run(set => !NeedsEdge(set), () => null);
        var edges = ReverseDelete(moats.Forest, kept => double.IsFinite(problem.Penalties(kept)));
        return new LiteralResult(edges, (double)moats.MoatSum, moats.HadTie);
    }

    public static List<int> ReverseDelete(List<int> forest, Func<List<int>, bool> isFeasible)
    {
        var kept = forest.ToList();
        foreach (var edge in Enumerable.Reverse(forest))
        {
            if (isFeasible([.. kept.Except([edge])]))
                kept.Remove(edge);
        }

        return kept;
    }

    /// <summary>With one root or none. With none, every node is tried as the root of the pruning.</summary>
    public static LiteralResult PrizeTree(Case problem)
    {
        var moats = GrowPrizes(problem);
        var roots = problem.Roots.Length > 0 ? problem.Roots : [.. Enumerable.Range(0, problem.NodeCount)];
        var bound = roots.Min(
            root => Fraction.Sum(moats.Sets.Where(set => !set.Nodes.Contains(root)).Select(set => set.Width)));
        var best =
            roots.MinBy(root => (problem with { Roots = [root] }).Objective(PruneDeadSets(problem, moats, root)));
        return new LiteralResult(PruneDeadSets(problem, moats, best), (double)bound, moats.HadTie);
    }

    /// <summary>The nodes that were never in a set that ran out of potential.</summary>
    public static List<int> LiveNodes(Case problem)
    {
        var dead = GrowPrizes(problem).Sets.Where(set => !set.IsActive).SelectMany(set => set.Nodes);
        return [.. Enumerable.Range(0, problem.NodeCount).Except(dead)];
    }

    private static LiteralMoats GrowPrizes(Case problem)
    {
        var moats = new LiteralMoats(problem);
        Fraction? Potential(MoatSet set) => problem.Roots.Concat(problem.Required).Any(set.Nodes.Contains)
            ? null
            : (long)problem.Optional.Where(node => set.Nodes.Contains(node.Node)).Sum(node => node.Penalty)
                - Fraction.Sum(
                    moats.Sets.Where(inner => inner.Nodes.IsSubsetOf(set.Nodes)).Select(inner => inner.Width));
        return moats.Run(set => Potential(set) == 0, () => moats.Components.Where(set => set.IsActive).Min(Potential));
    }

    private static List<int> PruneDeadSets(Case problem, LiteralMoats moats, int root)
    {
        var labels = problem.Components(moats.Forest);
        var tree = moats.Forest.FindAll(edge => labels[problem.Edges[edge].From] == labels[root]);
        bool Hangs(MoatSet set) => !set.IsActive && !set.Nodes.Contains(root)
            && tree.Count(edge => set.Cuts(problem.Edges[edge].From, problem.Edges[edge].To)) == 1;
        while (moats.Sets.Find(Hangs) is { } dead)
            tree.RemoveAll(edge => dead.Nodes.Overlaps([problem.Edges[edge].From, problem.Edges[edge].To]));
        return tree;
    }
}
