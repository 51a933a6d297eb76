using System.CommandLine;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Reports;

namespace NetDesign.Dsl.Cli;

internal sealed class ExplainCommand : SolvingCommand
{
    private readonly Argument<string> node = new("NODE") { Description = "The name of a node" };

    public ExplainCommand(Terminal terminal)
        : base("explain", "Say why a node is served or left out, and at what penalty that changes", terminal) =>
        Add(node);

    public override string Needs => "a model and a node";

    protected override ExitCode Run(ParseResult arguments)
    {
        var compilation = Compile(arguments);
        if (ExitCodeOf(compilation) != ExitCode.Done)
            return ExitCodeOf(compilation);

        var name = Known(arguments.GetRequiredValue(node), compilation.Model!);
        var solution = Solve(compilation, arguments);
        var explainer = new Explainer(solution, compilation.Functions, name);
        if (WantsJson(arguments))
            Terminal.Print(writer => JsonExplanation.Write(writer, solution, name, explainer.Findings()));
        else
            Terminal.Print(ExplanationSummary.Of(solution, name, explainer.Findings()));
        return ExitCode.Done;
    }

    private static string Known(string written, Model model)
    {
        bool IsKnown(string name) =>
            model.FindNode(name) is not null || model.Demands.Missing.Exists(demand => demand.Nodes.Contains(name));

        // Summaries put some names in quotes, which people copy.
        return IsKnown(written) ? written
            : written is ['"', .. var inner, '"'] && IsKnown(inner) ? inner
            : throw CommandException.Usage(
                $"the model has no node {Wording.Quote(written)}",
                Wording.DidYouMean(model.NearestNode(written))
                ?? (model.NodeCount == 0 ? null : "its nodes are " + Wording.List(
                    Enumerable.Range(0, model.NodeCount).Select(model.NodeName).Select(Wording.Quote),
                    model.NodeCount)));
    }
}
