namespace NetDesign.Dsl.Verifier;

/// <summary>
/// What a design pays for each node that is not joined to a root. Demands that do not fit this view are left out, which
/// can only lower the optimum, so any node may be named as the root.
/// </summary>
internal sealed class Prizes
{
    public Prizes(Instance instance, Field root)
    {
        Root = root.IsAbsent ? null : root.Index(instance.NodeCount);
        (Amounts, IsRequired) = (new Exact[instance.NodeCount], new bool[instance.NodeCount]);
        if ((Root is null) != (instance is { IsOneTree: true, Source: null }))
            throw new RefusalException("the certificate must name a root, unless the model's tree may stand anywhere");
        if (Root is not { } hub)
        {
            foreach (var (node, penalty) in instance.Model.Demands.OptionalNodes)
                Amounts[node] += penalty;
            return;
        }

        var required = Components.Along(instance.NodeCount, instance.Required);
        for (var node = 0; node < IsRequired.Length; node++)
            IsRequired[node] = required.AreJoined(node, hub);
        foreach (var (first, second, penalty) in instance.Optional)
        {
            if (IsRequired[first] != IsRequired[second])
                Amounts[IsRequired[first] ? second : first] += penalty;
        }
    }

    public int? Root { get; }

    public Exact[] Amounts { get; }

    /// <summary>The nodes that every design joins to the root, and that can therefore pay for anything.</summary>
    public bool[] IsRequired { get; }

    /// <summary>Sets around the tree's root prove nothing. With no root, it may be any node that has a prize.</summary>
    public Exact Discount(Func<int, Exact> widthAround) => Root is { } root
        ? widthAround(root)
        : Enumerable.Range(0, Amounts.Length).Where(node => Amounts[node].Sign > 0)
            .Select(widthAround).Aggregate(default(Exact), Exact.Max);
}
