using NetDesign.Solvers.Forests;

namespace NetDesign.Solvers.Proper;

/// <summary>Sets that start as single nodes, one to a slot, and are merged.</summary>
internal interface ISetTable
{
    /// <summary>Slot <paramref name="from"/> is not used again.</summary>
    void Merge(int into, int from);

    bool NeedsEdge(int slot);
}

/// <summary>A proper function with the type of its summaries hidden, so that several can be joined by "or".</summary>
internal abstract class Requirement
{
    /// <summary>Whether it is known to be proper, and not just hoped.</summary>
    public abstract bool IsProven { get; }

    /// <summary>Sets the flag of each node that needs an edge by itself.</summary>
    public abstract void MarkTerminals(bool[] isTerminal);

    /// <summary>A table whose slots hold these nodes, among which are all the terminals.</summary>
    public abstract ISetTable NewTable(int[] nodes);
}

internal sealed class FunctionRequirement<TSummary>(IProperFunction<TSummary> function, bool isProven) : Requirement
{
    public override bool IsProven => isProven;

    public override void MarkTerminals(bool[] isTerminal)
    {
        for (var node = 0; node < isTerminal.Length; node++)
            isTerminal[node] |= function.NeedsEdge(function.Summarize(node));
    }

    public override ISetTable NewTable(int[] nodes) => new Table(function, Array.ConvertAll(nodes, function.Summarize));

    private sealed class Table(IProperFunction<TSummary> function, TSummary[] summaries) : ISetTable
    {
        public void Merge(int into, int from) => summaries[into] = function.Merge(summaries[into], summaries[from]);

        public bool NeedsEdge(int slot) => function.NeedsEdge(summaries[slot]);
    }
}

/// <summary>The proper function that is true on the sets that cut one of these pairs.</summary>
internal sealed class PairsRequirement(Pair[] pairs) : Requirement
{
    public override bool IsProven => true;

    public override void MarkTerminals(bool[] isTerminal)
    {
        foreach (var (first, second, _) in pairs)
            isTerminal[first] = isTerminal[second] = true;
    }

    public override ISetTable NewTable(int[] nodes)
    {
        var sets = new SetTree(pairs);
        var setOfNode = sets.Seeds.Index().ToDictionary(seed => seed.Item, seed => seed.Index);
        return new Table(sets, Array.ConvertAll(nodes, node => setOfNode.GetValueOrDefault(node, SetTree.None)));
    }

    private sealed class Table(SetTree sets, int[] setOfSlot) : ISetTable
    {
        public void Merge(int into, int from)
        {
            var (first, second) = (setOfSlot[into], setOfSlot[from]);
            setOfSlot[into] = first == SetTree.None || second == SetTree.None
                ? Math.Min(first, second)
                : sets.Merge(first, second);
        }

        public bool NeedsEdge(int slot) => setOfSlot[slot] != SetTree.None && sets.CutCount(setOfSlot[slot]) > 0;
    }
}

/// <summary>True where any of its parts is. That keeps properness.</summary>
internal sealed class AnyRequirement(Requirement[] parts) : Requirement
{
    public override bool IsProven => Array.TrueForAll(parts, part => part.IsProven);

    public override void MarkTerminals(bool[] isTerminal) =>
        Array.ForEach(parts, part => part.MarkTerminals(isTerminal));

    public override ISetTable NewTable(int[] nodes) => new Table(Array.ConvertAll(parts, part => part.NewTable(nodes)));

    private sealed class Table(ISetTable[] tables) : ISetTable
    {
        public void Merge(int into, int from)
        {
            foreach (var table in tables)
                table.Merge(into, from);
        }

        public bool NeedsEdge(int slot)
        {
            foreach (var table in tables)
            {
                if (table.NeedsEdge(slot))
                    return true;
            }

            return false;
        }
    }
}
