namespace NetDesign.Solvers.Forests;

/// <summary>
/// The sets that have grown, and the pairs that each cuts, in linear space. Seeds are the sets from 0, and each meeting
/// of two active sets makes the next one. Pair p has the ends 2p and 2p + 1. Merging joins two lists of ends, so every
/// set, old or new, stays one stretch of a list.
/// </summary>
internal sealed class SetTree
{
    public const int None = int.MaxValue;

    private readonly int[] seedOfEnd;
    private readonly int[] nextEnd;
    private readonly int[] closedBy;
    private readonly Node[] sets;

    // The lighter side of a merger takes the label of the heavier, so an end's present set is one look-up away.
    private readonly int[] labelOfEnd;
    private readonly int[] setOfLabel;

    public SetTree(ReadOnlySpan<Pair> pairs)
    {
        var seedOfNode = new Dictionary<int, int>();
        var seeds = new List<int>();
        seedOfEnd = new int[2 * pairs.Length];
        for (var end = 0; end < seedOfEnd.Length; end++)
        {
            var node = end % 2 == 0 ? pairs[end / 2].First : pairs[end / 2].Second;
            if (seedOfNode.TryAdd(node, seeds.Count))
                seeds.Add(node);
            seedOfEnd[end] = seedOfNode[node];
        }

        Seeds = [.. seeds];
        Count = Seeds.Length;
        sets = new Node[2 * Count];
        nextEnd = new int[seedOfEnd.Length];
        for (var end = 0; end < seedOfEnd.Length; end++)
        {
            ref var set = ref sets[seedOfEnd[end]];
            if (set.EndCount == 0)
                set = new Node { FirstEnd = end, Parent = None };
            else
                nextEnd[set.LastEnd] = end;
            set.LastEnd = end;
            set.CutCount = ++set.EndCount;
        }

        closedBy = new int[pairs.Length];
        Array.Fill(closedBy, None);
        labelOfEnd = (int[])seedOfEnd.Clone();
        setOfLabel = [.. Enumerable.Range(0, Count)];
    }

    /// <summary>The nodes that are the end of some pair.</summary>
    public int[] Seeds { get; }

    public int Count { get; private set; }

    public int Capacity => sets.Length;

    public int Parent(int set) => sets[set].Parent;

    public int CutCount(int set) => sets[set].CutCount;

    public int EndCount(int set) => sets[set].EndCount;

    public int FirstEnd(int set) => sets[set].FirstEnd;

    /// <summary>The end after this one in the set, going round from the last to the first.</summary>
    public int NextEnd(int set, int end) => end == sets[set].LastEnd ? sets[set].FirstEnd : nextEnd[end];

    public int SeedOf(int end) => seedOfEnd[end];

    /// <summary>The largest set that holds this end.</summary>
    public int TopSetOf(int end) => setOfLabel[labelOfEnd[end]];

    /// <summary>Whether a set that holds one end of this pair lacks the other.</summary>
    public bool Cuts(int set, int pair) => set < closedBy[pair];

    public int Merge(int first, int second)
    {
        var (heavy, light) = sets[first].EndCount >= sets[second].EndCount ? (first, second) : (second, first);
        var (union, label) = (Count++, labelOfEnd[sets[heavy].FirstEnd]);
        var closed = 0;
        for (int left = EndCount(light), end = FirstEnd(light); left > 0; left--, end = nextEnd[end])
        {
            if (closedBy[end / 2] == None && labelOfEnd[end ^ 1] == label)
            {
                closedBy[end / 2] = union;
                closed++;
            }

            labelOfEnd[end] = label;
        }

        nextEnd[sets[heavy].LastEnd] = sets[light].FirstEnd;
        sets[union] = new Node
        {
            FirstEnd = sets[heavy].FirstEnd,
            LastEnd = sets[light].LastEnd,
            EndCount = sets[heavy].EndCount + sets[light].EndCount,
            CutCount = sets[heavy].CutCount + sets[light].CutCount - 2 * closed,
            Parent = None,
        };
        sets[heavy].Parent = sets[light].Parent = setOfLabel[label] = union;
        return union;
    }

    private struct Node
    {
        public int FirstEnd;
        public int LastEnd;
        public int EndCount;
        public int CutCount;
        public int Parent;
    }
}
