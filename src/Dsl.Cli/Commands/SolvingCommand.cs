using System.CommandLine;
using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

/// <summary>A command that solves a model: the options that all such commands share, and the stopping.</summary>
internal abstract class SolvingCommand : ModelCommand
{
    private const double BestEffortSeconds = 60;

    // A timer can be set for at most 49 days, and a longer limit is as good as none.
    private const double LongestTimerSeconds = 49 * 24 * 60 * 60;

    private readonly Option<Effort?> effort = Values.Choice<Effort>(
        "--effort", level => level.ToString().ToLowerInvariant(), "How hard to try [default: normal]");

    private readonly Option<double?> timeLimit = Values.Seconds(
        "--time-limit", "Stop each solve with its best design so far [default: 60 for --effort best]");

    private readonly Option<int?> seed = Values.WholeNumber(
        "--seed", least: int.MinValue, "Seed for random choices [default: 0]");

    private readonly Option<int?> threads = Values.WholeNumber(
        "--threads", least: 0, "The most threads to solve with [default: 0, one for each core]");

    protected SolvingCommand(string name, string description, Terminal terminal, bool hasAlgorithm = true)
        : base(name, description, terminal, hasAlgorithm)
    {
        Add(effort);
        Add(timeLimit);
        Add(seed);
        Add(threads);
    }

    public SolveOptions OptionsIn(ParseResult arguments) => new()
    {
        Algorithm = AlgorithmIn(arguments),
        Effort = arguments.GetValue(effort) ?? Effort.Normal,
        Seed = arguments.GetValue(seed) ?? 0,
        Threads = arguments.GetValue(threads) ?? 0,
    };

    public double? TimeLimitIn(ParseResult arguments) =>
        arguments.GetValue(timeLimit) ?? (arguments.GetValue(effort) == Effort.Best ? BestEffortSeconds : null);

    /// <summary>Solves once, with progress, until the time limit or Ctrl-C.</summary>
    protected Solution Solve(Compilation compilation, ParseResult arguments)
    {
        var (options, seconds) = (OptionsIn(arguments), TimeLimitIn(arguments));
        return UntilInterrupted("solving", "Ctrl-C stops with the best design so far", (progress, interrupt) =>
            SolveWithin(
                compilation, Terminal.ShowsProgress ? options with { Progress = progress } : options, seconds,
                interrupt));
    }

    /// <summary>Runs work under a progress line, with a token that the first Ctrl-C cancels.</summary>
    protected T UntilInterrupted<T>(string stage, string advice, Func<ProgressLine, CancellationToken, T> work)
    {
        // Not disposed: a Ctrl-C that is already being handled may still cancel it after the work has returned.
        var stop = new CancellationTokenSource();
        var progress = new ProgressLine(Terminal, stage);
        progress.Advise(advice);
        using var interrupt = Signals.OnFirstInterrupt(() =>
        {
            progress.Advise("finishing; Ctrl-C again quits");
            stop.Cancel();
        });
        return progress.During(() => work(progress, stop.Token));
    }

    protected static Solution SolveWithin(
        Compilation compilation, SolveOptions options, double? seconds, CancellationToken interrupt)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        if (seconds == 0)
            stop.Cancel();
        else if (seconds < LongestTimerSeconds)
            stop.CancelAfter(TimeSpan.FromSeconds(seconds.Value));
        return compilation.Solve(options, stop.Token);
    }
}
