using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class BruteForceTests
{
    [Theory]
    [MemberData(nameof(RandomCases.Families), MemberType = typeof(RandomCases))]
    public void Every_algorithm_that_applies_is_sound_and_keeps_its_promises(Family family) => ForSeeds(1000, seed =>
    {
        var problem = RandomCases.Tiny(family, seed);
        var optimum = problem.Optimum();
        foreach (var algorithm in Solver.Plan(problem.ToProblem()).Applicable.Append(Algorithm.Auto))
        {
            var design = problem.Solve(algorithm);
            Assert.Equal(double.IsInfinity(optimum), design.Status == DesignStatus.Infeasible);
            if (double.IsInfinity(optimum))
                continue;
            IsSound(problem, design);
            KeepsItsPromises(design, optimum);
        }
    });

    [Theory]
    [MemberData(nameof(RandomCases.Families), MemberType = typeof(RandomCases))]
    public void Amounts_of_any_size_behave_alike(Family family) => ForSeeds(200, seed =>
    {
        var problem = RandomCases.Tiny(family, seed);
        var optimum = problem.Optimum();
        if (double.IsInfinity(optimum))
            return;
        foreach (var algorithm in Solver.Plan(problem.ToProblem()).Applicable)
        {
            var bound = problem.Solve(algorithm).LowerBound ?? 0;
            foreach (var factor in new[] { 1e-200, 1e-9, 0.1, 1e12, 1e90 })
            {
                var design = problem.Scaled(factor).Solve(algorithm);
                IsSound(problem.Scaled(factor), design);
                KeepsItsPromises(design, optimum * factor);
                Close(bound * factor, design.LowerBound ?? 0, $"bound of {algorithm} at {factor}");
            }
        }
    });

    [Theory]
    [MemberData(nameof(RandomCases.Families), MemberType = typeof(RandomCases))]
    public void Tiny_and_huge_amounts_mix(Family family) => ForSeeds(300, seed =>
    {
        var problem = RandomCases.Tiny(family, seed).SpreadOverMagnitudes(new Random(seed));
        var optimum = problem.Optimum();
        if (double.IsInfinity(optimum))
            return;
        foreach (var algorithm in Solver.Plan(problem.ToProblem()).Applicable.Append(Algorithm.Auto))
            KeepsItsPromises(problem.Solve(algorithm), optimum);
    });
}
