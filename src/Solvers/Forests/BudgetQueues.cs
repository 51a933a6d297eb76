namespace NetDesign.Solvers.Forests;

/// <summary>
/// For each top set, the ends of the pairs that it may cut and that may have budget left. Ends that turn out to fail
/// either test are dropped as they are met, so finding a pair to draw on takes constant time on average.
/// </summary>
internal sealed class BudgetQueues
{
    public const int None = -1;
    private const int NotQueued = -2;

    private readonly SetTree sets;
    private readonly PairFlow flow;
    private readonly int[] next;
    private readonly (int First, int Last)[] queues;

    public BudgetQueues(SetTree sets, PairFlow flow)
    {
        (this.sets, this.flow) = (sets, flow);
        next = new int[2 * flow.PairCount];
        queues = new (int, int)[sets.Capacity];
        Array.Fill(next, NotQueued);
        Array.Fill(queues, (None, None));
        for (var pair = 0; pair < flow.PairCount; pair++)
            Offer(pair);
    }

    /// <summary>Notes that a pair has budget again.</summary>
    public void Offer(int pair)
    {
        for (var end = 2 * pair; end <= 2 * pair + 1; end++)
        {
            if (next[end] != NotQueued)
                continue;
            next[end] = None;
            Append(sets.TopSetOf(end), (end, end));
        }
    }

    public void Merge(int first, int second, int union)
    {
        Append(union, queues[first]);
        Append(union, queues[second]);
        queues[first] = queues[second] = (None, None);
    }

    /// <summary>A pair with budget that this set cuts, or <see cref="None"/>. Always none below a top set.</summary>
    public int PairWithBudget(int set, double tolerance)
    {
        ref var end = ref queues[set].First;
        while (end != None && !(sets.Cuts(set, end / 2) && flow.Budget(end / 2) > tolerance))
        {
            var dropped = end;
            end = next[dropped];
            next[dropped] = NotQueued;
        }

        return end == None ? None : end / 2;
    }

    private void Append(int set, (int First, int Last) ends)
    {
        if (ends.First == None)
            return;
        if (queues[set].First == None)
            queues[set].First = ends.First;
        else
            next[queues[set].Last] = ends.First;
        queues[set].Last = ends.Last;
    }
}
