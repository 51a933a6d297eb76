using System.CommandLine;
using System.Diagnostics;
using NetDesign.Dsl.Reports;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

internal sealed class CompareCommand(Terminal terminal) : SolvingCommand(
    "compare", "Run every algorithm that applies, and show its cost, bound and time", terminal, hasAlgorithm: false)
{
    protected override ExitCode Run(ParseResult arguments)
    {
        var compilation = Compile(arguments);
        if (ExitCodeOf(compilation) != ExitCode.Done)
            return ExitCodeOf(compilation);

        // One at a time, so that the times can be compared.
        Algorithm[] algorithms = [.. compilation.Plan!.Applicable, Algorithm.Auto];
        var trials = UntilInterrupted("comparing", "Ctrl-C stops with the rows so far", (progress, interrupt) =>
        {
            List<Trial> done = [];
            foreach (var algorithm in algorithms.TakeWhile(_ => done is [] || !interrupt.IsCancellationRequested))
            {
                progress.Report(new SolveProgress($"running {algorithm.Name()}", null, null));
                var (options, clock) = (OptionsIn(arguments) with { Algorithm = algorithm }, Stopwatch.StartNew());
                var solution = SolveWithin(compilation, options, TimeLimitIn(arguments), interrupt);
                done.Add(new Trial(algorithm, solution, clock.Elapsed));
            }

            return done;
        });

        if (trials.Count < algorithms.Length)
            Terminal.Tell($"Stopped after {trials.Count} of {algorithms.Length} algorithms.\n");
        if (WantsJson(arguments))
            Terminal.Print(writer => Comparison.WriteJson(writer, trials));
        else
            Terminal.Print(Comparison.Summary(trials));
        return ExitCode.Done;
    }
}
