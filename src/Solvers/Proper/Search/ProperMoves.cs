using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Forests.Search;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Proper.Search;

/// <summary>
/// Ruin and recreate for a proper function. A move takes pieces out of the design, leads each part that then needs an
/// edge to another part until none does, and prunes.
/// </summary>
internal sealed class ProperMoves : IMoves
{
    // The caller's function is asked, and summaries are made, for each terminal.
    private const long StepsPerTerminal = 15;

    private readonly ProperInstance instance;
    private readonly Graph graph;
    private readonly Router router;
    private readonly bool[] isTerminal;

    public ProperMoves(ProperInstance instance)
    {
        (this.instance, graph, router) = (instance, instance.Graph, new Router(instance.Graph));
        isTerminal = new bool[graph.NodeCount];
        Array.ForEach(instance.Watched, node => isTerminal[node] = true);
    }

    /// <summary>
    /// The Steiner forest problem of keeping together the terminals that a design joins, which is enough.
    /// </summary>
    public CappedForest SameGroups(Draft draft, Work work)
    {
        work.Spend(Steps.Pass + 2L * graph.NodeCount + StepsPerTerminal * instance.Watched.Length);

        // Multiples of a power of two add up exactly.
        var cap = draft.Objective > 0 ? Math.ScaleB(4, Math.ILogB(draft.Objective)) : 1;
        var groups = instance.Watched.GroupBy(graph.ComponentsOf(draft.Edges).Find);
        return new CappedForest(
            graph, [.. groups.SelectMany(group => group.Zip(group.Skip(1), (a, b) => new Pair(a, b, cap)))], cap);
    }

    public Draft Prune(List<int> forest, Work work)
    {
        work.Spend(Steps.Pass + graph.NodeCount + 3L * forest.Count + StepsPerTerminal * instance.Watched.Length);
        return Draft.Of(graph, instance.Prune(forest));
    }

    public Draft Restart(Random random, Work work)
    {
        work.Spend(4 * StepsPerTerminal * instance.Watched.Length);
        return Draft.Of(graph, [.. ProperGw.Solve(instance with { Graph = Ruin.Costs(graph, random, work) }).Edges]);
    }

    public Draft? Vary(Draft draft, Random random, Work work)
    {
        work.Spend(Steps.Pass + graph.NodeCount + 4L * draft.Edges.Count + StepsPerTerminal * instance.Watched.Length);
        router.Start(Ruin.Pieces(graph, draft.Edges, isTerminal, random, work), random);
        var parts = new Parts(instance);
        router.Built.ForEach(edge => parts.Join(graph.EdgeArray[edge]));
        int[] sources = [.. instance.Watched];
        random.Shuffle(sources);
        foreach (var source in sources)
        {
            while (parts.NeedsEdge(source))
            {
                // Under a proper function, a part that needs an edge is never the only one on its island.
                var (own, anyWillDo) = (parts.Of(source), random.Next(3) == 0);
                bool IsTarget(int node) =>
                    parts.Of(node) != own && (anyWillDo ? isTerminal[node] : parts.NeedsEdge(node));
                if (work.IsOver || router.Path(source, IsTarget, double.PositiveInfinity, work) is not { } path)
                    return null;
                foreach (var edge in path.Where(edge => parts.Join(graph.EdgeArray[edge])))
                    router.Build(edge);
            }
        }

        return Prune(router.Built, work);
    }

    public Draft Cross(Draft first, Draft second, Random random, Work work) =>
        Prune(Spanning.Cheapest(graph, first.Edges.Concat(second.Edges), work), work);

    public Draft Polish(Draft draft, long steps, Random random, Work work) => work.IsOver
        ? draft
        : draft.Or(Prune(new TreeImprovement(SameGroups(draft, work)).Improve(draft.Edges, steps, random, work), work));

    /// <summary>The components of a growing forest, and which of them need an edge.</summary>
    private sealed class Parts
    {
        private readonly DisjointSets sets;
        private readonly ISetTable table;
        private readonly int[] slotFromOne;

        public Parts(ProperInstance instance)
        {
            (sets, slotFromOne) = (new DisjointSets(instance.Graph.NodeCount), new int[instance.Graph.NodeCount]);
            table = instance.Requirement.NewTable(instance.Watched);
            for (var slot = 0; slot < instance.Watched.Length; slot++)
                slotFromOne[instance.Watched[slot]] = slot + 1;
        }

        public int Of(int node) => sets.Find(node);

        public bool NeedsEdge(int node) => slotFromOne[Of(node)] is > 0 and var slot && table.NeedsEdge(slot - 1);

        /// <summary>Tells whether the edge's ends were apart.</summary>
        public bool Join(Edge edge)
        {
            var (first, second) = (slotFromOne[Of(edge.From)], slotFromOne[Of(edge.To)]);
            if (!sets.Union(edge.From, edge.To))
                return false;
            if (first > 0 && second > 0)
                table.Merge(first - 1, second - 1);
            slotFromOne[Of(edge.From)] = first > 0 ? first : second;
            return true;
        }
    }
}
