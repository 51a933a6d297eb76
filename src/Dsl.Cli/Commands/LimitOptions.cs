using System.CommandLine;
using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.Cli;

/// <summary>The option that every command which reads a model has, to let it be larger.</summary>
internal sealed class LimitOptions
{
    public Option<int?> Raise { get; } = Values.WholeNumber(
        SizeProblems.RaiseFlag, 1, "Allow N times the usual nodes, edges, demands, loop steps and file sizes");

    public Limits In(ParseResult arguments) => new Limits().Times(arguments.GetValue(Raise) ?? 1);
}
