using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Reports;

/// <summary>One demand, with its repeats added up, and what became of it.</summary>
/// <param name="Kind">The model's word for it: serve, connect, twice or require.</param>
/// <param name="Nodes">Empty if one is not in the graph. For a function, those that need an edge.</param>
/// <param name="Names">Of its nodes, or of its function.</param>
/// <param name="Penalty">Null if it is required.</param>
/// <param name="IsMet">Null if there is no design.</param>
/// <param name="Reason">Why it is not met.</param>
internal sealed record ListedDemand(
    string Kind, int[] Nodes, IReadOnlyList<string> Names, double? Penalty, bool? IsMet, UnservedReason? Reason)
{
    /// <summary>Null if it holds in every scenario.</summary>
    public string? Scenario { get; init; }

    /// <summary>For a person.</summary>
    public string Outcome => Scenario is null ? Fate : $"{Fate} in scenario {Scenario}";

    private string Fate => this switch
    {
        { IsMet: null } => "No design",
        { IsMet: true, Kind: "serve" } => "Served",
        { IsMet: true, Kind: "twice" } => "Connected twice",
        { IsMet: true, Kind: "require" } => "Met",
        { IsMet: true } => "Connected",
        { Nodes: [] } => "Left out: not in the graph",
        { Reason: UnservedReason.Unreachable } => "Left out: no route",
        _ => "Left out: too costly",
    };
}

/// <summary>Puts a model's demands in one list: the required ones, then the optional, each as first declared.</summary>
internal static class DemandList
{
    public static List<ListedDemand> Of(Model model, IReadOnlyList<RequiredFunction> functions, Solution? solution)
    {
        var demands = model.Demands;
        var reasons = (solution?.Design.Unserved ?? []).ToDictionary(
            demand => Key(demand.Node, demand.Partner), demand => (UnservedReason?)demand.Reason);
        return
        [
            .. Required(demands.RequiredNodes, demands.Groups),
            .. demands.Scenarios.SelectMany(scenario => Required(scenario.RequiredNodes, scenario.Groups)
                .Select(demand => demand with { Scenario = scenario.Name })),
            .. demands.TwiceGroups.Select(group => Listed("twice", NodesOf(group))),
            .. functions.Select(rule => Listed("require", Needy(rule.Function)) with { Names = [rule.Name] }),
            .. demands.OptionalNodes.GroupBy(demand => demand.Node).Select(repeats => Listed(
                "serve", [repeats.Key], repeats.Sum(demand => demand.Penalty),
                reasons.GetValueOrDefault(Key(repeats.Key, null)))),
            .. demands.OptionalPairs.GroupBy(pair => Key(pair.First, pair.Second)).Select(repeats => Listed(
                "connect", [repeats.First().First, repeats.First().Second], repeats.Sum(pair => pair.Penalty),
                reasons.GetValueOrDefault(repeats.Key))),
            .. demands.Missing.Select(demand => new ListedDemand(
                demand.Nodes.Count == 1 ? "serve" : "connect", [], demand.Nodes, demand.Penalty,
                solution is null ? null : false, solution is null ? null : UnservedReason.Unreachable)),
        ];

        IEnumerable<ListedDemand> Required(List<Mention> served, List<Mention[]> groups) =>
        [
            .. NodesOf(served).Select(node => Listed("serve", [node])),
            .. groups.Select(group => Listed("connect", NodesOf(group))),
        ];

        ListedDemand Listed(string kind, int[] nodes, double? penalty = null, UnservedReason? reason = null) => new(
            kind, nodes, Array.ConvertAll(nodes, model.NodeName), penalty, solution is null ? null : reason is null,
            reason);
    }

    private static int[] Needy(SetFunction function) =>
        [.. function.Members.Where(alike => function.IsTrueOn([alike[0]])).SelectMany(alike => alike).Order()];

    private static int[] NodesOf(IEnumerable<Mention> group) => [.. group.Select(mention => mention.Node).Distinct()];

    private static (int, int) Key(int node, int? partner) =>
        partner is { } other ? (Math.Min(node, other), Math.Max(node, other)) : (node, -1);
}
