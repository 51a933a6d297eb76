using System.Runtime.CompilerServices;
using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Engine;

/// <summary>
/// The moat growing of Goemans and Williamson, with the dynamic edge splitting of Cole, Hariharan, Lewenstein and
/// Porat ("A Faster Implementation of the Goemans-Williamson Clustering Algorithm", §4).
/// <para>
/// Clusters start at the seeds. Active ones grow at one rate and swallow every other node that they reach. Problems
/// differ only in when a cluster is active, so the engine stops at each meeting of two clusters and at each alarm,
/// and its caller merges, starts and stops them.
/// </para>
/// <para>
/// An edge is first looked at when it would go tight if nothing paused, which settles most edges. Otherwise its slack
/// is divided between the heaps of its two clusters, and again whenever a share runs out. The slack halves at least
/// every fourth division, so the time is O(m log² m) at a fixed precision, and the memory O(n + m).
/// </para>
/// </summary>
internal sealed partial class Moats
{
    // An entry for an edge is tagged with the node that it would swallow, or with the complement of its division.
    private const int Undivided = ~0;
    private const int WakeUp = -1;
    private const int Alarm = -2;

    // Depths are differences of times, so their rounding error is relative to the time and not to a cost.
    private const double RelativeTolerance = 1.0 / (1L << 46);
    private const double LeastTolerance = 1e-305;

    private readonly Edge[] edges;
    private readonly Adjacency adjacency;
    private readonly Place[] places;
    private readonly int[] divisions;
    private readonly TimeQueue queue = new();
    private Clusters clusters;
    private Sum grown;
    private Sum grownByAllButOne;
    private double grownUntil;
    private bool isUsed;

    public Moats(Graph graph)
    {
        Graph = graph;
        edges = graph.EdgeArray;
        adjacency = graph.Adjacency;
        places = LargeArrays.Zeroed<Place>(graph.NodeCount);
        divisions = LargeArrays.Zeroed<int>(edges.Length);
    }

    public Graph Graph { get; }

    /// <summary>If given, receives every edge that goes tight, in order.</summary>
    public List<int>? TightEdges { get; init; }

    /// <summary>If given, receives the sets of the one run and their widths.</summary>
    public MoatLog? Log { get; init; }

    public double Now { get; private set; }

    public int ActiveCount { get; private set; }

    /// <summary>The sum of the dual values: the width of all moats together.</summary>
    public double MoatSum => grown.Value + ActiveCount * (Now - grownUntil);

    /// <summary>That sum less the time, kept apart since one long-lived moat may dwarf the rest.</summary>
    public double MoatSumButOne => grownByAllButOne.Value + Math.Max(0, ActiveCount - 1) * (Now - grownUntil);

    /// <summary>Starts a run, with an active cluster on each of these distinct nodes, numbered as they are.</summary>
    public void Start(ReadOnlySpan<int> seeds)
    {
        if (isUsed)
        {
            Array.Clear(places);
            Array.Clear(divisions);
            queue.Clear();
        }

        (isUsed, Now, ActiveCount) = (true, 0, seeds.Length);
        (grown, grownByAllButOne, grownUntil) = (default, default, 0);
        clusters = new Clusters(seeds.Length);
        Log?.Start(this, seeds);
        for (var seed = 0; seed < seeds.Length; seed++)
        {
            clusters[seed] = new Cluster { Parent = seed, IsActive = true, WakeTime = double.NaN, Weight = 1 };
            places[seeds[seed]] = new Place(0, seed + 1, -1);
        }

        foreach (var node in seeds)
        {
            foreach (var (to, edge, cost) in adjacency[node])
            {
                if (!places[to].IsReached)
                    queue.Push(cost, edge, to);
                else if (node < to)
                    queue.Push(cost / 2, edge, Undivided);
            }
        }
    }

