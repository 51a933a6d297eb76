using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class ProperFunctionTests
{
    [Fact]
    public void An_unproven_function_gets_the_same_bound_but_no_guarantee() => ForSeeds(500, seed =>
    {
        var proven = RandomCases.Tiny(Family.Proper, seed);
        var hoped =
            proven with { Functions = [.. proven.Functions.Select(function => function with { IsProven = false })] };
        var (expected, design) = (proven.Solve(Algorithm.Gw), hoped.Solve(Algorithm.Auto, Effort.Normal));
        Assert.Equal(expected.Status == DesignStatus.Infeasible, design.Status == DesignStatus.Infeasible);
        if (design.Status == DesignStatus.Infeasible)
            return;
        IsSound(hoped, design);
        Assert.Equal((DesignStatus.Feasible, null), (design.Status, design.Guarantee));
        Close(expected.LowerBound.Value, design.LowerBound.Value, "bound");
    });

    [Fact]
    public void A_function_that_is_not_proper_still_ends_false_on_every_component() => ForSeeds(300, seed =>
    {
        var problem = RandomCases.Tiny(Family.Groups, seed);
        var design =
            Solver.Solve(new Problem(problem.ToProblem().Graph).Require(new FewerThanThree(), isProven: false));
        var edges = design.Status == DesignStatus.Infeasible ? Enumerable.Range(0, problem.Edges.Length) : design.Edges;
        var smallest = problem.Components(edges).CountBy(label => label).Min(part => part.Value);
        Assert.Equal(design.Status == DesignStatus.Infeasible, smallest < 3);
    });

    [Fact]
    public void An_island_on_which_a_function_is_true_is_named()
    {
        var problem = new Problem(new Graph(5, [new(0, 1, 1), new(1, 2, 1), new(3, 4, 1)]))
            .Require(new LoadFunction([1, -1, 0, 0, 0], 0), isProven: true)
            .Require(new LoadFunction([1, 0, 0, 0, -1], 0), isProven: true);

        Assert.Equal(
            [(ObstacleKind.IslandNeedsEdge, 1, "0 1 2"), (ObstacleKind.IslandNeedsEdge, 1, "3 4")],
            Solver.Plan(problem)
                .Obstacles.Select(found => (found.Kind, found.Function.Value, string.Join(' ', found.Nodes))));
    }

    private sealed class FewerThanThree : IProperFunction<int>
    {
        public int Summarize(int node) => 1;

        public int Merge(int first, int second) => first + second;

        public bool NeedsEdge(int summary) => summary < 3;
    }
}
