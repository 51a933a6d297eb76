using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Trees.Heuristics;
using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Trees.Search;

/// <summary>
/// Proves that no tree is below a ceiling, or finds the best that is. Each subproblem requires or deletes one more
/// node, and is then reduced and bounded again. The least bound goes first, so the bound on the whole rises as it runs.
/// </summary>
internal sealed class BranchAndBound
{
    private const int NoNode = -1;
    private const double WorthAnotherAscent = 0.9;
    private const long StepsPerTurn = 2_000_000;

    // Past this many stored nodes and edges, the search goes depth first, which stores few more.
    private const long MostStored = 10_000_000;

    private readonly PriorityQueue<Subproblem, (double Bound, long Age)> open = new();
    private long stored;
    private long serial;

    public BranchAndBound(Network network, double bound, double ceiling)
        : this(new Subproblem(network, NoNode, false, bound, []), ceiling)
    {
    }

    private BranchAndBound(Subproblem first, double ceiling)
    {
        Ceiling = ceiling;
        Add(first);
    }

    /// <summary>Only trees below this are sought. It falls as they are found.</summary>
    public double Ceiling { get; private set; }

    /// <summary>The best tree found here, if any was below the ceiling.</summary>
    public Candidate? Best { get; private set; }

    public double Bound => open.TryPeek(out _, out var least) ? Math.Min(least.Bound, Ceiling) : Ceiling;

    public bool IsFinished => Bound >= Ceiling;

    public void Lower(double ceiling) => Ceiling = Math.Min(Ceiling, ceiling);

    /// <summary>Searches on one thread until it is finished or has spent about this much.</summary>
    public void Run(long steps, bool depthFirst, Random random, Work work)
    {
        var (until, diving) = (work.Spent + steps, new Stack<Subproblem>());
        while ((diving.Count > 0 || !IsFinished) && !work.IsOver && (depthFirst || work.Spent < until))
        {
            foreach (var child in Split(diving.Count > 0 ? diving.Pop() : Take(), random, work))
            {
                if (depthFirst)
                    diving.Push(child);
                else
                    Add(child);
            }
        }

        while (diving.TryPop(out var unfinished))
            Add(unfinished);
    }

    /// <summary>Works on the most promising subproblems side by side, for a moment.</summary>
    public void Turn(int lanes, int seed, SearchContext context)
    {
        var (searches, depthFirst) = (new List<BranchAndBound>(), stored > MostStored);
        while (searches.Count < lanes && !IsFinished)
            searches.Add(new BranchAndBound(Take(), Ceiling));
        context.InParallel(searches.Count, depthFirst ? 1000 * StepsPerTurn : long.MaxValue, (lane, work) =>
        {
            searches[lane].Run(StepsPerTurn, depthFirst, new Random(seed + lane), work);
            return lane;
        });
        foreach (var search in searches)
        {
            Offer(search.Best);
            while (!search.IsFinished)
                Add(search.Take());
        }
    }

    /// <summary>A node that is not required: where good trees fork, since both answers then change much.</summary>
    private static int BranchingNode(Network network, int[] goodEdges)
    {
        var uses = new int[network.Graph.NodeCount];
        foreach (var edge in goodEdges)
        {
            uses[network.Graph.EdgeArray[edge].From]++;
            uses[network.Graph.EdgeArray[edge].To]++;
        }

        var free = Enumerable.Range(0, uses.Length).Where(node => double.IsFinite(network.Prizes[node])).ToList();
        return free.Count == 0 ? NoNode
            : network.Instance.IsRooted ? free.MaxBy(node => (uses[node], network.Graph.Adjacency[node].Length))
            : free.MaxBy(node => (uses[node] > 0, network.Prizes[node]));
    }

    private void Add(Subproblem subproblem)
    {
        stored += subproblem.Network.Size;
        open.Enqueue(subproblem, (subproblem.Bound, --serial));
    }

    private Subproblem Take()
    {
        stored -= open.Peek().Network.Size;
        return open.Dequeue();
    }

    private void Offer(Candidate? found)
    {
        if (found?.Objective < Ceiling)
            (Best, Ceiling) = (found, found.Objective);
    }

    private Subproblem[] Split(Subproblem subproblem, Random random, Work work)
    {
        var (network, node, isRequired, bound, goodEdges) = subproblem;
        if (bound >= Ceiling)
            return [];
        var editor = new NetworkEditor(network);
        if (node != NoNode && isRequired)
            editor.Require(node);
        else if (node != NoNode)
            editor.DeleteNode(node);
        for (var round = 0; ; round++)
        {
            var before = network;
            network = Reducer.Reduce(editor, walkLength: 0, work);
            goodEdges = network.ProjectEdges(goodEdges, before);
            if (network.IsSettled)
            {
                Offer(Construction.LoneNode(network));
                return [];
            }

            if (work.IsOver)
                return [new Subproblem(network, NoNode, false, bound, goodEdges)];
            if (round > 0 && network.Size > before.Size * WorthAnotherAscent)
                break;

            var relaxation = Relaxation.Of(network, round % 2 == 1 ? goodEdges : [], Ceiling, random, work);
            if ((bound = Math.Max(bound, relaxation.Bound)) >= Ceiling)
                return [];
            if (relaxation.Found is { } found)
            {
                found = round == 0 ? LocalSearch.Improve(found, random, work) : found;
                goodEdges = [.. found.Tree.Edges];
                Offer(found);
            }

            if (bound >= Ceiling)
                return [];
            editor = new NetworkEditor(network);
            relaxation.Costs?.Fix(editor, Ceiling, work);
        }

        node = BranchingNode(network, goodEdges);
        var with = new Subproblem(network, node, true, bound, goodEdges);
        return node == NoNode ? [with] : [with with { IsRequired = false }, with];
    }

    /// <summary>A network with one decision still to be applied, and what is left of a good tree of it.</summary>
    private sealed record Subproblem(Network Network, int Node, bool IsRequired, double Bound, int[] GoodEdges);
}
