namespace NetDesign.Dsl.Verifier;

/// <summary>
/// Replays a dual ascent in whole numbers. A tree, directed away from its root, enters every set that holds a node of
/// it
/// and not the root. So an amount that comes off all arcs into a set, and off the prize of a node in it, adds to the
/// bound. The set takes in the tail of each arc as it is spent, so no arc can be overdrawn.
/// </summary>
internal sealed class AscentReplay
{
    // The nudge lets 0.29 × 100 be 29. Shrinking the result undoes it, and the rounding of the two products as well.
    private const double Nudge = 1 + 1.0 / (1L << 49);
    private const double Shrink = 1 - 1.0 / (1L << 48);
    private const double LargestWhole = 1L << 52;
    private const long LargestTotal = 1L << 53;
    private const long Outside = long.MaxValue;

    private readonly Arcs arcs;
    private readonly long[] costsLeft;
    private readonly long[] widthAround;
    private readonly long[] joinedAt;
    private readonly long[] dueAt;
    private readonly List<int> members = [];
    private readonly PriorityQueue<int, long> frontier = new();
    private long raised;
    private long workLeft;

    private AscentReplay(Instance instance, double scale)
    {
        arcs = new Arcs(instance.NodeCount, instance.Edges);
        costsLeft = Array.ConvertAll(
            arcs.Links, edge => (long)Math.Min(LargestWhole, instance.Edges[edge].Amount * scale * Nudge));
        (widthAround, joinedAt, dueAt) =
            (new long[instance.NodeCount], new long[instance.NodeCount], new long[instance.NodeCount]);
        Array.Fill(joinedAt, Outside);
        Array.Fill(dueAt, Outside);
        workLeft = 40_000_000 + 50L * (instance.NodeCount + instance.Edges.Length);
    }

    public static Proof Of(Instance instance, Field duals)
    {
        var scale = duals["scale"].Number() is > 0 and var given
            ? given
            : throw new RefusalException("'scale' must be above 0");
        var (prizes, replay) = (new Prizes(instance, duals["root"]), new AscentReplay(instance, scale));
        var (paid, total, growing) = (new long[instance.NodeCount], 0L, -1);
        foreach (var step in duals["steps"].List(step => step))
        {
            var row = step.Row(3);
            var (terminal, payer, amount) = (row[0].Index(paid.Length), row[1].Index(paid.Length), row[2].Amount());
            if (!double.IsInteger(amount) || amount > LargestTotal - total)
                throw new RefusalException("the amounts of an ascent must be whole, and add up to at most 2^53");
            if (terminal != growing)
                replay.StartAt(growing = terminal);
            if (!replay.TryRaise(payer, (long)amount))
                throw new RefusalException(
                    $"the duals are not feasible: {instance.Quoted(payer)} pays for a set that it is not in");
            (paid[payer], total) = (paid[payer] + (long)amount, total + (long)amount);
        }

        replay.Settle();
        var overdraft = default(Exact);
        for (var node = 0; node < paid.Length; node++)
        {
            if (paid[node] > 0 && !prizes.IsRequired[node])
                overdraft += (new Exact(paid[node], 0) * Shrink).Above(prizes.Amounts[node] * scale);
        }

        // The quotient rounds down, so the overdraft is taken off before it.
        var value = (new Exact(total, 0) - prizes.Discount(node => new Exact(replay.widthAround[node], 0))) * Shrink;
        var onPenalties = overdraft.Over(scale);
        return new Proof(value.Above(overdraft).Over(scale) + onPenalties, default, onPenalties);
    }

    private void StartAt(int terminal)
    {
        Settle();
        frontier.Enqueue(terminal, 0);
    }

    private bool TryRaise(int payer, long amount)
    {
        AdmitBelow(raised + 1);
        if (joinedAt[payer] == Outside)
            return false;
        AdmitBelow(raised += amount);
        return true;
    }

    /// <summary>
    /// Dijkstra's algorithm against the arcs: a node joins when the set has been raised by its distance.
    /// </summary>
    private void AdmitBelow(long limit)
    {
        while (frontier.TryPeek(out var node, out var level) && level < limit)
        {
            frontier.Dequeue();
            if (joinedAt[node] != Outside)
                continue;
            joinedAt[node] = level;
            members.Add(node);
            if ((workLeft -= 1 + arcs.Starts[node + 1] - arcs.Starts[node]) < 0)
                throw new RefusalException("the ascent takes more work to replay than a certificate may ask for");
            for (var arc = arcs.Starts[node]; arc < arcs.Starts[node + 1]; arc++)
            {
                var (tail, due) = (arcs.Neighbours[arc], level + costsLeft[arc]);
                if (joinedAt[tail] == Outside && due < dueAt[tail])
                    frontier.Enqueue(tail, dueAt[tail] = due);
            }
        }
    }

    /// <summary>
    /// Takes off each arc what was raised while its head was in the set and its tail was not, and empties the set.
    /// </summary>
    private void Settle()
    {
        foreach (var node in members)
        {
            widthAround[node] += raised - joinedAt[node];
            for (var arc = arcs.Starts[node]; arc < arcs.Starts[node + 1]; arc++)
            {
                var tail = arcs.Neighbours[arc];
                costsLeft[arc] -= Math.Max(0, Math.Min(joinedAt[tail], raised) - joinedAt[node]);
                dueAt[tail] = Outside;
            }
        }

        members.ForEach(node => joinedAt[node] = Outside);
        members.Clear();
        frontier.Clear();
        raised = 0;
    }
}
