using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Forests.Bounds;

/// <summary>
/// Bounds a forest by one dual ascent for all of its trees, so it suits any size. Hang a tree from the root of its
/// first demand: it escapes only the moats around that node that this demand and later ones pay for. Those are kept to
/// 1/q of the demand's span, and so of the tree's cost. With demands paying up to 1 + 1/q times their penalties, the
/// moats come to at most 1 + 1/q times any design. It is strong where demands are long and terminals are dense.
/// </summary>
internal static class RootlessBound
{
    public static double Of(Demand[] demands, DemandAscent ascent, int q, Work work)
    {
        for (var index = 0; index < demands.Length; index++)
            ascent.Budgets[index] = demands[index].Penalty + (long)demands[index].Penalty / q;
        var moats = ascent.Run(
            Array.ConvertAll(demands, demand => (demand.Root, (double)((long)demand.Span / q))), work);
        return (long)moats * q / (q + 1);
    }
}
