using NetDesign.Solvers.Engine;

namespace NetDesign.Solvers.Forests;

/// <summary>
/// The growth phase for pairs: a cluster grows while it cuts a pair that can still pay for its moat.
/// An idle cluster cuts no such pair and never will, so one that swallows it goes on as the same set.
/// </summary>
internal sealed class PairGrowth
{
    private readonly Moats moats;
    private readonly Pair[] pairs;
    private readonly SetTree sets;
    private readonly int[] setOfCluster;
    private readonly List<int> meetings = [];

    // Null when every pair is required, so that no budget can run out.
    private readonly Colouring? colouring;

    public PairGrowth(Moats moats, Pair[] pairs)
    {
        (this.moats, this.pairs) = (moats, pairs);
        sets = new SetTree(pairs);
        setOfCluster = [.. Enumerable.Range(0, sets.Count)];
        moats.Start(sets.Seeds);
        if (Array.Exists(pairs, pair => double.IsFinite(pair.Penalty)))
            colouring = new Colouring(moats, sets, pairs);
    }

    public int SeedCount => sets.Seeds.Length;

    /// <summary>Which pair pays for which set, as the log labels them. Null when every pair is required.</summary>
    public PairFlow? Flow => colouring?.Flow;

    /// <summary>Grows until no cluster is active, or returns false if it is cancelled first.</summary>
    public bool Run(CancellationToken cancellation)
    {
        while (moats.Advance(out var happened))
        {
            if (cancellation.IsCancellationRequested)
                return false;
            if (happened.IsAlarm)
                colouring!.OnAlarm(happened.Token);
            else
                Merge(happened);
        }

        return true;
    }

    /// <summary>The pairs that are not tight. The run has connected each of them.</summary>
    public Pair[] ServedPairs()
    {
        var hasSlack = colouring?.PairsWithSlack();
        return hasSlack is null ? pairs : [.. pairs.Where((_, pair) => hasSlack[pair])];
    }

    /// <summary>The grown edges that these pairs need.</summary>
    public List<int> ForestFor(Pair[] served) => PairPruning.Prune(moats.Graph, Skeleton.Of(moats, meetings), served);

    private void Merge(MoatEvent meeting)
    {
        var (edge, first, second) = meeting;
        meetings.Add(edge);
        if (!moats.IsActive(first) || !moats.IsActive(second))
        {
            var growing = setOfCluster[moats.IsActive(first) ? first : second];
            Label(moats.Merge(first, second, isActive: true), growing);
            return;
        }

        var (firstSet, secondSet) = (setOfCluster[first], setOfCluster[second]);
        var union = sets.Merge(firstSet, secondSet);
        Label(moats.Merge(first, second, sets.CutCount(union) > 0), union);
        colouring?.OnMerge(firstSet, secondSet, union);
    }

    private void Label(int cluster, int set)
    {
        setOfCluster[cluster] = set;
        moats.Log?.Label(cluster, set);
    }
}
