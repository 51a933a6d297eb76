using System.Collections.Concurrent;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Solves a model for each value of a parameter. No row depends on another, or on the threads.</summary>
internal sealed class Sweeper(SolveOptions options, Func<Compilation, SolveOptions, Solution> solve)
{
    /// <param name="first">The model, compiled with the first value.</param>
    /// <param name="name">The parameter.</param>
    /// <param name="values">As typed.</param>
    /// <param name="report">Told how many rows are done, from any thread.</param>
    /// <param name="interrupt">Skips the values that have not been started.</param>
    public Sweep Run(
        Compilation first, string name, IReadOnlyList<string> values, Action<int> report, CancellationToken interrupt)
    {
        var threads = Math.Min(options.Threads > 0 ? options.Threads : int.MaxValue, Environment.ProcessorCount);
        var each = options with { Threads = Math.Max(1, threads / values.Count) };
        var (rows, done) = (new SweepRow[values.Count], 0);
        var inOrder = Partitioner.Create(Enumerable.Range(0, values.Count), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(inOrder, new ParallelOptions { MaxDegreeOfParallelism = threads }, index =>
        {
            var value = values[index];
            rows[index] = index == 0 ? RowFor(value, first, each)
                : interrupt.IsCancellationRequested ? new SweepRow(value, SweepStatus.Skipped)
                : RowFor(value, first.With([new(name, value)], CancellationToken.None), each);
            report(Interlocked.Increment(ref done));
        });
        return new Sweep(first.Path, name, first.KindOfParameter(name), rows);
    }

    private SweepRow RowFor(string value, Compilation compilation, SolveOptions each)
    {
        var row = new SweepRow(value, SweepStatus.Error)
        {
            Diagnostics = compilation.Diagnostics,
            Files = compilation.Files,
            Message = compilation.Diagnostics.FirstOrDefault(diagnostic => diagnostic.IsError)?.Message,
        };
        if (compilation.Outcome != Outcome.Ready)
            return compilation.Outcome == Outcome.Infeasible ? row with { Status = SweepStatus.Infeasible } : row;
        if (each.Algorithm != Algorithm.Auto && !compilation.Plan!.Applicable.Contains(each.Algorithm))
            return row with { Message = $"{each.Algorithm.Name()} does not apply to a {compilation.Kind?.Name()}" };

        try
        {
            var solution = solve(compilation, each);
            var status = solution.Status == DesignStatus.Optimal ? SweepStatus.Optimal : SweepStatus.Feasible;
            return row with { Status = status, Figures = FiguresOf(solution) };
        }
        catch (RefutedException refuted)
        {
            return row with { Message = refuted.Message, Diagnostics = [.. row.Diagnostics, refuted.Diagnostic] };
        }
    }

    private static SweepFigures FiguresOf(Solution solution)
    {
        var served = solution.Model.DemandCounts.Required + solution.OptionalServed;
        return new SweepFigures(
            solution.Objective, solution.BuildCost, solution.PenaltyCost, served, served + solution.Unserved.Count,
            solution.LowerBound, solution.Gap, solution.StoppedEarly, solution.Scenarios.Count > 0);
    }
}
