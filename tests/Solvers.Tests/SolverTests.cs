namespace NetDesign.Solvers.Tests;

public class SolverTests
{
    // 0 - 1 - 2 - 3, and 4 - 5 apart from them.
    private static Problem OnPaths() => new(new Graph(6, [new(0, 1, 2), new(1, 2, 3), new(2, 3, 50), new(4, 5, 1)]));

    [Fact]
    public void A_design_tells_what_to_build_and_who_is_left_out_and_why()
    {
        var design = Solver.Solve(OnPaths().AddRoot(0)
            .ServeOrPay(2, 4).ServeOrPay(3, 7).ServeOrPay(5, 9).ServeOrPay(2, 4).ServeOrPay(3, 1));

        Assert.Equal([0, 1], design.Edges);
        Assert.Equal([0, 1, 2], design.Nodes);
        Assert.Equal(
            [new(3, null, 8, UnservedReason.TooCostly), new(5, null, 9, UnservedReason.Unreachable)], design.Unserved);
        Assert.Equal(
            (5, 17, 8, 1), (design.BuildCost, design.PenaltyCost, design.PenaltiesAvoided, design.OptionalServed));
    }

    [Fact]
    public void The_kind_follows_the_demands_however_they_are_written()
    {
        static (ProblemKind, Algorithm) Choice(Problem problem) =>
            (Solver.Plan(problem).Kind, Solver.Plan(problem).Algorithm);
        var (tree, prizeTree) =
            ((ProblemKind.SteinerTree, Algorithm.Gw), (ProblemKind.PrizeCollectingTree, Algorithm.GwPcst));

        Assert.Equal(tree, Choice(OnPaths()));
        Assert.Equal(tree, Choice(OnPaths().Connect(0, 1).Connect(2, 1).ConnectOrPay(0, 2, 5)));
        Assert.Equal((ProblemKind.SteinerForest, Algorithm.Gw), Choice(OnPaths().Connect(0, 1).Connect(2, 3)));
        Assert.Equal(prizeTree, Choice(OnPaths().ConnectOrPay(0, 1, 5).ConnectOrPay(2, 1, 5)));
        Assert.Equal(prizeTree, Choice(OnPaths().Connect(0, 1).ConnectOrPay(0, 2, 5).ConnectOrPay(1, 3, 5)));
        Assert.Equal(
            (ProblemKind.PrizeCollectingForest, Algorithm.Ipcsf),
            Choice(OnPaths().ConnectOrPay(0, 1, 5).ConnectOrPay(2, 3, 5)));
    }

    [Fact]
    public void An_infeasible_problem_names_its_nodes()
    {
        var design = Solver.Solve(OnPaths().AddRoot(0).Serve(1).Serve(5).Connect(3, 4));

        Assert.Equal(DesignStatus.Infeasible, design.Status);
        Assert.Null(design.LowerBound);
        Assert.Equal(
            [(ObstacleKind.NoRootInReach, "5"), (ObstacleKind.SeparateIslands, "3 4")],
            design.Plan.Obstacles.Select(obstacle => (obstacle.Kind, string.Join(' ', obstacle.Nodes))));
    }

    [Fact]
    public void Misuse_is_refused()
    {
        Assert.Throws<NotSupportedException>(() => Solver.Plan(OnPaths().Serve(0).Connect(1, 2)));
        Assert.Throws<NotSupportedException>(() => Solver.Plan(OnPaths().AddRoot(0).AddRoot(3).Serve(1).Connect(1, 2)));
        Assert.Throws<NotSupportedException>(() => Solver.Plan(OnPaths().ConnectTwice(0, 1).ConnectOrPay(1, 2, 1)));
        Assert.Throws<ArgumentException>(() => Solver.Plan(OnPaths().ServeOrPay(0, 1), Algorithm.Gw));
        Assert.Throws<ArgumentOutOfRangeException>(() => OnPaths().Serve(6));
        Assert.Throws<ArgumentOutOfRangeException>(() => OnPaths().ServeOrPay(0, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Graph(2, [new(0, 1, -1)]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Graph(2, [new(0, 2, 1)]));
    }

    [Fact]
    public void Ipcsf_cut_short_gives_its_first_round_and_only_that_guarantee()
    {
        var problem = OnPaths().ConnectOrPay(0, 1, 5).ConnectOrPay(2, 3, 5);
        var options = new SolveOptions { Algorithm = Algorithm.Ipcsf };

        var cut = Solver.Solve(problem, options, new CancellationToken(canceled: true));
        var whole = Solver.Solve(problem, options);

        Assert.Equal((true, 3 - 2.0 / 6, 7), (cut.StoppedEarly, cut.Guarantee, cut.Objective));
        Assert.Equal((false, 2 - 1.0 / 6, 7), (whole.StoppedEarly, whole.Guarantee, whole.Objective));
    }

    [Fact]
    public void A_path_of_a_hundred_thousand_nodes_needs_no_deep_stack()
    {
        const int Last = 100_000;
        var graph = new Graph(Last + 1, [.. Enumerable.Range(0, Last).Select(node => new Edge(node, node + 1, 1))]);
        var problem = new Problem(graph).AddRoot(0).ServeOrPay(Last, 2 * Last);

        foreach (var algorithm in Solver.Plan(problem).Applicable.Append(Algorithm.Auto))
            Assert.Equal(Last, Solver.Solve(problem, new SolveOptions { Algorithm = algorithm }).Edges.Count);
    }
}
