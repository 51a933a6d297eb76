using NetDesign.Dsl.Compiler;
using NetDesign.Dsl.Parser;
using NetDesign.Solvers;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>The problem that a model amounts to, its size, and the algorithm that would solve it.</summary>
internal static class CheckSummary
{
    private const int LongestValue = 60;

    /// <summary>Empty for a model with errors, of which the diagnostics say all that is known.</summary>
    public static IReadOnlyList<SummaryLine> Of(Compilation compilation, Algorithm asked)
    {
        if (compilation is not { Model: { } model, Plan: { } plan, Kind: { } kind })
            return [];

        var (algorithm, reason) = Choice(compilation, plan, asked);
        var existing = model.ExistingEdgeCount > 0 ? $" ({Count(model.ExistingEdgeCount)} existing)" : "";
        List<SummaryLine> lines =
        [
            new(TerminalText.Printable($"{compilation.Path} {Verdict(compilation)}."), Emphasis.Heading),
            Row("Problem", kind.Name()),
            Row("Graph", $"{Count(model.NodeCount, "node")}, {Count(model.EdgeCount, "edge")}{existing}"),
            Row("Demands", Describe(model.DemandCounts)),
        ];
        if (model.Demands is { Scenarios: [_, ..] scenarios, Inflation: var inflation })
        {
            var names = scenarios.Select(each => $"{Written.Node(each.Name)} ({Amount(each.Probability)})");
            lines.Add(Row("Scenarios", $"{Wording.List(names, scenarios.Count)}, with inflation {Amount(inflation)}"));
        }

        for (var i = 0; i < compilation.Functions.Count; i++)
            lines.Add(Row(i == 0 ? "Functions" : "", Describe(compilation.Functions[i])));
        for (var i = 0; i < compilation.Parameters.Count; i++)
            lines.Add(Row(i == 0 ? "Parameters" : "", Describe(compilation.Parameters[i])));
        lines.Add(Row("Algorithm", $"{algorithm.Name()}, because {reason}"));
        if (plan.Applicable.Where(other => other != algorithm).Select(other => other.Name()).ToList() is [_, ..] others)
            lines.Add(Row("Also apply", string.Join(", ", others)));
        return lines;
    }

    public static (Algorithm Algorithm, string? Reason) Choice(Compilation compilation, Plan plan, Algorithm asked) =>
        asked == Algorithm.Auto ? (plan.Algorithm, compilation.Reason) : (asked, "it was asked for by name");

    private static string Verdict(Compilation compilation) => compilation switch
    {
        { Outcome: Outcome.Infeasible } => "is infeasible: no design meets its required demands",
        { Diagnostics.Count: > 0 and var warnings } => $"is ready to solve, with {Count(warnings, "warning")}",
        _ => "is ready to solve",
    };

    private static SummaryLine Row(string label, string text) => new($"  {label,-10}  {TerminalText.Printable(text)}");

    private static string Describe(DemandCounts counts)
    {
        string?[] parts =
        [
            Some(counts.Roots, "root"),
            Some(counts.Groups, "required group"),
            Some(counts.TwiceGroups, "twice-connected group"),
            Some(counts.Functions, "required function"),
            Some(counts.RequiredNodes, "required node"),
            Some(counts.InScenarios, "scenario demand"),
            Some(counts.OptionalNodes, "optional node"),
            Some(counts.OptionalPairs, "optional pair"),
        ];
        var missing = counts.Missing > 0 ? $" ({Count(counts.Missing)} not in the graph)" : "";
        return string.Join(", ", parts.OfType<string>().DefaultIfEmpty("none")) + missing;

        static string? Some(int count, string noun) => count > 0 ? Count(count, noun) : null;
    }

    private static string Describe(RequiredFunction function) => function.Proof is { } proof
        ? $"{function.Name} is proper, proven {proof}"
        : $"{function.Name} is neither proven proper nor refuted, so there is no guarantee";

    private static string Describe(Parameter parameter)
    {
        var value = TerminalText.Shorten(parameter.Value.ToString(), LongestValue);
        return $"{parameter.Name} = {(parameter.Value.Kind == ValueKind.Text ? $"\"{value}\"" : value)}"
            + (parameter.IsOverridden ? " (from --set)" : "");
    }
}
