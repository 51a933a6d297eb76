using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Scenarios;
using NetDesign.Solvers.Tests.Support;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class ScenarioTests
{
    [Fact]
    public void Auto_averages_within_two_percent_of_the_best_plan()
    {
        var ratios = new List<double>();
        ForSeeds(150, seed =>
        {
            var problem = ScenarioCase.Tiny(seed);
            var (design, optimum) = (problem.Solve(), problem.Optimum());
            IsSoundPlan(problem, design, optimum);
            Assert.True(design.SavingOverWaiting >= 0);
            if (optimum > 0)
                ratios.Add(design.Objective / optimum);
        });

        Assert.InRange(ratios.Average(), 1 - 1e-9, 1.02);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(2.5)]
    [InlineData(1e100)]
    public void Any_inflation_gives_a_sound_plan_and_a_true_bound(double inflation) => ForSeeds(40, seed =>
    {
        var problem = ScenarioCase.Tiny(seed) with { Inflation = inflation };
        var (optimum, auto) = (problem.Optimum(), problem.Solve());
        IsSoundPlan(problem, auto, optimum);
        IsSoundPlan(problem, problem.Solve(effort: Effort.Fast), optimum);
        IsSoundPlan(problem, problem.Solve(Algorithm.BoostedSampling, seed), optimum);
        if (inflation <= 1)
            Assert.Equal((0, 0.0), (auto.Edges.Count, auto.SavingOverWaiting));
        if (inflation > 1e6)
            Assert.Equal(0, auto.ExpectedLaterCost);
    });

    [Fact]
    public void Boosted_sampling_is_within_a_small_factor_on_average() => ForSeeds(30, seed =>
    {
        var problem = ScenarioCase.Tiny(seed);
        var mean = Enumerable.Range(0, 20).Average(draw => problem.Solve(Algorithm.BoostedSampling, draw).Objective);
        AtMost(mean, 3 * problem.Optimum(), "mean");
    });

    [Fact]
    public void A_scenario_is_drawn_as_often_as_independent_draws_would_give()
    {
        double[] probabilities = [0.7, 0.25, 0.05, 0];
        var problem =
            new ScenarioCase(new Case(1, []), 2.2, [.. probabilities.Select(chance => (chance, Array.Empty<int[]>()))]);
        var (instance, random) = (new TwoStageInstance(new Demands(problem.ToProblem())), new Random(1));
        var samples = Enumerable.Range(0, 20_000).Select(_ => BoostedSampling.Draw(instance, random)).ToArray();

        foreach (var (scenario, chance) in probabilities.Index())
            Assert.Equal(
                1 - Math.Pow(1 - chance, 3), samples.Average(drawn => drawn.Contains(scenario) ? 1 : 0), 0.015);
    }

    [Fact]
    public void The_plan_is_the_same_on_any_number_of_threads() => ForSeeds(4, seed =>
    {
        var graph = PairCases.Next(seed, 40, 80, 12, random => random.Next(1, 100));
        var problem = new ScenarioCase(
            graph with { Groups = [] },
            2.5,
            [.. graph.Groups.Select(pair => (1.0 / graph.Groups.Length, new[] { pair }))]);
        static IEnumerable<int[]> Stages(Design design) =>
            design.Scenarios.Select(scenario => scenario.Edges.ToArray()).Prepend([.. design.Edges]);

        Assert.Equal(Stages(problem.Solve(threads: 1)), Stages(problem.Solve(threads: 3)));
    });

    [Fact]
    public void A_shared_trunk_is_built_now_and_the_branches_later()
    {
        var problem = new Problem(new Graph(5, [new(0, 1, 10), new(1, 2, 2), new(1, 3, 4), new(4, 3, 99)]))
            .AddRoot(0).AddRoot(4).SetInflation(1.5);
        problem.AddScenario("east", 0.5).Serve(2);
        problem.AddScenario("west", 0.5).Serve(3);

        var design = Solver.Solve(problem);

        Assert.Equal("stochastic-forest", design.Plan.Kind.Name());
        Assert.Equal([0], design.Edges);
        Assert.Equal(
            [("east", 1, 3.0), ("west", 2, 6.0)],
            design.Scenarios.Select(scenario => (scenario.Name, scenario.Edges.Single(), scenario.Cost)));
        Assert.Equal((14.5, 5.0), (design.Objective, design.SavingOverWaiting));
        Assert.Throws<NotSupportedException>(() => Certificate.For(problem, design));
        var cut = Solver.Solve(problem, null, new CancellationToken(canceled: true));
        Assert.Equal((true, 14.5), (cut.StoppedEarly, cut.Objective));
    }

    [Fact]
    public void Even_an_impossible_scenario_must_be_feasible_and_misuse_is_refused()
    {
        static Problem With(Action<Scenario> demands, double probability = 0)
        {
            var problem = new Problem(new Graph(3, [new(0, 1, 1)]));
            problem.AddScenario("sure", 1);
            demands(problem.AddScenario("other", probability));
            return problem;
        }

        var obstacle = Solver.Solve(With(scenario => scenario.Connect(0, 2))).Plan.Obstacles.Single();
        Assert.Equal((ObstacleKind.SeparateIslands, 1), (obstacle.Kind, obstacle.Scenario));
        var unreached = Solver.Plan(With(scenario => scenario.Serve(2)).AddRoot(0)).Obstacles.Single();
        Assert.Equal(ObstacleKind.NoRootInReach, unreached.Kind);
        Assert.Equal(DesignStatus.Optimal, Solver.Solve(With(_ => { }).SetInflation(3)).Status);
        Assert.Throws<NotSupportedException>(() => Solver.Plan(With(scenario => scenario.Serve(1))));
        Assert.Throws<NotSupportedException>(() => Solver.Plan(With(_ => { }).ConnectOrPay(0, 1, 1)));
        Assert.Throws<ArgumentException>(() => Solver.Plan(With(_ => { }, 0.1)));
        Assert.Throws<ArgumentException>(() => Solver.Plan(With(_ => { }), Algorithm.Gw));
        Assert.Throws<ArgumentOutOfRangeException>(() => With(_ => { }, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => With(_ => { }).SetInflation(-1));
    }

    private static void IsSoundPlan(ScenarioCase problem, Design design, double optimum)
    {
        var (expected, needed) = (problem.Common.CostOf(design.Edges), new HashSet<int>());
        foreach (var (index, scenario) in design.Scenarios.Index())
        {
            int[] edges = [.. design.Edges, .. scenario.Edges];
            Assert.Equal(0, problem.In(index).Penalties(edges));
            var vital = edges.Where(edge => problem.In(index).Penalties([.. edges.Except([edge])]) > 0).ToHashSet();
            Assert.Subset(vital, scenario.Edges.ToHashSet());
            Assert.Empty(scenario.Edges.Intersect(design.Edges));
            needed.UnionWith(vital);
            Close(problem.Inflation * problem.Common.CostOf(scenario.Edges), scenario.Cost, "later cost");
            expected += problem.Scenarios[index].Probability * scenario.Cost;
        }

        Assert.Subset(needed, design.Edges.ToHashSet());
        Close(expected, design.Objective, "objective");
        Assert.NotNull(design.LowerBound);
        Assert.Null(design.Guarantee);
        KeepsItsPromises(design, optimum);
    }
}
