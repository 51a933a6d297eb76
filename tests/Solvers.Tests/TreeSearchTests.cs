using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Tests.Support;
using NetDesign.Solvers.Trees;
using NetDesign.Solvers.Trees.Heuristics;
using NetDesign.Solvers.Trees.Reductions;
using NetDesign.Solvers.Trees.Search;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class TreeSearchTests
{
    [Fact]
    public void Removing_low_degrees_keeps_the_optimum() =>
        KeepsTheOptimum((editor, _, _) => DegreeTests.RemoveLowDegrees(editor, Work.Unlimited));

    [Fact]
    public void Contracting_cheap_edges_keeps_the_optimum() =>
        KeepsTheOptimum((editor, _, _) => DegreeTests.ContractCheapEdges(editor, Work.Unlimited));

    [Fact]
    public void The_voronoi_tests_keep_the_optimum() =>
        KeepsTheOptimum((editor, _, _) => VoronoiTests.Apply(editor, Work.Unlimited));

    [Fact]
    public void The_walk_test_keeps_the_optimum() =>
        KeepsTheOptimum((editor, _, random) => WalkTest.Apply(editor, random.Next(1, 12), Work.Unlimited));

    [Fact]
    public void Ascents_bound_the_optimum_and_keep_it() => KeepsTheOptimum((editor, optimum, random) =>
    {
        for (var ascent = 0; ascent < 3 && !editor.Original.IsSettled; ascent++)
        {
            // The last is cut short, which must leave it just as true.
            var work = new Work(ascent == 2 ? 280 + random.Next(200) : long.MaxValue, default);
            int[] guide = ascent == 1 ? [.. optimum.Tree.Edges] : [];
            var relaxation = Relaxation.Of(editor.Original, guide, optimum.Objective + 1, random, work);
            AtMost(relaxation.Bound, optimum.Objective, "bound");
            relaxation.Costs?.Fix(editor, optimum.Objective + 1, Work.Unlimited);
        }
    });

    [Fact]
    public void All_reductions_together_keep_the_optimum() => ForSeeds(2000, seed =>
    {
        var network = SmallNetworks.Next(seed, 10);
        var reduced = Reducer.Reduce(new NetworkEditor(network), 8, Work.Unlimited);
        HasTheSameOptimum(network, SmallNetworks.Optimum(network), reduced);
    });

    [Fact]
    public void Branching_finds_the_optimum_where_one_ascent_falls_short()
    {
        var hardCases = 0;
        ForSeeds(60, seed =>
        {
            var network = SmallNetworks.Covering(seed);
            if (SmallNetworks.Optimum(network) is not { } optimum)
                return;
            var search = new BranchAndBound(network, 0, 1e6);
            for (var turn = 0; !search.IsFinished; turn++)
            {
                search.Run(1, depthFirst: seed % 3 == 0, new Random(turn), Work.Unlimited);
                AtMost(search.Bound, optimum.Objective, "bound");
                hardCases += turn == 1 ? 1 : 0;
            }

            Assert.Equal(optimum.Objective, network.ObjectiveOf(search.Best.In(network).Tree));
        });
        Assert.True(hardCases >= 10, $"Only {hardCases} cases needed branching.");
    }

    [Fact]
    public void Local_search_leaves_no_node_to_insert_and_no_key_path_to_exchange() => ForSeeds(600, seed =>
    {
        var (network, random) = (SmallNetworks.Next(4 * seed + 1, 40), new Random(seed));
        var start = network.IsSettled ? null : Construction.Perturbed(network, [], random, Work.Unlimited);
        if (start is not { Objective: < 1e9 })
            return;

        var found = LocalSearch.Improve(start, random, Work.Unlimited);

        var graph = new Case(network.Graph.NodeCount, network.Graph.EdgeArray);
        var nodes = found.Tree.Edges.SelectMany(edge => new[] { graph.Edges[edge].From, graph.Edges[edge].To });
        foreach (var node in Enumerable.Range(0, graph.NodeCount).Except(nodes))
        {
            var inserted = SmallNetworks.Spanning(network, [.. nodes.Distinct(), node]);
            AtMost(found.Objective, inserted?.Objective ?? 1e9, "insertion");
        }

        foreach (var edge in found.Tree.Edges)
            AtMost(found.Objective, WithKeyPathExchanged(network, graph, found, edge), "exchange");
    });

    [Fact]
    public void A_search_that_runs_out_of_work_ends_alike_on_any_number_of_threads()
    {
        // A hypercube with its even corners as terminals is far too hard to finish.
        var random = new Random(1);
        var edges = from node in Enumerable.Range(0, 128)
                    from bit in Enumerable.Range(0, 7)
                    where (node >> bit & 1) == 0
                    select new Edge(node, node | 1 << bit, random.Next(100, 111));
        var prizes = Enumerable.Range(0, 128).Select(node => int.PopCount(node) % 2 == 0 ? double.PositiveInfinity : 0);
        var instance = new TreeInstance(new Graph(128, [.. edges]), [.. prizes], 0);
        var first = Kmb.Solve(instance);
        Solution Improve(int threads, bool isCancelled = false) => TreeSearch.Improve(
            instance, first, new SearchContext(new Work(12_000_000, new(isCancelled)), 7, threads, null));

        var (alone, together, cancelled) = (Improve(1), Improve(5), Improve(1, isCancelled: true));

        Assert.Equal(alone.Edges, together.Edges);
        Assert.Equal((alone.LowerBound, null, false), (together.LowerBound, together.IsOptimal, together.StoppedEarly));
        Assert.InRange(instance.Graph.CostOf(alone.Edges), alone.LowerBound.Value, 1.1 * alone.LowerBound.Value);
        Assert.True(cancelled.StoppedEarly);
        Assert.Equal(first.Edges.Order(), cancelled.Edges.Order());
    }

    /// <summary>Drops an edge and whatever then dangles, and mends the tree by a shortest path.</summary>
    private static double WithKeyPathExchanged(Network network, Case graph, Candidate found, int dropped)
    {
        var rest = found.Tree.Edges.Except([dropped]).ToList();
        bool Dangles(int node) => network.Prizes[node] == 0
            && rest.Count(edge => graph.Edges[edge].From == node || graph.Edges[edge].To == node) == 1;
        bool IsLoose(int edge) => Dangles(graph.Edges[edge].From) || Dangles(graph.Edges[edge].To);
        while (rest.FindIndex(IsLoose) is >= 0 and var loose)
            rest.RemoveAt(loose);
        var labels = graph.Components(rest);
        var distances = Array.ConvertAll(labels, label => label == labels[network.Required[0]] ? 0 : 1e9);
        foreach (var (from, to, cost) in Enumerable.Repeat(graph.Edges, graph.NodeCount).SelectMany(edges => edges))
        {
            distances[from] = Math.Min(distances[from], distances[to] + cost);
            distances[to] = Math.Min(distances[to], distances[from] + cost);
        }

        var other = network.Required.Select(node => labels[node]).Distinct().ElementAt(1);
        return network.Graph.CostOf(rest) + distances.Where((_, node) => labels[node] == other).Min();
    }

    private static void KeepsTheOptimum(Action<NetworkEditor, Candidate, Random> reduce)
    {
        var changed = 0;
        ForSeeds(2500, seed =>
        {
            var network = SmallNetworks.Next(seed, 9);
            if (SmallNetworks.Optimum(network) is not { } optimum)
                return;
            var editor = new NetworkEditor(network);
            reduce(editor, optimum, new Random(seed));
            changed += editor.Changes > 0 ? 1 : 0;
            HasTheSameOptimum(network, optimum, editor.Build(Work.Unlimited));
        });
        Assert.True(changed > 500, $"It changed only {changed} networks.");
    }

    private static void HasTheSameOptimum(Network network, Candidate? optimum, Network reduced)
    {
        var found = SmallNetworks.Optimum(reduced);
        Assert.Equal(optimum?.Objective, found?.Objective);
        if (found is null)
            return;
        var lifted = found.In(network).Tree;
        var labels = new Case(network.Graph.NodeCount, network.Graph.EdgeArray).Components(lifted.Edges);
        Assert.Equal(lifted.Edges.Count + 1, labels.Count(label => label == labels[lifted.Anchor]));
        Assert.Equal(found.Objective, network.ObjectiveOf(lifted));
    }
}
