using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1430 to ND1449: scenarios and inflation.</summary>
internal static class ScenarioDiagnostics
{
    public static Diagnostic NotAProbability(Location at, double value) => Diagnostic.Error(
        1430, at, $"a probability must be from 0 to 1, and this is {Value.Of(value)}",
        "write it as a fraction, such as 0.3 for 30%");

    public static Diagnostic ProbabilitiesDoNotAddUp(Location at, double sum, string each) => Diagnostic.Error(
        1431, at, $"the probabilities of the scenarios add up to {Value.Of(Math.Round(sum, 9))}, not 1: {each}",
        sum is > 0.99 and < 1.01 ? "write a probability that does not end as a division, such as 1 / 3"
        : sum < 1 ? "raise them, or add a scenario for the rest, which may be empty"
        : "lower them, since exactly one scenario comes about");

    public static Diagnostic Repeated(Location at, string name, Location first) => at == first
        ? Diagnostic.Error(
            1432, at, $"this loop declares the scenario {Quote(name)} more than once",
            "give each round a name of its own, or put the loop inside the scenario")
        : Diagnostic.Error(
                1432, at, $"there is already a scenario {Quote(name)}", "rename one, or put their demands together")
            .WithLabel(first, "it is declared here");

    public static Diagnostic TooMany(Location at) => Diagnostic.Error(
        1433, at, $"the model has more than {Number(Limits.Scenarios)} scenarios",
        "merge those that are alike, or plan for a sample of them");

    public static Diagnostic RootInScenario(Location at) => Diagnostic.Error(
        1434, at, "a root cannot depend on the scenario",
        "move it out of the scenario; or, for a source that only this scenario has, 'connect' nodes to it");

    public static Diagnostic MixedWithScenarios(Location at, string keyword, Location scenario) => Diagnostic.Error(
            1435, at, $"'{keyword}' and scenarios cannot be mixed",
            "scenarios take plain 'connect' and 'serve'; or solve one case at a time, without scenarios")
        .WithLabel(scenario, "this is a scenario");

    public static Diagnostic ServeWithoutRoot(Location at, Location scenario) => Diagnostic.Error(
            1436, at, "'serve' in a scenario needs a root, and this model has none",
            "add a 'root' outside the scenarios, or write this as a 'connect'")
        .WithLabel(scenario, "this is its scenario");

    public static Diagnostic RepeatedInflation(Location at, Location first) => Diagnostic.Error(
            1437, at, "the inflation is given twice", "keep one; it holds for every scenario")
        .WithLabel(first, "it is first given here");

    public static Diagnostic NoInflation(Location at) => Diagnostic.Warning(
        1438, at, "with no 'inflation' an edge costs the same later, so nothing is built now",
        "say how many times as much it costs once the scenario is known, as in 'inflation 3'");

    public static Diagnostic NothingToInflate(Location at) => Diagnostic.Warning(
        1439, at, "'inflation' has no effect, since the model has no scenario",
        "add some, as in 'scenario boom : 0.3 { connect a, b }'");

    public static Diagnostic WaitingIsCheaper(Location at, double factor) => Diagnostic.Warning(
        1440, at, $"an inflation of {Value.Of(factor)} makes edges cheaper later, so nothing is built now",
        "it is a factor and not a rate: for 20% more, write 1.2");
}
