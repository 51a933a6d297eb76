using System.CommandLine;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Reports;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli;

internal sealed class ShareCommand : SolvingCommand
{
    private readonly Option<ShareMethod?> method = Values.Choice<ShareMethod>(
        "--method", Names.Name,
        "primal-dual gives bills that add up to the build cost, the others unscaled shares [default: primal-dual]");

    public ShareCommand(Terminal terminal)
        : base("share", "Say what each demand should pay", terminal) => Add(method);

    protected override ExitCode Run(ParseResult arguments)
    {
        var compilation = Compile(arguments);
        if (ExitCodeOf(compilation) != ExitCode.Done)
            return ExitCodeOf(compilation);
        var (model, chosen) = (compilation.Model!, arguments.GetValue(method) ?? ShareMethod.PrimalDual);
        if (Shares.Refusal(model, chosen) is var (reason, hint))
            throw CommandException.Usage(reason, hint);

        // The unscaled shares depend on no design.
        var solution = chosen == ShareMethod.PrimalDual ? Solve(compilation, arguments) : null;
        var shares = new ProgressLine(Terminal, "sharing the cost")
            .During(() => solution?.Bills ?? Shares.Unscaled(model, compilation.Problem!, chosen));
        if (WantsJson(arguments))
            Terminal.Print(writer => ShareList.WriteJson(writer, chosen, shares));
        else
            Terminal.Print(ShareList.Summary(chosen, shares, solution));
        return ExitCode.Done;
    }
}
