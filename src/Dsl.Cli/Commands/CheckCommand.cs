using System.CommandLine;
using NetDesign.Dsl.Reports;

namespace NetDesign.Dsl.Cli;

internal sealed class CheckCommand(Terminal terminal) : ModelCommand(
    "check", "Look for mistakes, and show the problem, its size and the algorithm, without solving", terminal)
{
    protected override ExitCode Run(ParseResult arguments)
    {
        var compilation = Compile(arguments);
        if (WantsJson(arguments))
            Terminal.Print(writer => JsonCheck.Write(writer, compilation, AlgorithmIn(arguments)));
        else
            Terminal.Print(CheckSummary.Of(compilation, AlgorithmIn(arguments)));
        return ExitCodeOf(compilation);
    }
}
