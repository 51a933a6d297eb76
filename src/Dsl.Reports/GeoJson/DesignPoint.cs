using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Reports;

/// <summary>A node worth showing on a map: one that a demand names, or one of the model's own in the design.</summary>
/// <param name="Node">Which.</param>
/// <param name="Role">root, served, partly-served, unserved or node.</param>
/// <param name="Penalty">What the unmet demands that name it pay.</param>
/// <param name="Reason">Why the first of them is unmet. Null if there is none.</param>
internal readonly record struct DesignPoint(int Node, string Role, double Penalty, UnservedReason? Reason)
{
    public static IEnumerable<DesignPoint> AllOf(Solution solution)
    {
        var (model, unserved) = (solution.Model, solution.Design.Unserved);
        var roots = model.Demands.Roots.Select(root => root.Node).ToHashSet();
        var (served, inDesign) = (Served(solution), solution.Nodes.ToHashSet());
        var unmet = unserved.Select(demand => (demand.Node, Demand: demand))
            .Concat(unserved.Where(demand => demand.Partner is not null)
                .Select(demand => (Node: demand.Partner!.Value, Demand: demand)))
            .ToLookup(end => end.Node, end => end.Demand);
        for (var node = 0; node < model.NodeCount; node++)
        {
            var pays = unmet.Contains(node);
            var role = roots.Contains(node) ? "root"
                : served.Contains(node) ? pays ? "partly-served" : "served"
                : pays ? "unserved"
                : inDesign.Contains(node) && !model.Geography.IsJunction(node) ? "node"
                : null;
            if (role is not null)
            {
                yield return new DesignPoint(
                    node, role, unmet[node].Sum(demand => demand.Penalty), pays ? unmet[node].First().Reason : null);
            }
        }
    }

    /// <summary>The nodes of the demands that are met.</summary>
    private static HashSet<int> Served(Solution solution)
    {
        var demands = solution.Model.Demands;
        var unmet = solution.Design.Unserved.Select(demand => (demand.Node, demand.Partner)).ToHashSet();
        return
        [
            .. demands.Groups.Concat(demands.TwiceGroups).SelectMany(group => group).Concat(demands.RequiredNodes)
                .Select(mention => mention.Node),
            .. demands.OptionalNodes.Select(demand => demand.Node).Where(node => !unmet.Contains((node, null))),
            .. demands.OptionalPairs
                .Where(pair => !unmet.Contains((pair.First, pair.Second)) && !unmet.Contains((pair.Second, pair.First)))
                .SelectMany(pair => new[] { pair.First, pair.Second }),
        ];
    }
}
