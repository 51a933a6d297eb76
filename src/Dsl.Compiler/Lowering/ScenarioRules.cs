using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>What a model with scenarios must keep to for a solver to take it.</summary>
internal static class ScenarioRules
{
    // As much as the solvers allow.
    private const double SumTolerance = 1e-6;

    public static IEnumerable<Diagnostic> Check(Demands demands, Func<TextSpan, Location> at)
    {
        if (demands.Scenarios is not [var first, ..] scenarios)
        {
            if (demands.InflationSpan is { } idle)
                yield return ScenarioDiagnostics.NothingToInflate(at(idle));
            yield break;
        }

        (TextSpan?, string)[] barred =
        [
            (demands.FirstOptionalNode ?? demands.FirstOptionalPair, "else pay"),
            (demands.FirstTwice, "twice"),
            (demands.FirstRequire, "require"),
        ];
        foreach (var (span, keyword) in barred)
        {
            if (span is not { } statement)
                continue;
            var nearest = scenarios.FindLast(scenario => scenario.Span.Start < statement.Start) ?? first;
            yield return ScenarioDiagnostics.MixedWithScenarios(at(statement), keyword, at(nearest.Span));
        }

        if (demands.Roots is [] && scenarios.Find(scenario => scenario.RequiredNodes.Count > 0) is { } serving)
            yield return ScenarioDiagnostics.ServeWithoutRoot(at(serving.RequiredNodes[0].Span), at(serving.Span));

        var sum = scenarios.Sum(scenario => scenario.Probability);
        if (Math.Abs(sum - 1) > SumTolerance)
        {
            var each = scenarios.Select(one => $"{Wording.Quote(one.Name)} has {Value.Of(one.Probability)}");
            yield return ScenarioDiagnostics.ProbabilitiesDoNotAddUp(
                at(scenarios[^1].Span), sum, Wording.List(each, scenarios.Count));
        }

        if (demands.InflationSpan is not { } inflation)
            yield return ScenarioDiagnostics.NoInflation(at(first.Span));
        else if (demands.Inflation < 1)
            yield return ScenarioDiagnostics.WaitingIsCheaper(at(inflation), demands.Inflation);
    }
}
