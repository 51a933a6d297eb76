using NetDesign.Dsl.Compiler;

namespace NetDesign.Dsl.Verifier;

/// <summary>Checks a result's edges, nodes, unserved demands and sums against the model.</summary>
internal sealed class DesignCheck(Instance instance, Field result)
{
    private readonly Model model = instance.Model;

    /// <summary>
    /// How far a printed sum may be from the exact one, as a fraction. Each penalty or scenario may round once.
    /// </summary>
    public double Tolerance => 1e-13 + 2e-16 * (PenaltyCount + model.Demands.Scenarios.Count);

    private int PenaltyCount =>
        model.Demands.OptionalNodes.Count + model.Demands.OptionalPairs.Count + model.Demands.Missing.Count;

    /// <returns>The exact objective.</returns>
    public Exact Run()
    {
        var ids = EdgeIds(result["edges"]);
        var built = Array.ConvertAll(ids, id => instance.Edges[id]);
        if (model.Demands.Scenarios.Count > 0)
            return RunWithScenarios(ids);
        if (instance.UnmetBy(built) is { } unmet)
            throw new RefusalException($"a demand is not met: {unmet}");

        var nodes = ListedNodes();
        var components = Components.Along(instance.NodeCount, built);

        // With no root, a tree may be a single node, which only the list of nodes names.
        var source = instance.Source ?? (instance.IsOneTree && nodes.Length > 0 ? nodes[0] : null);
        CheckNodes(nodes, ids, source);
        if (instance.IsOneTree && Array.Exists(nodes, node => !components.AreJoined(node, nodes[0])))
            throw new RefusalException("the design is in several pieces, but with no root it must be one tree");

        var buildCost = built.Aggregate(default(Exact), (sum, edge) => sum + edge.Amount);
        var penaltyCost = CheckUnserved(Owed(components, source));
        CheckSum(result["buildCost"].Amount(), buildCost, "buildCost");
        CheckSum(result["penaltyCost"].Amount(), penaltyCost, "penaltyCost");
        CheckSum(result["objective"].Amount(), buildCost + penaltyCost, "objective");
        return buildCost + penaltyCost;
    }

    // What is built now need not meet any demand, or even touch the node that a tree with no root is served from.
    private Exact RunWithScenarios(int[] now)
    {
        CheckNodes(ListedNodes(), now, source: null);
        var buildCost = now.Aggregate(default(Exact), (sum, id) => sum + instance.Edges[id].Amount);
        var laterCost = ScenarioCheck.Run(instance, this, result["scenarios"], now);
        CheckSum(result["buildCost"].Amount(), buildCost, "buildCost");
        CheckSum(result["penaltyCost"].Amount(), CheckUnserved([]), "penaltyCost");
        CheckSum(result["expectedLaterCost"].Amount(), laterCost, "expectedLaterCost");
        CheckSum(result["objective"].Amount(), buildCost + laterCost, "objective");
        return buildCost + laterCost;
    }

    private int[] ListedNodes() => result["nodes"].List(name => model.FindNode(name.Text())
        ?? throw new RefusalException($"the model has no node {Instance.Quoted(name.Text())}"));

    public int[] EdgeIds(Field list)
    {
        var isListed = new bool[model.EdgeCount];
        return list.List(listed =>
        {
            var id = listed["id"].Number();
            if (!double.IsInteger(id) || id < 0 || id >= model.EdgeCount)
                throw new RefusalException($"the model has no edge {(Exact)id}");
            var edge = model.Edge((int)id);
            if (isListed[edge.Id])
                throw new RefusalException($"edge {edge.Id} is listed twice");
            isListed[edge.Id] = true;

            var ends = new Link(model.FindNode(listed["from"].Text()) ?? -1, model.FindNode(listed["to"].Text()) ?? -1);
            if (ends.Ends != new Link(edge.From, edge.To).Ends)
            {
                throw new RefusalException(
                    $"edge {edge.Id} joins {instance.Quoted(edge.From)} and {instance.Quoted(edge.To)} in the model");
            }

            if (listed["cost"].Amount() != edge.Cost)
                throw new RefusalException($"edge {edge.Id} costs {(Exact)edge.Cost} in the model");
            return listed["existing"].IsTrue == edge.IsExisting
                ? edge.Id
                : throw new RefusalException($"edge {edge.Id} is {(edge.IsExisting ? "" : "not ")}an existing one");
        });
    }

