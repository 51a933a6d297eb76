using NetDesign.Solvers.Forests.Bounds;
using NetDesign.Solvers.Forests.Search;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Tests.Support;
using NetDesign.Solvers.Variation;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class ForestSearchTests
{
    public static TheoryData<Family> Families => [Family.Groups, Family.Pairs, Family.AllPairs, Family.Mixed];

    // The search caps its bound at its design, which would hide a false one, so each bound is tested alone.
    [Theory]
    [MemberData(nameof(Families))]
    public void No_bound_exceeds_the_optimum(Family family) => ForCases(family, (_, forest, optimum, seed) =>
    {
        var work = seed % 5 == 0 ? new Work(400 + 3 * seed, default) : Work.Unlimited;
        var list = new DemandList(forest, work);
        var ascent = new DemandAscent(forest.Graph, list.All, 1 + seed % 3 * 0.5);
        foreach (var q in new[] { 1, 2, 8 })
            Assert.InRange(list.Unavoidable + RootlessBound.Of(list.All, ascent, q, work), 0, optimum);
        var sharesRoots = seed % 2 == 0;
        Demand[] demands = sharesRoots ? [.. list.All.OrderBy(demand => demand.Root)] : list.All;
        var prices = new PriceBound(demands, sharesRoots, new DemandAscent(forest.Graph, demands, 1.3), forest.Cap);
        while (!prices.IsExhausted)
            prices.Step(work);
        Assert.InRange(list.Unavoidable + prices.Bound, 0, optimum);
    });

    [Theory]
    [MemberData(nameof(Families))]
    public void Dividing_reaches_the_optimum(Family family) => ForCases(family, (problem, forest, optimum, _) =>
    {
        var list = new DemandList(forest, Work.Unlimited);
        if (list.All.Length > 8)
            return;
        var search = new PartitionSearch(forest.Graph, list.All);
        while (search.Optimum is null)
        {
            search.Step(double.PositiveInfinity, Work.Unlimited);
            Assert.InRange(list.Unavoidable + search.Bound, 0, optimum);
        }

        Assert.Equal(optimum, list.Unavoidable + search.Bound);
        Assert.Equal(optimum, problem.Objective([.. search.Optimum.Distinct()]));
    });

    [Theory]
    [MemberData(nameof(Families))]
    public void Pruning_leaves_what_pays(Family family) => ForCases(family, (problem, forest, _, _) =>
    {
        var spanning = Spanning.Cheapest(forest.Graph, Enumerable.Range(0, problem.Edges.Length), Work.Unlimited);
        if (problem.Objective(spanning) >= forest.Cap)
            return;
        var pruned = new PenaltyPruning(forest).Prune(spanning, Work.Unlimited);
        AtMost(pruned.Objective, problem.Objective(spanning), "objective");
        if (pruned.Objective > forest.Cap / 2)
            return;
        Assert.Equal(problem.Objective(pruned.Edges), pruned.Objective);
        Assert.All(pruned.Edges,
            edge => Assert.True(problem.Objective([.. pruned.Edges.Except([edge])]) > pruned.Objective));
    });

    [Fact]
    public void With_no_work_the_best_start_or_only_what_is_required_is_returned()
    {
        var graph = new Graph(5, [new(0, 1, 1), new(2, 3, 4), new(3, 4, 4), new(2, 4, 5)]);
        List<int> Improve(double penalty, params int[][] starts) =>
        [
            .. ForestSearch.Improve(
                new ForestInstance(graph, [new(0, 1, double.PositiveInfinity), new(2, 4, penalty)]),
                new Solution([0, 1, 2], 0, 2),
                starts,
                SearchContext.Inner(new Work(0, default), 0)).Edges.Order(),
        ];

        Assert.Equal([0, 1, 2], Improve(9));
        Assert.Equal([0, 3], Improve(9, [3], [0, 3]));
        Assert.Equal([0], Improve(7));
    }

    private static void ForCases(Family family, Action<Case, CappedForest, double, int> check) => ForSeeds(500, seed =>
    {
        var problem = RandomCases.Tiny(family, seed);
        var optimum = problem.Optimum();
        if (double.IsInfinity(optimum) || optimum == 0)
            return;
        var instance = new Demands(problem.ToProblem()).AsForest();
        check(problem, CappedForest.InWholeNumbers(instance, optimum * (1 + seed % 4)).Forest, optimum, seed);
    });
}
