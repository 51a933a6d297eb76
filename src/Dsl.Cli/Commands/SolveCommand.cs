using System.CommandLine;
using System.Diagnostics;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;
using NetDesign.Dsl.Reports;
using NetDesign.Dsl.Verifier;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

internal sealed class SolveCommand : ModelCommand
{
    private const double BestEffortSeconds = 60;

    // A timer can be set for at most 49 days, and a longer limit is as good as none.
    private const double LongestTimerSeconds = 49 * 24 * 60 * 60;

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the whole design to a .json, .csv or .geojson file",
        HelpName = "FILE",
    };

    private readonly Option<Effort?> effort = Values.Choice<Effort>(
        "--effort", level => level.ToString().ToLowerInvariant(), "How hard to try [default: normal]");

    private readonly Option<double?> timeLimit = Values.Seconds(
        "--time-limit", "Stop with the best design so far [default: 60 for --effort best]");

    private readonly Option<int?> seed = Values.WholeNumber(
        "--seed", least: int.MinValue, "Seed for random choices [default: 0]");

    private readonly Option<int?> threads = Values.WholeNumber(
        "--threads", least: 0, "The most threads to solve with [default: 0, one for each core]");

    private readonly Option<bool> certify = new("--certificate")
    {
        Description = "Add the proof of the bound to the JSON result, for 'netdesign verify'",
    };

    public SolveCommand(Terminal terminal)
        : base("solve", "Find what to build, what it costs, and how far from optimal that can be", terminal)
    {
        Add(output);
        Add(effort);
        Add(timeLimit);
        Add(seed);
        Add(threads);
        Add(certify);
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

    protected override ExitCode Run(ParseResult arguments)
    {
        var file = arguments.GetValue(output) is { } name ? ResultFile.Claim(name) : null;
        if (arguments.GetValue(certify) && !WantsJson(arguments) && file is not { IsJson: true })
            throw CommandException.Usage("--certificate needs a JSON result", "add --json or -o result.json");

        var clock = Stopwatch.StartNew();
        var compilation = Compile(arguments);
        if (compilation.Plan is null)
            return ExitCodeOf(compilation);
        file?.CheckAgainst(compilation);
        var readTime = clock.Elapsed;

        if (Solve(compilation, OptionsIn(arguments), TimeLimitIn(arguments)) is not { } solution)
            return ExitCode.Failed;
        var timings = new Timings(readTime, clock.Elapsed - readTime);
        var certificate = arguments.GetValue(certify)
            ? new ProgressLine(Terminal, "making the certificate")
                .During(() => Certify(compilation, solution, OptionsIn(arguments)))
            : null;

        // The file comes first, so that a reader who closes the pipe early does not cost the user the result.
        if (file?.Write(solution, timings, certificate) == false)
            Terminal.Tell($"There is no design, so {TerminalText.Printable(file.File.Name)} was not written.\n");
        else if (file is { IsMap: true } && GeoJsonResult.Caveats(solution) is { } caveats)
            Terminal.Tell($"{TerminalText.Printable(file.File.Name)}: {caveats}\n");

        if (WantsJson(arguments))
            Terminal.Print(writer => JsonResult.Write(writer, solution, timings, certificate));
        else if (solution.Status != DesignStatus.Infeasible)
            Terminal.Print(Summarise(solution, timings, file));
        return ExitCodeOf(compilation);
    }

    /// <returns>Null if solving refuted a function, which is reported.</returns>
    private Solution? Solve(Compilation compilation, SolveOptions options, double? seconds)
    {
        // Not disposed: a Ctrl-C that is already being handled may still cancel it after the solve has returned.
        var stop = new CancellationTokenSource();
        if (seconds == 0)
            stop.Cancel();
        else if (seconds < LongestTimerSeconds)
            stop.CancelAfter(TimeSpan.FromSeconds(seconds.Value));

        var progress = new ProgressLine(Terminal, "solving");
        progress.Advise("Ctrl-C stops with the best design so far");
        using var interrupt = Signals.OnFirstInterrupt(() =>
        {
            progress.Advise("finishing; Ctrl-C again quits");
            stop.Cancel();
        });
        var watched = Terminal.ShowsProgress ? options with { Progress = progress } : options;
        try
        {
            return progress.During(() => compilation.Solve(watched, stop.Token));
        }
        catch (RefutedException refuted)
        {
            Terminal.Report([refuted.Diagnostic]);
            return null;
        }
    }

    private static JsonCertificate Certify(Compilation compilation, Solution solution, SolveOptions options)
    {
        // The model has been lowered before, so whatever this would report has been shown.
        var problem = Lowerer.Lower(
            solution.Model, compilation.Parameters, new Limits(), new DiagnosticBag(compilation.Path), default)!
            .Problem;
        return new JsonCertificate(
            Fingerprint.Of(solution.Model, compilation.Functions),
            [.. compilation.Parameters.Where(parameter => parameter.IsOverridden)],
            solution.Status == DesignStatus.Infeasible ? null : Certificate.For(problem, solution.Design, options));
    }

    private static List<SummaryLine> Summarise(Solution solution, Timings timings, ResultFile? file)
    {
        var (lines, isCut) = DesignSummary.Of(solution, timings);
        var note = file switch
        {
            { IsJson: true } or { IsMap: true } => $"Wrote the whole design to {file.File.Name}.",
            { IsJson: false } => $"Wrote every edge to {file.File.Name}.",
            _ => isCut ? "For the whole lists add -o design.json, or -o design.csv for the edges." : null,
        };
        return note is null ? [.. lines] : [.. lines, new(TerminalText.Printable(note), Emphasis.Aside)];
    }
}
