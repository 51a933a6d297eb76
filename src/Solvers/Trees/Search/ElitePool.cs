using NetDesign.Solvers.Trees.Reductions;

namespace NetDesign.Solvers.Trees.Search;

/// <summary>Good trees that differ from each other, as what is left of their edges in the present network.</summary>
internal sealed class ElitePool
{
    private const int Capacity = 12;

    private readonly List<(double Objective, int[] Edges)> trees = [];

    public int Count => trees.Count;

    /// <summary>The edges of the tree at this rank, the best first.</summary>
    public int[] this[int rank] => trees[rank].Edges;

    /// <summary>A full pool gives up the worse tree that is most like the new one, which keeps it varied.</summary>
    public void Offer(double objective, int[] edges)
    {
        if (trees.Count == Capacity && objective >= trees[^1].Objective)
            return;
        var members = edges.ToHashSet();
        var distances = trees.ConvertAll(
            tree => edges.Length + tree.Edges.Length - 2 * tree.Edges.Count(members.Contains));
        if (Enumerable.Range(0, trees.Count).Any(rank => distances[rank] == 0 && trees[rank].Objective <= objective))
            return;
        var place = trees.FindIndex(tree => tree.Objective > objective) is >= 0 and var found ? found : trees.Count;
        if (trees.Count == Capacity)
            trees.RemoveAt(Enumerable.Range(place, trees.Count - place).MinBy(rank => distances[rank]));
        trees.Insert(place, (objective, edges));
    }

    public void Project(Network from, Network to)
    {
        for (var rank = 0; rank < trees.Count; rank++)
            trees[rank] = trees[rank] with { Edges = to.ProjectEdges(trees[rank].Edges, from) };
    }
}
