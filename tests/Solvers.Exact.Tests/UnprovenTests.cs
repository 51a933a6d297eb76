using NetDesign.Solvers.Exact.Programs;
using static NetDesign.Solvers.Exact.Tests.Proofs;

namespace NetDesign.Solvers.Exact.Tests;

public class UnprovenTests
{
    // Too many terminals for any search but the integer program to finish.
    private static readonly Case Hard = Covering(1, 40, 120);

    [Fact]
    public void A_missing_native_library_leaves_a_design_and_a_reason()
    {
        using var stop = new CancellationTokenSource();
        ILinearSolver Open()
        {
            stop.Cancel();
            throw new TypeInitializationException("native", new DllNotFoundException());
        }

        var design = new BestEffort(Hard.ToProblem(), Best, Open, stop.Token).ProveFrom(StartFor(Hard));

        IsUnproven(design);
        Assert.Contains("native library", design.WhyUnproven);
    }

    [Fact]
    public void Too_large_a_program_is_never_built()
    {
        using var stop = new CancellationTokenSource();
        var options = Best with { Progress = new Watcher(_ => stop.Cancel()) };
        var effort = new BestEffort(Hard.ToProblem(), options, () => throw new InvalidOperationException(), stop.Token)
        {
            MostVariables = 100,
        };

        var design = effort.ProveFrom(StartFor(Hard));

        IsUnproven(design);
        Assert.Contains("too large", design.WhyUnproven);
    }

    [Fact]
    public void A_proper_function_says_why_it_has_no_proof()
    {
        int[] loads = [.. Enumerable.Range(0, Hard.NodeCount).Select(node => node < 40 ? 0 : 1)];
        var problem = Hard with { Groups = [], Functions = [new LoadFunction(loads, 4)] };

        var design = ExactSolver.Solve(problem.ToProblem(), Best, new CancellationToken(canceled: true));

        Assert.Equal(DesignStatus.Feasible, design.Status);
        Assert.NotNull(design.WhyUnproven);
    }

    [Fact]
    public void Cancelling_keeps_the_design_and_bound_last_reported()
    {
        using var stop = new CancellationTokenSource();
        var steps = new List<SolveProgress>();
        var watcher = new Watcher(step =>
        {
            steps.Add(step);
            if (steps.Count == 4)
                stop.Cancel();
        });

        var design = new BestEffort(Hard.ToProblem(), Best with { Progress = watcher }, GlopSolver.Open, stop.Token)
            .ProveFrom(StartFor(Hard));

        IsUnproven(design);
        Assert.Equal((true, null), (design.StoppedEarly, design.WhyUnproven));
        Assert.Equal((steps[3].Objective, steps[3].LowerBound), (design.Objective, design.LowerBound));
        Assert.True(design.LowerBound > 0);
        Assert.Equal(steps.OrderBy(step => step.LowerBound).ThenByDescending(step => step.Objective), steps);
    }

    [Fact]
    public void Cancelling_interrupts_the_native_solver_even_before_it_starts()
    {
        // A random covering program of this size takes the simplex method many thousands of dense steps.
        const int Size = 4000;
        var random = new Random(1);
        using var solver = GlopSolver.Open();
        for (var variable = 0; variable < Size; variable++)
            solver.AddVariable(1);
        for (var slot = 0; slot < Size; slot++)
            solver.SetRow(slot, new Row([.. Enumerable.Range(0, 12).Select(_ => random.Next(Size))], [], 1));

        Assert.Equal(Outcome.Unfinished, solver.Solve(new CancellationToken(canceled: true)));
    }

    [Fact]
    public void Wrong_duals_never_make_a_false_bound() => ForSeeds(100, seed =>
    {
        var problem = RandomCases.Tiny(Family.Pairs, seed);
        if (Prove(problem, open: () => new NoisySolver(seed)) is not { } design)
            return;
        KeepsItsPromises(design, problem.Optimum());
        Assert.True(design.Status == DesignStatus.Optimal || design.WhyUnproven.Contains("digits"));
    });

    [Fact]
    public void Amounts_too_small_for_any_unit_prove_nothing()
    {
        var design = Prove(Hard.Scaled(1e-310));

        Assert.Equal(DesignStatus.Feasible, design.Status);
        Assert.Contains("digits", design.WhyUnproven);
    }

    private static void IsUnproven(Design design)
    {
        Assert.Equal(DesignStatus.Feasible, design.Status);
        IsSound(Hard, design);
        Assert.InRange(design.Objective, design.LowerBound.Value, StartFor(Hard).Objective);
    }

    private sealed class NoisySolver(int seed) : ILinearSolver
    {
        private readonly ILinearSolver solver = GlopSolver.Open();
        private readonly Random random = new(seed);

        public double DualOf(int slot) => solver.DualOf(slot) * (1 + random.NextDouble());

        public double ValueOf(int variable) => solver.ValueOf(variable);

        public void AddVariable(double cost) => solver.AddVariable(cost);

        public void SetRange(int variable, int least, int most) => solver.SetRange(variable, least, most);

        public void SetRow(int slot, Row row) => solver.SetRow(slot, row);

        public void ClearRow(int slot, Row row) => solver.ClearRow(slot, row);

        public Outcome Solve(CancellationToken cancellation) => solver.Solve(cancellation);

        public void Dispose() => solver.Dispose();
    }
}
