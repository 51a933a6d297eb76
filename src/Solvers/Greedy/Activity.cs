namespace NetDesign.Solvers.Greedy;

/// <summary>
/// Decides when a growing set stops: once it parts no pair and, in a timed run, the time of each of its pairs is up.
/// <para>
/// A pair is always joined before its time is up, so its time, which takes a search to learn, is asked for only when
/// its set parts no pair and has no other pair known to live on.
/// </para>
/// </summary>
internal sealed class Activity
{
    private readonly Pair[] pairs;
    private readonly PairLists parted;
    private readonly Func<int, bool> isParted;
    private readonly Timing? timing;
    private readonly PairLists? living;
    private readonly bool[] hasAlarm;
    private int joinedCount;

    public Activity(int setCount, Pair[] pairs, Func<int, int> setOfNode, Timing? timing)
    {
        (this.pairs, this.timing, hasAlarm) = (pairs, timing, new bool[pairs.Length]);
        isParted = pair => setOfNode(pairs[pair].First) != setOfNode(pairs[pair].Second);
        parted = new PairLists(setCount, pairs, setOfNode);
        living = timing is null ? null : new PairLists(setCount, pairs, setOfNode);
    }

    public bool AreAllJoined()
    {
        while (joinedCount < pairs.Length && !isParted(joinedCount))
            joinedCount++;
        return joinedCount == pairs.Length;
    }

    public bool PartsAPair(int set) => parted.Find(set, isParted) >= 0;

    public void Join(int first, int second, int union)
    {
        parted.Join(first, second, union);
        living?.Join(first, second, union);
    }

    /// <summary>
    /// Whether the set is still active. If only time keeps it so, an alarm will say when to ask again.
    /// </summary>
    public bool Continues(int set, double now)
    {
        if (PartsAPair(set))
            return true;
        if (timing is null || living!.Find(set, pair => timing.TimeOf(pair) > now) is not (>= 0 and var alive))
            return false;
        if (!hasAlarm[alive])
            timing.SetAlarm(timing.TimeOf(alive), alive);
        return hasAlarm[alive] = true;
    }

    /// <param name="TimeOf">When a pair's ends stop being active.</param>
    /// <param name="SetAlarm">Asks to be woken at a time, on behalf of a pair.</param>
    public sealed record Timing(Func<int, double> TimeOf, Action<double, int> SetAlarm);
}
