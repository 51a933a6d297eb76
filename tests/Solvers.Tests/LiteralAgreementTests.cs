using NetDesign.Solvers.Tests.Oracles;
using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

/// <summary>
/// Bounds agree always, since no order of tied events changes the moats. Edges agree where nothing ties.
/// </summary>
public class LiteralAgreementTests
{
    [Theory]
    [InlineData(Family.Groups)]
    [InlineData(Family.Proper)]
    public void Gw_is_the_published_algorithm(Family family) => Compare(family, 1500, maxNodes: 30, problem =>
        Agrees(LiteralGw.Forest(problem), problem.Solve(Algorithm.Gw)));

    [Fact]
    public void Survivable_is_the_published_algorithm() => Compare(Family.Twice, 1000, maxNodes: 9, problem =>
        LiteralSurvivable.Solve(problem) is { HadTie: false } literal
            && Agrees(literal, problem.Solve(Algorithm.Survivable)));

    [Theory]
    [InlineData(Family.Rooted)]
    [InlineData(Family.Unrooted)]
    public void Gw_pcst_is_the_published_algorithm(Family family) => Compare(family, 1000, maxNodes: 24, problem =>
    {
        problem = problem with { Required = problem.Roots.Length > 0 ? problem.Required : [] };
        var published = problem.Solve(Algorithm.GwPcst);
        var literal = LiteralGw.PrizeTree(problem);
        if (!literal.HadTie)
            AtMost(problem.Solve(Algorithm.Auto).Objective, published.Objective, "strong pruning");
        return Agrees(literal, published);
    });

    [Theory]
    [InlineData(Family.Pairs, 1000, 12)]
    [InlineData(Family.AllPairs, 400, 7)]
    [InlineData(Family.SharedEnd, 400, 10)]
    [InlineData(Family.Mixed, 400, 9)]
    [InlineData(Family.Pairs, 30, 30)]
    public void Pcsf3_and_ipcsf_are_the_published_algorithms(Family family, int count, int maxNodes) =>
        Compare(family, count, maxNodes, problem =>
        {
            var rounds = LiteralPcsf.Rounds(problem);
            var best = new LiteralResult(
                rounds.MinBy(round => problem.Objective(round.Edges)).Edges,
                rounds.Max(round => round.LowerBound),
                rounds.Exists(round => round.HadTie));
            return Agrees(rounds[0], problem.Solve(Algorithm.Pcsf3)) & Agrees(best, problem.Solve(Algorithm.Ipcsf));
        });

    private static void Compare(Family family, int count, int maxNodes, Func<Case, bool> comparesEdges)
    {
        var compared = 0;
        ForSeeds(count, seed =>
        {
            var problem = new RandomCases(seed, maxNodes, 2 * maxNodes, seed % 4 == 0 ? 6 : 1_000_000).Next(family);
            if (Solver.Plan(problem.ToProblem()).Obstacles.Count == 0 && comparesEdges(problem))
                compared++;
        });
        Assert.True(compared > count / 3, $"Only {compared} of {count} cases were free of ties.");
    }

    private static bool Agrees(LiteralResult literal, Design design)
    {
        if (design.Guarantee > 1)
            Close(literal.LowerBound, design.LowerBound.Value, "bound");
        if (!literal.HadTie)
            Assert.Equal(literal.Edges.Order(), design.Edges);
        return !literal.HadTie;
    }
}
