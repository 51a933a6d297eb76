using System.Numerics;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// An aggregate as a slot of a summary: a whole number that is 0 for the empty set, and that merges by adding or by
/// taking the larger. A sum counts in its terms' common denominator, and an extreme is a rank among the values.
/// </summary>
internal sealed class Measure
{
    private readonly BigInteger denominator = 1;
    private readonly Exact[] ranked = [];

    private Measure(Aggregate aggregate, Exact[] values)
    {
        Aggregate = aggregate;
        if (Kind is AggregateKind.Min or AggregateKind.Max)
        {
            var direction = Kind == AggregateKind.Max ? 1 : -1;
            var order = Comparer<Exact>.Create((a, b) => direction * Exact.Compare(a, b)!.Value);
            ranked = [.. values.Append(Exact.Ratio(-direction, 0)).Distinct().Order(order)];
        }
        else if (Kind == AggregateKind.Sum)
        {
            foreach (var value in values)
                denominator *= (value * Exact.Whole(denominator)).Denominator;
        }
    }

    public Aggregate Aggregate { get; }

    public AggregateKind Kind => Aggregate.Kind;

    public bool IsSum => Kind is AggregateKind.Count or AggregateKind.Sum;

    /// <summary>The measure for these values of its lambda, and the slot of a lone node with each.</summary>
    public static (Measure Measure, BigInteger[] Slots) Of(Aggregate aggregate, Exact[] values)
    {
        var measure = new Measure(aggregate, values);
        var ranks = measure.ranked.Index().ToDictionary(each => each.Item, each => each.Index);
        return (measure, Array.ConvertAll(values, value => aggregate.Kind switch
        {
            AggregateKind.Min or AggregateKind.Max => ranks[value],
            AggregateKind.All => 1 - value.Numerator,
            _ => value.Numerator * (measure.denominator / value.Denominator),
        }));
    }

    public BigInteger Merge(BigInteger first, BigInteger second) =>
        IsSum ? first + second : BigInteger.Max(first, second);

    /// <summary>The slot of all nodes, from that of a lone node of each class.</summary>
    public BigInteger Total(IEnumerable<BigInteger> slots, NodeClasses classes) =>
        slots.Zip(classes.Sizes, (slot, size) => IsSum ? slot * size : slot).Aggregate(BigInteger.Zero, Merge);

    public Exact Read(BigInteger slot) => Kind switch
    {
        AggregateKind.Min or AggregateKind.Max => ranked[(int)slot],
        AggregateKind.All => Exact.Whole(1 - slot),
        _ => Exact.Ratio(slot, denominator),
    };
}
