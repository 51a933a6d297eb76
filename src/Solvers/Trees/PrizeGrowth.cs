using NetDesign.Solvers.Engine;

namespace NetDesign.Solvers.Trees;

/// <summary>Two clusters that became one. Seeds are the sets from 0, and each merger makes the next set.</summary>
/// <param name="Edge">Where they met.</param>
/// <param name="Active">A set that was growing.</param>
/// <param name="Other">The other set.</param>
/// <param name="OtherWasDead">Whether it had run out of potential.</param>
internal readonly record struct Merger(int Edge, int Active, int Other, bool OtherWasDead);

/// <summary>
/// The growth phase for node penalties: a cluster grows until its moats have used up the prizes inside it. A root is a
/// node with an infinite prize, so one run serves with a root or without.
/// </summary>
internal sealed class PrizeGrowth
{
    private readonly double[] deadlines;

    /// <summary>Grows until no more than <paramref name="activeAtEnd"/> clusters are active.</summary>
    public PrizeGrowth(Moats moats, int[] seeds, double[] potentials, int activeAtEnd)
    {
        (Moats, Seeds) = (moats, seeds);
        Mergers = new List<Merger>(seeds.Length);
        deadlines = new double[seeds.Length];
        var sets = new int[seeds.Length];
        moats.Start(seeds);
        for (var seed = 0; seed < seeds.Length; seed++)
        {
            sets[seed] = seed;
            deadlines[seed] = potentials[seeds[seed]];
            WatchDeadline(seed);
        }

        while (moats.ActiveCount > activeAtEnd && moats.Advance(out var happened))
        {
            if (happened.IsAlarm)
            {
                CheckDeadline(happened.Token);
                continue;
            }

            var (edge, active, other) = happened;
            if (!moats.IsActive(active))
                (active, other) = (other, active);
            var wasDead = !moats.IsActive(other);
            var deadline = deadlines[active] + (wasDead ? 0 : Math.Max(0, deadlines[other] - moats.Now));
            Mergers.Add(new Merger(edge, sets[active], sets[other], wasDead));
            var union = moats.Merge(active, other, isActive: true);
            sets[union] = seeds.Length + Mergers.Count - 1;
            deadlines[union] = deadline;

            // An active cluster has an alarm pending that is early, if anything, and is set again when it rings.
            if (wasDead && union == other)
                WatchDeadline(union);
        }
    }

    public Moats Moats { get; }

    public int[] Seeds { get; }

    public List<Merger> Mergers { get; }

    /// <summary>
    /// The sets that hold a node of the optimal tree prove nothing. The root's have grown for the whole run, and no
    /// other node's can have grown longer.
    /// </summary>
    public double LowerBound => Moats.MoatSumButOne;

    public List<int> Forest() => Skeleton.Of(Moats, Mergers.ConvertAll(merger => merger.Edge));

    /// <summary>The seeds' nodes that were never in a set that ran out of potential.</summary>
    public int[] LiveSeeds()
    {
        var isDead = new bool[Seeds.Length + Mergers.Count];
        for (var step = Mergers.Count - 1; step >= 0; step--)
        {
            isDead[Mergers[step].Active] = isDead[Seeds.Length + step];
            isDead[Mergers[step].Other] = isDead[Seeds.Length + step] || Mergers[step].OtherWasDead;
        }

        return [.. Seeds.Where((_, seed) => !isDead[seed] && Moats.IsActive(Moats.ClusterOf(seed)))];
    }

    private void WatchDeadline(int cluster)
    {
        if (double.IsFinite(deadlines[cluster]))
            Moats.SetAlarm(deadlines[cluster], cluster);
    }

    private void CheckDeadline(int cluster)
    {
        if (!Moats.IsActive(cluster))
            return;
        if (deadlines[cluster] <= Moats.Now)
            Moats.SetActive(cluster, false);
        else
            WatchDeadline(cluster);
    }
}
