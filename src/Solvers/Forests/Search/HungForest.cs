using NetDesign.Solvers.Collections;

namespace NetDesign.Solvers.Forests.Search;

/// <summary>
/// A forest hung from arbitrary roots. Each node has one jump besides its parent, of a length that follows the skew
/// binary numbers, which finds a common ancestor in logarithmic time.
/// </summary>
internal sealed class HungForest(Graph graph)
{
    private readonly Link[] links = new Link[graph.NodeCount];

    /// <summary>Children before parents.</summary>
    public Branch[] Branches { get; private set; } = [];

    public void Hang(List<int> forest)
    {
        Branches = RootedForest.LeavesFirst(graph, forest);
        for (var node = 0; node < links.Length; node++)
            links[node] = new Link(node, node, node, 0);
        for (var index = Branches.Length - 1; index >= 0; index--)
        {
            var (node, parent, _) = Branches[index];
            var above = links[parent];
            var far = links[above.Jump];
            var jump = above.Depth - far.Depth == far.Depth - links[far.Jump].Depth ? far.Jump : parent;
            links[node] = new Link(parent, jump, above.Root, above.Depth + 1);
        }
    }

    public int RootOf(int node) => links[node].Root;

    public int ParentOf(int node) => links[node].Parent;

    /// <summary>The lowest common ancestor of two nodes of one tree.</summary>
    public int Meeting(int first, int second)
    {
        if (links[first].Depth < links[second].Depth)
            (first, second) = (second, first);
        for (var depth = links[second].Depth; links[first].Depth > depth;)
            first = links[links[first].Jump].Depth >= depth ? links[first].Jump : links[first].Parent;
        while (first != second)
        {
            var (one, other) = (links[first], links[second]);
            (first, second) = one.Jump == other.Jump ? (one.Parent, other.Parent) : (one.Jump, other.Jump);
        }

        return first;
    }

    private readonly record struct Link(int Parent, int Jump, int Root, int Depth);
}
