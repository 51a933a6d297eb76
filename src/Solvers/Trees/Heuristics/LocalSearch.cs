using System.Diagnostics.CodeAnalysis;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Trees.Heuristics;

/// <summary>A tree of some network, and its objective with that network's offset.</summary>
internal sealed record Candidate(Network Network, Tree Tree, double Objective)
{
    public static Candidate Of(Network network, Tree tree) => new(network, tree, network.ObjectiveOf(tree));

    public static Candidate? Better(Candidate? first, Candidate? second) =>
        first is null || second?.Objective < first.Objective ? second : first;

    /// <summary>The same tree in a network that this one was reduced from.</summary>
    public Candidate In(Network earlier) =>
        earlier == Network ? this : new(earlier, Network.Lift(Tree, earlier.Lineage), Objective);
}

/// <summary>Improves a tree until no move helps.</summary>
internal static class LocalSearch
{
    [return: NotNullIfNotNull(nameof(best))]
    public static Candidate? Improve(Candidate? best, Random random, Work work)
    {
        if (best is null || double.IsInfinity(best.Objective))
            return best;
        var (network, instance) = (best.Network, best.Network.Instance);
        var hasOptional = network.Terminals.Length > network.Required.Length;
        for (int turn = 0, failures = 0; failures < 2 && !work.IsOver; turn++)
        {
            var root = instance.IsRooted ? network.Required[random.Next(network.Required.Length)] : best.Tree.Anchor;
            var nodes = turn % 2 == 0
                ? NodeInsertion.Find(instance, best.Tree, work)
                : KeyMoves.Find(instance, best.Tree, root, hasOptional, work);
            var next = nodes is null ? best : Candidate.Of(network, Respanning.Span(instance, nodes, root, work));
            (best, failures) = next.Objective < best.Objective ? (next, 0) : (best, failures + 1);
        }

        return best;
    }
}
