using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>A finished network and the demands that it meets: the whole design, or that of one scenario.</summary>
/// <param name="model">The model.</param>
/// <param name="functions">Those that it requires.</param>
/// <param name="network">The edges, whenever they are built.</param>
/// <param name="met">The demands, other than the functions.</param>
/// <param name="scenario">Null if the model has none.</param>
internal sealed class Stage(
    Model model, IReadOnlyList<RequiredFunction> functions, Subgraph network, List<Demand> met,
    ScenarioPlan? scenario = null)
{
    private static readonly SolveOptions Quick = new() { Effort = Effort.Fast };

    public Subgraph Network => network;

    public IReadOnlyList<Demand> Met => met;

    public ScenarioPlan? Scenario => scenario;

    private Graph Graph => field ??= new Graph(model.NodeCount, [.. network.Edges.Select(id => model.Graph.Edges[id])]);

    /// <summary>The edges that the other demands keep, when a node leaves one and nothing new may be built.</summary>
    public IEnumerable<int> KeptWithout(Demand demand, int node)
    {
        if (!met.Contains(demand))
            return network.Edges;

        var problem = new Problem(Graph);
        var others = Others(demand, node).ToList();
        if (others.Exists(other => other.Kind == DemandKind.Serve))
            model.Demands.Roots.ForEach(root => problem.AddRoot(root.Node));
        foreach (var other in others)
        {
            _ = other.Kind switch
            {
                DemandKind.Serve => problem.Serve(other.Nodes[0]),
                DemandKind.Twice => problem.ConnectTwice(other.Nodes),
                _ => problem.Connect(other.Nodes),
            };
        }

        foreach (var required in functions)
            problem.Require(required.Function, required.IsProven);
        return Solver.Solve(problem, Quick).Edges.Select(edge => network.Edges[edge]);
    }

    /// <summary>The demands that are left when a node leaves one.</summary>
    public IEnumerable<Demand> Others(Demand demand, int node) =>
        met.Select(each => each == demand ? demand.Without(node) : each).OfType<Demand>();
}
