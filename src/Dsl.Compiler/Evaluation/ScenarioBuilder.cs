using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Gathers scenarios and their inflation, and knows which scenario the demands being run belong to.</summary>
internal sealed class ScenarioBuilder(Demands demands, ValueReader reader, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, TextSpan> declared = [];

    /// <summary>Null outside any scenario.</summary>
    public ScenarioDemands? Open { get; private set; }

    /// <returns>False if there are too many.</returns>
    public bool Begin(BoundScenario scenario)
    {
        if (demands.Scenarios.Count == Limits.Scenarios)
        {
            diagnostics.Add(ScenarioDiagnostics.TooMany(reader.At(scenario.Span)));
            return false;
        }

        // After a mistake here the scenario is still opened, so that its demands are checked.
        var name = reader.TryName(scenario.Name, out var text) ? text.ToString() : "";
        if (name != "" && !declared.TryAdd(name, scenario.Name.Span))
        {
            var first = reader.At(declared[name]);
            reader.Fail(scenario.Name.Name, "repeated", at => ScenarioDiagnostics.Repeated(at, name, first));
        }

        demands.Scenarios.Add(Open = new ScenarioDemands(name, ProbabilityOf(scenario.Probability), scenario.Span));
        return true;
    }

    public void End() => Open = null;

    public void SetInflation(BoundInflation inflation)
    {
        demands.InflationSpan = inflation.Span;
        if (reader.TryAmount(inflation.Factor, "factor", out var factor))
            demands.Inflation = factor;
    }

    private double ProbabilityOf(BoundExpression expression)
    {
        if (reader.TryValue(expression, out var value) && value.Number is not (>= 0 and <= 1))
            reader.Fail(expression, "probability", at => ScenarioDiagnostics.NotAProbability(at, value.Number));

        // Adding zero turns minus zero, which would be printed so, into zero.
        return value.Number + 0.0;
    }
}
