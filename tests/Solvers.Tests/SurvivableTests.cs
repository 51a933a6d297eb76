using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Survivable;
using NetDesign.Solvers.Tests.Oracles;
using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class SurvivableTests
{
    [Fact]
    public void Deleting_by_halves_is_deleting_one_edge_at_a_time() => ForSeeds(600, seed =>
    {
        var problem = new RandomCases(seed, 24, 40, 100).Next(Family.Twice);
        var all = Enumerable.Range(0, problem.Edges.Length).ToList();
        if (double.IsInfinity(problem.Penalties(all)))
            return;

        var kept = ReverseDeletion.Prune(new Demands(problem.ToProblem()).AsSurvivable(), [.. Enumerable.Reverse(all)]);

        Assert.Equal(LiteralGw.ReverseDelete(all, rest => double.IsFinite(problem.Penalties(rest))), kept.Order());
    });

    [Fact]
    public void Larger_designs_survive_and_are_within_three_times_their_bound() => ForSeeds(200, seed =>
    {
        var problem = new RandomCases(seed, 60, 180, seed % 2 == 0 ? 4 : 1000).Next(Family.Twice);
        var design = problem.Solve(Algorithm.Survivable);
        if (design.Status == DesignStatus.Infeasible)
            return;
        IsSound(problem, design);
        AtMost(design.Objective, 3 * design.LowerBound.Value, "objective");
    });

    [Fact]
    public void A_missing_second_path_is_blamed_on_a_bridge_between_the_nodes()
    {
        var graph = new Graph(5, [new(4, 0, 1), new(0, 1, 1), new(0, 1, 1), new(1, 2, 1), new(2, 3, 1), new(3, 2, 1)]);

        var obstacle = Assert.Single(Solver.Plan(new Problem(graph).ConnectTwice(0, 1, 3)).Obstacles);

        Assert.Equal((ObstacleKind.NoSecondPath, 3), (obstacle.Kind, obstacle.Bridge));
        Assert.Equal([0, 3], obstacle.Nodes);
    }
}
