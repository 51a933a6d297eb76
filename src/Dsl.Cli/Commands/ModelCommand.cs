using System.CommandLine;
using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

/// <summary>A command that reads a model: the arguments that all such commands share, and the reading.</summary>
internal abstract class ModelCommand : Command
{
    private readonly Argument<string> model = new("MODEL")
    {
        Description = "A .netdesign model, or a SteinLib, DIMACS or PACE file (.stp or .gr, gzipped or not)",
    };

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Give a param another value; may be repeated",
        HelpName = "NAME=VALUE",
    };

    private readonly Option<Algorithm?> algorithm = Values.Choice<Algorithm>(
        "--algorithm", Names.Name, "Use one published algorithm alone, with its own bound [default: auto]");

    private readonly Option<bool> json = new("--json") { Description = "Print JSON instead of the summary" };

    private readonly LimitOptions limits = new();

    protected ModelCommand(string name, string description, Terminal terminal, bool hasAlgorithm = true)
        : base(name, description)
    {
        Terminal = terminal;

        // Otherwise a mistyped option with no model after it would be looked for as a file.
        model.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" or ['-', ..] }])
                result.AddError("this is not the name of a model");
        });
        Add(model);
        Add(set);
        if (hasAlgorithm)
            Add(algorithm);
        Add(json);
        Add(limits.Raise);
        SetAction(arguments => (int)Run(arguments));
    }

    /// <summary>The arguments that it cannot do without, in words.</summary>
    public virtual string Needs => "a model";

    protected Terminal Terminal { get; }

    protected abstract ExitCode Run(ParseResult arguments);

    protected bool WantsJson(ParseResult arguments) => arguments.GetValue(json);

    protected Algorithm AlgorithmIn(ParseResult arguments) =>
        Options.Contains(algorithm) ? arguments.GetValue(algorithm) ?? Algorithm.Auto : Algorithm.Auto;

    protected KeyValuePair<string, string>[] OverridesIn(ParseResult arguments) =>
        Array.ConvertAll(arguments.GetValue(set) ?? [], ParseOverride);

    /// <summary>Compiles the model, and leaves its diagnostics to the caller.</summary>
    protected Compilation Read(ParseResult arguments, IEnumerable<KeyValuePair<string, string>>? further = null)
    {
        var path = arguments.GetRequiredValue(model);
        var overrides = OverridesIn(arguments).Concat(further ?? []);
        return new ProgressLine(Terminal, "reading the model")
            .During(() => Compilation.Create(path, PhysicalFileSystem.Instance, overrides, limits.In(arguments)));
    }

    /// <summary>Compiles the model, prints its diagnostics, and refuses an algorithm that does not apply.</summary>
    protected Compilation Compile(ParseResult arguments)
    {
        var compilation = Read(arguments);
        Terminal.Report(compilation.Diagnostics);
        RefuseInapplicable(compilation, arguments);
        return compilation;
    }

    protected void RefuseInapplicable(Compilation compilation, ParseResult arguments)
    {
        var asked = AlgorithmIn(arguments);
        if (asked != Algorithm.Auto
            && compilation is { Plan: { } plan, Kind: { } kind }
            && !plan.Applicable.Contains(asked))
        {
            throw CommandException.Usage(
                $"{asked.Name()} does not apply to this model, which is a {kind.Name()} problem",
                $"these do: {string.Join(", ", plan.Applicable.Prepend(Algorithm.Auto).Select(Names.Name))}");
        }
    }

    protected static ExitCode ExitCodeOf(Compilation compilation) => compilation.Outcome switch
    {
        Outcome.Ready => ExitCode.Done,
        Outcome.Infeasible => ExitCode.Infeasible,
        Outcome.BadOverride => ExitCode.WrongUsage,
        _ => ExitCode.Failed,
    };

    private static KeyValuePair<string, string> ParseOverride(string text) =>
        text.Split('=', 2, StringSplitOptions.None) is [{ Length: > 0 } name, var value]
            ? new(name.Trim(), value)
            : throw CommandException.Usage($"--set takes NAME=VALUE, not '{text}'", "for example: --set trench=55");
}
