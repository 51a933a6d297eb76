using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>An edge as the model declares it. <see cref="Model.NodeName"/> gives the names of its ends.</summary>
/// <param name="Id">From 0, in the order declared, self-loops included. Those of maps come last.</param>
/// <param name="From">The node written first.</param>
/// <param name="To">The node written second.</param>
/// <param name="Cost">Zero for an existing edge.</param>
/// <param name="IsExisting">Whether it is built already.</param>
internal readonly record struct ModelEdge(int Id, int From, int To, double Cost, bool IsExisting);

/// <summary>A model with its loops run and its expressions worked out.</summary>
internal sealed class Model(
    NodeTable nodes, Graph graph, List<int> existing, IReadOnlyList<NodeAttribute> attributes, Demands demands,
    Geography geography)
{
    /// <summary>Nodes count from 0 in the order first named.</summary>
    public int NodeCount => graph.NodeCount;

    public int EdgeCount => graph.EdgeCount;

    public int ExistingEdgeCount => existing.Count;

    public Graph Graph => graph;

    /// <summary>In the order first given.</summary>
    public IReadOnlyList<NodeAttribute> Attributes => attributes;

    public Geography Geography => geography;

    public Demands Demands => demands;

    public DemandCounts DemandCounts => field ??= demands.Count(NodeCount);

    /// <summary>Makes the name anew on each call.</summary>
    public string NodeName(int node) => nodes[node];

    public int? FindNode(ReadOnlySpan<char> name) => nodes.Find(name) is var node and >= 0 ? node : null;

    /// <summary>The node that a misspelt name was probably meant to be.</summary>
    public string? NearestNode(string name) => nodes.Nearest(new Suggestion(name));

    public ModelEdge Edge(int id)
    {
        var (from, to, cost) = graph.Edges[id];
        return new ModelEdge(id, from, to, cost, existing.BinarySearch(id) >= 0);
    }
}

/// <summary>One attribute, on all nodes.</summary>
internal sealed class NodeAttribute(string name, ValueKind kind)
{
    private readonly Dictionary<int, Value> values = [];

    public string Name => name;

    public ValueKind Kind => kind;

    /// <summary>The node's value, or 0, false or empty if it has none.</summary>
    public Value this[int node] => values.TryGetValue(node, out var value) ? value : new Value(kind, 0, "");

    /// <summary>The nodes that have a value of their own.</summary>
    public IEnumerable<KeyValuePair<int, Value>> Given => values;

    public bool IsGiven(int node) => values.ContainsKey(node);

    /// <returns>False if the node has another value already, which it keeps.</returns>
    public bool TrySet(int node, Value value) => values.TryAdd(node, value) || values[node] == value;
}
