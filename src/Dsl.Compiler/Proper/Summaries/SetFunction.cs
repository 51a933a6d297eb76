using System.Numerics;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>A function on the sets of one model's nodes, worked out by summaries. Any thread may use it.</summary>
internal sealed class SetFunction : IProperFunction<Summary>
{
    private readonly Measure[] measures;
    private readonly Summary[] singles;
    private string? fault;

    /// <param name="formula">Its only leaves are constants and slots.</param>
    /// <param name="measures">One for each slot.</param>
    /// <param name="classes">The nodes that are sure to be alike.</param>
    /// <param name="summaries">That of a lone node of each class.</param>
    public SetFunction(Formula formula, Measure[] measures, NodeClasses classes, Summary[] summaries)
    {
        (Formula, this.measures) = (formula, measures);
        Empty = new Summary(new BigInteger[measures.Length]);
        Dictionary<Summary, int> firsts = [];
        Classes = classes.Join(
            [.. summaries.Select((each, number) => firsts.TryAdd(each, number) ? number : firsts[each])]);
        singles = [.. Classes.Firsts.Select(node => summaries[classes[node]])
            .Select(each => each.Equals(Empty) ? Empty : each)];
        All = new Summary(
            [.. measures.Select((measure, slot) => measure.Total(singles.Select(each => each.Slots[slot]), Classes))]);
    }

    public Formula Formula { get; }

    public IReadOnlyList<Measure> Measures => measures;

    /// <summary>Two nodes are in one class exactly when their summaries are equal.</summary>
    public NodeClasses Classes { get; }

    /// <summary>The summary of a lone node of each class.</summary>
    public IReadOnlyList<Summary> Singles => singles;

    /// <summary>That of the empty set. Every node that counts for nothing has this very object.</summary>
    public Summary Empty { get; }

    public Summary All { get; }

    /// <summary>Why it had no value on some set. From then on its answers mean nothing.</summary>
    public string? Fault => Volatile.Read(ref fault);

    /// <summary>The nodes of each class that counts for something.</summary>
    public IReadOnlyList<int[]> Members => field ??=
    [
        .. Enumerable.Range(0, Classes.NodeCount).Where(node => !ReferenceEquals(Summarize(node), Empty))
            .GroupBy(node => Classes[node], (_, nodes) => nodes.ToArray()),
    ];

    public Summary Summarize(int node) => singles[Classes[node]];

    /// <summary>The summary of these nodes, which must be distinct.</summary>
    public Summary Summarize(IEnumerable<int> nodes) =>
        nodes.Aggregate(Empty, (set, node) => Merge(set, Summarize(node)));

    /// <summary>The function's value on these nodes, which must be distinct.</summary>
    public bool IsTrueOn(IEnumerable<int> nodes) => NeedsEdge(Summarize(nodes));

    /// <summary>Leaves both summaries as they are, so they can be used again.</summary>
    public Summary Merge(Summary first, Summary second)
    {
        if (ReferenceEquals(first, Empty) || ReferenceEquals(second, Empty))
            return ReferenceEquals(first, Empty) ? second : first;
        var slots = new BigInteger[measures.Length];
        for (var slot = 0; slot < slots.Length; slot++)
            slots[slot] = measures[slot].Merge(first.Slots[slot], second.Slots[slot]);
        return new Summary(slots);
    }

    public bool NeedsEdge(Summary summary) => summary.Answer ??= Fault is null && Evaluate(summary);

    public Exact Read(Summary summary, int slot) => measures[slot].Read(summary.Slots[slot]);

    // The solvers are not written to be thrown through, so a fault is kept for the caller to look at.
    private bool Evaluate(Summary summary)
    {
        try
        {
            return Interpreter.Evaluate(Formula, leaf => new Datum(Read(summary, ((SetValue)leaf).Slot))).IsTrue;
        }
        catch (FormulaException exception)
        {
            Interlocked.CompareExchange(ref fault, exception.Message, null);
            return false;
        }
    }
}
