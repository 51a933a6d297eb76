using System.Collections;
using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Instances;

/// <summary>Works out what a solution's edges cost and whom they serve, from the edges alone.</summary>
internal sealed class Pricing
{
    // Bound and objective are sums taken in different orders, so the last two of their sixteen digits may differ.
    private const double SumTolerance = 1e-14;

    private readonly Demands demands;
    private readonly Solution solution;
    private readonly int source;
    private readonly DisjointSets components;
    private readonly List<UnservedDemand> unserved = [];
    private Sum paid;
    private Sum avoided;

    private Pricing(Demands demands, Solution solution)
    {
        (this.demands, this.solution) = (demands, solution);
        source = !demands.IsUnrootedTree ? demands.Root
            : solution.Anchor >= 0 ? solution.Anchor
            : demands.OptionalNodes[0].Node;
        components = demands.Graph.ComponentsOf(solution.Edges);
    }

    public static Design Price(Demands demands, Plan plan, Solution solution) =>
        new Pricing(demands, solution).ToDesign(plan);

    private static int[] Ascending(BitArray members)
    {
        var list = new List<int>();
        for (var item = 0; item < members.Length; item++)
        {
            if (members[item])
                list.Add(item);
        }

        return [.. list];
    }

    private Design ToDesign(Plan plan)
    {
        foreach (var (node, penalty) in demands.OptionalNodes)
            Settle(demands.Joined(node), source, new UnservedDemand(node, null, penalty, default));
        foreach (var (first, second, penalty) in demands.OptionalPairs)
            Settle(first, second, new UnservedDemand(first, second, penalty, default));

        var built = new BitArray(demands.Graph.EdgeCount);
        foreach (var edge in solution.Edges)
            built[edge] = true;
        var edges = Ascending(built);
        var buildCost = demands.Graph.CostOf(edges);
        var objective = buildCost + paid.Value;
        var isOptimal = solution.IsOptimal
            ?? (solution.Guarantee == 1 || solution.LowerBound >= objective * (1 - SumTolerance));
        return new Design(plan)
        {
            Status = isOptimal ? DesignStatus.Optimal : DesignStatus.Feasible,
            Edges = edges,
            Nodes = NodesOf(edges),
            Unserved = unserved,
            OptionalServed = demands.OptionalNodes.Count + demands.OptionalPairs.Count - unserved.Count,
            BuildCost = buildCost,
            PenaltyCost = paid.Value,
            PenaltiesAvoided = avoided.Value,

            // A bound further above the objective than rounding explains is a fault, which must show and not be hidden.
            LowerBound = isOptimal && solution.LowerBound <= objective * (1 + 1e-9) ? objective : solution.LowerBound,
            Guarantee = solution.Guarantee,
            WhyUnproven = isOptimal ? null : solution.WhyUnproven,
            StoppedEarly = solution.StoppedEarly,
        };
    }

    private void Settle(int first, int second, UnservedDemand demand)
    {
        if (components.Find(first) == components.Find(second))
        {
            avoided.Add(demand.Penalty);
            return;
        }

        var islands = demands.Graph.Islands;
        var reason = islands[first] == islands[second] ? UnservedReason.TooCostly : UnservedReason.Unreachable;
        unserved.Add(demand with { Reason = reason });
        paid.Add(demand.Penalty);
    }

    private int[] NodesOf(int[] edges)
    {
        var problem = demands.Problem;
        var nodes = new BitArray(problem.Graph.NodeCount);
        foreach (var edge in edges)
            nodes[problem.Graph.EdgeArray[edge].From] = nodes[problem.Graph.EdgeArray[edge].To] = true;
        if (source >= 0)
        {
            nodes[source] = true;
            problem.Roots.ForEach(root => nodes[root] = true);
        }

        return Ascending(nodes);
    }
}
