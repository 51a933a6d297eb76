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

        foreach (var group in problem.Groups)
        {
            if (Array.Exists(group, node => Apart(node, group[0])))
                obstacles.Add(new Obstacle(ObstacleKind.SeparateIslands, [.. group.Distinct()]));
        }

        return obstacles;
    }
}
