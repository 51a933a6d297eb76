using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees.Reductions;

/// <summary>
/// How a network came from the one before. Nodes and edges are both <i>items</i>, the edges numbered after the nodes.
/// Each old item is in a tree exactly when its owner in the new network is, and one without an owner (−1) never.
/// </summary>
internal sealed record Lineage(Lineage? Earlier, int OldNodeCount, int[] Owners);

/// <summary>
/// A tree problem in whole numbers, after some reductions. An optimal tree of the original is either no better than
/// the best one known, or is an optimal tree here lifted back, at <see cref="Offset"/> more.
/// </summary>
internal sealed class Network
{
    public Network(Graph graph, double[] prizes, double offset, Lineage? lineage)
    {
        var unrooted = new TreeInstance(graph, prizes, -1);
        (Terminals, Offset, Lineage) = (unrooted.Terminals(), offset, lineage);
        Required = Array.FindAll(Terminals, node => double.IsInfinity(prizes[node]));
        Instance = unrooted with { Root = Required.FirstOrDefault(-1) };
    }

    public TreeInstance Instance { get; }

    public Graph Graph => Instance.Graph;

    public double[] Prizes => Instance.Prizes;

    /// <summary>The nodes with a prize, the required ones included.</summary>
    public int[] Terminals { get; }

    public int[] Required { get; }

    public double Offset { get; }

    public Lineage? Lineage { get; }

    public int Size => Graph.NodeCount + Graph.EdgeCount;

    /// <summary>Whether nothing is left to decide: the best tree is a lone node, or there is none.</summary>
    public bool IsSettled => Graph.EdgeCount == 0 || Terminals.Length <= 1 || double.IsInfinity(Offset);

    /// <summary>Edges keep their ids. No tree within the ceiling pays any one amount that is above it.</summary>
    public static Network InWholeNumbers(TreeInstance instance, Units units, double ceiling)
    {
        var edges = Array.ConvertAll(
            instance.Graph.EdgeArray,
            edge => edge.Cost > ceiling ? default : edge with { Cost = units.ToWhole(edge.Cost) });
        var prizes = Array.ConvertAll(
            instance.Prizes, prize => prize > ceiling ? double.PositiveInfinity : units.ToWhole(prize));
        return new Network(Graph.Adopt(prizes.Length, edges), prizes, 0, null);
    }

    public double ObjectiveOf(Tree tree) => Offset + Instance.ObjectiveOf(tree);

    /// <summary>The same tree in an earlier network, which had this lineage.</summary>
    public Tree Lift(Tree tree, Lineage? until)
    {
        var nodeCount = Graph.NodeCount;
        var inTree = new bool[Size];
        tree.MarkNodes(Graph, inTree);
        tree.Edges.ForEach(edge => inTree[nodeCount + edge] = true);
        for (var step = Lineage; !ReferenceEquals(step, until); step = step.Earlier)
        {
            var later = inTree;
            inTree = Array.ConvertAll(step!.Owners, owner => owner >= 0 && later[owner]);
            nodeCount = step.OldNodeCount;
        }

        var edges = Enumerable.Range(0, inTree.Length - nodeCount).Where(edge => inTree[nodeCount + edge]);
        return new Tree([.. edges], Array.IndexOf(inTree, true));
    }

    /// <summary>The edges here that some edges of an earlier network have become part of.</summary>
    public int[] ProjectEdges(int[] edges, Network earlier)
    {
        var items = Array.ConvertAll(edges, edge => earlier.Graph.NodeCount + edge);
        var steps = new Stack<int[]>();
        for (var step = Lineage; !ReferenceEquals(step, earlier.Lineage); step = step.Earlier)
            steps.Push(step!.Owners);
        foreach (var owners in steps)
            items = [.. items.Select(item => owners[item]).Where(item => item >= 0)];
        return [.. items.Select(item => item - Graph.NodeCount).Where(edge => edge >= 0).Distinct()];
    }
}
