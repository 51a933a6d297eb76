using NetDesign.Solvers.Proper;
using NetDesign.Solvers.Survivable;

namespace NetDesign.Solvers.Instances;

/// <summary>Finds the required demands that no design can meet.</summary>
internal static class Obstacles
{
    public static List<Obstacle> Of(Demands demands)
    {
        var (problem, obstacles) = (demands.Problem, new List<Obstacle>());
        bool Apart(int first, int second) => demands.Graph.Islands[first] != demands.Graph.Islands[second];

        var cutOff = problem.RequiredNodes.FindAll(node => Apart(demands.Joined(node), demands.Root));
        if (cutOff.Count > 0)
        {
            obstacles.Add(problem.Roots.Count > 0
                ? new Obstacle(ObstacleKind.NoRootInReach, [.. cutOff.Distinct()])
                : new Obstacle(ObstacleKind.SeparateIslands, [.. problem.RequiredNodes.Distinct()]));
        }

        foreach (var group in problem.Groups.Concat(problem.TwiceGroups))
        {
            if (Array.Exists(group, node => Apart(node, group[0])))
                obstacles.Add(new Obstacle(ObstacleKind.SeparateIslands, [.. group.Distinct()]));
        }

        foreach (var (index, scenario) in problem.Scenarios.Index())
        {
            if (scenario.RequiredNodes.FindAll(node => Apart(demands.Joined(node), demands.Root)) is [_, ..] unreached)
                obstacles.Add(new Obstacle(ObstacleKind.NoRootInReach, [.. unreached.Distinct()]) { Scenario = index });
            foreach (var group in scenario.Groups.Where(group => Array.Exists(group, node => Apart(node, group[0]))))
                obstacles.Add(new Obstacle(ObstacleKind.SeparateIslands, [.. group.Distinct()]) { Scenario = index });
        }

        if (problem.TwiceGroups.Count > 0)
            obstacles.AddRange(MissingSecondPaths(problem));
        if (problem.Requirements.Count > 0 && demands.AsProper().NeedyParts(demands.Graph.Islands).Count > 0)
            obstacles.AddRange(NeedyIslands(problem));
        return obstacles;
    }

    private static IEnumerable<Obstacle> MissingSecondPaths(Problem problem)
    {
        // Naming a bridge takes a pass over the graph, and nobody reads a longer list.
        const int MostListed = 20;
        var parts = new TwoEdgeComponents(problem.Graph);
        return problem.TwiceGroups
            .Where(group => Array.TrueForAll(group, node => parts.Islands[node] == parts.Islands[group[0]]))
            .SelectMany(group => group.Where(node => parts.Labels[node] != parts.Labels[group[0]])
                .Take(1)
                .Select(node => new[] { group[0], node }))
            .Take(MostListed)
            .Select(ends => new Obstacle(ObstacleKind.NoSecondPath, ends)
            {
                Bridge = parts.BridgeBetween(ends[0], ends[1]),
            });
    }

    private static IEnumerable<Obstacle> NeedyIslands(Problem problem)
    {
        var islands = problem.Graph.Islands.ToArray();
        var members = Enumerable.Range(0, islands.Length).ToLookup(node => islands[node]);
        return problem.Requirements.SelectMany((requirement, function) =>
            new ProperInstance(problem.Graph, requirement).NeedyParts(islands).Select(
                island => new Obstacle(ObstacleKind.IslandNeedsEdge, [.. members[island]]) { Function = function }));
    }
}
