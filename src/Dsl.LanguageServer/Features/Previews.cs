using System.Runtime.CompilerServices;
using NetDesign.Dsl.Reports;
using NetDesign.Solvers;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>The answer to <c>netdesign/preview</c>. With nothing to draw, the summary says why.</summary>
internal sealed record Preview(
    [property: JsonProperty("svg")] string? Svg, [property: JsonProperty("summary")] string Summary);

/// <summary>The design in one line above the model, and as a drawing beside it.</summary>
internal static class Previews
{
    // Requests that an edit overtook all end at the same revision, which is drawn once.
    private static readonly ConditionalWeakTable<Attempt, Preview> Drawn = [];

    public static Preview NotOpen { get; } = new(null, "the model is not open");

    public static async Task<CodeLens[]> LensesAsync(Revision revision)
    {
        var attempt = await revision.DesignAsync();
        if (await revision.Compiled is not { Model: not null } compilation || revision != revision.Owner.Current)
            return [];
        var command = new Command
        {
            Title = Summarise(compilation, attempt),
            Name = "netdesign.showPreview",
            Arguments = new JArray(revision.Text.Uri.ToString()),
        };
        return [new CodeLens { Range = new Range(0, 0, 0, 0), Command = command }];
    }

    /// <summary>If the text changes meanwhile, it draws the newer one.</summary>
    public static async Task<Preview> DrawAsync(Revision revision, CancellationToken cancellation)
    {
        var owner = revision.Owner;
        while (true)
        {
            var attempt = await revision.DesignAsync();
            if (await owner.Drawings.StartNew(() => DrawIfCurrent(revision, attempt), cancellation) is { } preview)
                return preview;
            revision = owner.Current!;
        }
    }

    private static Preview? DrawIfCurrent(Revision revision, Attempt attempt) =>
        revision != revision.Owner.Current ? null : Drawn.GetValue(attempt, _ => revision.CompilationSoFar switch
        {
            null or { Model: null } => new Preview(null, attempt.WhyNone!),
            { Model.NodeCount: 0 } => new Preview(null, "the graph has no nodes"),
            { Model.EdgeCount: > OpenModel.MostEdges } huge => new Preview(null, Summarise(huge, attempt)),
            var sound => new Preview(MapSvg.Draw(sound, attempt.Solution), Summarise(sound, attempt)),
        });

    private static string Summarise(Compilation compilation, Attempt attempt)
    {
        var model = compilation.Model!;
        string?[] parts =
        [
            compilation.Kind?.Name(),
            $"{Count(model.NodeCount, "node")}, {Count(model.EdgeCount, "edge")}",
            (attempt.Solution?.Algorithm ?? compilation.Plan?.Algorithm)?.Name(),
            attempt.Solution is { } solution ? $"objective {Amount(solution.Objective)}" : attempt.WhyNone,
            attempt.Solution switch
            {
                { Status: DesignStatus.Optimal } => "gap 0% (optimal)",
                { Gap: { } gap } => $"gap {PercentAtMost(gap)}",
                _ => null,
            },
            attempt.Solution is { StoppedEarly: true } ? "stopped early" : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }
}
