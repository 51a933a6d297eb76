using System.Diagnostics.CodeAnalysis;

namespace NetDesign.Dsl.Compiler;

/// <summary>Looks for sets that break an axiom: small ones, and the beginnings of random orders of the nodes.</summary>
[SuppressMessage("Security", "CA5394", Justification = "The search must be the same on every run.")]
internal sealed class WitnessSearch(SetFunction function, Budget budget)
{
    private const int SmallTrialsPerOrder = 200;
    private const int LargestSmallUnion = 8;

    private readonly Random random = new(1);

    public Refuted? Find()
    {
        for (var round = 0; !budget.IsSpent && function.Members.Count > 0; round++)
        {
            var small = Enumerable.Range(0, SmallTrialsPerOrder).Select(_ => TrySmallSets());
            if ((small.FirstOrDefault(found => found is not null) ?? TryOrder(Order(round))) is { } refuted)
                return refuted;
        }

        return null;
    }

    // Classes are drawn evenly, so that a rare kind of node is tried as often as a common one.
    private TrueOnUnion? TrySmallSets()
    {
        int[] nodes = [.. Enumerable.Range(0, random.Next(2, LargestSmallUnion + 1))
            .Select(_ => function.Members[random.Next(function.Members.Count)])
            .Select(members => members[random.Next(members.Length)]).Distinct()];
        var cut = random.Next(nodes.Length);
        budget.Spend(nodes.Length * function.StepsToEvaluate());
        return function.IsTrueOn(nodes) && !function.IsTrueOn(nodes[..cut]) && !function.IsTrueOn(nodes[cut..])
            ? new TrueOnUnion(nodes[..cut], nodes[cut..])
            : null;
    }

    // In turn: at random, one of each class before any second, and class by class.
    private int[] Order(int round)
    {
        int[][] classes = [.. function.Members];
        random.Shuffle(classes);
        int[] order = round % 3 == 1
            ? [.. classes.SelectMany(nodes => nodes.Index()).OrderBy(each => each.Index).Select(each => each.Item)]
            : [.. classes.SelectMany(nodes => nodes)];
        if (round % 3 == 0)
            random.Shuffle(order);
        return order;
    }

    private Refuted? TryOrder(int[] order)
    {
        var isRestTrue = new bool[order.Length + 1];
        var rest = function.Empty;
        for (var at = order.Length - 1; at > 0; at--)
        {
            budget.Spend(3 * function.StepsToEvaluate());
            isRestTrue[at] = function.NeedsEdge(rest = function.Merge(rest, function.Summarize(order[at])));
        }

        // The block is what has been added since the function was last false.
        var (beginning, block, blockStart) = (function.Empty, function.Empty, 0);
        for (var end = 1; end <= order.Length; end++)
        {
            var single = function.Summarize(order[end - 1]);
            (beginning, block) = (function.Merge(beginning, single), function.Merge(block, single));
            if (function.NeedsEdge(beginning) != isRestTrue[end])
                return new Asymmetric(order[..end]);
            if (!function.NeedsEdge(beginning))
                (block, blockStart) = (function.Empty, end);
            else if (!function.NeedsEdge(block))
                return new TrueOnUnion(order[..blockStart], order[blockStart..end]);
        }

        return null;
    }
}
