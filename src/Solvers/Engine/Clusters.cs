using System.Runtime.CompilerServices;
using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Engine;

/// <summary>A seed's record. Only a cluster's leading seed has a live clock and shares.</summary>
internal struct Cluster
{
    /// <summary>Towards the leading seed, which is its own parent.</summary>
    public int Parent;

    public bool IsActive;

    /// <summary>How much deeper this seed lies in the moats than its parent.</summary>
    public double Offset;

    /// <summary>While active, the time less the clock. While idle, the clock.</summary>
    public double ClockBase;

    /// <summary>When the least share is queued to run out, or NaN. Any other wake-up in the queue is stale.</summary>
    public double WakeTime;

    /// <summary>Seeds and shares ever held. The lighter cluster moves into the heavier, so both move rarely.</summary>
    public long Weight;

    /// <summary>The cluster's shares of its edges' slack, keyed by the clock at which they run out.</summary>
    public MinHeap Shares;

    /// <summary>The depth of the leading seed: how long the moats around it have grown.</summary>
    public readonly double Clock(double now) => IsActive ? now - ClockBase : ClockBase;
}

/// <summary>Union-find over the seeds, which carries each seed's depth as an offset from its cluster's clock.</summary>
internal readonly struct Clusters(int seedCount)
{
    private readonly Cluster[] items = LargeArrays.Zeroed<Cluster>(seedCount);

    public ref Cluster this[int seed] => ref items[seed];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int seed, out double offset)
    {
        offset = 0;
        ref var member = ref items[seed];
        while (member.Parent != seed)
        {
            // A leader's offset is zero, so halving the path is safe next to it too.
            ref var parent = ref items[member.Parent];
            member.Offset += parent.Offset;
            member.Parent = seed = parent.Parent;
            offset += member.Offset;
            member = ref items[seed];
        }

        return seed;
    }
}
