namespace NetDesign.Dsl.Compiler;

/// <summary>Says why a node is served or left out, and what would change that in the design as it is.</summary>
internal sealed class Explainer
{
    private readonly Solution solution;
    private readonly Model model;
    private readonly IReadOnlyList<RequiredFunction> functions;
    private readonly string name;

    // Empty where nothing is served, since roots then have no effect.
    private readonly int[] roots;

    // The roots or, with none, a node of the one tree.
    private readonly int[] sources;

    private readonly HashSet<int> built;
    private readonly List<Demand> unmet;
    private readonly List<Stage> stages;

    /// <param name="solution">Not an infeasible one.</param>
    /// <param name="functions">Those that the model requires.</param>
    /// <param name="name">A node of the graph, or one that only demands name.</param>
    public Explainer(Solution solution, IReadOnlyList<RequiredFunction> functions, string name)
    {
        (this.solution, model, this.functions, this.name) = (solution, solution.Model, functions, name);
        var demands = model.Demands;
        roots = demands.FirstServe is null ? [] : [.. demands.Roots.Select(root => root.Node)];
        sources = roots.Length > 0 || demands.FirstServe is null
            ? roots
            : [.. demands.RequiredNodes.Select(served => served.Node).Concat(solution.Nodes).Take(1)];
        built = [.. solution.Design.Edges];

        var coverage = new Coverage(model, solution.Design.Edges, sources);
        var isMet = Demand.AllOf(demands).ToLookup(demand => demand.Penalty is null || coverage.Meets(demand));
        unmet = [.. isMet[false]];
        stages = solution.Scenarios.Count == 0
            ? [new Stage(model, functions, new Subgraph(model, solution.Design.Edges), [.. isMet[true]])]
            : [.. solution.Scenarios.Zip(demands.Scenarios, (plan, own) => new Stage(
                model, functions, new Subgraph(model, solution.Edges.Concat(plan.Edges).Select(edge => edge.Id)),
                [.. isMet[true], .. Demand.Required(own.RequiredNodes, own.Groups)], plan))];
    }

    private Subgraph WholeGraph => field ??= new Subgraph(model, Enumerable.Range(0, model.EdgeCount));

    /// <summary>At least one, those left out first. Each is worked out only when it is asked for.</summary>
    public IEnumerable<Finding> Findings()
    {
        var missing = model.Demands.Missing.Where(demand => demand.Nodes.Contains(name)).Select(demand => new Finding(
            Standing.Missing,
            new(demand.Nodes.Count == 1 ? DemandKind.Serve : DemandKind.Connect, demand.Nodes, demand.Penalty)));
        return model.FindNode(name) is { } node ? missing.Concat(FindingsOn(node, missing.Any())) : missing;
    }

    private IEnumerable<Finding> FindingsOn(int node, bool hasAny)
    {
        foreach (var demand in unmet.Where(demand => demand.Nodes.Contains(node)))
        {
            var joining = Join(node, demand.Kind == DemandKind.Serve ? sources : demand.Nodes.Except([node]), demand);
            yield return new Finding(joining is null ? Standing.Unreachable : Standing.TooCostly, demand.Named(model))
            {
                Joining = joining,
            };
            hasAny = true;
        }

        var isLeftOut = hasAny;
        foreach (var finding in stages.SelectMany(stage => FindingsIn(stage, node, isLeftOut)))
        {
            yield return finding;
            hasAny = true;
        }

        if (!hasAny)
            yield return new(Standing.Unused) { Joining = Join(node, roots is [] ? solution.Nodes : roots, null) };
    }

    private IEnumerable<Finding> FindingsIn(Stage stage, int node, bool isLeftOut)
    {
        if (roots.Contains(node))
            yield return WithoutDemand(Standing.Root, stage, node);
        if (NeedsEdge(node))
            yield return UnderFunction(stage, node);
        var own = stage.Met.Where(demand => demand.Nodes.Contains(node)).ToList();
        foreach (var demand in own)
            yield return Served(stage, demand, node);
        if (!isLeftOut && own is [] && !roots.Contains(node) && !NeedsEdge(node) && stage.Network.EdgesAt(node).Any())
            yield return WithoutDemand(Standing.Junction, stage, node);
    }

