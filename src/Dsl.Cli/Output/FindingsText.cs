using NetDesign.Dsl.Reports;
using NetDesign.Dsl.Verifier;

namespace NetDesign.Dsl.Cli;

/// <summary>What <c>verify</c> prints. It never lets a claim that was not checked pass for one that was.</summary>
internal static class FindingsText
{
    public static List<SummaryLine> Summary(Findings findings)
    {
        if (findings.Objective is not { } objective)
            return [new("The result is right: no design meets the required demands.", Emphasis.Heading)];
        var claim = findings.HasScenarios ? "valid in every scenario, and its expected" : "valid, and its total";
        List<SummaryLine> lines =
            [new($"The design is {claim} cost is {Figures.Amount(objective)}.", Emphasis.Heading)];
        if (!findings.AreDemandsChecked)
            lines.Add(new("Not checked: unions of its components, under a function that is not proven proper."));
        lines.AddRange(OnTheBound(findings, objective).Select(text => new SummaryLine(text)));
        return lines;
    }

    public static void WriteJson(TextWriter writer, Findings findings, string? refusal)
    {
        static string Truth(bool value) => value ? "true" : "false";
        writer.Write("{\n  \"schema\": 1");
        writer.Member("valid").Write(Truth(refusal is null));
        writer.Member("reason").WriteString(refusal);
        writer.Member("objective").WriteNumber(findings.Objective);
        writer.Member("claimedBound").WriteNumber(findings.ClaimedBound);
        writer.Member("provenBound").WriteNumber(findings.ProvenBound);
        writer.Member("demandsChecked").Write(Truth(refusal is null && findings.AreDemandsChecked));
        writer.Member("boundChecked").Write(Truth(findings.IsBoundChecked));
        writer.Member("provenOptimal").Write(Truth(findings.IsProvenOptimal));
        writer.Write("\n}\n");
    }

    private static IEnumerable<string> OnTheBound(Findings findings, double objective)
    {
        if (findings.HasScenarios)
        {
            yield return "Not checked: the lower bound, any claim to be optimal, and the saving against waiting.";
            yield return "With scenarios they have no certificate.";
            yield break;
        }

        if (findings.ProvenBound is not { } proven)
        {
            yield return "Not checked: the lower bound, and any claim to be optimal. They need solve --certificate.";
            yield break;
        }

        if (findings.IsProvenOptimal)
        {
            yield return "The certificate proves that the design is optimal.";
            yield break;
        }

        var gap = objective > 0 ? 1 - proven / objective : 0;
        yield return $"The certificate proves a lower bound of {Figures.AtLeast(proven)}, so " + (
            gap <= ResultCheck.BoundTolerance ? "no design is better by more than one part in a billion."
            : $"a better design saves at most {Figures.PercentAtMost(gap)}.");
        if (findings is { IsBoundChecked: false, ClaimedBound: { } claimed })
        {
            yield return $"Not checked: the rest of the claimed bound of {Figures.AtLeast(claimed)}. It rests on "
                + "reductions, branching, an integer program or cost shares.";
        }
    }
}
