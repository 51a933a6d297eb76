using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Exact.Reductions;

/// <summary>A smaller instance with the same optimum.</summary>
/// <param name="Instance">What is left, with nodes and edges numbered afresh.</param>
/// <param name="Origins">For each of its edges, the path of original edges that it stands for.</param>
internal sealed record Reduced(Instance Instance, List<int>[] Origins);

/// <summary>The reductions that hold whichever terminals end up in one tree. Amounts must be whole.</summary>
internal sealed class Reducer
{
    private const int MostRounds = 10;
    private const int MostArcsInADetour = 1000;

    private readonly Instance instance;
    private readonly bool[] isTerminal;

    // A deleted edge becomes a self-loop, which adjacency leaves out.
    private readonly Edge[] edges;
    private readonly List<int>[] origins;

    public Reducer(Instance instance)
    {
        this.instance = instance;
        edges = (Edge[])instance.Graph.EdgeArray.Clone();
        origins = [.. Enumerable.Range(0, edges.Length).Select(edge => new List<int> { edge })];
        isTerminal = new bool[instance.Graph.NodeCount];
        foreach (var (first, second, _) in instance.Pairs.Concat(instance.Twice))
            isTerminal[first] = isTerminal[second] = true;
    }

    private IEnumerable<int> Alive => Enumerable.Range(0, edges.Length).Where(IsAlive);

    public static Reduced Reduce(Instance instance, CancellationToken cancellation)
    {
        var reducer = new Reducer(instance);
        for (var round = 0; round < MostRounds && !cancellation.IsCancellationRequested; round++)
        {
            if (reducer.BypassNodes() + reducer.DropParallels() + reducer.DropLongEdges(cancellation) == 0)
                break;
        }

        return reducer.Build();
    }

    /// <summary>A node with no demand is useless with one edge, and with two it only makes them one.</summary>
    public int BypassNodes()
    {
        var incident = Array.ConvertAll(isTerminal, _ => new HashSet<int>());
        foreach (var edge in Alive)
        {
            incident[edges[edge].From].Add(edge);
            incident[edges[edge].To].Add(edge);
        }

        var (waiting, count) = (new Stack<int>(Enumerable.Range(0, incident.Length)), 0);
        while (waiting.TryPop(out var node))
        {
            if (isTerminal[node] || incident[node].Count is 0 or > 2)
                continue;

            // Appending the shorter path to the longer keeps a long chain from taking quadratic time.
            var (kept, dropped) = (incident[node].Min(), incident[node].Max());
            if (origins[kept].Count < origins[dropped].Count)
                (kept, dropped) = (dropped, kept);
            var (one, other) = (edges[kept], edges[dropped]);
            var joined = new Edge(one.Across(node), other.Across(node), one.Cost + other.Cost);
            incident[node].Clear();
            incident[joined.To].Remove(dropped);
            edges[kept] = edges[dropped] = default;
            count++;
            if (joined.From == joined.To)
            {
                incident[joined.From].Remove(kept);
                waiting.Push(joined.From);
                continue;
            }

            edges[kept] = joined;
            origins[kept].AddRange(origins[dropped]);
            incident[joined.To].Add(kept);
        }

        return count;
    }

    /// <summary>No design needs more edges between two nodes than it needs paths.</summary>
    public int DropParallels()
    {
        var spare = Alive
            .GroupBy(edge => (Math.Min(edges[edge].From, edges[edge].To), Math.Max(edges[edge].From, edges[edge].To)))
            .SelectMany(bundle => bundle.OrderBy(edge => edges[edge].Cost).Skip(instance.Twice.Length > 0 ? 2 : 1))
            .ToList();
        spare.ForEach(edge => edges[edge] = default);
        return spare.Count;
    }

    /// <summary>Where one path is enough, an edge gives way to a detour that costs no more.</summary>
    public int DropLongEdges(CancellationToken cancellation)
    {
        if (instance.Twice.Length > 0)
            return 0;
        var (adjacency, count) = (new Adjacency(isTerminal.Length, edges), 0);
        var (reachedFor, queue) = (new int[isTerminal.Length], default(MinHeap));
        Array.Fill(reachedFor, -1);
        foreach (var edge in Alive.TakeWhile(_ => !cancellation.IsCancellationRequested).Where(HasDetour))
        {
            edges[edge] = default;
            count++;
        }

        return count;

        bool HasDetour(int edge)
        {
            var (from, to, cost) = edges[edge];
            queue.Clear();
            queue.Push(0, from);
            for (var arcsLeft = MostArcsInADetour; queue.Count > 0 && arcsLeft > 0;)
            {
                var (distance, node, _) = queue.Pop();
                if (reachedFor[node] == edge)
                    continue;
                reachedFor[node] = edge;
                foreach (var arc in adjacency[node][..Math.Min(arcsLeft, adjacency[node].Length)])
                {
                    arcsLeft--;
                    if (arc.Edge == edge || !IsAlive(arc.Edge) || distance + arc.Cost > cost)
                        continue;
                    if (arc.To == to)
                        return true;
                    queue.Push(distance + arc.Cost, arc.To);
                }
            }

            return false;
        }
    }

    public Reduced Build()
    {
        var numbers = new Dictionary<int, int>();
        int Number(int node) => numbers.TryAdd(node, numbers.Count) ? numbers.Count - 1 : numbers[node];
        Pair Renumbered(Pair pair) => new(Number(pair.First), Number(pair.Second), pair.Penalty);

        var left = Alive.Select(edge => edges[edge])
            .Select(edge => new Edge(Number(edge.From), Number(edge.To), edge.Cost))
            .ToArray();
        var pairs = Array.ConvertAll(instance.Pairs, Renumbered);
        var twice = Array.ConvertAll(instance.Twice, Renumbered);
        return new Reduced(
            new Instance(Graph.Adopt(numbers.Count, left), pairs, twice), [.. Alive.Select(edge => origins[edge])]);
    }

    private bool IsAlive(int edge) => edges[edge].From != edges[edge].To;
}
