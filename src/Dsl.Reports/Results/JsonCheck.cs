using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Reports;

/// <summary>What <c>check</c> finds, as JSON. What errors keep from being known is null.</summary>
internal static class JsonCheck
{
    public static void Write(TextWriter writer, Compilation compilation, Algorithm asked)
    {
        var plan = compilation.Plan;
        var model = plan is null ? null : compilation.Model;
        var choice = plan is null ? default : CheckSummary.Choice(compilation, plan, asked);

        writer.Write("{\n  \"schema\": 1");
        writer.Member("status").WriteString(compilation.Outcome switch
        {
            Outcome.Ready => "ready",
            Outcome.Infeasible => "infeasible",
            _ => "invalid",
        });
        writer.Member("problem").WriteString(compilation.Kind?.Name());
        writer.Member("algorithm").WriteString(plan is null ? null : choice.Algorithm.Name());
        writer.Member("reason").WriteString(choice.Reason);
        writer.Member("applicable").WriteStrings(plan?.Applicable.Select(algorithm => algorithm.Name()) ?? []);
        writer.Member("nodes").WriteNumber(model?.NodeCount);
        writer.Member("edges").WriteNumber(model?.EdgeCount);
        writer.Member("requiredDemands").WriteNumber(model?.DemandCounts.Required);
        writer.Member("optionalDemands").WriteNumber(model?.DemandCounts.Optional);
        writer.Member("scenarios").WriteNumber(model?.Demands.Scenarios.Count);
        writer.Member("functions").WriteLines(compilation.Functions, function =>
        {
            writer.Open("name").WriteString(function.Name);
            writer.Next("proven").Write(function.IsProven ? "true" : "false");
            writer.Next("proof").WriteString(function.Proof);
            writer.Write(" }");
        });
        writer.Member("diagnostics").WriteLines(compilation.Diagnostics, diagnostic => Write(writer, diagnostic));
        writer.Write("\n}\n");
    }

    private static void Write(TextWriter writer, Diagnostic diagnostic)
    {
        var at = diagnostic.Location;
        writer.Write($"{{ \"severity\": \"{(diagnostic.IsError ? "error" : "warning")}\"");
        writer.Write($", \"code\": \"{diagnostic.Code}\", \"file\": ");
        writer.WriteString(at.Path);
        writer.Write(", \"line\": ");
        writer.WriteNumber(at.Line > 0 ? at.Line : null);
        writer.Write(", \"column\": ");
        writer.WriteNumber(at.Column > 0 ? at.Column : null);
        writer.Write(", \"message\": ");
        writer.WriteString(diagnostic.Message);
        writer.Write(", \"hint\": ");
        writer.WriteString(diagnostic.Hint);
        writer.Write(" }");
    }
}
