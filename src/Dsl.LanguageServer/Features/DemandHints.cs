using NetDesign.Solvers;
using static NetDesign.Dsl.Reports.Figures;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>Says beside each demand whether the design serves it or pays. In a loop, it counts the rounds.</summary>
internal static class DemandHints
{
    private readonly record struct Tally(int Served, int Paying, double Paid);

    public static List<InlayHint> In(Snapshot text, Solution? solution, Range range)
    {
        if (solution is null)
            return [];
        var shown = text.SpanOf(range);
        var demands = solution.Model.Demands;
        var tallies = TallyOptional(demands, solution.Design);
        var required = demands.Groups.Concat(demands.TwiceGroups)
            .Concat(demands.Scenarios.SelectMany(scenario => scenario.Groups)).Select(group => group[0])
            .Concat(demands.RequiredNodes).Concat(demands.Scenarios.SelectMany(scenario => scenario.RequiredNodes))
            .CountBy(mention => mention.Span.Start).ToDictionary();

        List<InlayHint> hints = [];
        foreach (var statement in text.Tree.Statements.WithNested().Where(each => each.Span.Touches(shown)))
        {
            var tally = statement switch
            {
                ServeSyntax { Penalty: null } serve => Required(serve.Node),
                ConnectSyntax { Penalty: null } connect => Required(connect.Nodes[0]),
                RequireSyntax when demands.Requirements.ContainsValue(statement.Span) => new Tally(1, 0, 0),
                ServeSyntax or ConnectSyntax => tallies.GetValueOrDefault(statement.Span.Start),
                _ => default,
            };
            if (tally == default)
                continue;
            hints.Add(new InlayHint
            {
                Position = text.PositionOf(statement.Span.End),
                Label = new StringOrInlayHintLabelParts(Describe(tally)),
                Kind = InlayHintKind.Type,
                PaddingLeft = true,
            });
        }

        return hints;

        Tally Required(NodeSyntax first) => new(required.GetValueOrDefault(first.Span.Start), 0, 0);
    }

    private static Dictionary<int, Tally> TallyOptional(Demands demands, Design design)
    {
        var unserved = design.Unserved.Select(demand => Key(demand.Node, demand.Partner)).ToHashSet();
        Dictionary<int, Tally> tallies = [];
        foreach (var (statement, node, partner, penalty) in demands.PenaltySources)
        {
            var tally = tallies.GetValueOrDefault(statement);
            tallies[statement] = node < 0 || partner < 0 || unserved.Contains(Key(node, partner))
                ? tally with { Paying = tally.Paying + 1, Paid = tally.Paid + penalty }
                : tally with { Served = tally.Served + 1 };
        }

        return tallies;

        static (int, int) Key(int node, int? partner) =>
            partner is { } other ? (Math.Min(node, other), Math.Max(node, other)) : (node, -1);
    }

    private static string Describe(Tally tally)
    {
        var paying = $"{Count(tally.Paying)} {(tally.Paying == 1 ? "pays" : "pay")} {Amount(tally.Paid)}";
        return (tally.Served, tally.Paying) switch
        {
            (1, 0) => "served",
            (0, 1) => $"pays {Amount(tally.Paid)}",
            (_, 0) => $"{Count(tally.Served)} served",
            (0, _) => paying,
            _ => $"{Count(tally.Served)} served, {paying}",
        };
    }
}
