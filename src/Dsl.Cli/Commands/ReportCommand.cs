using System.CommandLine;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;
using NetDesign.Dsl.Reports;

namespace NetDesign.Dsl.Cli;

internal sealed class ReportCommand : SolvingCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The report: a .html, .md or .svg file, or any kind with --template",
        HelpName = "FILE",
    };

    private readonly Option<string> template = new("--template")
    {
        Description = "Use your own Scriban template",
        HelpName = "FILE",
    };

    private readonly Option<string> writeTemplates = new("--write-templates")
    {
        Description = "Copy the built-in templates to a folder, as a start for your own",
        HelpName = "FOLDER",
    };

    public ReportCommand(Terminal terminal)
        : base("report", "Solve, and write a page with the verdict, a map and tables", terminal)
    {
        Arguments[0].Arity = ArgumentArity.ZeroOrOne;
        Options.Remove(Options.Single(option => option.Name == "--json"));
        Add(output);
        Add(template);
        Add(writeTemplates);
    }

    protected override ExitCode Run(ParseResult arguments)
    {
        var hasModel = arguments.GetResult(Arguments[0]) is { Tokens.Count: > 0 };
        if (arguments.GetValue(writeTemplates) is { } folder)
        {
            return hasModel || (arguments.GetValue(output) ?? arguments.GetValue(template)) is not null
                ? throw CommandException.Usage("--write-templates takes only a folder, and makes no report")
                : WriteTemplates(folder);
        }

        if (!hasModel || arguments.GetValue(output) is not { } name)
        {
            throw CommandException.Usage(
                $"'report' needs {(hasModel ? "a file to write" : "a model")}",
                "for example: netdesign report plan.netdesign -o plan.html");
        }

        try
        {
            return Report(arguments, name);
        }
        catch (TemplateException failure)
        {
            Terminal.Report([failure.Diagnostic]);
            return ExitCode.Failed;
        }
    }

    private ExitCode Report(ParseResult arguments, string name)
    {
        var chosen = arguments.GetValue(template) is { } path
            ? ReportTemplate.Load(path, name)
            : ReportTemplate.BuiltIn(name) ?? throw CommandException.Usage(
                $"cannot tell what format '{name}' should have", "end it in .html, .md or .svg, or give a --template");
        var file = OutputFile.Claim(name);

        var compilation = Compile(arguments);
        if (compilation.Plan is null)
            return ExitCodeOf(compilation);
        file.RefuseToReplace([.. compilation.Files, .. chosen.Files]);

        var solution = Solve(compilation, arguments);
        var text = new ProgressLine(Terminal, "writing the report").During(() => chosen.Render(compilation, solution));

        // Only now is it known what the template includes.
        file.RefuseToReplace(chosen.Files);
        file.Write(writer => writer.Write(text));
        Terminal.Print([new SummaryLine(TerminalText.Printable($"Wrote the report to {name}."))]);
        return ExitCodeOf(compilation);
    }

    private ExitCode WriteTemplates(string folder)
    {
        if (BuiltInFiles.Names.Select(name => Path.Join(folder, name)).FirstOrDefault(Path.Exists) is { } taken)
            throw CommandException.Usage($"cannot write '{taken}': it exists already", "choose another folder");

        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception exception) when (WriteFailure.Is(exception))
        {
            throw CommandException.Usage($"cannot write '{folder}': {WriteFailure.Describe(exception)}");
        }

        foreach (var name in BuiltInFiles.Names)
            OutputFile.Claim(Path.Join(folder, name)).Write(writer => writer.Write(BuiltInFiles.Read(name)));
        var advice = $"Wrote the templates. Use one with --template {Path.Join(folder, "report.html.sbn")}";
        Terminal.Print([new SummaryLine(TerminalText.Printable(advice))]);
        return ExitCode.Done;
    }
}
