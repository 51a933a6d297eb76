using NetDesign.Solvers.Tests.Support;

namespace NetDesign.Solvers.Tests.Oracles;

/// <summary>The flow network from sets to the pairs that they cut, with a maximum flow found from nothing.</summary>
internal sealed class SetPairGraph
{
    private const int Source = 0;
    private const int Sink = 1;
    private const long Unlimited = long.MaxValue;

    private readonly int setCount;
    private readonly List<Dictionary<int, Fraction>> residual;

    public SetPairGraph(List<MoatSet> sets, Func<MoatSet, Fraction> supply, List<LiteralPair> pairs)
    {
        setCount = sets.Count;
        residual = [.. Enumerable.Range(0, 2 + sets.Count + pairs.Count).Select(_ => new Dictionary<int, Fraction>())];
        for (var pair = 0; pair < pairs.Count; pair++)
            Link(PairNode(pair), Sink, pairs[pair].Penalty);
        for (var set = 0; set < sets.Count; set++)
        {
            Link(Source, 2 + set, supply(sets[set]));
            for (var pair = 0; pair < pairs.Count; pair++)
            {
                if (sets[set].Cuts(pairs[pair].First, pairs[pair].Second))
                    Link(2 + set, PairNode(pair), Unlimited);
            }
        }

        while (Reach(Source) is var before && before.ContainsKey(Sink))
        {
            var path = new List<int>();
            for (var node = Sink; node != Source; node = before[node])
                path.Add(node);
            var amount = path.Min(node => residual[before[node]][node]);
            foreach (var node in path)
            {
                residual[before[node]][node] -= amount;
                residual[node][before[node]] += amount;
            }

            Flow += amount;
        }
    }

    public Fraction Flow { get; }

    public bool IsOnSourceSide(int set) => Reach(Source).ContainsKey(2 + set);

    public bool IsTightSet(int set) => !Reach(2 + set).ContainsKey(Sink);

    public bool IsTightPair(int pair) => !Reach(PairNode(pair)).ContainsKey(Sink);

    private int PairNode(int pair) => 2 + setCount + pair;

    private void Link(int from, int to, Fraction capacity) => (residual[from][to], residual[to][from]) = (capacity, 0);

    private Dictionary<int, int> Reach(int start)
    {
        var before = new Dictionary<int, int> { [start] = start };
        for (var queue = new Queue<int>([start]); !before.ContainsKey(Sink) && queue.TryDequeue(out var node);)
        {
            foreach (var (next, capacity) in residual[node])
            {
                if (capacity != default && before.TryAdd(next, node))
                    queue.Enqueue(next);
            }
        }

        return before;
    }
}
