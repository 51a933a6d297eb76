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
    public void The_normal_effort_proves_the_optimum_of_a_tiny_tree(Family family) => ForSeeds(1500, seed =>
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
}
