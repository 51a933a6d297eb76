namespace NetDesign.Solvers.Trees;

/// <summary>A tree by its edges and one of its nodes, since a lone node has no edges to tell where it is.</summary>
internal sealed record Tree(List<int> Edges, int Anchor)
{
    public void MarkNodes(Graph graph, bool[] inTree)
    {
        inTree[Anchor] = true;
        foreach (var edge in Edges)
            inTree[graph.EdgeArray[edge].From] = inTree[graph.EdgeArray[edge].To] = true;
    }
}
