using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Greedy;

/// <summary>
/// Steiner forest within 2 by moats that keep time (Könemann, Leonardi and Schäfer, as in §5.2 of Gupta and Kumar):
/// each end is active for half the distance to its mate, joined or not, and a moat grows while it holds an active end.
/// <para>
/// Moats that part no pair grow too, so their sum is no dual of the cut relaxation. It is a bound all the same, as the
/// sum of their cost shares, but only with these times. The time is that of <see cref="Moats"/> plus the distances of
/// the pairs that <see cref="Activity"/> asks for.
/// </para>
/// </summary>
internal sealed class TimedPrimalDual
{
    public const double Guarantee = 2;

    private readonly ForestInstance instance;
    private readonly Moats moats;
    private readonly Activity activity;
    private readonly List<int> meetingEdges = [];

    private TimedPrimalDual(ForestInstance instance, Func<int, double> timeOf)
    {
        (this.instance, moats) = (instance, new Moats(instance.Graph));
        Seeds = [.. instance.Pairs.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct()];
        moats.Start(Seeds);
        activity = new Activity(Seeds.Length, instance.Pairs, ClusterAt, new Activity.Timing(timeOf, moats.SetAlarm));
    }

    /// <summary>The distinct ends. A moat goes by the place of one of its ends in this list.</summary>
    public int[] Seeds { get; }

    /// <summary>The merges, in order, each with the moat that remains and the one that it takes in.</summary>
    public List<(double Time, int Kept, int Absorbed)> Merges { get; } = [];

    /// <summary>The edges that lie between ends.</summary>
    public List<int> Grown => Skeleton.Of(moats, meetingEdges);

    /// <summary>
    /// Stops when the last pair is joined: the rest would be pruned, and a part of the sum is a bound too.
    /// </summary>
    public static Solution Solve(ForestInstance instance)
    {
        var distances = new PairDistances(instance, Work.Unlimited);
        var run = new TimedPrimalDual(instance, pair => distances[pair] / 2);
        while (run.Step() is >= 0 and var cluster && !run.activity.AreAllJoined())
            run.Review(cluster);
        return new Solution(Purchases.Needed(instance, run.Grown), run.moats.MoatSum, Guarantee);
    }

    /// <summary>The whole run, with times of at least half of each pair's distance.</summary>
    public static TimedPrimalDual ToTheEnd(ForestInstance instance, Func<int, double> timeOf)
    {
        var run = new TimedPrimalDual(instance, timeOf);
        while (run.Step() is >= 0 and var cluster)
            run.Review(cluster);
        return run;
    }

    public int SeedAt(int end) => moats.SeedOf(end);

    private int ClusterAt(int end) => moats.ClusterOf(SeedAt(end));

    /// <summary>Goes on to the next merge or alarm, and returns the moat concerned, or −1 at the end.</summary>
    private int Step()
    {
        if (!moats.Advance(out var happened))
            return -1;
        if (happened.IsAlarm)
            return ClusterAt(instance.Pairs[happened.Token].First);
        var (edge, first, second) = happened;
        var union = moats.Merge(first, second, isActive: true);
        activity.Join(first, second, union);
        meetingEdges.Add(edge);
        Merges.Add((moats.Now, union, union == first ? second : first));
        return union;
    }

    private void Review(int cluster)
    {
        if (!activity.Continues(cluster, moats.Now))
            moats.SetActive(cluster, false);
    }
}
