using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Forests.Bounds;

/// <summary>
/// Bounds a forest by a price on each demand. If no price is above its penalty, and no tree costs less than the prices
/// of the demands that it serves, then no design costs less than all the prices together.
/// <para>
/// Every tree has a first demand in the list. One dual ascent from that demand's root, with the later demands paying
/// up to their prices, bounds all such trees, and prices are cut by whatever it leaves unpaid. A pass does so for each
/// demand in turn. Between passes all prices rise, by less and less. This is the dual of the directed cut formulation
/// with a copy of the graph for each root.
/// </para>
/// </summary>
internal sealed class PriceBound(Demand[] demands, bool sharesRoots, DemandAscent ascent, double cap)
{
    private const double LeastRise = 0.002;

    private readonly double[] prices =
        Array.ConvertAll(demands, demand => Math.Min(demand.Penalty, demand.Span * (demand.Nodes.Length - 1)));

    private double rise = 0.3;
    private double lastSum;
    private int next;

    /// <summary>The best prices that a whole pass has checked.</summary>
    public double[] Prices { get; private set; } = new double[demands.Length];

    public double Bound { get; private set; }

    public int Passes { get; private set; }

    public bool IsExhausted => rise < LeastRise || demands.Length == 0;

    /// <summary>Checks the trees of one more root.</summary>
    public void Step(Work work)
    {
        var (first, budgets) = (next++, ascent.Budgets);
        while (sharesRoots && next < demands.Length && demands[next].Root == demands[first].Root)
            next++;
        Array.Clear(budgets, 0, first);
        Array.Copy(prices, first, budgets, first, prices.Length - first);

        // A demand that is alone at its root is served by every tree in question, so it may pay for the others.
        var isAlone = next == first + 1;
        if (isAlone)
            budgets[first] = cap;
        ascent.Run([(demands[first].Root, 0)], work);
        var surplus = isAlone ? cap - budgets[first] : 0;
        if (isAlone)
            budgets[first] = prices[first];
        Cut(first, budgets, surplus);
        if (next == demands.Length)
            EndPass();
    }

    /// <summary>Takes what is unpaid, less the surplus, off the prices that it is part of.</summary>
    private void Cut(int first, double[] unpaid, double surplus)
    {
        var total = 0.0;
        for (var demand = first; demand < prices.Length; demand++)
            total += unpaid[demand];
        var excess = total - surplus;
        for (var demand = first; demand < prices.Length && excess > 0; demand++)
        {
            // The limits keep the cuts whole and their sum exact, however the share rounds.
            var share = Math.Round(excess / total * unpaid[demand]);
            total -= unpaid[demand];
            var cut = Math.Clamp(share, Math.Max(0, excess - total), Math.Min(excess, unpaid[demand]));
            prices[demand] -= cut;
            excess -= cut;
        }
    }

    private void EndPass()
    {
        var sum = prices.Sum();
        if (sum > Bound)
            (Bound, Prices) = (sum, [.. prices]);
        rise *= sum > lastSum ? 0.97 : 0.85;
        (next, lastSum, Passes) = (0, sum, Passes + 1);
        for (var demand = 0; demand < prices.Length; demand++)
        {
            var raised = prices[demand] + Math.Ceiling(rise * (prices[demand] + sum / prices.Length) / 2);
            prices[demand] = Math.Min(demands[demand].Penalty, raised);
        }
    }
}
