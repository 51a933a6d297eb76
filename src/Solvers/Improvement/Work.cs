namespace NetDesign.Solvers.Improvement;

/// <summary>
/// An allowance of work, counted in steps of about one arc looked at. Counting steps and not seconds makes a search
/// end at the same point on every machine. One thread uses it at a time.
/// </summary>
internal sealed class Work(long limit, CancellationToken cancellation)
{
    public long Limit => limit;

    public long Spent { get; private set; }

    public long Left => Math.Max(0, limit - Spent);

    public bool IsCancelled => cancellation.IsCancellationRequested;

    public bool IsOver => Spent >= limit || IsCancelled;

    public static Work Unlimited => new(long.MaxValue, CancellationToken.None);

    public void Spend(long steps) => Spent += steps;

    /// <summary>
    /// A separate allowance of at most what is left. Its steps count here once they are spent here too.
    /// </summary>
    public Work Portion(long steps) => new(Math.Min(steps, Left), cancellation);
}

/// <summary>What other operations count as, in arcs looked at.</summary>
internal static class Steps
{
    public const long HeapEntry = 8;
    public const long SortedItem = 8;

    /// <summary>Setting up any pass over a graph, however small.</summary>
    public const long Pass = 200;
}
