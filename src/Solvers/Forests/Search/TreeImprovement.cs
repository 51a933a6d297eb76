using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Trees;
using NetDesign.Solvers.Trees.Heuristics;
using NetDesign.Solvers.Trees.Reductions;
using NetDesign.Solvers.Trees.Search;
using NetDesign.Solvers.Variation;

namespace NetDesign.Solvers.Forests.Search;

/// <summary>
/// Hands each tree of a forest, with the part of the graph around it, to the tree search. A node's prize is the
/// penalty of its pairs with the tree's nodes, so that a tree may also shed ends and take in new ones.
/// </summary>
internal sealed class TreeImprovement(CappedForest problem)
{
    private const int NodesAroundEach = 8;
    private const int FewestNodes = 40;

    // However small the trees are, their surroundings come to this many nodes together.
    private const int FewestNodesInAll = 2000;

    // With fewer steps than this for each node and edge, reductions and ascents would use them all up.
    private const long StepsForFullSearch = 200;

    private readonly int[] places = new int[problem.Graph.NodeCount];

    /// <summary>A forest of the new trees, still to be pruned and priced.</summary>
    public List<int> Improve(List<int> forest, long steps, Random random, Work work)
    {
        var graph = problem.Graph;
        work.Spend(Steps.Pass + graph.NodeCount / 2 + 5L * forest.Count);
        var labels = graph.ComponentsOf(forest).IntoLabels();
        var trees = forest.ToLookup(edge => labels[graph.EdgeArray[edge].From]);
        var isBuilt = new bool[graph.EdgeCount];
        forest.ForEach(edge => isBuilt[edge] = true);
        var (improved, edgesLeft, until) = (new List<int>(), forest.Count, work.Spent + Math.Min(steps, work.Left));

        // Small trees go first, and leave what they do not need to the large.
        foreach (var tree in trees.OrderBy(tree => tree.Count()).ThenBy(tree => tree.Key))
        {
            var (count, left) = (tree.Count(), until - work.Spent);
            if (left <= 0 || work.IsOver)
            {
                improved.AddRange(tree);
                continue;
            }

            var nodes =
                Around(tree, Math.Max(NodesAroundEach * count, FewestNodes + FewestNodesInAll / trees.Count), work);
            var part = Subgraph.Among(graph, nodes, places, work);
            var edges = part.Where(edge => isBuilt[edge] && labels[graph.EdgeArray[edge].From] == tree.Key);
            var instance = WithPrizes(part.Graph, nodes, labels, work);
            var share = Math.Min(until - work.Spent, (long)((double)left * count / edgesLeft));
            improved.AddRange(part.Lift(share < StepsForFullSearch * (nodes.Count + part.Graph.EdgeCount)
                ? SearchLocally(instance, edges, share, random, work)
                : Search(instance, new Solution(edges, 0, null), share, random.Next(), work).Edges));
            edgesLeft -= count;
        }

        return Spanning.Cheapest(graph, improved, work);
    }

    /// <summary>
    /// The tree search on this thread alone, so that it is charged for the two cores that it counts on.
    /// </summary>
    public static Solution Search(TreeInstance instance, Solution first, long steps, int seed, Work work)
    {
        var portion = work.Portion(Math.Clamp(steps, 0, work.Left) / 2);
        var found = TreeSearch.Improve(instance, first, SearchContext.Inner(portion, seed));
        work.Spend(2 * portion.Spent + 5 * Steps.Pass + 4L * (instance.Graph.NodeCount + instance.Graph.EdgeCount));
        return found;
    }

    private static List<int> SearchLocally(TreeInstance instance, List<int> edges, long steps, Random random, Work work)
    {
        var (simple, standIns) = WithoutParallels(instance.Graph);
        var network = new Network(simple.Graph, instance.Prizes, 0, null);
        var start = Candidate.Of(network, new Tree(edges.ConvertAll(edge => standIns[edge]), instance.Root));
        var portion = work.Portion(Math.Max(0, steps));
        var found = LocalSearch.Improve(start, random, portion);
        work.Spend(portion.Spent + 2L * network.Size);
        return simple.Lift(found.Tree.Edges);
    }

    /// <summary>
    /// The cheapest edge between each two nodes, as the local search needs, and the one that stands in for each edge.
    /// It counts on a part's edges being listed by their second ends.
    /// </summary>
    private static (Subgraph Simple, int[] StandIns) WithoutParallels(Graph part)
    {
        var (ids, standIns, latestFromOne) = (new List<int>(), new int[part.EdgeCount], new int[part.NodeCount]);
        var edges = part.EdgeArray;
        for (var edge = 0; edge < edges.Length; edge++)
        {
            ref var latest = ref latestFromOne[edges[edge].From];
            if (latest == 0 || edges[ids[latest - 1]].To != edges[edge].To)
            {
                ids.Add(edge);
                latest = ids.Count;
            }
            else if (edges[edge].Cost < edges[ids[latest - 1]].Cost)
            {
                ids[latest - 1] = edge;
            }

            standIns[edge] = latest - 1;
        }

        return (new Subgraph(Graph.Adopt(part.NodeCount, [.. ids.Select(edge => edges[edge])]), ids), standIns);
    }

    /// <summary>The tree's nodes, then others breadth first.</summary>
    private List<int> Around(IEnumerable<int> tree, int count, Work work)
    {
        var nodes = new List<int>();
        void Include(int node)
        {
            if (places[node] < nodes.Count && nodes[places[node]] == node)
                return;
            places[node] = nodes.Count;
            nodes.Add(node);
        }

        foreach (var edge in tree)
        {
            Include(problem.Graph.EdgeArray[edge].From);
            Include(problem.Graph.EdgeArray[edge].To);
        }

        for (var next = 0; next < nodes.Count && nodes.Count < count; next++)
        {
            var arcs = problem.Graph.Adjacency[nodes[next]];
            work.Spend(arcs.Length);
            foreach (var arc in arcs)
                Include(arc.To);
        }

        return nodes;
    }

    private TreeInstance WithPrizes(Graph graph, List<int> nodes, int[] labels, Work work)
    {
        var (prizes, root, tree) = (new double[nodes.Count], 0, labels[nodes[0]]);
        for (var place = 0; place < nodes.Count; place++)
        {
            var partners = problem.Partners[nodes[place]];
            work.Spend(1 + partners.Length / 2);
            foreach (var (partner, _, penalty) in partners)
                prizes[place] += labels[partner] == tree ? penalty : 0;
            if (labels[nodes[place]] != tree)
                continue;
            if (prizes[place] >= problem.Cap)
                prizes[place] = double.PositiveInfinity;
            if (prizes[place] > prizes[root])
                root = place;
        }

        prizes[root] = double.PositiveInfinity;
        return new TreeInstance(graph, prizes, root);
    }
}
