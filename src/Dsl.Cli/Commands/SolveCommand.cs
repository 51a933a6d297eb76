using System.CommandLine;
using System.Diagnostics;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;
using NetDesign.Dsl.Reports;
using NetDesign.Dsl.Verifier;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

internal sealed class SolveCommand : SolvingCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the whole design to a .json, .csv or .geojson file",
        HelpName = "FILE",
    };

    private readonly Option<bool> certify = new("--certificate")
    {
        Description = "Add the proof of the bound to the JSON result, for 'netdesign verify'",
    };

    public SolveCommand(Terminal terminal)
        : base("solve", "Find what to build, what it costs, and how far from optimal that can be", terminal)
    {
        Add(output);
        Add(certify);
    }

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

        var solution = Solve(compilation, arguments);
        var timings = new Timings(readTime, clock.Elapsed - readTime);
        var certificate = arguments.GetValue(certify)
            ? new ProgressLine(Terminal, "making the certificate")
                .During(() => Certify(compilation, solution, OptionsIn(arguments)))
            : null;
        if (certificate is not null && solution.Scenarios.Count > 0)
            Terminal.Tell("A bound over scenarios has no certificate, so 'verify' will check only the design.\n");

        // The file comes first, so that a reader who closes the pipe early does not cost the user the result.
        if (file?.Write(solution, timings, certificate) == false)
            Terminal.Tell($"There is no design, so {TerminalText.Printable(file.File.Name)} was not written.\n");
        else if (file is { IsMap: true } && GeoJsonResult.Caveats(solution) is { } caveats)
            Terminal.Tell($"{TerminalText.Printable(file.File.Name)}: {caveats}\n");
        if (file is { IsMap: true } && solution.Scenarios.Count > 0)
            Terminal.Tell("The map has only what to build now; a .json or .csv result has each scenario too.\n");

        if (WantsJson(arguments))
            Terminal.Print(writer => JsonResult.Write(writer, solution, timings, certificate));
        else if (solution.Status != DesignStatus.Infeasible)
            Terminal.Print(Summarise(solution, timings, file));
        return ExitCodeOf(compilation);
    }

    private static JsonCertificate Certify(Compilation compilation, Solution solution, SolveOptions options) => new(
        Fingerprint.Of(solution.Model, compilation.Functions),
        [.. compilation.Parameters.Where(parameter => parameter.IsOverridden)],
        solution.Status == DesignStatus.Infeasible || solution.Scenarios.Count > 0
            ? null
            : Certificate.For(compilation.Problem!, solution.Design, options));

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
