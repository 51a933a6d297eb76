using NetDesign.Dsl.Compiler;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.Reports;

/// <summary>What <c>explain</c> finds, in words.</summary>
internal sealed class ExplanationSummary(Solution solution, string node)
{
    public const string Caveat =
        "These figures hold the rest of the design fixed. Solving again after a change may do better.";

    private const int MostFindings = 6;
    private const int MostEdges = 12;
    private const int EndOfLongPath = 4;

    private readonly List<SummaryLine> lines = [];

    public static List<SummaryLine> Of(Solution solution, string name, IEnumerable<Finding> findings)
    {
        var summary = new ExplanationSummary(solution, Written.Node(name));
        var first = findings.Take(MostFindings + 1).ToList();
        foreach (var finding in first.Take(MostFindings))
            summary.Add(finding);
        if (first.Count > MostFindings)
            summary.lines.Add(new("There is more to say of this node; --json has it all."));
        if (solution.StoppedEarly)
            summary.lines.Add(new("The search was stopped early; this is about the best design found by then."));
        return [.. summary.lines, new(Caveat, Emphasis.Aside)];
    }

    private void Add(Finding finding)
    {
        var scenario = finding.Scenario is { } name ? $"In scenario {Written.Node(name)}: " : "";
        lines.Add(new(scenario + Verdict(finding), Emphasis.Heading));
        if (finding.Standing == Standing.Served)
            AddServed(finding, finding.Demand!);
        else if (finding.Standing is Standing.Root or Standing.Junction)
            Say(finding.SharedWith is [] ? "No demand relies on it." : $"It is there for {List(finding.SharedWith)}.");
        else if (finding.Joining is { } joining)
            AddJoining(joining, finding.Demand?.Penalty);
        else if (finding.Demand?.Penalty is { } penalty)
            Say($"It pays {Amount(penalty)}, and no penalty would change that. It needs a new candidate edge.");
        else
            Say(solution.Nodes.Count == 0 ? "Nothing is built that it could join." : "No route leads to the design.");
        lines.Add(SummaryLine.Blank);
    }

    private string Verdict(Finding finding)
    {
        var subject = finding.Demand is { Kind: not DemandKind.Serve, Nodes.Count: 2 } pair
            ? $"The pair {Written.Nodes(pair.Nodes)}"
            : node;
        var group = finding.Demand is { Nodes.Count: > 2 } members ? $" in the group {Members(members)}" : "";
        return (finding.Standing, finding.Demand?.Kind) switch
        {
            (Standing.Served, DemandKind.Serve) => $"{node} is served.",
            (Standing.Served, DemandKind.Connect) => $"{subject} is connected{group}.",
            (Standing.Served, DemandKind.Twice) => $"{subject} is connected twice{group}.",
            (Standing.Served, _) => $"{node} is connected, because a required function is true on it alone.",
            (Standing.TooCostly, _) => $"{subject} is left out as too costly.",
            (Standing.Unreachable, _) => $"{subject} is left out as unreachable: no route leads there.",
            (Standing.Missing, _) => $"{subject} is left out as unreachable: not in the graph.",
            (Standing.Root, _) => $"{node} is a root.",
            (Standing.Junction, _) => $"{node} has no demand of its own, and the design passes through it.",
            _ => $"{node} has no demand, and the design does not use it.",
        };
    }

    private void AddJoining(Joining joining, double? penalty)
    {
        Say($"The cheapest way to join it takes {Count(joining.Edges.Count, "edge")} for {Amount(joining.Cost)}:");
        var table = new FigureTable();
        foreach (var edge in joining.Edges.Take(MostEdges))
            table.Add(Written.Edge(solution.Model, edge), Amount(edge.Cost), edge.IsExisting ? "existing" : "");
        lines.AddRange(table.Lines("    "));
        if (joining.Edges.Count > MostEdges)
            lines.Add(new($"    … and {Count(joining.Edges.Count - MostEdges)} more", Emphasis.Aside));
        if (joining.AlsoServed.Count > 0)
            Say($"That would also serve {List(joining.AlsoServed)}, and avoid {Amount(joining.OthersAvoid)} there.");

        var breakEven = Amount(joining.BreakEven);
        var gain = penalty + joining.OthersAvoid - joining.Cost;
        Say(penalty switch
        {
            null => $"As a demand, it would be worth joining at a penalty above {breakEven}.",
            { } due when gain > joining.Cost * 1e-12 =>
                $"It pays {Amount(due)}, so joining it would improve this design by {Amount(gain.Value)}.",
            { } due => $"It pays {Amount(due)}. Joining it pays off at a penalty above {breakEven}.",
        });
    }

    private void AddServed(Finding finding, NamedDemand demand)
    {
        foreach (var (index, path) in finding.Paths.Index())
            Say($"{(index == 0 ? "Its path" : "Its second path")}: {Along(path)}");
        if (demand.Kind == DemandKind.Require)
        {
            if (finding.SharedWith.Count > 0)
                Say($"Its component meets the function together with {List(finding.SharedWith)}.");
            Say("It cannot be dropped alone, since the function would then be another.");
            return;
        }

        Say(finding switch
        {
            { Paths: [] } => "It needs no edge.",
            { SharedWith: [] } => "No other demand shares it.",
            _ => $"Shared with {List(finding.SharedWith)}.",
        });
        var saving = finding.Saving!.Value;
        var saved = saving == 0 ? "nothing" : Amount(saving) + (finding.Scenario is null ? "" : " of expected cost");
        var what = demand.Nodes.Count > 2 ? "it from the group" : "this demand";
        Say($"Dropping {what}{(finding.IsInEveryScenario ? " in every scenario" : "")} would save {saved}.");
        Say(demand.Penalty switch
        {
            null => "It is required, so it has no penalty to weigh against that.",
            { } due when saving == 0 => $"It avoids paying {Amount(due)}, and is worth serving at any penalty.",
            { } due when saving > due * (1 + 1e-12) =>
                $"Its penalty is only {Amount(due)}, so that would improve this design by {Amount(saving - due)}.",
            { } due => $"It avoids paying {Amount(due)}. Dropping it pays off at a penalty below {Amount(saving)}.",
        });
    }

    private string Along(Route path)
    {
        var names = Written.Stops(solution.Model, path.Nodes, [.. path.Edges.Select(edge => edge.Id)]);
        var shown = names.Count > 2 * EndOfLongPath + 1
            ? [.. names[..EndOfLongPath], "…", .. names[^EndOfLongPath..]]
            : names;
        var cost = Amount(path.Edges.Sum(edge => edge.Cost));
        return $"{string.Join(" -- ", shown)} ({Count(path.Edges.Count, "edge")}, {cost})";
    }

    private static string List(IReadOnlyList<NamedDemand> demands) => Wording.List(
        demands.Select(demand => demand.Nodes is [var only] ? Written.Node(only) : Members(demand)), demands.Count);

    private static string Members(NamedDemand demand) =>
        $"({Written.Nodes(demand.Nodes.Take(Wording.FirstFew))}"
        + (demand.Nodes.Count > Wording.FirstFew ? ", …)" : ")");

    private void Say(string text) => lines.Add(new("  " + text));
}
