using static NetDesign.Solvers.Exact.Tests.Proofs;

namespace NetDesign.Solvers.Exact.Tests;

public class OptimumTests
{
    [Theory]
    [InlineData(Family.Groups, 1)]
    [InlineData(Family.Pairs, 1)]
    [InlineData(Family.AllPairs, 1)]
    [InlineData(Family.Mixed, 1)]
    [InlineData(Family.Twice, 1)]
    [InlineData(Family.Pairs, 1e-9)]
    [InlineData(Family.Pairs, 1e12)]
    [InlineData(Family.Pairs, 1e90)]
    [InlineData(Family.Twice, 1e-200)]
    [InlineData(Family.AllPairs, Math.PI)]
    public void The_program_proves_what_brute_force_finds(Family family, double scale)
    {
        var proofs = 0;
        ForSeeds(120, seed =>
        {
            var problem = RandomCases.Tiny(family, seed).Scaled(scale);
            if (Prove(problem) is not { } design)
                return;
            IsOptimal(problem, design, problem.Optimum());
            proofs++;
        });
        Assert.InRange(proofs, 5, 120);
    }

    [Fact]
    public void Branching_closes_what_cuts_leave_open()
    {
        var stages = new HashSet<string>();
        ForSeeds(20, seed =>
        {
            var problem = Covering(seed, 9, 16);
            if (Prove(problem, new Watcher(step => stages.Add(step.Stage))) is not { } design)
                return;

            // The two groups lie in one tree or in two.
            double Tree(int[] nodes) =>
                (problem with { Groups = [nodes] }).Solve(Algorithm.Auto, Effort.Best).Objective;
            var together = Tree([.. problem.Groups.SelectMany(group => group)]);
            IsOptimal(problem, design, Math.Min(together, problem.Groups.Sum(Tree)));
        });
        Assert.Contains("branch 3", stages);
    }

    [Fact]
    public void A_difference_of_one_in_a_trillion_is_not_overlooked() => ForSeeds(200, seed =>
    {
        var small = RandomCases.Tiny(seed % 2 == 0 ? Family.Groups : Family.Twice, seed);
        var problem = small with { Edges = [.. small.Edges.Select(edge => edge with { Cost = 1e12 + edge.Cost })] };
        if (Prove(problem) is not { } design)
            return;
        var optimum = problem.Optimum();
        Assert.InRange(optimum, design.LowerBound.Value, design.Objective);
        Assert.True(design.Status == DesignStatus.Optimal || design.WhyUnproven is not null);
    });

    [Theory]
    [InlineData(Family.Groups)]
    [InlineData(Family.Pairs)]
    [InlineData(Family.SeveralRoots)]
    [InlineData(Family.Unrooted)]
    [InlineData(Family.Twice)]
    public void The_entry_point_takes_trees_and_infeasible_problems_too(Family family) => ForSeeds(20, seed =>
    {
        var problem = RandomCases.Tiny(family, seed);
        var (design, optimum) = (ExactSolver.Solve(problem.ToProblem(), Best), problem.Optimum());
        if (double.IsInfinity(optimum))
            Assert.Equal(DesignStatus.Infeasible, design.Status);
        else
            IsOptimal(problem, design, optimum);
    });

    private static void IsOptimal(Case problem, Design design, double optimum)
    {
        IsSound(problem, design);
        Assert.Equal((DesignStatus.Optimal, null, false), (design.Status, design.WhyUnproven, design.StoppedEarly));
        Close(optimum, design.Objective, "optimum");
        Assert.Equal(design.Objective, design.LowerBound);
    }
}
