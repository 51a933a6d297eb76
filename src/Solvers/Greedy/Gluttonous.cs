using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Greedy;

/// <summary>
/// Steiner forest by greed alone (Gupta and Kumar, "Greedy Algorithms for Steiner Forest"): join the closest two active
/// supernodes, mates or not, until none is active.
/// <para>
/// In §2 a supernode is a set of ends, active while it parts a pair. In §B.1 it also swallows the path that is bought.
/// In §4 it is active for every distance below twice its longest pair's, rounded up to a power of two. Each takes one
/// pass of <see cref="Regions"/>, and §4 the distances of some pairs. None yields a bound.
/// </para>
/// </summary>
internal sealed class Gluttonous
{
    public const double Guarantee = 96;
    public const double TimedGuarantee = 480;

    private readonly ForestInstance instance;
    private readonly Work work;
    private readonly Supernodes sets;
    private readonly Activity activity;
    private readonly Regions regions;
    private MinHeap alarms;

    private Gluttonous(ForestInstance instance, PairDistances? distances, Work work)
    {
        (this.instance, this.work, sets) = (instance, work, new Supernodes(instance.Graph));
        var timing = distances is null
            ? null
            : new Activity.Timing(pair => 2 * distances.RoundedUp(pair), (time, pair) => alarms.Push(time, pair));
        activity = new Activity(instance.Graph.NodeCount, instance.Pairs, sets.Find, timing);
        var ends = instance.Pairs.SelectMany(pair => new[] { sets.Find(pair.First), sets.Find(pair.Second) });
        regions = new Regions(sets, [.. ends.Distinct().Where(activity.PartsAPair)], work);
        Bought = [.. sets.FreeEdges];
    }

    public List<int> Bought { get; }

    /// <summary>The merges, in order.</summary>
    public List<Meeting> Meetings { get; } = [];

    /// <summary>The forest of §2, or null if the work runs out.</summary>
    public static List<int>? Plain(ForestInstance instance, Work work) =>
        new Gluttonous(instance, null, work).Forest(contracts: false);

    /// <summary>The forest of §B.1, or null if the work runs out.</summary>
    public static List<int>? Contracting(ForestInstance instance, Work work) =>
        new Gluttonous(instance, null, work).Forest(contracts: true);

    /// <summary>The forest of §4, or null if the work runs out.</summary>
    public static List<int>? Timed(ForestInstance instance, Work work) =>
        new Gluttonous(instance, new PairDistances(instance, work), work).Forest(contracts: false);

    /// <summary>The whole run of §4, with the merges that follow the joining of the last pair.</summary>
    public static Gluttonous TimedToTheEnd(ForestInstance instance, PairDistances distances)
    {
        var run = new Gluttonous(instance, distances, Work.Unlimited);
        while (run.Step(contracts: false) is ( >= 0 and var set, var now))
            run.Review(set, now);
        return run;
    }

    private List<int>? Forest(bool contracts)
    {
        // Whatever is bought after the last pair is joined would be pruned.
        while (Step(contracts) is ( >= 0 and var set, var now) && !activity.AreAllJoined())
        {
            if (work.IsOver)
                return null;
            Review(set, now);
        }

        return Purchases.Needed(instance, Bought);
    }

    /// <summary>Goes on to the next merge or alarm, and returns the supernode concerned, or −1 at the end.</summary>
    private (int Set, double Now) Step(bool contracts)
    {
        if (regions.TryMeet(alarms.Count > 0 ? alarms.Top.Key : double.PositiveInfinity, out var meeting))
            return (Join(meeting, contracts), meeting.Length);
        if (alarms.Count == 0)
            return (-1, 0);
        var (time, pair, _) = alarms.Pop();
        return (sets.Find(instance.Pairs[pair].First), time);
    }

    private int Join(Meeting meeting, bool contracts)
    {
        Meetings.Add(meeting);
        Bought.AddRange(regions.Path);
        var (first, second) = (sets.Find(meeting.First), sets.Find(meeting.Second));
        var union = contracts ? regions.Contract(meeting) : regions.Merge(meeting);

        // The union may go by the name of a swallowed supernode. Those part no pair, so their lists do not matter.
        activity.Join(first, second, first);
        if (union != first)
            activity.Join(first, union, union);
        return union;
    }

    private void Review(int set, double now)
    {
        if (regions.IsActive(set) && !activity.Continues(set, now))
            regions.Retire(set);
    }
}
