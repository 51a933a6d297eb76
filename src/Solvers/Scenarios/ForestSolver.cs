using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Scenarios;

/// <summary>
/// Solves the forest problems that a two-stage problem breaks into. It always finishes, whatever the work left.
/// </summary>
internal static class ForestSolver
{
    // Repricing a graph, growing its moats and pruning, for each node and edge.
    private const long StepsPerItem = 12;

    public static long StepsFor(Graph graph) => 10 * Steps.Pass + StepsPerItem * (graph.NodeCount + graph.EdgeCount);

    /// <summary>The better of moat growing and greed, with the bound of the first.</summary>
    public static Solution Quick(ForestInstance instance, Work work)
    {
        var grown = Gw.Solve(instance);
        work.Spend(StepsFor(instance.Graph));
        return !work.IsOver && Gluttonous.Contracting(instance, work) is { } greedy
            && instance.Graph.CostOf(greedy) < instance.Graph.CostOf(grown.Edges)
            ? grown with { Edges = greedy }
            : grown;
    }

    /// <summary>That, and then the search that a problem without scenarios gets.</summary>
    public static Solution Thorough(ForestInstance instance, Work work, int seed)
    {
        var first = Quick(instance, work);
        if (work.IsOver || instance.Graph.CostOf(first.Edges) == 0)
            return first;
        var problem = new Problem(instance.Graph);
        foreach (var pair in instance.Pairs)
            problem.Connect(pair.First, pair.Second);
        var demands = new Demands(problem);
        return Improver.Improve(demands, Shape.Of(demands), first, SearchContext.Inner(work, seed));
    }
}
