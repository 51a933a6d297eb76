using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class ImprovementTests
{
    [Theory]
    [InlineData(Family.Rooted)]
    [InlineData(Family.Unrooted)]
    [InlineData(Family.SeveralRoots)]
    [InlineData(Family.SharedEnd)]
    [InlineData(Family.Groups)]
    [InlineData(Family.Pairs)]
    public void The_normal_effort_proves_the_optimum_of_few_demands(Family family) => ForSeeds(1500, seed =>
    {
        var problem = RandomCases.Tiny(family, seed).Scaled(seed % 7 == 0 ? Math.PI : seed % 7 == 1 ? 0.001 : 1);
        var optimum = problem.Optimum();
        if (double.IsInfinity(optimum))
            return;
        var design = problem.Solve(Algorithm.Auto, Effort.Normal);
        IsSound(problem, design);
        KeepsItsPromises(design, optimum);
        Assert.Equal(DesignStatus.Optimal, design.Status);
    });

    [Theory]
    [InlineData(Family.AllPairs)]
    [InlineData(Family.Mixed)]
    [InlineData(Family.Proper)]
    [InlineData(Family.Twice)]
    public void The_normal_effort_finds_the_optimum_of_nearly_every_tiny_problem(Family family)
    {
        var missed = 0;
        ForSeeds(400, seed =>
        {
            var problem = RandomCases.Tiny(family, seed).Scaled(seed % 7 == 0 ? Math.PI : seed % 7 == 1 ? 1e-200 : 1);
            var optimum = problem.Optimum();
            if (double.IsInfinity(optimum))
                return;
            var design = ImprovesOnTheFirst(problem);
            IsSound(problem, design);
            KeepsItsPromises(design, optimum);
            missed += design.Objective > optimum * (1 + 1e-9) ? 1 : 0;
        });
        Assert.InRange(missed, 0, 2);
    }

    [Theory]
    [InlineData(Family.Groups)]
    [InlineData(Family.Pairs)]
    [InlineData(Family.AllPairs)]
    [InlineData(Family.Rooted)]
    [InlineData(Family.Unrooted)]
    public void Tiny_and_huge_amounts_mix(Family family) => ForSeeds(300, seed =>
    {
        var problem = RandomCases.Tiny(family, seed).SpreadOverMagnitudes(new Random(seed));
        if (problem.Optimum() is var optimum && double.IsInfinity(optimum))
            return;
        var design = ImprovesOnTheFirst(problem);
        AtMost(design.LowerBound.Value, optimum * (1 + 1e-10), "bound");
        AtMost(design.Objective, optimum * (1 + 1e-9), "objective");
    });

    [Theory]
    [InlineData(Family.Groups, 14)]
    [InlineData(Family.Pairs, 14)]
    [InlineData(Family.Proper, 14)]
    [InlineData(Family.Twice, 14)]
    [InlineData(Family.Groups, 56)]
    [InlineData(Family.Pairs, 56)]
    [InlineData(Family.Proper, 56)]
    [InlineData(Family.Twice, 56)]
    public void A_grid_improves_alike_on_any_number_of_threads(Family family, int side)
    {
        var problem = Grids.Of(family, side);
        var (first, alone) = Improve(problem, new SearchContext(new Work(6_000_000, default), 7, 1, null));
        foreach (var threads in new[] { 2, 5 })
        {
            var (_, together) = Improve(problem, new SearchContext(new Work(6_000_000, default), 7, threads, null));
            Assert.Equal(alone.Edges, together.Edges);
            Assert.Equal(alone.LowerBound, together.LowerBound);
        }

        Assert.InRange(alone.Objective, alone.LowerBound.Value, 0.995 * first.Objective);
        Assert.False(alone.StoppedEarly);
        var gain = family == Family.Groups || (family == Family.Pairs && side < 20) ? 1.1 : 1;
        AtMost(gain * first.LowerBound.Value, alone.LowerBound.Value, "bound");
        if (side < 20)
            IsSound(problem, alone);
        else if (family == Family.Twice)
            Assert.True(Grids.SurvivesOn(problem, alone.Edges));
        else
            Close(problem.Objective(alone.Edges), alone.Objective, "objective");
    }

    [Theory]
    [InlineData(Family.Pairs, 0)]
    [InlineData(Family.Pairs, 2)]
    [InlineData(Family.Proper, 2)]
    [InlineData(Family.Twice, 2)]
    public void Cancelling_the_best_effort_returns_the_design_so_far(Family family, int reports)
    {
        var problem = Grids.Of(family, 14);
        using var cancellation = new CancellationTokenSource();
        var progress = new CancelAfter(reports, cancellation);
        if (reports == 0)
            cancellation.Cancel();

        var (first, design) =
            Improve(problem, new SearchContext(new Work(long.MaxValue, cancellation.Token), 0, 2, progress));

        IsSound(problem, design);
        AtMost(design.Objective, first.Objective, "objective");
        Assert.Equal((true, null, reports), (design.StoppedEarly, design.WhyUnproven, progress.Count));
    }

    [Fact]
    public void The_best_effort_says_so_when_it_stalls_without_a_proof()
    {
        // Joining the three corners costs 6, and the moats prove 4.5.
        var problem = new Case(4, [new(0, 1, 3), new(1, 2, 3), new(2, 0, 3), new(0, 3, 2), new(1, 3, 2), new(2, 3, 2)])
        {
            Functions = [new LoadFunction([1, 1, 1, 0], 3)],
        };

        var design = problem.Solve(Algorithm.Auto, Effort.Best);

        Assert.Equal((6, DesignStatus.Feasible, false), (design.Objective, design.Status, design.StoppedEarly));
        Assert.NotNull(design.WhyUnproven);
    }

    [Fact]
    public void A_function_that_is_not_proven_proper_keeps_its_first_design()
    {
        var grid = Grids.Of(Family.Proper, 14);
        var problem = grid with { Functions = [grid.Functions[0] with { IsProven = false }] };
        Assert.Equal(problem.Solve(Algorithm.Auto).Edges, problem.Solve(Algorithm.Auto, Effort.Normal).Edges);
    }

    private static Design ImprovesOnTheFirst(Case problem)
    {
        var (first, design) = (problem.Solve(Algorithm.Auto), problem.Solve(Algorithm.Auto, Effort.Normal));
        AtMost(design.Objective, first.Objective, "objective");
        AtMost(first.LowerBound.Value, design.LowerBound.Value, "first bound");
        Assert.Equal(first.Guarantee, design.Guarantee);
        return design;
    }

    private static (Design First, Design Improved) Improve(Case problem, SearchContext context)
    {
        var (first, demands) = (problem.Solve(Algorithm.Auto), new Demands(problem.ToProblem()));
        var solution = new Solution(first.Edges, first.LowerBound, first.Guarantee);
        var improved = Improver.Improve(demands, Shape.Of(demands), solution, context);
        return (first, Pricing.Price(demands, Solver.Plan(demands.Problem), improved));
    }

    private sealed class CancelAfter(int reports, CancellationTokenSource cancellation) : IProgress<SolveProgress>
    {
        public int Count { get; private set; }

        public void Report(SolveProgress value)
        {
            if (++Count == reports)
                cancellation.Cancel();
        }
    }
}
