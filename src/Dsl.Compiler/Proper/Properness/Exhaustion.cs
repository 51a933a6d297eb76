namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Tries the axioms on every pair of summaries that two disjoint sets can have. Pairs are built up a node at a time,
/// each node going to at most one side, and sets with equal summaries are tried once.
/// </summary>
internal sealed class Exhaustion(SetFunction function, Budget budget)
{
    private readonly List<Summary> summaries = [function.Empty];
    private readonly Dictionary<Summary, int> numbers = new() { [function.Empty] = 0 };
    private readonly Dictionary<(int, int), int> unions = [];

    /// <returns>Null if there are too many pairs.</returns>
    public Verdict? Decide()
    {
        var refuted = (Refuted?)FindAsymmetry() ?? FindTrueUnion();
        return refuted is not null ? refuted
            : budget.IsSpent ? null
            : new Proven($"by trying all {Wording.Count(summaries.Count, "kind")} of set that it can tell apart");
    }

    // Every node goes to one side or the other.
    private Asymmetric? FindAsymmetry()
    {
        List<Pair> pairs = [new Pair(0, 0, null, 0, false)];
        foreach (var nodes in function.Members)
        {
            var single = NumberOf(function.Summarize(nodes[0]));
            foreach (var node in Telling(nodes, single))
            {
                pairs = Extend(pairs, node, single, seen: []);
                if (budget.IsSpent)
                    return null;
            }
        }

        var uneven = pairs.Where(pair => IsTrue(pair.First) != IsTrue(pair.Second));
        if (uneven.LastOrDefault() is not { } found)
            return null;

        // The nodes that were passed over follow the first of their class.
        var (first, second) = (found.Nodes(inFirst: true).ToHashSet(), found.Nodes(inFirst: false).ToHashSet());
        return new Asymmetric([.. function.Members.SelectMany(nodes =>
            nodes.Where(node => first.Contains(node) || (!second.Contains(node) && first.Contains(nodes[0]))))]);
    }

    // A node may also stay out. Within a class, only the pairs that the last node made new can lead to more.
    private TrueOnUnion? FindTrueUnion()
    {
        List<Pair> pairs = [new Pair(0, 0, null, 0, false)];
        HashSet<(int, int)> seen = [(0, 0)];
        foreach (var nodes in function.Members)
        {
            var (single, newest) = (NumberOf(function.Summarize(nodes[0])), pairs);
            foreach (var node in Telling(nodes, single))
            {
                pairs.AddRange(newest = Extend(newest, node, single, seen));
                if (newest.Find(BreaksMaximality) is { } found)
                    return new TrueOnUnion([.. found.Nodes(inFirst: true)], [.. found.Nodes(inFirst: false)]);
                if (budget.IsSpent)
                    return null;
            }
        }

        return null;
    }

    private bool BreaksMaximality(Pair pair) =>
        !budget.IsSpent && !IsTrue(pair.First) && !IsTrue(pair.Second) && IsTrue(Union(pair.First, pair.Second));

    // If a second node of a class adds nothing to a set, then one for each side shows all that the class can do.
    private IEnumerable<int> Telling(int[] nodes, int single) =>
        nodes.Length > 2 && Union(single, single) == single ? nodes.Take(2) : nodes;

    private List<Pair> Extend(List<Pair> pairs, int node, int single, HashSet<(int, int)> seen)
    {
        List<Pair> extended = [];
        foreach (var pair in pairs.TakeWhile(_ => !budget.IsSpent))
        {
            budget.Spend(2);
            Offer(Union(pair.First, single), pair.Second, pair, inFirst: true);
            Offer(pair.First, Union(pair.Second, single), pair, inFirst: false);
        }

        return extended;

        void Offer(int first, int second, Pair before, bool inFirst)
        {
            // The axioms treat both sides alike, so a pair stands for its mirror image too.
            if (seen.Add((Math.Min(first, second), Math.Max(first, second))))
                extended.Add(new Pair(first, second, before, node, inFirst));
        }
    }

    private bool IsTrue(int summary) => function.NeedsEdge(summaries[summary]);

    private int Union(int first, int second)
    {
        if (!unions.TryGetValue((first, second), out var union))
        {
            budget.Spend(function.Measures.Count);
            unions.Add((first, second), union = NumberOf(function.Merge(summaries[first], summaries[second])));
        }

        return union;
    }

    private int NumberOf(Summary summary)
    {
        if (numbers.TryAdd(summary, summaries.Count))
        {
            budget.Spend(function.StepsToEvaluate());
            summaries.Add(summary);
        }

        return numbers[summary];
    }

    /// <summary>The summaries of two disjoint sets, and the last step of one way to make them.</summary>
    private sealed record Pair(int First, int Second, Pair? Before, int Node, bool IsInFirst)
    {
        public IEnumerable<int> Nodes(bool inFirst)
        {
            for (var pair = this; pair.Before is not null; pair = pair.Before)
            {
                if (pair.IsInFirst == inFirst)
                    yield return pair.Node;
            }
        }
    }
}
