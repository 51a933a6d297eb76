using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Exact.Programs;

/// <summary>
/// A directed cut formulation in variables of 0 or 1. Each layer is an arborescence with arcs of its own, and a demand
/// picks the layer that serves it, so the program knows which root each terminal's tree has.
/// For second paths the layers lie within one orientation of the design, in which the two ends of a pair reach each
/// other. There is always such an orientation: strong within the parts that survive a cut, and away from the root on
/// the bridges between them.
/// </summary>
internal sealed class Formulation
{
    private readonly Layers layers;
    private readonly Adjacency adjacency;

    // For each node, the variables that put it in some layer; for each demand, those that serve it.
    private readonly List<int>[] memberships;
    private readonly List<int>[] servings;
    private readonly List<int[]> paidArcs = [];

    public Formulation(Instance instance, Layers layers)
    {
        (Instance, this.layers, adjacency) = (instance, layers, instance.Graph.Adjacency);
        memberships = [.. Nodes.Select(_ => new List<int>())];
        servings = Array.ConvertAll(layers.Demands, _ => new List<int>());
        int[][] layerArcs = [.. Enumerable.Range(0, layers.Roots.Count).Select(AddLayer)];
        LazyRows.AddRange(memberships.Where(list => list.Count > 1).Select(list => new Row([], [.. list], -1)));
        foreach (var (demand, serving) in layers.Demands.Zip(servings))
        {
            int[] payment = double.IsFinite(demand.Penalty) ? [AddVariable(demand.Penalty, isDecision: true)] : [];
            Rows.Add(new Row([.. serving, .. payment], [], 1, IsEquation: true));
        }

        if (instance.Twice.Length > 0)
            AddOrientation(layerArcs);
        else
            paidArcs.AddRange(layerArcs);
    }

    public Instance Instance { get; }

    public List<double> Costs { get; } = [];

    /// <summary>The variables that say who is served and from which root. Arcs mostly follow from them.</summary>
    public List<int> Decisions { get; } = [];

    public List<Row> Rows { get; } = [];

    /// <summary>Rows that are worth adding only once they are broken.</summary>
    public List<Row> LazyRows { get; } = [];

    public List<Connection> Connections { get; } = [];

    private IEnumerable<int> Nodes => Enumerable.Range(0, Instance.Graph.NodeCount);

    /// <summary>About how many variables the program would have, and no fewer.</summary>
    public static long VariablesFor(Instance instance, Layers layers) => (layers.Roots.Count + 1L)
        * (2L * instance.Graph.EdgeCount + instance.Graph.NodeCount + layers.Demands.Length);

    /// <summary>How much of each edge these values build.</summary>
    public double[] BuiltAt(double[] values)
    {
        var built = new double[Instance.Graph.EdgeCount];
        foreach (var arcs in paidArcs)
        {
            for (var place = 0; place < arcs.Length; place++)
                built[adjacency.Arcs[place].Edge] += arcs[place] < 0 ? 0 : values[arcs[place]];
        }

        return built;
    }

    /// <summary>The demands that these values serve for the most part.</summary>
    public IEnumerable<Demand> ServedAt(double[] values) =>
        layers.Demands.Where((_, demand) => servings[demand].Sum(variable => values[variable]) >= 0.5);

    private static int[] Present(IEnumerable<int> variables) => [.. variables.Where(variable => variable >= 0)];

    private IEnumerable<int> PlacesAt(int node) => Enumerable.Range(adjacency.First[node], adjacency[node].Length);

    private int AddVariable(double cost, bool isDecision = false)
    {
        if (isDecision)
            Decisions.Add(Costs.Count);
        Costs.Add(cost);
        return Costs.Count - 1;
    }

    private int[] AddLayer(int layer)
    {
        var root = layers.Roots[layer];
        var arcs = AddArcs(layer);
        var isUsed = AddVariable(0, isDecision: true);
        memberships[root].Add(isUsed);
        var servedAt = new List<int>?[Instance.Graph.NodeCount];
        foreach (var (demand, serving) in layers.Demands.Zip(servings))
        {
            if (layers.RankOf(demand.Nodes[0]) < layer)
                continue;
            serving.Add(AddVariable(0, isDecision: true));
            foreach (var node in demand.Nodes)
                (servedAt[node] ??= []).Add(serving[^1]);
        }

        Rows.AddRange(servedAt[root]!.Select(served => new Row([isUsed], [served])));
        foreach (var node in Nodes.Where(node => layers.RankOf(node) > layer))
        {
            var entering = Present(PlacesAt(node).Select(place => arcs[adjacency.Twins[place]]));
            var leaving = Present(PlacesAt(node).Select(place => arcs[place]));

            // A branch ends only at a node whose demand it serves.
            LazyRows.Add(new Row([.. leaving, .. servedAt[node] ?? []], entering));
            var isMember = entering;
            if (servedAt[node] is { } demandsHere)
            {
                isMember = [AddVariable(0, isDecision: true)];
                Rows.Add(new Row(entering, isMember, IsEquation: true));
                Rows.Add(new Row([isUsed], isMember));
                Rows.AddRange(demandsHere.Select(served => new Row(isMember, [served])));
                Connections.Add(new Connection(arcs, root, node, isMember[0]));
            }

            memberships[node].AddRange(isMember);
        }

        return arcs;
    }

    /// <summary>A layer's arcs avoid the earlier roots, and none enters its own.</summary>
    private int[] AddArcs(int layer)
    {
        var arcs = new int[adjacency.Arcs.Length];
        foreach (var node in Nodes)
        {
            foreach (var place in PlacesAt(node))
            {
                var (head, _, cost) = adjacency.Arcs[place];
                var isAllowed = layers.RankOf(node) >= layer && layers.RankOf(head) > layer;
                arcs[place] = isAllowed ? AddVariable(Instance.Twice.Length > 0 ? 0 : cost) : -1;
            }
        }

        return arcs;
    }

    private void AddOrientation(int[][] layerArcs)
    {
        var arcs = Array.ConvertAll(adjacency.Arcs, arc => AddVariable(arc.Cost));
        paidArcs.Add(arcs);
        for (var place = 0; place < arcs.Length; place++)
        {
            Rows.Add(new Row([arcs[place]], Present(layerArcs.Select(layer => layer[place]))));
            if (place < adjacency.Twins[place])
                Rows.Add(new Row([], [arcs[place], arcs[adjacency.Twins[place]]], -1));
        }

        var always = AddVariable(0);
        Rows.Add(new Row([always], [], 1));
        foreach (var (first, second, _) in Instance.Twice)
        {
            Connections.Add(new Connection(arcs, first, second, always));
            Connections.Add(new Connection(arcs, second, first, always));
        }
    }
}
