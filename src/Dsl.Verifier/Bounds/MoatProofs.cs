using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Verifier;

/// <summary>The two ways in which nested sets with widths prove a bound.</summary>
internal static class MoatProofs
{
    /// <summary>
    /// A design leaves each set as often as it must, or else pays for every pair that the set separates.
    /// </summary>
    public static Proof OfDemands(Instance instance, Field duals)
    {
        var family = new Family(duals, instance.NodeCount);
        var (needsOne, needsTwo) = (family.Separating(instance.Required), family.Separating(instance.Twice));
        foreach (var required in instance.Functions)
            MarkWhereTrue(required, family, needsOne);
        var (paid, onPenalties) = Payments(instance, family, duals["payments"]);
        var value = default(Exact);
        for (var set = 0; set < family.Count; set++)
        {
            Exact width = family.Widths[set];
            value += needsTwo[set] ? width + width : width;
            if (!needsOne[set] && !needsTwo[set])
                onPenalties += width.Above(paid[set]);
        }

        // Where sets need two edges, an overload is the dual value of the rule that an edge is built only once.
        var overload = family.Overload(instance.Edges);
        return instance.Twice.Count > 0
            ? new(value - overload, default, onPenalties)
            : new(value, overload, onPenalties);
    }

    /// <summary>A tree leaves each set that lacks its root, or else pays for all nodes in that set.</summary>
    public static Proof OfPrizes(Instance instance, Field duals)
    {
        var (family, prizes) = (new Family(duals, instance.NodeCount), new Prizes(instance, duals["root"]));
        var (unspent, isRequired) = (new Exact[family.Count + 1], new bool[family.Count + 1]);
        for (var node = 0; node < instance.NodeCount; node++)
        {
            unspent[family.Innermost[node]] += prizes.Amounts[node];
            isRequired[family.Innermost[node]] |= prizes.IsRequired[node];
        }

        var (value, onPenalties) = (default(Exact), default(Exact));
        for (var set = 0; set < family.Count; set++)
        {
            Exact width = family.Widths[set];
            value += width;
            if (isRequired[set])
            {
                isRequired[family.Parents[set]] = true;
                continue;
            }

            onPenalties += width.Above(unspent[set]);
            unspent[family.Parents[set]] += unspent[set].Above(width);
        }

        return new Proof(value - prizes.Discount(family.DepthOf), family.Overload(instance.Edges), onPenalties);
    }

    private static void MarkWhereTrue(RequiredFunction required, Family family, bool[] needsEdge)
    {
        var function = required.Function;
        var summaries = Enumerable.Repeat(function.Empty, family.Count + 1).ToArray();
        foreach (var (node, set) in family.Innermost.Index())
            summaries[set] = function.Merge(summaries[set], function.Summarize(node));
        for (var set = 0; set < family.Count; set++)
        {
            needsEdge[set] |= family.Widths[set] > 0 && Instance.NeedsEdge(required, summaries[set]);
            summaries[family.Parents[set]] = function.Merge(summaries[family.Parents[set]], summaries[set]);
        }
    }

    /// <summary>
    /// What each set gets from pairs that it separates, and how much the pairs give beyond their penalties.
    /// </summary>
    private static (Exact[] Paid, Exact Overdraft) Payments(Instance instance, Family family, Field payments)
    {
        var (paid, spent) = (new Exact[family.Count], new Dictionary<(int, int), Exact>());
        foreach (var row in payments.List(payment => payment.Row(4)))
        {
            var set = row[0].Index(family.Count);
            var pair = new Link(row[1].Index(instance.NodeCount), row[2].Index(instance.NodeCount), row[3].Amount());
            if (family.Holds(set, pair.First) == family.Holds(set, pair.Second))
                continue;
            paid[set] += pair.Amount;
            spent[pair.Ends] = spent.GetValueOrDefault(pair.Ends) + pair.Amount;
        }

        foreach (var pair in instance.Optional.Where(pair => spent.ContainsKey(pair.Ends)))
            spent[pair.Ends] = spent[pair.Ends].Above(pair.Amount);
        return (paid, spent.Values.Aggregate(default(Exact), (sum, excess) => sum + excess));
    }
}
