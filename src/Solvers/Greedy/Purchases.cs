using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Greedy;

/// <summary>Turns the edges that an algorithm bought, which may repeat or close cycles, into a forest.</summary>
internal static class Purchases
{
    /// <summary>Without each edge that closes a cycle with those before it.</summary>
    public static List<int> Acyclic(Graph graph, IEnumerable<int> bought)
    {
        var components = new DisjointSets(graph.NodeCount);
        return [.. bought.Where(edge => components.Union(graph.EdgeArray[edge].From, graph.EdgeArray[edge].To))];
    }

    /// <summary>Also without the edges that no pair needs.</summary>
    public static List<int> Needed(ForestInstance instance, IEnumerable<int> bought) =>
        PairPruning.Prune(instance.Graph, Acyclic(instance.Graph, bought), instance.Pairs);

    /// <summary>A forest that joins any two ends that the bought edges join, whether they are mates or not.</summary>
    public static List<int> BetweenEnds(ForestInstance instance, IReadOnlyList<int> bought)
    {
        var components = instance.Graph.ComponentsOf(bought);
        var ties = instance.Pairs
            .GroupBy(pair => components.Find(pair.First))
            .SelectMany(tree => tree.Select(pair => pair with { Second = tree.First().First }));
        return Needed(instance with { Pairs = [.. instance.Pairs, .. ties] }, bought);
    }
}
