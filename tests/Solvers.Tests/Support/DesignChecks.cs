namespace NetDesign.Solvers.Tests.Support;

internal static class DesignChecks
{
    /// <summary>Runs a check for each seed, and names the seed that fails.</summary>
    public static void ForSeeds(int count, Action<int> check)
    {
        for (var seed = 0; seed < count; seed++)
        {
            if (Record.Exception(() => check(seed)) is { } failure)
                Assert.Fail($"Seed {seed}: {failure}");
        }
    }

    public static void AtMost(double small, double large, string what) =>
        Assert.True(small <= large + 1e-11 * Math.Abs(large), $"{what}: {small} is above {large}");

    public static void Close(double expected, double actual, string what)
    {
        AtMost(expected, actual, what);
        AtMost(actual, expected, what);
    }

    /// <summary>The design is feasible, is priced right, and would serve less without any one of its edges.</summary>
    public static void IsSound(Case problem, Design design)
    {
        Assert.NotEqual(DesignStatus.Infeasible, design.Status);
        Assert.Equal(design.Edges.Distinct().Order(), design.Edges);
        Close(problem.Objective(design.Edges), design.Objective, "objective");
        Close(design.Unserved.Sum(demand => demand.Penalty), design.PenaltyCost, "penalties");
        var penalties = problem.Penalties(design.Edges);
        foreach (var edge in design.Edges)
            Assert.True(problem.Penalties([.. design.Edges.Except([edge])]) > penalties, $"edge {edge} is useless");
    }

    public static void KeepsItsPromises(Design design, double optimum)
    {
        AtMost(design.LowerBound ?? 0, optimum, "bound");
        AtMost(optimum, design.Objective, "optimum");
        if (design.Guarantee is { } guarantee)
            AtMost(design.Objective, guarantee * optimum, "guarantee");
        if (design.Status == DesignStatus.Optimal)
            Close(optimum, design.Objective, "claimed optimal");
    }
}
