namespace NetDesign.Dsl.Verifier;

/// <summary>
/// Where all costs and penalties are whole or short decimals, so is the optimum, and a bound may round up.
/// </summary>
internal static class Rounding
{
    private const double FinestUnit = 1e9;

    // A double such as 3 × 0.1 is this near to its decimal. The margin allows for that, and for the test's own
    // rounding.
    private const double Nearness = 1.0 / (1L << 50);
    private const double Margin = 1.0 / (1L << 48);

    /// <summary>The bound rounded up, which is the objective itself if no design can be better.</summary>
    public static Exact Up(Instance instance, Exact bound, Exact objective)
    {
        if (UnitsPerOne(instance, 2 * objective.ToDouble()) is not { } perOne)
            return bound;
        var least = (bound * perOne * (1 - Margin)).Ceiling();
        return least < (objective * perOne * (1 + Margin)).Floor() ? Exact.Max(bound, least.Over(perOne)) : objective;
    }

    /// <summary>Amounts above the ceiling are in no optimal design.</summary>
    private static double? UnitsPerOne(Instance instance, double ceiling)
    {
        var demands = instance.Model.Demands;
        var amounts = instance.Edges.Select(edge => edge.Amount)
            .Concat(demands.OptionalNodes.Select(demand => demand.Penalty))
            .Concat(demands.OptionalPairs.Select(demand => demand.Penalty));
        for (var perOne = 1.0; perOne <= FinestUnit; perOne *= 10)
        {
            if (amounts.All(amount => amount > ceiling || IsWhole(amount * perOne)))
                return perOne;
        }

        return null;
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= value * Nearness;
}
