using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>Words what makes a model infeasible, naming the nodes and their islands at the demand's place.</summary>
internal sealed class Obstacles
{
    private const int IslandsShown = 3;
    private const int MembersShown = 4;

    private readonly Model model;
    private readonly int[] islandOf;
    private readonly ILookup<int, int> members;
    private readonly MapIslands? mapIslands;

    // For each node that a demand cannot reach, and that demand's scenario, where it names the node.
    private readonly Dictionary<(int Node, int? Scenario), TextSpan> strandedAt = [];

    private Obstacles(Model model)
    {
        this.model = model;
        islandOf = model.Graph.Islands.ToArray();
        members = Enumerable.Range(0, model.NodeCount).ToLookup(node => islandOf[node]);
        mapIslands = model.Geography.Map is { } map ? new MapIslands(model, map) : null;

        var demands = model.Demands;
        foreach (var group in demands.Groups.Concat(demands.TwiceGroups))
            NoteStranded(group, group.Take(1));
        NoteStranded(demands.RequiredNodes, demands.Roots.Count > 0 ? demands.Roots : demands.RequiredNodes.Take(1));
        foreach (var (index, scenario) in demands.Scenarios.Index())
        {
            scenario.Groups.ForEach(group => NoteStranded(group, group.Take(1), index));
            NoteStranded(scenario.RequiredNodes, demands.Roots, index);
        }
    }

    public static void Report(
        IReadOnlyList<Obstacle> obstacles, Model model, IReadOnlyList<RequiredFunction> functions,
        DiagnosticBag diagnostics)
    {
        if (obstacles.Count == 0)
            return;
        var wording = new Obstacles(model);
        foreach (var obstacle in obstacles)
        {
            diagnostics.Add(obstacle switch
            {
                { Bridge: { } bridge } => wording.DescribeBridge(obstacle.Nodes, model.Edge(bridge), diagnostics),
                { Function: { } index } => wording.DescribeNeed(obstacle.Nodes, functions[index], diagnostics),
                _ => wording.Describe(obstacle, diagnostics),
            });
        }
    }

    private Diagnostic DescribeBridge(IReadOnlyList<int> ends, ModelEdge bridge, DiagnosticBag diagnostics)
    {
        var mention = model.Demands.TwiceGroups.Where(group => group[0].Node == ends[0])
            .SelectMany(group => group).First(each => each.Node == ends[1]);
        return DemandDiagnostics.NoSecondPath(
            diagnostics.Locate(mention.Span), $"{Name(ends[0])} and {Name(ends[1])}",
            $"{Name(bridge.From)} -- {Name(bridge.To)}");
    }

    private Diagnostic DescribeNeed(IReadOnlyList<int> island, RequiredFunction function, DiagnosticBag diagnostics) =>
        DemandDiagnostics.IslandNeedsEdge(
            diagnostics.Locate(function.Span), function.Name, Wording.List(island.Select(Name), island.Count));

    private void NoteStranded(IEnumerable<Mention> mentions, IEnumerable<Mention> sources, int? scenario = null)
    {
        var reached = sources.Select(source => islandOf[source.Node]).ToHashSet();
        foreach (var (node, span) in mentions.Where(mention => !reached.Contains(islandOf[mention.Node])))
            strandedAt.TryAdd((node, scenario), span);
    }

    private Diagnostic Describe(Obstacle obstacle, DiagnosticBag diagnostics)
    {
        var spans = obstacle.Nodes.Select(node => (node, obstacle.Scenario)).Where(strandedAt.ContainsKey)
            .Select(key => strandedAt[key]);
        var place = diagnostics.Locate(spans.FirstOrDefault());

        // One node of each island leads, so that a list cut short still shows the divide.
        var leaders = obstacle.Nodes.DistinctBy(node => islandOf[node]).ToList();
        var nodes = Wording.List(leaders.Union(obstacle.Nodes).Select(Name), obstacle.Nodes.Count);
        var islands = leaders.Take(IslandsShown).Select(DescribeIsland).ToList();
        if (leaders.Count > IslandsShown)
            islands.Add($"the rest lie on {Wording.Count(leaders.Count - IslandsShown, "more island")}");
        var mayPay = model.Demands is { FirstTwice: null, FirstRequire: null, Scenarios: [] };
        if (obstacle.Scenario is { } scenario)
            nodes = $"in scenario {Wording.Quote(model.Demands.Scenarios[scenario].Name)}, {nodes}";
        return obstacle.Kind == ObstacleKind.SeparateIslands
            ? DemandDiagnostics.SeparateIslands(place, nodes, string.Join("; ", islands), mayPay)
            : DemandDiagnostics.NoRootInReach(place, nodes, string.Join("; ", islands), mayPay);
    }

    private string DescribeIsland(int node)
    {
        if (mapIslands?.Describe(islandOf[node]) is { } lines)
            return $"{Name(node)} is on {(mapIslands.IsMain(islandOf[node]) ? "the map's largest island" : lines)}";
        var island = members[islandOf[node]];
        var others = island.Count() - 1;
        return others == 0
            ? $"{Name(node)} has no edge to another node"
            : $"{Name(node)} shares its island with "
            + Wording.List(island.Where(member => member != node).Select(Name), others, MembersShown);
    }

    private string Name(int node) => Wording.Quote(model.NodeName(node));
}
