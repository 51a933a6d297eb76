using System.Runtime.InteropServices;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>How often one mistake was met, and at which names.</summary>
internal sealed class Tally
{
    private readonly HashSet<string> seen = [];
    private readonly List<string> firstFew = [];

    // A bit for each node, in words of 64, since one mistake in a loop may name millions.
    private readonly Dictionary<int, ulong> seenNodes = [];
    private int nodeCount;

    public int Count { get; set; }

    public int Distinct => seen.Count + nodeCount;

    public string First => firstFew[0];

    public string Names => List(Wording.Quote);

    public string List(Func<string, string> show) => Wording.List(firstFew.Select(show), Distinct);

    public void Note(ReadOnlySpan<char> name)
    {
        if (seen.GetAlternateLookup<ReadOnlySpan<char>>().Add(name) && firstFew.Count < Wording.FirstFew)
            firstFew.Add(name.ToString());
    }

    public void Note(int node, NodeTable nodes)
    {
        ref var word = ref CollectionsMarshal.GetValueRefOrAddDefault(seenNodes, node / 64, out _);
        var bit = 1UL << (node % 64);
        if ((word & bit) != 0)
            return;
        word |= bit;
        if (nodeCount++ < Wording.FirstFew)
            firstFew.Add(nodes[node]);
    }
}

/// <summary>Gathers the mistakes that loops repeat, so that each becomes one message with a count.</summary>
internal sealed class Repeats
{
    private readonly Dictionary<(string Mistake, object Place), Tally> tallies = [];
    private readonly List<(Tally Tally, Func<Tally, Diagnostic> Word)> inOrder = [];

    /// <summary>Counts a mistake once more.</summary>
    /// <param name="mistake">Tells mistakes at one place apart.</param>
    /// <param name="place">What its repeats have in common: a span, or a column.</param>
    /// <param name="first">Runs the first time only, and gives the way to word the message at the end.</param>
    public Tally Count(string mistake, object place, Func<Func<Tally, Diagnostic>> first)
    {
        if (!tallies.TryGetValue((mistake, place), out var tally))
        {
            tallies.Add((mistake, place), tally = new Tally());
            inOrder.Add((tally, first()));
        }

        tally.Count++;
        return tally;
    }

    /// <summary>Hands over what has been gathered, and starts afresh.</summary>
    public void Report(DiagnosticBag diagnostics)
    {
        foreach (var (tally, word) in inOrder)
            diagnostics.Add(word(tally));
        tallies.Clear();
        inOrder.Clear();
    }
}