    private Joining? Join(int node, IEnumerable<int> goals, Demand? demand)
    {
        if (WholeGraph.Cheapest(node, goals.ToHashSet(), free: built) is not { } route)
            return null;
        var added = route.Edges.Where(edge => !built.Contains(edge.Id)).ToList();
        var after = new Coverage(model, [.. solution.Design.Edges, .. added.Select(edge => edge.Id)], sources);
        return new Joining(added, Named(unmet.Where(other => other != demand && after.Meets(other))));
    }

    private Finding Served(Stage stage, Demand demand, int node)
    {
        var others = stage.Others(demand, node).ToList();
        HashSet<int> goals = demand.Kind != DemandKind.Serve ? [.. demand.Nodes.Except([node])]
            : roots is [] ? [.. others.Select(other => other.Nodes[0])]
            : [.. roots];
        Route[] paths = goals.Count == 0 || goals.Contains(node) ? []
            : demand.Kind == DemandKind.Twice ? stage.Network.TwoPaths(node, goals)
            : [stage.Network.Cheapest(node, goals)!];

        // A tree with no root has no fixed source, so the far end of the path stands in for one.
        var used = paths.SelectMany(path => path.Edges).Select(edge => edge.Id);
        return new Finding(Standing.Served, demand.Named(model), stage.Scenario?.Name)
        {
            Paths = paths,
            SharedWith = paths is [] ? [] : RelyingOn(used, stage, others, roots is [] ? [paths[0].Nodes[^1]] : roots),
            Saving = Saving(demand, node),
            IsInEveryScenario = stages.Count > 1 && stages.TrueForAll(each => each.Met.Contains(demand)),
        };
    }

    // Leaving one node out would make the function another one, perhaps not proper, so there is no saving to give.
    private Finding UnderFunction(Stage stage, int node)
    {
        var partners = NeedyBeside(stage, node);
        var path = stage.Network.Cheapest(node, partners.Select(partner => partner.Nodes[0]).ToHashSet());
        return new Finding(Standing.Served, new NamedDemand(DemandKind.Require, [name], null))
        {
            Paths = path is null ? [] : [path],
            SharedWith = Named(partners),
        };
    }

    private Finding WithoutDemand(Standing standing, Stage stage, int node) => new(standing, null, stage.Scenario?.Name)
    {
        SharedWith =
        [
            .. RelyingOn(stage.Network.EdgesAt(node), stage, stage.Met, sources),
            .. Named(NeedyBeside(stage, node)),
        ],
    };

    private List<NamedDemand> RelyingOn(IEnumerable<int> edges, Stage stage, IEnumerable<Demand> demands, int[] from)
    {
        var without = new Coverage(model, [.. stage.Network.Edges.Except(edges)], from);
        return Named(demands.Where(demand => !without.Meets(demand)));
    }

    /// <summary>An edge built now goes only if no scenario keeps it. One built later is saved in its own.</summary>
    private double Saving(Demand demand, int node)
    {
        var (keptAnywhere, later) = (new HashSet<int>(), 0.0);
        foreach (var stage in stages)
        {
            var kept = stage.KeptWithout(demand, node).ToHashSet();
            keptAnywhere.UnionWith(kept);
            if (stage.Scenario is { } scenario)
                later += scenario.Probability * model.Demands.Inflation * CostOutside(scenario.Edges, kept);
        }

        return CostOutside(solution.Edges, keptAnywhere) + later;

        static double CostOutside(IEnumerable<ModelEdge> edges, HashSet<int> kept) =>
            edges.Where(edge => !kept.Contains(edge.Id)).Sum(edge => edge.Cost);
    }

    private bool NeedsEdge(int node) =>
        functions.Any(required => required.Function.NeedsEdge(required.Function.Summarize(node)));

    /// <summary>The other nodes of its component on which a function is true.</summary>
    private List<Demand> NeedyBeside(Stage stage, int node)
    {
        if (functions.Count == 0)
            return [];
        var coverage = new Coverage(model, stage.Network.Edges, []);
        return [.. solution.Nodes.Where(other => other != node && coverage.AreJoined(node, other) && NeedsEdge(other))
            .Select(other => new Demand(DemandKind.Require, [other]))];
    }

    private List<NamedDemand> Named(IEnumerable<Demand> demands) => [.. demands.Select(demand => demand.Named(model))];
}
