namespace NetDesign.Solvers.Forests;

/// <summary>
/// Finds more budget for a set, breadth first in the residual graph: a set can turn to any pair that it cuts, and a
/// spent pair can pass the burden to any set that it pays for.
/// </summary>
internal sealed class ResidualSearch(SetTree sets, PairFlow flow, BudgetQueues queues)
{
    private const int None = -1;

    // A search passes over whatever carries its own mark or a later one, so the greatest mark bars a node for good.
    private const long Tight = long.MaxValue;
    private readonly long[] setMarks = new long[sets.Capacity];
    private readonly long[] pairMarks = new long[flow.PairCount];
    private long mark;

    private readonly int[] reachedByPayment = new int[sets.Capacity];
    private readonly int[] reachedFromSet = new int[flow.PairCount];
    private readonly int[] lastUsefulEnd = new int[sets.Capacity];
    private readonly List<int> reachedSets = [];
    private readonly List<int> reachedPairs = [];
    private readonly List<int> barredSets = [];

    /// <summary>After a failed search, every set that competes for the same spent pairs.</summary>
    public List<int> ReachedSets => reachedSets;

    public bool IsTightPair(int pair) => pairMarks[pair] == Tight;

    public bool IsBarred(int set) => setMarks[set] == Tight;

    /// <summary>Raises a set's payments along one path, and returns by how much: zero if there is no path.</summary>
    public double Augment(int set, double wanted, double tolerance)
    {
        var pair = FindBudget(set, tolerance);
        if (pair == None)
            return 0;
        var amount = Math.Min(wanted, flow.Budget(pair));
        for (var payer = reachedFromSet[pair]; payer != set; payer = Before(payer))
            amount = Math.Min(amount, flow[reachedByPayment[payer]].Amount);
        for (var payer = reachedFromSet[pair]; payer != set; payer = reachedFromSet[pair])
        {
            flow.Pay(payer, pair, amount);
            flow.Refund(reachedByPayment[payer], amount);
            pair = flow[reachedByPayment[payer]].Pair;
        }

        flow.Pay(set, pair, amount);
        return amount;
    }

    /// <summary>Marks all that the failed search reached as tight, which it then stays (Lemma 2.13).</summary>
    public void MarkReachedAsTight()
    {
        foreach (var set in reachedSets)
            setMarks[set] = Tight;
        foreach (var pair in reachedPairs)
            pairMarks[pair] = Tight;
    }

    /// <summary>Keeps later searches out of what the failed search reached, until <see cref="LiftBars"/>.</summary>
    public void BarReached()
    {
        foreach (var set in reachedSets)
            setMarks[set] = Tight;
        barredSets.AddRange(reachedSets);
    }

    public void LiftBars()
    {
        foreach (var set in barredSets)
            setMarks[set] = 0;
        barredSets.Clear();
    }

    private int Before(int set) => reachedFromSet[flow[reachedByPayment[set]].Pair];

    private int FindBudget(int start, double tolerance)
    {
        mark++;
        reachedSets.Clear();
        reachedPairs.Clear();
        var found = Reach(start, tolerance);
        for (int nextSet = 0, nextPair = 0; found == None;)
        {
            if (nextPair < reachedPairs.Count)
                found = VisitPayments(reachedPairs[nextPair++], tolerance);
            else if (nextSet < reachedSets.Count)
                found = VisitCutPairs(reachedSets[nextSet++], tolerance);
            else
                break;
        }

        return found;
    }

    private int Reach(int set, double tolerance)
    {
        setMarks[set] = mark;
        reachedSets.Add(set);
        var pair = queues.PairWithBudget(set, tolerance);
        if (pair != None)
            reachedFromSet[pair] = set;
        return pair;
    }

    private int VisitPayments(int pair, double tolerance)
    {
        for (var payment = flow.NewestOfPair(pair); payment != None; payment = flow[payment].NextOfPair)
        {
            var set = flow[payment].Set;
            if (setMarks[set] >= mark || flow[payment].Amount <= tolerance)
                continue;
            reachedByPayment[set] = payment;
            if (Reach(set, tolerance) is not None and var found)
                return found;
        }

        return None;
    }

    private int VisitCutPairs(int set, double tolerance)
    {
        // Going on from the last success keeps a large set from passing its spent pairs over and over.
        var end = lastUsefulEnd[set] > 0 ? lastUsefulEnd[set] : sets.FirstEnd(set);
        for (var left = sets.EndCount(set); left > 0; left--, end = sets.NextEnd(set, end))
        {
            var pair = end / 2;
            if (!sets.Cuts(set, pair) || pairMarks[pair] >= mark)
                continue;
            pairMarks[pair] = mark;
            reachedFromSet[pair] = set;
            if (flow.Budget(pair) > tolerance)
            {
                lastUsefulEnd[set] = end;
                return pair;
            }

            reachedPairs.Add(pair);
        }

        return None;
    }
}
