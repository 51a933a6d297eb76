using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Survivable.Search;

/// <summary>
/// Ruin and recreate for networks that survive a cut. A move takes pieces out of the design, gives each pair that then
/// lacks them its one or two paths by augmenting a flow, and deletes the stretches that have become spare.
/// </summary>
internal sealed class SurvivableMoves : IMoves
{
    // Up to this many stretches, testing each in turn is quicker than reverse deletion's halving.
    private const int FewStretches = 150;
    private const long StepsPerDeletion = 1500;

    private readonly SurvivableInstance instance;
    private readonly Graph graph;
    private readonly Router router;
    private readonly bool[] isTerminal;

    public SurvivableMoves(SurvivableInstance instance)
    {
        (this.instance, graph, router) = (instance, instance.Graph, new Router(instance.Graph));
        isTerminal = new bool[graph.NodeCount];
        foreach (var (first, second, _) in instance.Twice.Concat(instance.Once))
            isTerminal[first] = isTerminal[second] = true;
    }

    public Draft Restart(Random random, Work work)
    {
        var edges = TwoPhase.Solve(instance with { Graph = Ruin.Costs(graph, random, work) }).Edges;
        work.Spend(25L * (graph.NodeCount + graph.EdgeCount) + StepsPerDeletion * edges.Count / 2);
        return Draft.Of(graph, [.. edges]);
    }

    public Draft? Vary(Draft draft, Random random, Work work)
    {
        router.Start(Ruin.Pieces(graph, draft.Edges, isTerminal, random, work), random);
        return Repair(instance.Twice, isTwice: true, random, work)
            && Repair(instance.Once, isTwice: false, random, work)
            ? Prune(router.Built, random, work)
            : null;
    }

    public Draft Cross(Draft first, Draft second, Random random, Work work) =>
        Prune([.. first.Edges.Union(second.Edges)], random, work) ?? first;

    /// <summary>
    /// Replaces stretches by shorter paths between the same ends, which is local and keeps every cut.
    /// </summary>
    public Draft Polish(Draft draft, long steps, Random random, Work work)
    {
        if (work.IsOver)
            return draft;
        var edges = Shortcuts.Take(graph, Stretch.AllOf(graph, draft.Edges, isTerminal, work), steps, work);
        return graph.CostOf(edges) < draft.Objective ? draft.Or(Prune(edges, random, work)) : draft;
    }

    /// <summary>False if the work ran out.</summary>
    private bool Repair(Pair[] pairs, bool isTwice, Random random, Work work)
    {
        work.Spend(2L * pairs.Length);
        pairs = [.. pairs];
        random.Shuffle(pairs);
        int[]? labels = null;
        foreach (var (source, target, _) in pairs)
        {
            labels ??= Labels(isTwice, work);
            if (labels[source] == labels[target])
                continue;
            if (work.IsOver)
                return false;

            // The whole graph meets the demands, so both paths exist.
            var path = router.Path(source, node => node == target, double.PositiveInfinity, work)!;
            path.ForEach(edge => router.Build(edge));
            if (isTwice)
                router.SecondPath(source, target, path, work)!.ForEach(edge => router.Build(edge));
            labels = null;
        }

        return true;
    }

    private int[] Labels(bool isTwice, Work work)
    {
        work.Spend((isTwice ? 5 : 1) * (graph.NodeCount / 2 + 2L * router.Built.Count + 20));
        return isTwice
            ? new TwoEdgeComponents(
                Graph.Adopt(graph.NodeCount, [.. router.Built.Select(edge => graph.EdgeArray[edge])])).Labels
            : graph.ComponentsOf(router.Built).IntoLabels();
    }

    /// <summary>
    /// Deletes spare stretches, roughly the dearest first. Null if that would take more work than is left.
    /// </summary>
    private Draft? Prune(List<int> edges, Random random, Work work)
    {
        List<Stretch> stretches =
            [.. Stretch.AllOf(graph, edges, isTerminal, work)
                .OrderByDescending(stretch => stretch.Cost * (1 + random.NextDouble()))];
        if (stretches.Count > FewStretches)
        {
            var steps = StepsPerDeletion * stretches.Count + 30L * edges.Count + graph.NodeCount;
            if (steps > work.Left)
                return null;
            work.Spend(steps);
            return Draft.Of(
                graph, ReverseDeletion.Prune(instance, [.. stretches.SelectMany(stretch => stretch.Edges)]));
        }

        var names = new Dictionary<int, int>();
        int Name(int node) => names.TryAdd(node, names.Count) ? names.Count - 1 : names[node];
        Pair[] Renamed(Pair[] pairs) =>
            Array.ConvertAll(pairs, pair => new Pair(Name(pair.First), Name(pair.Second), 0));
        Edge[] links = [.. stretches.Select(stretch => new Edge(Name(stretch.From), Name(stretch.To), 0))];
        var (twice, once, kept) = (Renamed(instance.Twice), Renamed(instance.Once), new List<int>());
        var degrees = new int[names.Count];
        foreach (var link in links)
        {
            degrees[link.From]++;
            degrees[link.To]++;
        }

        var needs = new int[names.Count];
        Array.ForEach(once, pair => needs[pair.First] = needs[pair.Second] = 1);
        Array.ForEach(twice, pair => needs[pair.First] = needs[pair.Second] = 2);
        work.Spend(Steps.Pass + 20L * links.Length + 6L * (twice.Length + once.Length));
        bool IsMetWithout(int place)
        {
            work.Spend(60 + 11L * links.Length + twice.Length + once.Length);
            Edge[] rest = [.. links];
            rest[place] = default;
            return new SurvivableInstance(Graph.Adopt(names.Count, rest), twice, once).IsMet();
        }

        for (var place = 0; place < links.Length; place++)
        {
            var (from, to, _) = links[place];
            if (degrees[from] > needs[from] && degrees[to] > needs[to] && IsMetWithout(place))
                links[place] = default;
            else
                kept.AddRange(stretches[place].Edges);
        }

        return Draft.Of(graph, kept);
    }
}
