using NetDesign.Solvers.Tests.Oracles;
using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class CostSharingTests
{
    private const double Gamma = 480;

    [Theory]
    [InlineData(ShareMethod.PrimalDual, 2)]
    [InlineData(ShareMethod.UniStrict, 6 * Gamma)]
    [InlineData(ShareMethod.Strict, 96)]
    public void Shares_stay_within_the_optimum_and_forests_within_their_guarantee(
        ShareMethod method, double guarantee) =>
        ForSeeds(500, seed =>
        {
            var problem = PairCases.Tiny(seed);
            var (optimum, total) = (problem.Optimum(), Shares(problem, method).Sum());
            var cost = problem.Objective(CostSharing.Forest(problem.ToProblem(), method));

            AtMost(total, optimum, "shares");
            AtMost(cost, guarantee * optimum, "forest");
            if (method == ShareMethod.PrimalDual)
                AtMost(cost, 2 * total, "cost recovered");
        });

    [Fact]
    public void A_uni_strict_share_pays_for_joining_the_forest_of_the_others() => ForSeeds(600, seed =>
    {
        var problem = seed % 2 == 0 ? PairCases.Tiny(seed / 2) : PairCases.WithoutTies(seed);
        foreach (var (index, share) in Shares(problem, ShareMethod.UniStrict).Index())
        {
            var others = problem with { Groups = [.. problem.Groups.Where((_, other) => other != index)] };
            var built = problem.Components(CostSharing.Forest(others.ToProblem(), ShareMethod.UniStrict));
            var pair = problem.Groups[index];
            AtMost(LiteralGreedy.Metric(problem, built).Distance[pair[0], pair[1]], 16 * Gamma * share, "joining");
        }
    });

    [Fact]
    public void The_strict_shares_of_any_set_pay_for_joining_the_forest_of_the_others() => ForSeeds(200, seed =>
    {
        var problem = PairCases.Tiny(seed);
        var shares = Shares(problem, ShareMethod.Strict);
        for (var late = 1; late < 1 << shares.Length; late++)
        {
            var built = CostSharing.Forest(
                (problem with { Groups = Chosen(problem.Groups, ~late) }).ToProblem(), ShareMethod.Strict);
            var joining = problem.After(built) with { Groups = Chosen(problem.Groups, late) };
            AtMost(joining.Optimum(), 6 * Gamma * Chosen(shares, late).Sum(), "joining");
        }
    });

    [Fact]
    public void No_primal_dual_share_rises_when_a_demand_joins() => ForSeeds(600, seed =>
    {
        var problem = seed % 2 == 0 ? PairCases.Tiny(seed / 2) : PairCases.WithoutTies(seed);
        var together = Shares(problem, ShareMethod.PrimalDual);
        for (var absent = 0; absent < together.Length; absent++)
        {
            var fewer =
                Shares(problem with { Groups = Chosen(problem.Groups, ~(1 << absent)) }, ShareMethod.PrimalDual);
            foreach (var (with, without) in Chosen(together, ~(1 << absent)).Zip(fewer))
                AtMost(with, without, "share");
        }
    });

    [Fact]
    public void Primal_dual_shares_are_those_of_moats_grown_a_unit_at_a_time() => ForSeeds(300, seed =>
    {
        // With even costs, everything happens at a whole time.
        var problem = PairCases.Next(seed, 14, 20, 7, random => 2 * random.Next(6));
        var distance = LiteralGreedy.Metric(problem).Distance;
        var ends = problem.Groups
            .SelectMany(pair => pair.Select(node => (Node: node, Time: distance[pair[0], pair[1]] / 2)))
            .ToArray();
        var (paid, depths) = (new double[problem.Groups.Length], new int[problem.NodeCount]);
        for (var now = 0; now < ends.Max(end => end.Time); now++)
        {
            var tight = problem.Edges.Index()
                .Where(edge => depths[edge.Item.From] + depths[edge.Item.To] >= edge.Item.Cost);
            var moats = problem.Components(tight.Select(edge => edge.Index));
            var active = ends.Index().Where(end => end.Item.Time > now).ToLookup(end => moats[end.Item.Node]);
            foreach (var (index, end) in active.SelectMany(moat => moat))
                paid[index / 2] += 1.0 / active[moats[end.Node]].Count();
            for (var node = 0; node < depths.Length; node++)
                depths[node] += active.Contains(moats[node]) ? 1 : 0;
        }

        var shares = CostSharing.Shares(problem.ToProblem(), ShareMethod.PrimalDual);
        foreach (var (index, share) in shares.Index())
        {
            Close(paid[index], share.Amount, "share");
            Assert.Equal(2 * ends[2 * index].Time, share.Alone);
        }
    });

    /// <summary>
    /// Figure 1.2: a ladder whose rungs are pairs, and one more pair that hangs from its two far corners.
    /// </summary>
    [Fact]
    public void The_ladder_defeats_the_shares_of_plain_moats_but_not_the_strict_ones()
    {
        const int Rungs = 40;
        const int Start = 2 * Rungs, End = Start + 1;
        int[][] rungs = [.. Enumerable.Range(0, Rungs).Select(rung => new[] { 2 * rung, 2 * rung + 1 })];

        // The rails are a shade longer than the rungs, which breaks the tie as the figure does.
        Edge[] edges =
        [
            .. rungs.Select(rung => new Edge(rung[0], rung[1], 2)),
            .. Enumerable.Range(0, Start - 2).Select(node => new Edge(node, node + 2, 2.001)),
            new(Start, 0, 2.002), new(Start - 1, End, 2.002),
        ];
        var early = new Case(End + 1, edges) { Groups = rungs };
        var all = early with { Groups = [.. rungs, [Start, End]] };
        double Joining(IEnumerable<int> built) => LiteralGreedy.Metric(all, all.Components(built)).Distance[Start, End];

        // Plain moats stop at about time 1 and buy only the rungs, which leaves the last pair the whole way to pay.
        Assert.InRange(all.Solve(Algorithm.Gw).LowerBound.Value, 2 * Rungs, 2 * Rungs + 3);
        Assert.Equal(Enumerable.Range(0, Rungs), early.Solve(Algorithm.Gw).Edges);
        Assert.True(Joining(early.Solve(Algorithm.Gw).Edges) > 2 * Rungs);
        foreach (var (method, beta) in new[] { (ShareMethod.UniStrict, 16 * Gamma), (ShareMethod.Strict, 6 * Gamma) })
        {
            var joining = Joining(CostSharing.Forest(early.ToProblem(), method));
            Close(4.004, joining, "joining");
            AtMost(joining, beta * Shares(all, method)[^1], "share");
        }
    }

    [Fact]
    public void Leaders_pay_by_the_stage_of_their_merges()
    {
        // The inner pair merges in stage 0. In stage 1, when the outer ends would reach it, it is no longer active.
        var problem = new Case(4, [new(0, 1, 3), new(1, 2, 1), new(2, 3, 3)]) { Groups = [[1, 2], [0, 3]] };

        // So the outer pair meets across it, 6 apart, in stage 2.
        Assert.Equal([2 / (2 * Gamma), 8 / (2 * Gamma)], Shares(problem, ShareMethod.UniStrict));
        Assert.Equal([4 / (2 * Gamma), 16 / (2 * Gamma)], Shares(problem, ShareMethod.Strict));
    }

    [Theory]
    [InlineData(Family.Groups)]
    [InlineData(Family.Pairs)]
    [InlineData(Family.SeveralRoots)]
    [InlineData(Family.Mixed)]
    public void Bills_add_up_to_the_build_cost_and_cover_those_served(Family family) => ForSeeds(300, seed =>
    {
        var problem = RandomCases.Tiny(family, seed).ToProblem();
        var design = Solver.Solve(problem, new SolveOptions { Effort = Effort.Fast });
        if (design.Status == DesignStatus.Infeasible)
        {
            Assert.Throws<ArgumentException>(() => CostSharing.Bills(problem, design));
            return;
        }

        var bills = CostSharing.Bills(problem, design);
        Close(design.BuildCost, bills.Sum(bill => bill.Amount), "bills");
        Assert.Equal(design.OptionalServed, bills.Count(bill => bill.Penalty is not null));
        Assert.All(bills, bill => Assert.InRange(bill.Amount, 0, design.BuildCost));
    });

    [Fact]
    public void A_bill_above_its_penalty_is_flagged()
    {
        var graph = new Graph(4, [new(0, 1, 10), new(1, 2, 0), new(0, 3, 50)]);
        var problem = new Problem(graph).AddRoot(0).Serve(1).ServeOrPay(2, 3).ServeOrPay(3, 1);

        var bills = CostSharing.Bills(problem, Solver.Solve(problem));

        Assert.Equal([new(1, null, 5, 10, null), new(2, null, 5, 10, 3)], bills);
        Assert.Equal([false, true], bills.Select(bill => bill.ExceedsPenalty));
    }

    [Fact]
    public void What_has_no_shares_is_refused()
    {
        static Problem OnTriangle() => new(new Graph(3, [new(0, 1, 1), new(1, 2, 1), new(0, 2, 1)]));
        var uncertain = OnTriangle();
        uncertain.AddScenario("only", 1).Connect(0, 1);

        foreach (var problem in new[] { uncertain, OnTriangle().ConnectTwice(0, 1), OnTriangle().ServeOrPay(0, 1) })
            Assert.Throws<NotSupportedException>(() => CostSharing.Bills(problem, Solver.Solve(problem)));
        Assert.Throws<NotSupportedException>(
            () => CostSharing.Shares(OnTriangle().ConnectOrPay(0, 1, 5), ShareMethod.Strict));
        Assert.Throws<ArgumentException>(
            () => CostSharing.Bills(OnTriangle().Connect(0, 2), Solver.Solve(OnTriangle().Connect(0, 1))));
        Assert.All(Enum.GetValues<ShareMethod>(), method => Assert.Empty(CostSharing.Shares(OnTriangle(), method)));
        Assert.All(Enum.GetValues<ShareMethod>(), method => Assert.Empty(CostSharing.Forest(OnTriangle(), method)));
    }

    private static double[] Shares(Case problem, ShareMethod method) =>
        [.. CostSharing.Shares(problem.ToProblem(), method).Select(share => share.Amount)];

    private static T[] Chosen<T>(T[] items, int set) => [.. items.Where((_, index) => (set >> index & 1) == 1)];
}
