using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Scenarios;

/// <summary>A forest for each scenario, and its expected cost when each edge is bought at the better time.</summary>
internal sealed record Responses(IReadOnlyList<int>[] Forests, double Cost);

/// <summary>Buy some edges now, and at inflated costs the rest that the scenario drawn turns out to need.</summary>
internal sealed class TwoStageInstance(Demands demands)
{
    private readonly Pair[][] ownPairs = [.. demands.Problem.Scenarios.Select(demands.PairsIn)];

    public Graph Graph => demands.Graph;

    public double Inflation => demands.Problem.Inflation;

    public int Count => ownPairs.Length;

    public IEnumerable<int> Scenarios => Enumerable.Range(0, Count);

    public double ProbabilityOf(int scenario) => demands.Problem.Scenarios[scenario].Probability;

    /// <summary>What leaving an edge to this scenario costs in expectation, as a multiple of its cost now.</summary>
    public double WeightOf(int scenario) => Inflation * ProbabilityOf(scenario);

    /// <summary>
    /// The forest problem of meeting all these scenarios at once, with the demands that hold in each.
    /// </summary>
    public ForestInstance Meeting(params IEnumerable<int> scenarios) =>
        new(Graph, [.. demands.RequiredPairs.Concat(scenarios.SelectMany(scenario => ownPairs[scenario])).Distinct()]);

    /// <summary>The graph with each edge's cost multiplied by a factor of its own.</summary>
    public Graph Repriced(Func<int, double> factorOf)
    {
        var edges = new Edge[Graph.EdgeCount];
        for (var edge = 0; edge < edges.Length; edge++)
            edges[edge] = Graph.EdgeArray[edge] with { Cost = Graph.EdgeArray[edge].Cost * factorOf(edge) };
        return Graph.Adopt(Graph.NodeCount, edges);
    }

    /// <summary>The graph as a scenario finds it, with what is already built for free.</summary>
    public Graph After(IEnumerable<int> built)
    {
        var isBuilt = new bool[Graph.EdgeCount];
        foreach (var edge in built)
            isBuilt[edge] = true;
        return Repriced(edge => isBuilt[edge] ? 0 : 1);
    }

    /// <summary>
    /// For each edge, the weights of the scenarios that use it. Above 1, it is cheaper to build it now.
    /// </summary>
    public double[] UseOf(IReadOnlyList<int>[] forests, int without = -1)
    {
        var use = new double[Graph.EdgeCount];
        foreach (var scenario in Scenarios.Where(scenario => scenario != without))
        {
            foreach (var edge in forests[scenario])
                use[edge] += ProbabilityOf(scenario);
        }

        // Probabilities that round to more than 1 must not make an inflation of 1 look worth avoiding.
        for (var edge = 0; edge < use.Length; edge++)
            use[edge] = Inflation * Math.Min(1, use[edge]);
        return use;
    }

    public Responses Price(IReadOnlyList<int>[] forests)
    {
        var (use, cost) = (UseOf(forests), default(Sum));
        for (var edge = 0; edge < use.Length; edge++)
            cost.Add(Graph.EdgeArray[edge].Cost * Math.Min(1, use[edge]));
        return new Responses(forests, cost.Value);
    }

    /// <summary>The best first stage for these forests.</summary>
    public List<int> WorthBuildingNow(Responses responses)
    {
        var use = UseOf(responses.Forests);
        return [.. Enumerable.Range(0, use.Length).Where(edge => use[edge] > 1)];
    }
}