    private void CheckNodes(int[] listed, int[] edges, int? source)
    {
        HashSet<int> expected =
            [.. instance.Roots, .. edges.Select(model.Edge).SelectMany(edge => new[] { edge.From, edge.To })];
        if (source is { } anchor)
            expected.Add(anchor);
        foreach (var node in listed.Where(node => !expected.Remove(node)))
            throw new RefusalException($"node {instance.Quoted(node)} is listed twice, or is not in the design");
        if (expected.Count > 0)
            throw new RefusalException($"node {instance.Quoted(expected.Min())} is in the design, but is not listed");
    }

    /// <summary>The optional demands that the design does not meet, with their repeats added up.</summary>
    private Dictionary<Names, (Exact Penalty, bool IsReachable)> Owed(Components components, int? source)
    {
        var owed = new Dictionary<Names, (Exact Penalty, bool IsReachable)>();
        var islands = Components.Along(instance.NodeCount, instance.Edges);
        void Owe(Names names, double penalty, bool isReachable) =>
            owed[names] = (owed.GetValueOrDefault(names).Penalty + penalty, isReachable);

        foreach (var (node, penalty) in model.Demands.OptionalNodes)
        {
            var joined = instance.Joined(node);
            var isReachable = source is null || islands.AreJoined(joined, source.Value);
            if (source is null || !components.AreJoined(joined, source.Value))
                Owe(Names.Of([model.NodeName(node)]), penalty, isReachable);
        }

        foreach (var (first, second, penalty) in model.Demands.OptionalPairs)
        {
            var isReachable = islands.AreJoined(first, second);
            if (!components.AreJoined(first, second))
                Owe(Names.Of([model.NodeName(first), model.NodeName(second)]), penalty, isReachable);
        }

        foreach (var demand in model.Demands.Missing)
            Owe(Names.Of(demand.Nodes), demand.Penalty, isReachable: false);
        return owed;
    }

    private Exact CheckUnserved(Dictionary<Names, (Exact Penalty, bool IsReachable)> owed)
    {
        var total = default(Exact);
        foreach (var listed in result["unserved"].List(item => item))
        {
            var names = Names.Of(listed["nodes"].List(name => name.Text()));
            if (!owed.Remove(names, out var due))
                throw new RefusalException($"{names} is listed as unserved twice, or is not a demand that pays");
            if (Differs(listed["penalty"].Amount(), due.Penalty))
                throw new RefusalException($"the penalty of {names} is {due.Penalty} in the model");
            var reason = due.IsReachable ? "too-costly" : "unreachable";
            if (listed["reason"].Text() != reason)
                throw new RefusalException($"the reason for {names} should be {reason}");
            total += due.Penalty;
        }

        return owed.Count == 0
            ? total
            : throw new RefusalException($"{owed.Keys.First()} is neither served nor listed as unserved");
    }

    private bool Differs(double printed, Exact exact) =>
        printed - exact > exact * Tolerance || exact - printed > exact * Tolerance;

    public void CheckSum(double printed, Exact exact, string name)
    {
        if (Differs(printed, exact))
            throw new RefusalException($"{name} is given as {(Exact)printed}, but is {exact}");
    }

    /// <summary>A node, or a pair in either order.</summary>
    private readonly record struct Names(string First, string? Second)
    {
        public static Names Of(IReadOnlyList<string> names) => names switch
        {
            [var only] => new(only, null),
            [var first, var second] => string.CompareOrdinal(first, second) <= 0
                ? new(first, second)
                : new(second, first),
            _ => throw new RefusalException("an unserved demand must name one node or two"),
        };

        public override string ToString() =>
            Second is null ? Instance.Quoted(First) : $"the pair {Instance.Quoted(First)}, {Instance.Quoted(Second)}";
    }
}
