using System.CommandLine;
using NetDesign.Dsl.LanguageServer;

namespace NetDesign.Dsl.Cli;

internal sealed class LspCommand : Command
{
    public LspCommand()
        : base("lsp", "Serve an editor, over standard input and output")
    {
        // Some clients add this whether or not it is asked for.
        Add(new Option<bool>("--stdio") { Hidden = true });
        SetAction(_ => (int)Serve());
    }

    private static ExitCode Serve()
    {
        var output = Console.OpenStandardOutput();

        // Whatever a library prints must not land among the messages.
        Console.SetOut(Console.Error);
        return Server.Run(Console.OpenStandardInput(), output, Console.Error) ? ExitCode.Done : ExitCode.Failed;
    }
}
