using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Sharing;

/// <summary>The demands that share a cost, each as it was written and as the pair that it stands for.</summary>
internal sealed class Payers
{
    private readonly List<(CostShare Demand, Pair Pair)> rows;

    private Payers(Graph graph, List<(CostShare Demand, Pair Pair)> rows)
    {
        this.rows = rows;
        Instance =
            new ForestInstance(graph, [.. rows.Select(row => row.Pair).Where(pair => pair.First != pair.Second)]);
    }

    /// <summary>The pairs whose ends differ. The others pay nothing.</summary>
    public ForestInstance Instance { get; }

    /// <summary>Every demand, all of which must be required.</summary>
    public static Payers AllOf(Problem problem)
    {
        var demands = Shareable(problem);
        return demands.OptionalNodes.Count + demands.OptionalPairs.Count == 0
            ? new Payers(demands.Graph, [.. RowsOf(demands)])
            : throw new NotSupportedException("Where demands may pay penalties, only a design's cost can be shared.");
    }

    /// <summary>The demands that a design meets.</summary>
    public static Payers ServedBy(Problem problem, Design design)
    {
        var demands = Shareable(problem);
        if (design.Edges.All(edge => edge < demands.Graph.EdgeCount)
            && demands.Graph.CostOf(design.Edges) == design.BuildCost)
        {
            var components = demands.Graph.ComponentsOf(design.Edges);
            bool IsMet(Pair pair) => components.Find(pair.First) == components.Find(pair.Second);
            var served = new Payers(demands.Graph, [.. RowsOf(demands).Where(row => IsMet(row.Pair))]);
            if (demands.RequiredPairs.TrueForAll(IsMet) && (served.Instance.Pairs.Length > 0 || design.BuildCost == 0))
                return served;
        }

        throw new ArgumentException("This is not a design for this problem.", nameof(design));
    }

    /// <summary>One share for each demand, from a method that gives one for each pair of the instance.</summary>
    public List<CostShare> Charge(Func<ForestInstance, PairDistances, double[]> method)
    {
        var distances = new PairDistances(Instance, Work.Unlimited);
        var (amounts, shares, next) = (method(Instance, distances), new List<CostShare>(rows.Count), 0);
        foreach (var (demand, pair) in rows)
            shares.Add(
                pair.First == pair.Second ? demand : demand with { Amount = amounts[next], Alone = distances[next++] });
        return shares;
    }

    private static Demands Shareable(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var demands = new Demands(problem);
        var refusal = problem.Scenarios.Count > 0 ? "with scenarios, it is not known who will be there to pay"
            : problem.Requirements.Count > 0 ? "a proper function does not say who is connected to whom"
            : problem.TwiceGroups.Count > 0 ? "the shares are defined for single paths, not for second ones"
            : demands.IsUnrootedTree ? "with no root, a served node has nothing to be connected to"
            : null;
        if (refusal is not null)
            throw new NotSupportedException($"This cost cannot be shared: {refusal}.");
        return Obstacles.Of(demands).Count == 0
            ? demands
            : throw new ArgumentException("An infeasible problem has no cost to share.", nameof(problem));
    }

    private static IEnumerable<(CostShare Demand, Pair Pair)> RowsOf(Demands demands)
    {
        (CostShare, Pair) Row(int node, int? partner, double? penalty) => (
            new CostShare(node, partner, 0, 0, penalty),
            new Pair(demands.Joined(node), partner ?? demands.Root, double.PositiveInfinity));

        return demands.Problem.RequiredNodes.Distinct().Select(node => Row(node, null, null))
            .Concat(demands.Problem.Groups.SelectMany(
                group => group.Distinct().Skip(1).Select(node => Row(group[0], node, null))))
            .Concat(demands.OptionalNodes.Select(optional => Row(optional.Node, null, optional.Penalty)))
            .Concat(demands.OptionalPairs.Select(pair => Row(pair.First, pair.Second, pair.Penalty)));
    }
}
