using NetDesign.Solvers.Tests.Oracles;
using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class BelowTwoTests
{
    [Fact]
    public void Kmb_is_the_tree_that_moats_find() => ForSeeds(500, seed =>
    {
        var problem = new RandomCases(seed, 30, 60, 1_000_000).Next(Family.Groups);
        problem = problem with { Groups = [[.. problem.Groups.SelectMany(group => group)]] };
        var design = problem.Solve(Algorithm.Kmb);
        if (design.Status == DesignStatus.Infeasible || LiteralGw.Forest(problem) is not { HadTie: false } literal)
            return;
        Assert.Equal(literal.Edges.Order(), design.Edges);
        Close(literal.LowerBound, design.LowerBound.Value, "bound");
    });

    [Fact]
    public void Ipcst_is_the_best_of_the_candidates_of_every_round()
    {
        var winners = new HashSet<(string Name, bool InLaterRound)>();
        ForSeeds(1500, seed =>
        {
            var problem = new RandomCases(seed, 9, 12, 1_000_000).Next(Family.Rooted) with { Required = [] };
            var candidates = new List<(string Name, bool InLaterRound, double Objective)>();
            for (var round = problem; ;)
            {
                var live = LiteralGw.LiveNodes(round);
                var steiner = new Case(problem.NodeCount, problem.Edges) { Groups = [[.. problem.Roots, .. live]] };
                Add("GW[2]", LiteralGw.PrizeTree(WithCostsTimes(2, round)).Edges);
                Add("GW", LiteralGw.PrizeTree(round).Edges);
                Add("ST", [.. steiner.Solve(Algorithm.Auto, Effort.Normal).Edges]);
                if (round.Optional.All(node => live.Contains(node.Node)))
                    break;
                round = round with { Optional = [.. round.Optional.Where(node => live.Contains(node.Node))] };

                void Add(string name, List<int> edges) =>
                    candidates.Add((name, round != problem, problem.Objective(edges)));
            }

            var best = candidates.MinBy(candidate => candidate.Objective);
            var design = problem.Solve(Algorithm.Ipcst);
            winners.Add((best.Name, best.InLaterRound));
            Assert.Equal(best.Objective, design.Objective);
            Assert.True(design.Guarantee is 1.75 or 1, "An optimal Steiner tree has a ρ of 1.");
        });
        Assert.Superset(new HashSet<(string, bool)> { ("GW[2]", false), ("GW", false), ("ST", false) }, winners);
    }

    [Fact]
    public void A_ratio_below_two_is_printed_only_as_far_as_the_steiner_tree_was_proven()
    {
        // On this ring the moats prove about half of the tree's cost, and a cancelled search proves no more.
        var graph = new Graph(40, [.. Enumerable.Range(0, 40).Select(node => new Edge(node, (node + 1) % 40, 2))]);
        var problem = Enumerable.Range(1, 39)
            .Aggregate(new Problem(graph).AddRoot(0), (ring, node) => ring.ServeOrPay(node, 9));
        double Guarantee(Algorithm algorithm, bool isCancelled) =>
            Solver.Solve(problem, new SolveOptions { Algorithm = algorithm }, new CancellationToken(isCancelled))
                .Guarantee.Value;

        Assert.Equal(1.75, Guarantee(Algorithm.Ipcst, isCancelled: false));
        Assert.Equal(2 - 0.9 / 22, Guarantee(Algorithm.Abhk, isCancelled: false), 12);
        Assert.Equal(2 - 0.05 / (1.95 + 13.0 / 6), Guarantee(Algorithm.Ipcst, isCancelled: true), 12);
        Assert.Equal(2, Guarantee(Algorithm.Abhk, isCancelled: true));
    }

    // Doubling the costs is halving the potentials, and keeps the numbers whole.
    private static Case WithCostsTimes(int factor, Case problem) =>
        problem with { Edges = problem.Scaled(factor).Edges };
}
