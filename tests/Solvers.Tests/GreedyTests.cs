using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Tests.Oracles;
using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class GreedyTests
{
    [Theory]
    [InlineData(Algorithm.Gluttonous)]
    [InlineData(Algorithm.GluttonousContract)]
    [InlineData(Algorithm.TimedGluttonous)]
    [InlineData(Algorithm.PairedGreedy)]
    public void A_greedy_algorithm_buys_what_its_literal_twin_does(Algorithm algorithm) => ForSeeds(300, seed =>
    {
        var problem = PairCases.WithoutTies(seed);
        var bought = LiteralGreedy.Bought(problem, algorithm);
        var design = problem.Solve(algorithm);

        IsSound(problem, design);
        Assert.Subset(bought.ToHashSet(), design.Edges.ToHashSet());

        // Where the purchases close a cycle, the paper leaves open which edge goes.
        if (problem.Components(bought).Distinct().Count() == problem.NodeCount - bought.Distinct().Count())
            Assert.Equal(Purchases.Needed(InstanceOf(problem), bought).Order(), design.Edges);
    });

    [Theory]
    [InlineData(Algorithm.Gluttonous, 96.0, false)]
    [InlineData(Algorithm.GluttonousContract, 96.0, false)]
    [InlineData(Algorithm.TimedGluttonous, 480.0, false)]
    [InlineData(Algorithm.TimedPrimalDual, 2.0, true)]
    [InlineData(Algorithm.PairedGreedy, null, false)]
    public void Each_keeps_its_promises(Algorithm algorithm, double? guarantee, bool hasBound) => ForSeeds(600, seed =>
    {
        var problem = PairCases.Tiny(seed);
        var design = problem.Solve(algorithm);

        Assert.Equal((guarantee, hasBound), (design.Guarantee, design.LowerBound.HasValue));
        IsSound(problem, design);
        KeepsItsPromises(design, problem.Optimum());
    });

    [Fact]
    public void Ties_zeros_and_costs_lost_in_rounding_leave_larger_designs_sound() => ForSeeds(200, seed =>
    {
        var problem = PairCases.Next(
            seed, 80, 140, 25, random => seed % 2 == 0 ? random.Next(4) : Math.Pow(10, 9 * random.Next(-2, 2)));
        foreach (var algorithm in GreedyForests.Algorithms)
            IsSound(problem, problem.Solve(algorithm));
    });

    [Fact]
    public void Starting_points_are_feasible_and_end_with_the_allowance()
    {
        var problem = PairCases.WithoutTies(3);
        var forests = GreedyForests.StartingPoints(InstanceOf(problem), Work.Unlimited);

        Assert.Equal(3, forests.Count);
        Assert.All(forests, forest => Assert.Equal(0, problem.Penalties(forest)));
        Assert.Empty(GreedyForests.StartingPoints(InstanceOf(problem), new Work(1, CancellationToken.None)));
    }

    /// <summary>
    /// Appendix A: a cubic graph of girth g, a spanning tree of unit edges, and g / 2 for every other edge.
    /// </summary>
    [Theory]
    [InlineData(6, 14, new[] { 5, -5 })]
    [InlineData(8, 30, new[] { -13, -9, 7, -7, 9, 13 })]
    [InlineData(12, 126, new[] { 17, 27, -13, -59, -35, 35, -11, 13, -53, 53, -27, 21, 57, 11, -21, -57, 59, -17 })]
    public void Paired_greedy_buys_every_direct_edge_of_a_cage(int girth, int count, int[] chords)
    {
        // The cages of Heawood, Tutte and Coxeter, and Benson: a cycle, and a chord from each node that is a matching.
        int[][] pairs =
        [
            .. Enumerable.Range(0, count)
                .Select(node => new[] { node, (node + chords[node % chords.Length] + count) % count })
                .Where(pair => pair[0] < pair[1]),
        ];
        Edge[] edges =
        [
            .. pairs.Select(pair => new Edge(pair[0], pair[1], girth / 2)),
            .. Enumerable.Range(0, count).Select(
                node => new Edge(node, (node + 1) % count, node + 1 < count ? 1 : girth / 2)),
        ];
        var problem = new Case(count, edges) { Groups = pairs };

        var paired = problem.Solve(Algorithm.PairedGreedy);

        Assert.Equal(Enumerable.Range(0, count / 2), paired.Edges);
        Assert.Equal(count * girth / 4, paired.Objective);
        Assert.Equal(count - 1, problem.Solve(Algorithm.Gluttonous).Objective);
    }

    private static ForestInstance InstanceOf(Case problem) => new Demands(problem.ToProblem()).AsForest();
}
