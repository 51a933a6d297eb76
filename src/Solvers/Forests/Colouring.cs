using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Engine;

namespace NetDesign.Solvers.Forests;

/// <summary>
/// Stops each set at the moment it becomes tight, with one flow from sets to pairs kept for the whole run.
/// <para>
/// An active set has its moat paid for up to a deadline. When that comes it looks for more budget. If there is none,
/// the sets that it competes with level their deadlines, which is a step of the paper's Algorithm 3 on that group
/// alone. When the whole group is at its deadline, it is tight.
/// </para>
/// </summary>
internal sealed class Colouring
{
    // Paying only so far ahead keeps every amount, and so every rounding error, in proportion to the time.
    private const double Lookahead = 16;
    private const double RelativeTolerance = 1.0 / (1L << 40);
    private const double Stopped = double.NaN;

    private readonly Moats moats;
    private readonly SetTree sets;
    private readonly PairFlow flow;
    private readonly BudgetQueues queues;
    private readonly ResidualSearch search;
    private readonly double[] deadlines;
    private readonly double leastAmount;
    private readonly List<int> rivals = [];

    public Colouring(Moats moats, SetTree sets, Pair[] pairs)
    {
        (this.moats, this.sets) = (moats, sets);
        flow = new PairFlow(pairs, sets.Capacity);
        queues = new BudgetQueues(sets, flow);
        search = new ResidualSearch(sets, flow, queues);
        deadlines = new double[sets.Capacity];
        leastAmount = Math.Max(1e-290, Math.Min(pairs.Min(pair => pair.Penalty), moats.Graph.LeastPositiveCost));
        for (var set = 0; set < sets.Count; set++)
            moats.SetAlarm(0, set);
    }

    public PairFlow Flow => flow;

    private double Scale => Math.Max(moats.Now, leastAmount);

    private double Tolerance => Scale * RelativeTolerance;

    public void OnAlarm(int set)
    {
        // An alarm whose deadline has moved since is stale, and so is that of a stopped set.
        if (deadlines[set] <= moats.Now)
            Extend(set);
    }

    public void OnMerge(int first, int second, int union)
    {
        queues.Merge(first, second, union);
        foreach (var set in (ReadOnlySpan<int>)[first, second])
        {
            Shorten(set, moats.Now);
            deadlines[set] = Stopped;
        }

        deadlines[union] = sets.CutCount(union) > 0 ? moats.Now : Stopped;
        OnAlarm(union);
    }

    /// <summary>
    /// For each pair, whether it can reach unspent budget in the residual graph. The others are tight in every
    /// colouring, and are the ones that the paper's Algorithm 5 leaves.
    /// </summary>
    public bool[] PairsWithSlack()
    {
        var hasSlack = new bool[flow.PairCount];
        var pending = new Stack<int>();
        for (var pair = 0; pair < hasSlack.Length; pair++)
        {
            if (flow.Budget(pair) > Crumb(pair) && !search.IsTightPair(pair))
                Relieve(pair);
        }

        // Each set is passed once: a passed one points on towards the next that is not.
        var onward = Enumerable.Range(0, sets.Count).ToArray();
        while (pending.TryPop(out var pair))
        {
            for (var end = 2 * pair; end <= 2 * pair + 1; end++)
            {
                for (var set = Unpassed(sets.SeedOf(end)); sets.Cuts(set, pair); set = Unpassed(set))
                {
                    onward[set] = sets.Parent(set);
                    for (var paid = flow.NewestOfSet(set); paid != PairFlow.None; paid = flow[paid].NextOfSet)
                    {
                        if (flow[paid].Amount > Crumb(flow[paid].Pair) && !search.IsTightPair(flow[paid].Pair))
                            Relieve(flow[paid].Pair);
                    }
                }
            }
        }

        return hasSlack;

        double Crumb(int pair) => flow.Spent(pair) * Lookahead * RelativeTolerance;

        void Relieve(int pair)
        {
            if (!hasSlack[pair])
                pending.Push(pair);
            hasSlack[pair] = true;
        }

        int Unpassed(int set)
        {
            var found = set;
            while (found != SetTree.None && onward[found] != found)
                found = onward[found];
            while (set != found)
                (set, onward[set]) = (onward[set], found);
            return found;
        }
    }

    private void Extend(int set)
    {
        while (deadlines[set] <= moats.Now + Tolerance)
        {
            var gained = search.Augment(set, Lookahead * Scale, Tolerance);
            deadlines[set] += gained;
            if (gained == 0)
                LevelOrStopRivals();
        }

        if (!double.IsNaN(deadlines[set]))
            moats.SetAlarm(deadlines[set], set);
    }

    private void LevelOrStopRivals()
    {
        rivals.Clear();
        var surplus = default(Sum);
        foreach (var set in search.ReachedSets)
        {
            if (double.IsNaN(deadlines[set]))
                continue;
            rivals.Add(set);
            surplus.Add(deadlines[set] - moats.Now);
        }

        var level = moats.Now + surplus.Value / rivals.Count;
        if (level > moats.Now + 4 * Tolerance)
        {
            Level(level);
            return;
        }

        search.MarkReachedAsTight();
        foreach (var set in rivals)
        {
            deadlines[set] = Stopped;
            moats.SetActive(moats.ClusterOf(sets.SeedOf(sets.FirstEnd(set))), false);
        }
    }

    /// <summary>
    /// Sets that cannot reach the level form a smaller group, which levels again when its time comes.
    /// </summary>
    private void Level(double level)
    {
        foreach (var set in rivals)
            Shorten(set, level);
        foreach (var set in rivals)
        {
            while (level - deadlines[set] > Tolerance && !search.IsBarred(set))
            {
                var gained = search.Augment(set, level - deadlines[set], Tolerance);
                deadlines[set] += gained;
                if (gained == 0)
                    search.BarReached();
            }

            moats.SetAlarm(deadlines[set], set);
        }

        search.LiftBars();
    }

    /// <summary>Gives back what a set holds for the time after this one.</summary>
    private void Shorten(int set, double deadline)
    {
        var excess = deadlines[set] - deadline;
        if (excess <= 0)
            return;
        deadlines[set] = deadline;
        for (var paid = flow.NewestOfSet(set); excess > 0 && paid != PairFlow.None; paid = flow[paid].NextOfSet)
        {
            var amount = Math.Min(excess, flow[paid].Amount);
            if (amount <= 0)
                continue;
            flow.Refund(paid, amount);
            queues.Offer(flow[paid].Pair);
            excess -= amount;
        }
    }
}
