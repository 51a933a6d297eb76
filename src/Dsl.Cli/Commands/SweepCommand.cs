using System.CommandLine;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;
using NetDesign.Dsl.Reports;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

internal sealed class SweepCommand : SolvingCommand
{
    private readonly Argument<string> values = new("NAME=VALUES")
    {
        Description = "A param and its values: NAME=FROM..TO:STEP, or NAME=1,2,5",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the rows to a .csv or .json file, or charts of them to an .html file",
        HelpName = "FILE",
    };

    public SweepCommand(Terminal terminal)
        : base("sweep", "Solve once for each value of a param", terminal)
    {
        Add(values);
        Add(output);
    }

    public override string Needs => "a model and values, such as trench=20..60:10";

    protected override ExitCode Run(ParseResult arguments)
    {
        var (name, texts) = SweepValues.Parse(arguments.GetRequiredValue(values));
        if (OverridesIn(arguments).Any(pair => pair.Key == name))
            throw CommandException.Usage($"'{name}' is both swept and set", "leave out its --set");
        var target = arguments.GetValue(output);
        var write = target is null ? null : WriterFor(target);
        var file = target is null ? null : OutputFile.Claim(target);

        // Every value is checked as an override, and the last one given is the one that counts.
        var first = Read(arguments, texts.Reverse().Select(text => KeyValuePair.Create(name, text)));
        if (first.Outcome == Outcome.BadOverride)
        {
            Terminal.Report(first.Diagnostics);
            return ExitCode.WrongUsage;
        }

        file?.RefuseToReplace(first.Files);
        var sweep = Sweep(first, name, texts, arguments);
        Terminal.Report(sweep.Diagnostics);
        if (sweep.Rows.All(row => row.Status == SweepStatus.Error))
        {
            RefuseInapplicable(first, arguments);
            return ExitCode.Failed;
        }

        file?.RefuseToReplace(sweep.Rows.SelectMany(row => row.Files).Distinct());
        file?.Write(writer => write!(writer, sweep));
        if (WantsJson(arguments))
            Terminal.Print(writer => SweepData.WriteJson(writer, sweep));
        else if (file is null)
            Terminal.Print(SweepSummary.Of(sweep));
        else
            Terminal.Print([.. SweepSummary.Of(sweep), new($"Wrote {TerminalText.Printable(target)}.")]);
        return sweep.Rows.Any(row => row.Figures is not null) ? ExitCode.Done
            : sweep.Rows.All(row => row.Status == SweepStatus.Infeasible) ? ExitCode.Infeasible
            : ExitCode.Failed;
    }

    private Sweep Sweep(Compilation first, string name, IReadOnlyList<string> texts, ParseResult arguments) =>
        UntilInterrupted("sweeping", "Ctrl-C stops with the rows so far", (progress, interrupt) =>
        {
            var seconds = TimeLimitIn(arguments);
            var sweeper = new Sweeper(
                OptionsIn(arguments), (compilation, options) => SolveWithin(compilation, options, seconds, interrupt));
            return sweeper.Run(
                first, name, texts,
                done => progress.Report(new SolveProgress($"{done} of {texts.Count} values", null, null)), interrupt);
        });

    private static Action<TextWriter, Sweep> WriterFor(string name) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".csv" => SweepData.WriteCsv,
        ".json" => SweepData.WriteJson,
        ".html" or ".htm" => SweepPage.Write,
        _ => throw CommandException.Usage(
            $"cannot tell what format '{name}' should have", "end it in .csv, .json or .html"),
    };
}
