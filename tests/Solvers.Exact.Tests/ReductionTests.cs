using NetDesign.Solvers.Exact.Reductions;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Exact.Tests;

public class ReductionTests
{
    [Fact]
    public void Bypassing_nodes_keeps_the_optimum() => KeepsTheOptimum(reducer => reducer.BypassNodes());

    [Fact]
    public void Dropping_parallel_edges_keeps_the_optimum() => KeepsTheOptimum(reducer => reducer.DropParallels());

    [Fact]
    public void Dropping_long_edges_keeps_the_optimum() => KeepsTheOptimum(reducer => reducer.DropLongEdges(default));

    private static void KeepsTheOptimum(Func<Reducer, int> reduce)
    {
        var changes = 0;
        ForSeeds(240, seed =>
        {
            var problem = RandomCases.Tiny(new[] { Family.Groups, Family.Pairs, Family.Twice }[seed / 3 % 3], seed);
            var reducer = new Reducer(Instance.Of(new Demands(problem.ToProblem())));
            changes += reduce(reducer);
            var ((graph, pairs, twice), origins) = reducer.Build();

            var smaller = new Case(graph.NodeCount + 1, graph.EdgeArray)
            {
                Pairs = [.. pairs.Select(pair => (pair.First, pair.Second, pair.Penalty))],
                Twice = [.. twice.Select(pair => new[] { pair.First, pair.Second })],
            };
            Assert.Equal(problem.Optimum(), smaller.Optimum());
            Assert.Equal(
                smaller.Edges.Select(edge => edge.Cost),
                origins.Select(path => path.Sum(edge => problem.Edges[edge].Cost)));
            Assert.Distinct(origins.SelectMany(path => path));
        });
        Assert.True(changes > 50, $"only {changes} changes were tried");
    }
}