    /// <summary>Grows until the next event. The caller must merge the clusters of a meeting.</summary>
    /// <returns>False when nothing more can happen.</returns>
    public bool Advance(out MoatEvent happened)
    {
        while (ActiveCount > 0 && queue.TryPop(out var entry))
        {
            if (Prefetches)
                Prefetch(queue.Upcoming);
            if (entry.Item == WakeUp)
            {
                if (!TryTakeShare(entry.Tag, entry.Key, out var share))
                    continue;
                entry = share with { Key = entry.Key };
            }
            else if (entry.Item == Alarm)
            {
                Now = entry.Key;
                happened = new MoatEvent(Alarm, entry.Tag, 0);
                return true;
            }

            if (IsStale(entry))
                continue;
            Now = entry.Key;
            if (entry.Tag >= 0)
                Approach(entry.Item, entry.Tag);
            else if (Meets(entry.Item, out happened))
                return true;
        }

        happened = default;
        return false;
    }

    /// <summary>Makes <see cref="Advance"/> stop at this time with this token. An alarm cannot be withdrawn.</summary>
    public void SetAlarm(double time, int token) => queue.Push(Math.Max(time, Now), Alarm, token);

    public int ClusterOf(int seed) => clusters.Find(seed, out _);

    public bool IsActive(int cluster) => clusters[cluster].IsActive;

    /// <summary>How long the moats around a cluster's leading seed have grown.</summary>
    public double ClockOf(int cluster) => clusters[cluster].Clock(Now);

    /// <summary>The seed from which the moat that reached this node started.</summary>
    public int SeedOf(int node) => places[node].Seed;

    /// <summary>The edge over which a moat reached this node, or −1 at a seed.</summary>
    public int EdgeInto(int node) => places[node].EdgeInto;

    /// <summary>The width of all moats around a node that has been reached.</summary>
    public double DepthOf(int node) => Depth(places[node], out _);

    public void SetActive(int cluster, bool isActive)
    {
        ref var changed = ref clusters[cluster];
        if (changed.IsActive == isActive)
            return;
        grown.Add(ActiveCount * (Now - grownUntil));
        grownByAllButOne.Add(Math.Max(0, ActiveCount - 1) * (Now - grownUntil));
        grownUntil = Now;
        ActiveCount += isActive ? 1 : -1;
        changed.ClockBase = Now - changed.ClockBase;
        changed.IsActive = isActive;
        changed.WakeTime = double.NaN;
        ScheduleWakeUp(cluster);
    }

