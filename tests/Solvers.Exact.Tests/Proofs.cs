using NetDesign.Solvers.Exact.Programs;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Exact.Tests;

/// <summary>Runs the integer program from a poor start, so that no other search does its work for it.</summary>
internal static class Proofs
{
    public static readonly SolveOptions Best = new() { Effort = Effort.Best, Threads = 1 };

    /// <summary>The fast design with no bound, or null if there is nothing to prove.</summary>
    public static Design? StartFor(Case problem)
    {
        var fast = problem.Solve(Algorithm.Auto);
        return fast.Objective == 0 || fast.Plan.Kind is ProblemKind.SteinerTree or ProblemKind.PrizeCollectingTree
            ? null
            : Pricing.Price(new Demands(problem.ToProblem()), fast.Plan, new Solution(fast.Edges, 0, fast.Guarantee));
    }

    public static Design? Prove(Case problem, Watcher? watcher = null, Func<ILinearSolver>? open = null)
    {
        if (StartFor(problem) is not { } start)
            return null;
        var options = Best with { Progress = watcher };
        var effort = new BestEffort(problem.ToProblem(), options, open ?? GlopSolver.Open, default);
        return Pricing.Price(new Demands(problem.ToProblem()), start.Plan, effort.RunProgram(start));
    }

    /// <summary>Two groups whose nodes each touch a few hubs, which leaves the relaxation fractional.</summary>
    public static Case Covering(int seed, int hubs, int terminals)
    {
        var random = new Random(seed);
        var spokes = Enumerable.Range(hubs, terminals).SelectMany(terminal => Enumerable.Range(0, hubs)
            .OrderBy(_ => random.Next()).Take(3).Select(hub => new Edge(terminal, hub, random.Next(100, 104))));
        var halves = Enumerable.Range(hubs, terminals).Chunk((terminals + 1) / 2);
        return new Case(hubs + terminals, [.. spokes]) { Groups = [.. halves] };
    }
}

/// <summary>Unlike <see cref="Progress{T}"/>, it is told at once.</summary>
internal sealed class Watcher(Action<SolveProgress> tell) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => tell(value);
}
