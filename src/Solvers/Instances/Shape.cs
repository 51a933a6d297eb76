using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Instances;

/// <summary>The classical problem that the demands amount to.</summary>
/// <param name="Kind">The narrowest kind that fits.</param>
/// <param name="Hub">For a tree, a node that every demand leads to, or −1 if there is none.</param>
internal readonly record struct Shape(ProblemKind Kind, int Hub)
{
    public static Shape Of(Demands demands)
    {
        if (demands.Problem.Scenarios.Count > 0)
            return new Shape(ProblemKind.StochasticForest, -1);
        if (demands.Problem.Requirements.Count > 0)
            return new Shape(ProblemKind.Proper, -1);
        if (demands.Problem.TwiceGroups.Count > 0)
            return new Shape(ProblemKind.Survivable, -1);
        if (demands.IsUnrootedTree)
            return new Shape(ProblemKind.PrizeCollectingTree, -1);

        // Nodes that must be connected count as one end, and an optional pair between them can never pay.
        var required = new DisjointSets(demands.Graph.NodeCount);
        foreach (var pair in demands.RequiredPairs)
            required.Union(pair.First, pair.Second);
        var payable = demands.OptionalAsPairs()
            .Where(pair => required.Find(pair.First) != required.Find(pair.Second))
            .ToList();

        int[] candidates = demands.RequiredPairs.Count > 0 ? [demands.RequiredPairs[0].First]
            : payable.Count > 0 ? [payable[0].First, payable[0].Second]
            : demands.Root >= 0 ? [demands.Root]
            : [];
        foreach (var hub in candidates)
        {
            var group = required.Find(hub);
            bool Touches(Pair pair) => required.Find(pair.First) == group || required.Find(pair.Second) == group;
            if (demands.RequiredPairs.TrueForAll(Touches) && payable.TrueForAll(Touches))
                return new Shape(payable.Count > 0 ? ProblemKind.PrizeCollectingTree : ProblemKind.SteinerTree, hub);
        }

        return payable.Count > 0 ? new Shape(ProblemKind.PrizeCollectingForest, -1)
            : new Shape(candidates.Length > 0 ? ProblemKind.SteinerForest : ProblemKind.SteinerTree, -1);
    }
}
