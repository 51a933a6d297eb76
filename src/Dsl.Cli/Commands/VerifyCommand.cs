using System.CommandLine;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Verifier;

namespace NetDesign.Dsl.Cli;

internal sealed class VerifyCommand : ModelCommand
{
    private readonly Argument<string> result = new("RESULT")
    {
        Description = "A JSON result of solve; its bound is checked if it was written with --certificate",
    };

    public VerifyCommand(Terminal terminal)
        : base("verify", "Check a result against the model, without trusting the solver", terminal, hasAlgorithm: false)
    {
        result.Validators.Add(parsed =>
        {
            if (parsed.Tokens is [{ Value: "" or ['-', ..] }])
                parsed.AddError("this is not the name of a result");
        });
        Add(result);
    }

    public override string Needs => "a model and a result";

    protected override ExitCode Run(ParseResult arguments)
    {
        // That a model is infeasible is no error here: it may be just what the result says.
        var compilation = Read(arguments);
        if (compilation.Outcome != Outcome.Infeasible)
            Terminal.Report(compilation.Diagnostics);
        if (compilation is not { Outcome: Outcome.Ready or Outcome.Infeasible, Model: { } model })
            return ExitCodeOf(compilation);

        var path = arguments.GetRequiredValue(result);
        try
        {
            var findings = new ProgressLine(Terminal, "checking the result")
                .During(() => Check(model, compilation.Functions, path));
            if (WantsJson(arguments))
                Terminal.Print(writer => FindingsText.WriteJson(writer, findings, refusal: null));
            else
                Terminal.Print(FindingsText.Summary(findings));
            return ExitCode.Done;
        }
        catch (RefusalException refusal)
        {
            if (WantsJson(arguments))
                Terminal.Print(writer => FindingsText.WriteJson(writer, new Findings(), refusal.Message));
            throw new CommandException(ExitCode.Failed, $"'{path}' is refused: {refusal.Message}", refusal.Hint);
        }
    }

    private static Findings Check(Model model, IReadOnlyList<RequiredFunction> functions, string path)
    {
        try
        {
            using var file = PhysicalFileSystem.Instance.OpenRead(path);
            return ResultCheck.Run(model, functions, file);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(exception switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                _ => Directory.Exists(path) ? "it is a folder" : "it cannot be read",
            });
        }
    }
}
