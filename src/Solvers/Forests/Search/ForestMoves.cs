using System.Runtime.InteropServices;
using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Forests.Search;

/// <summary>
/// Ruin and recreate for forests. A move takes away pieces of the design or the paths of some pairs, connects open
/// pairs by shortest paths, often at more than their penalties so that they can share, and prunes what did not pay.
/// That re-routes, adds and drops pairs and branches, and joins and splits trees.
/// </summary>
internal sealed class ForestMoves(CappedForest problem) : IMoves
{
    private const int MostFailures = 20;

    // Beyond this, moats that penalties pay for take too long for a restart.
    private const int MostPairsForColouring = 100;

    private static readonly double[] Boldness = [1, 2, 4, double.PositiveInfinity, double.PositiveInfinity];

    private readonly Graph graph = problem.Graph;
    private readonly PenaltyPruning pruning = new(problem);
    private Router? router;
    private TreeImprovement? trees;

    public Draft Prune(IEnumerable<int> edges, Work work) => pruning.Prune(Spanning.Cheapest(graph, edges, work), work);

    public Draft Restart(Random random, Work work)
    {
        var (blurred, scale, pairs) = (Ruin.Costs(graph, random, work), 0.5 + 2.5 * random.NextDouble(), problem.Pairs);
        if (pairs.Length <= MostPairsForColouring)
        {
            work.Spend((200L + 5 * pairs.Length) * pairs.Length);
            double Scaled(Pair pair) => problem.IsRequired(pair) ? double.PositiveInfinity : pair.Penalty * scale;
            var scaled = Array.ConvertAll(pairs, pair => pair with { Penalty = Scaled(pair) });
            return Prune(Pcsf.OneRound(new ForestInstance(blurred, scaled)).Edges, work);
        }

        work.Spend(30L * pairs.Length);
        var least = pairs[random.Next(pairs.Length)].Penalty * random.Next(3) / 2;
        var wanted =
            pairs.Where(pair => pair.Penalty >= least && graph.Islands[pair.First] == graph.Islands[pair.Second]);
        return Prune(CappedForest.Connect(blurred, wanted), work);
    }

    public Draft? Vary(Draft draft, Random random, Work work)
    {
        work.Spend(Steps.Pass + graph.NodeCount + 4L * draft.Edges.Count + 3L * problem.Pairs.Length);
        var before = graph.ComponentsOf(draft.Edges).IntoLabels();
        router ??= new Router(graph);
        router.Start(Ruined(draft.Edges, random, work), random);
        var components = graph.ComponentsOf(router.Built);
        var (boldness, failures) = (Boldness[random.Next(Boldness.Length)], 0);
        foreach (var pair in OpenPairs(before, components, random))
        {
            var isRequired = problem.IsRequired(pair);
            if (components.Find(pair.First) == components.Find(pair.Second) || (!isRequired && failures > MostFailures))
                continue;
            if (work.IsOver)
                return null;
            var limit = isRequired ? double.PositiveInfinity : pair.Penalty * boldness;
            if (!Connect(pair, limit, components, random, work))
                failures++;
        }

        return pruning.Prune(router.Built, work);
    }

    /// <summary>Anneals among the edges of both designs, where moves are quick and all choices are good ones.</summary>
    public Draft Cross(Draft first, Draft second, Random random, Work work)
    {
        List<int> ids = [.. first.Edges.Union(second.Edges)];
        work.Spend(problem.Size + 10L * ids.Count);
        var union = new Subgraph(Graph.Adopt(graph.NodeCount, [.. ids.Select(edge => graph.EdgeArray[edge])]), ids);
        var moves = new ForestMoves(new CappedForest(union.Graph, problem.Pairs, problem.Cap));
        var start = second with { Edges = union.Where(second.Edges.ToHashSet().Contains) };
        var found = Annealing.Run(moves, start, 100 * problem.Size, random, work);
        return found with { Edges = union.Lift(found.Edges) };
    }

    public Draft Polish(Draft draft, long steps, Random random, Work work)
    {
        if (work.IsOver)
            return draft;
        trees ??= new TreeImprovement(problem);
        return draft.Or(pruning.Prune(trees.Improve(draft.Edges, steps, random, work), work));
    }

    private List<int> Ruined(List<int> forest, Random random, Work work)
    {
        var kind = random.Next(8);
        if (kind == 0)
            return forest;
        if (kind < 6)
            forest = Ruin.Pieces(graph, forest, problem.IsTerminal, random, work);
        if (kind < 4)
            return forest;

        // Only the paths of pairs that are still connected stay, and of those a few may be given up.
        work.Spend(Steps.Pass + graph.NodeCount + 4L * forest.Count + 2L * problem.Pairs.Length);
        var labels = graph.ComponentsOf(forest).IntoLabels();
        var served = Array.FindAll(problem.Pairs, pair => labels[pair.First] == labels[pair.Second]);
        var count = served.Length;
        for (var given = kind < 6 ? 0 : random.Next(1, 5); given > 0 && count > 0; given--)
            served[random.Next(count)] = served[--count];
        return PairPruning.Prune(graph, forest, served.AsSpan(0, count));
    }

    /// <summary>
    /// In random order, the pairs that the ruin parted, a few that were not served, and perhaps a join.
    /// </summary>
    private List<Pair> OpenPairs(int[] before, DisjointSets components, Random random)
    {
        var (pairs, open, unserved) = (problem.Pairs, new List<Pair>(), new List<Pair>());
        foreach (var pair in pairs)
        {
            if (components.Find(pair.First) != components.Find(pair.Second))
                (before[pair.First] == before[pair.Second] || problem.IsRequired(pair) ? open : unserved).Add(pair);
        }

        for (var tries = Math.Min(unserved.Count, random.Next(random.Next(6) == 0 ? 30 : 3)); tries > 0; tries--)
            open.Add(unserved[random.Next(unserved.Count)]);
        if (open.Count > 0 && random.Next(8) == 0)
            open.Add(open[random.Next(open.Count)] with { Second = pairs[random.Next(pairs.Length)].Second });
        random.Shuffle(CollectionsMarshal.AsSpan(open));
        return open;
    }

    private bool Connect(Pair pair, double limit, DisjointSets components, Random random, Work work)
    {
        var (source, target) = random.Next(2) == 0 ? (pair.First, pair.Second) : (pair.Second, pair.First);
        target = components.Find(target);
        if (router!.Path(source, node => components.Find(node) == target, limit, work) is not { } path)
            return false;
        foreach (var edge in path)
        {
            if (components.Union(graph.EdgeArray[edge].From, graph.EdgeArray[edge].To))
                router.Build(edge);
        }

        return true;
    }
}
