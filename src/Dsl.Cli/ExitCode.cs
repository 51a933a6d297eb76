namespace NetDesign.Dsl.Cli;

internal enum ExitCode
{
    Done = 0,

    /// <summary>Errors in the model or its data, or output that could not be written.</summary>
    Failed = 1,

    WrongUsage = 2,
    Infeasible = 3,
}

/// <summary>Ends a command with a plain message, for a mistake that has no place in a model.</summary>
internal sealed class CommandException(ExitCode exitCode, string message, string? hint = null) : Exception(message)
{
    public ExitCode ExitCode => exitCode;

    public string? Hint => hint;

    public static CommandException Usage(string message, string? hint = null) =>
        new(ExitCode.WrongUsage, message, hint);
}
