using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Verifier;

/// <summary>Checks what a result adds in each scenario, on top of what it builds now.</summary>
internal static class ScenarioCheck
{
    /// <returns>The exact expected cost of the second stage.</returns>
    public static Exact Run(Instance instance, DesignCheck design, Field listed, int[] now)
    {
        var demands = instance.Model.Demands;
        var plans = listed.List(plan => plan);
        if (plans.Length != demands.Scenarios.Count)
            throw new RefusalException($"it has {plans.Length} scenarios, and the model {demands.Scenarios.Count}");

        var expected = default(Exact);
        foreach (var (plan, scenario) in plans.Zip(demands.Scenarios))
        {
            var name = $"scenario {Instance.Quoted(scenario.Name)}";
            if (plan["name"].Text() != scenario.Name || plan["probability"].Amount() != scenario.Probability)
                throw new RefusalException($"{name} should come next, with probability {(Exact)scenario.Probability}");
            var added = design.EdgeIds(plan["edges"]);
            foreach (var edge in added.Intersect(now))
                throw new RefusalException($"edge {edge} is built now, and again in {name}");
            if (instance.UnmetBy([.. now.Concat(added).Select(id => instance.Edges[id])], scenario) is { } unmet)
                throw new RefusalException($"a demand is not met in {name}: {unmet}");

            var cost = demands.Inflation
                * added.Aggregate(default(Exact), (sum, id) => sum + instance.Edges[id].Amount);
            design.CheckSum(plan["cost"].Amount(), cost, $"the cost of {name}");
            expected += cost * scenario.Probability;
        }

        return expected;
    }
}