    /// <summary>Joins two clusters, and returns the one of their two numbers that the union goes by.</summary>
    public int Merge(int first, int second, bool isActive)
    {
        var (heavy, light) = clusters[first].Weight >= clusters[second].Weight ? (first, second) : (second, first);
        SetActive(light, false);
        SetActive(heavy, isActive);
        Log?.Merge(heavy, light);
        ref var absorbed = ref clusters[light];
        absorbed.Parent = heavy;
        absorbed.Offset = absorbed.Clock(Now) - clusters[heavy].Clock(Now);
        clusters[heavy].Weight += absorbed.Weight;
        foreach (var share in absorbed.Shares.Entries)
        {
            if (!IsStale(share))
                Hold(heavy, share.Key - absorbed.Offset, share.Item, share.Tag);
        }

        absorbed.Shares = default;
        ScheduleWakeUp(heavy);
        return heavy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsStale(in QueueEntry entry) => entry.Tag >= 0
        ? places[entry.Tag].IsReached
        : entry.Tag != Undivided && divisions[entry.Item] != ~entry.Tag;

    private bool IsTight(double slack) => slack <= Now * RelativeTolerance + LeastTolerance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Depth(in Place place, out int cluster)
    {
        cluster = clusters.Find(place.Seed, out var offset);
        return clusters[cluster].Clock(Now) + offset - place.SeedDepth;
    }

    /// <summary>Looks at an edge whose far end no moat has reached, and swallows that node if it is tight.</summary>
    private void Approach(int edge, int node)
    {
        var cost = edges[edge].Cost;
        var near = places[edges[edge].Across(node)];
        var depth = Depth(near, out var cluster);
        if (!IsTight(cost - depth) || !clusters[cluster].IsActive)
        {
            AddShare(cluster, cost - depth, edge, node);
            return;
        }

        TightEdges?.Add(edge);
        Log?.Swallow(cluster, node);
        places[node] = new Place(near.SeedDepth + depth, near.Seed + 1, edge);
        foreach (ref readonly var arc in adjacency[node])
        {
            var far = places[arc.To];
            if (!far.IsReached)
            {
                queue.Push(Now + arc.Cost, arc.Edge, arc.To);
            }
            else if (far.Seed != near.Seed)
            {
                var slack = arc.Cost - Depth(far, out var other);
                if (other != cluster)
                    queue.Push(Now + Math.Max(slack, 0) / 2, arc.Edge, Undivided);
            }
        }
    }

    /// <summary>Looks at an edge between reached nodes, and divides its slack anew unless it is tight.</summary>
    private bool Meets(int edge, out MoatEvent meeting)
    {
        var (from, to, cost) = edges[edge];
        var slack = cost - Depth(places[from], out var first) - Depth(places[to], out var second);
        meeting = new MoatEvent(edge, first, second);
        if (first == second)
            return false;
        var (firstGrows, secondGrows) = (clusters[first].IsActive, clusters[second].IsActive);
        if (IsTight(slack) && (firstGrows || secondGrows))
        {
            TightEdges?.Add(edge);
            return true;
        }

        // An end that grows alone takes all the slack, but not always: two ends that took turns would never converge.
        var division = ++divisions[edge];
        var firstShare = firstGrows == secondGrows || division % 4 == 0 ? slack / 2 : firstGrows ? slack : 0;
        AddShare(first, firstShare, edge, ~division);
        AddShare(second, slack - firstShare, edge, ~division);
        return false;
    }

    private void AddShare(int cluster, double share, int edge, int tag)
    {
        clusters[cluster].Weight++;
        Hold(cluster, clusters[cluster].Clock(Now) + share, edge, tag);
        ScheduleWakeUp(cluster);
    }

    private void Hold(int cluster, double clock, int edge, int tag)
    {
        ref var shares = ref clusters[cluster].Shares;
        if (shares.IsFull && shares.Count >= 16)
            DropStale(ref shares);
        shares.Push(clock, edge, tag);
    }

    /// <summary>Clears a full heap out before it grows, which keeps the memory linear.</summary>
    private void DropStale(ref MinHeap shares)
    {
        // Pushing writes only to places that have been read already.
        var held = shares.Entries;
        shares.Clear();
        foreach (var share in held)
        {
            if (!IsStale(share))
                shares.Push(share.Key, share.Item, share.Tag);
        }

        shares.Reserve(2 * shares.Count);
    }

    private void ScheduleWakeUp(int cluster)
    {
        ref var sleeper = ref clusters[cluster];
        if (!sleeper.IsActive || sleeper.Shares.Count == 0)
            return;
        var time = Math.Max(Now, sleeper.Shares.Top.Key + sleeper.ClockBase);
        if (sleeper.WakeTime <= time)
            return;
        sleeper.WakeTime = time;
        queue.Push(time, WakeUp, cluster);
    }

    private bool TryTakeShare(int cluster, double time, out QueueEntry share)
    {
        ref var woken = ref clusters[cluster];
        share = default;
        if (woken.WakeTime != time)
            return false;
        Now = time;
        woken.WakeTime = double.NaN;
        while (woken.Shares.Count > 0 && IsStale(woken.Shares.Top))
            woken.Shares.Pop();
        var isDue = woken.Shares.Count > 0 && woken.Shares.Top.Key + woken.ClockBase <= time;
        if (isDue)
            share = woken.Shares.Pop();
        ScheduleWakeUp(cluster);
        return isDue;
    }

    /// <summary>Where a node lies in the moats. All zeros until one reaches it.</summary>
    /// <param name="SeedDepth">The seed's depth when the node was reached, by which the node's own lags behind.</param>
    /// <param name="SeedFromOne">The seed, counted from one.</param>
    /// <param name="EdgeInto">The edge over which it was reached.</param>
    private readonly record struct Place(double SeedDepth, int SeedFromOne, int EdgeInto)
    {
        public bool IsReached => SeedFromOne != 0;

        public int Seed => SeedFromOne - 1;
    }
}
