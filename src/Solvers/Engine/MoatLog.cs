namespace NetDesign.Solvers.Engine;

/// <summary>
/// The laminar family of one run of the engine. A set ends, and a larger one begins, whenever a cluster swallows a node
/// or meets another, so there are fewer than two sets for each node, and every set comes before its parent.
/// </summary>
internal sealed class MoatLog
{
    private Moats moats = null!;
    private int[] openSets = [];
    private double[] openedAt = [];

    /// <summary>For each node, the least set that holds it, or −1.</summary>
    public int[] Innermost { get; private set; } = [];

    public List<int> Parents { get; } = [];

    /// <summary>Complete only after <see cref="Finish"/>.</summary>
    public List<double> Widths { get; } = [];

    /// <summary>
    /// What the engine's caller calls each set. It is the seed's number until the caller says otherwise.
    /// </summary>
    public List<int> Labels { get; } = [];

    public void Start(Moats run, ReadOnlySpan<int> seeds)
    {
        (moats, openSets, openedAt) = (run, new int[seeds.Length], new double[seeds.Length]);
        Innermost = new int[run.Graph.NodeCount];
        Array.Fill(Innermost, -1);
        for (var seed = 0; seed < seeds.Length; seed++)
            Innermost[seeds[seed]] = openSets[seed] = Add(label: seed);
    }

    public void Swallow(int cluster, int node)
    {
        if (moats.ClockOf(cluster) > openedAt[cluster])
            Enlarge(cluster);
        Innermost[node] = openSets[cluster];
    }

    public void Merge(int kept, int absorbed)
    {
        Enlarge(kept);
        Close(absorbed, openSets[kept]);
    }

    public void Label(int cluster, int label) => Labels[openSets[cluster]] = label;

    public void Finish()
    {
        for (var seed = 0; seed < openSets.Length; seed++)
        {
            if (moats.ClusterOf(seed) == seed)
                Close(seed, -1);
        }
    }

    private int Add(int label)
    {
        Parents.Add(-1);
        Widths.Add(0);
        Labels.Add(label);
        return Parents.Count - 1;
    }

    private void Enlarge(int cluster)
    {
        var larger = Add(Labels[openSets[cluster]]);
        Close(cluster, larger);
        (openSets[cluster], openedAt[cluster]) = (larger, moats.ClockOf(cluster));
    }

    private void Close(int cluster, int parent)
    {
        Parents[openSets[cluster]] = parent;
        Widths[openSets[cluster]] = Math.Max(0, moats.ClockOf(cluster) - openedAt[cluster]);
    }
}
