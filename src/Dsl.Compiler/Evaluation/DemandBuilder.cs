using NetDesign.Dsl.Data;
using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Gathers the demands that statements declare, once the graph is whole.</summary>
internal sealed class DemandBuilder(
    NodeTable nodes, ValueReader reader, UnknownNodes unknown, DiagnosticBag diagnostics) : IStatementSink
{
    private readonly HashSet<int> roots = [];
    private readonly Dictionary<(string, string?), int> missingByNames = [];

    public Demands Demands { get; } = new();

    private ScenarioBuilder Scenarios => field ??= new ScenarioBuilder(Demands, reader, diagnostics);

    public bool Add(BoundStatement statement)
    {
        if (statement is BoundServe serve)
            AddServe(serve);
        else if (statement is BoundConnect connect)
            AddConnect(connect);
        else if (statement is BoundRequire require)
            Demands.Requirements.TryAdd(require.Function, require.Span);
        else if (statement is BoundRoot root)
            Array.ForEach(Find(root.Nodes, root, mayPay: false), AddRoot);
        else if (statement is BoundScenario scenario)
            return Scenarios.Begin(scenario);
        else if (statement is BoundScenarioEnd)
            Scenarios.End();
        else if (statement is BoundInflation inflation)
            Scenarios.SetInflation(inflation);
        else
            AddInstance(((BoundImport)statement).Instance, statement.Span);
        return true;
    }

    private void AddRoot(Mention root)
    {
        if (root.Node >= 0 && roots.Add(root.Node))
            Demands.Roots.Add(root);
    }

    private void AddServe(BoundServe serve)
    {
        Demands.FirstServe ??= serve.Span;
        if (serve.Penalty is not null)
            Demands.FirstOptionalNode ??= serve.Span;
        var isCounted = false;
        var mention = Find(serve.Node, serve, serve.Penalty is not null, ref isCounted);
        if (serve.Penalty is null)
            (Scenarios.Open?.RequiredNodes ?? Demands.RequiredNodes).Add(mention);
        else if (!TryPenalty(serve, serve.Penalty, mention.Node, null, out var penalty))
            return;
        else if (mention.Node >= 0)
            Demands.OptionalNodes.Add((mention.Node, penalty));
        else if (isCounted)
            AddMissing([serve.Node], penalty);
    }

    private void AddConnect(BoundConnect connect)
    {
        Demands.FirstConnect ??= connect.Span;
        if (connect.IsTwice)
            Demands.FirstTwice ??= connect.Span;
        if (connect.Penalty is not null)
            Demands.FirstOptionalPair ??= connect.Span;
        var group = Find(connect.Nodes, connect, connect.Penalty is not null);
        var first = group[0].Node;
        if (first >= 0 && Array.TrueForAll(group, mention => mention.Node == first))
        {
            reader.Repeats
                .Count("one node", connect.Span, () => tally =>
                    DemandDiagnostics.ConnectsNodeToItself(reader.At(connect.Span), tally))
                .Note(first, nodes);
        }

        if (connect.Penalty is null)
            (connect.IsTwice ? Demands.TwiceGroups : Scenarios.Open?.Groups ?? Demands.Groups).Add(group);
        else if (!TryPenalty(connect, connect.Penalty, first, group[1].Node, out var penalty))
            return;
        else if (first >= 0 && group[1].Node >= 0)
            Demands.OptionalPairs.Add((first, group[1].Node, penalty));
        else
            AddMissing(connect.Nodes, penalty);
    }

    private bool TryPenalty(BoundStatement demand, BoundExpression amount, int node, int? partner, out double penalty)
    {
        if (!reader.TryAmount(amount, "penalty", out penalty))
            return false;
        Demands.PenaltySources.Add(new PenaltySource(demand.Span.Start, node, partner, penalty));
        return true;
    }

    private void AddMissing(BoundNode[] written, double penalty)
    {
        // A name that cannot be worked out has been reported once already.
        var names = Array.ConvertAll(written, node => node.Name.Text(reader.Frame).ToString());
        reader.Frame.Fault = null;
        (string, string?) key = names is [var one, var other]
            ? string.CompareOrdinal(one, other) < 0 ? (one, other) : (other, one)
            : (names[0], null);
        var missing = Demands.Missing;
        if (missingByNames.TryAdd(key, missing.Count))
            missing.Add(new MissingDemand(names, 0));
        var index = missingByNames[key];
        missing[index] = missing[index] with { Penalty = missing[index].Penalty + penalty };
    }

    private void AddInstance(SteinerInstance instance, TextSpan span)
    {
        // Plain terminals are a group to connect, which mixes with more of a model's own demands than serving does.
        if (instance is { Root: null, Prizes.Count: 0, Terminals.Count: > 0 })
            Demands.Groups.Add([.. instance.Terminals.Select(Named)]);
        else
            Demands.RequiredNodes.AddRange(instance.Terminals.Select(Named));
        Demands.Groups.AddRange(instance.Pairs.Select(pair => new[] { Named(pair.First), Named(pair.Second) }));
        if (instance.Root is { } root)
            AddRoot(Named(root));
        foreach (var (number, prize) in instance.Prizes)
            Demands.OptionalNodes.Add((nodes.Find(number), prize));

        if (Demands.Groups.Count > 0)
            Demands.FirstConnect ??= span;
        if (Demands.RequiredNodes.Count + Demands.OptionalNodes.Count > 0)
            Demands.FirstServe ??= span;
        if (instance.Prizes.Count > 0)
            Demands.FirstOptionalNode ??= span;

        Mention Named(int number) => new(nodes.Find(number), span);
    }

    private Mention[] Find(BoundNode[] written, BoundStatement statement, bool mayPay)
    {
        var isCounted = false;
        var found = new Mention[written.Length];
        for (var index = 0; index < written.Length; index++)
            found[index] = Find(written[index], statement, mayPay, ref isCounted);
        return found;
    }

    // The node is -1 if it is not in the graph. Unless the demand always pays, that is an error and ends in no model.
    private Mention Find(BoundNode written, BoundStatement statement, bool mayPay, ref bool isCounted)
    {
        if (!reader.TryName(written, out var name))
            return new Mention(-1, written.Span);
        var node = nodes.Find(name);
        if (node < 0)
            unknown.Report(written, name, statement, mayPay, ref isCounted);
        return new Mention(node, written.Span);
    }
}
