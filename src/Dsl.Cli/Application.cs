using System.CommandLine;
using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Cli;

/// <summary>Runs the command that the arguments name, and turns whatever goes wrong into a message.</summary>
internal static class Application
{
    public static ExitCode Run(string[] args, Terminal terminal)
    {
        try
        {
            if (args is not [])
                return Invoke(args, terminal);

            Invoke(["--help"], terminal);
            return ExitCode.WrongUsage;
        }
        catch (RefutedException refuted)
        {
            terminal.Report([refuted.Diagnostic]);
            return ExitCode.Failed;
        }
        catch (Exception exception)
        {
            var failure = Explain(exception.GetBaseException());
            terminal.Report(failure);
            return failure.ExitCode;
        }
    }

    private static ExitCode Invoke(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Finds what to build so that a network meets its demands at least cost.")
        {
            new SolveCommand(terminal),
            new CheckCommand(terminal),
            new ReportCommand(terminal),
            new VerifyCommand(terminal),
            new ExplainCommand(terminal),
            new SweepCommand(terminal),
            new CompareCommand(terminal),
            new ShareCommand(terminal),
            new FormatCommand(terminal),
            new LspCommand(),
        };

        // A model's name may start with '@'.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
            throw Misuse(parsed, root);

        var help = new StringWriter();
        var exitCode = parsed.Invoke(new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            Output = help,
            Error = help,
        });
        terminal.Print(writer => writer.Write(help.ToString()));
        return (ExitCode)exitCode;
    }

    private static CommandException Misuse(ParseResult parsed, RootCommand root)
    {
        var command = parsed.CommandResult.Command;
        if (command == root)
        {
            return CommandException.Usage(
                parsed.UnmatchedTokens is [var first, ..] ? $"'{first}' is not a command" : "a command is needed",
                "try 'netdesign solve MODEL', or 'netdesign --help' for the list");
        }

        // An unknown option that comes before the model is taken for the model, so every token is a suspect.
        var unknownOption = parsed.CommandResult.Tokens.Select(token => token.Value).Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(token => token.StartsWith('-'));
        var message = (unknownOption, parsed.UnmatchedTokens) switch
        {
            (not null, _) => $"'{command.Name}' has no option '{unknownOption}'",
            (_, [var extra, ..]) => $"unexpected argument '{extra}'",
            _ when parsed.CommandResult.Tokens is [] or [{ Value: "" }] => $"'{command.Name}' needs a model",
            _ when command is ModelCommand { Arguments.Count: 2, Needs: var needs }
                && parsed.CommandResult.Tokens is [_] or [_, { Value: "" }] => $"'{command.Name}' needs {needs}",
            _ => char.ToLowerInvariant(parsed.Errors[0].Message[0]) + parsed.Errors[0].Message[1..].TrimEnd('.'),
        };
        return CommandException.Usage(message, $"see 'netdesign {command.Name} --help'");
    }

    private static CommandException Explain(Exception exception) => exception switch
    {
        CommandException known => known,
        OutOfMemoryException => new(ExitCode.Failed, "there is not enough memory for this model"),
        _ => new(
            ExitCode.Failed,
            $"internal error: {exception.Message} ({exception.GetType().Name})",
            "this is a fault in netdesign; please report it with the model"),
    };
}
