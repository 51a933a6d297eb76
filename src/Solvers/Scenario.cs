namespace NetDesign.Solvers;

/// <summary>One way that the demand may turn out. Each method adds a demand and returns the scenario.</summary>
public sealed class Scenario
{
    private readonly Problem problem;

    internal Scenario(Problem problem, string name, double probability) =>
        (this.problem, Name, Probability) = (problem, name, probability);

    /// <summary>What results call it.</summary>
    public string Name { get; }

    /// <summary>How likely it is, from 0 to 1.</summary>
    public double Probability { get; }

    internal List<int[]> Groups { get; } = [];

    internal List<int> RequiredNodes { get; } = [];

    /// <summary>In this scenario, these nodes must end up in one component.</summary>
    public Scenario Connect(params ReadOnlySpan<int> nodes)
    {
        Groups.Add(problem.Known(nodes));
        return this;
    }

    /// <summary>In this scenario, this node must be joined to a root. The problem must have one.</summary>
    public Scenario Serve(int node)
    {
        RequiredNodes.Add(problem.Known(node));
        return this;
    }
}

/// <summary>What a design adds once a scenario has come about.</summary>
public sealed class ScenarioDesign
{
    internal ScenarioDesign(Scenario scenario, IReadOnlyList<int> edges, double cost) =>
        (Name, Probability, Edges, Cost) = (scenario.Name, scenario.Probability, edges, cost);

    /// <summary>The scenario's name.</summary>
    public string Name { get; }

    /// <summary>The scenario's probability.</summary>
    public double Probability { get; }

    /// <summary>The ids of the edges to add, ascending. None of them is built now.</summary>
    public IReadOnlyList<int> Edges { get; }

    /// <summary>What those edges cost then, with inflation.</summary>
    public double Cost { get; }
}
