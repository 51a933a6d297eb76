using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Trees.Reductions;

/// <summary>
/// The reductions that rest on each node's nearest required node (Duin and Volgenant; Polzin and Vahdati Daneshmand).
/// They need an editor with no edits yet.
/// </summary>
internal static class VoronoiTests
{
    public static void Apply(NetworkEditor editor, Work work)
    {
        var network = editor.Original;
        if (network.Required.Length == 0)
            return;
        var regions = new Voronoi(network.Graph, network.Required, work);
        var links = regions.SortedLinks(work);
        DeleteLongEdges(editor, regions.Labels, links, work);
        for (var node = 0; node < network.Graph.NodeCount; node++)
        {
            if (!regions.Labels[node].Exists)
                editor.DeleteNode(node);
            else if (network.Prizes[node] > 0 && network.Prizes[node] >= regions.Labels[node].Distance)
                editor.Require(node);
        }

        ContractShortLinks(editor, regions.Labels, links, work);
    }

    /// <summary>
    /// An edge is not needed if its ends are also joined by a walk on which no stretch between required nodes is longer
    /// than the edge: some stretch mends any tree that loses it. The walks use only edges that stay.
    /// </summary>
    private static void DeleteLongEdges(
        NetworkEditor editor, Nearest[] nearest, (double[] Lengths, int[] Edges) links, Work work)
    {
        var graph = editor.Original.Graph;
        var onWalks = new bool[graph.EdgeCount];
        var bottlenecks = new Bottlenecks(graph.NodeCount);
        for (var place = 0; place < links.Edges.Length; place++)
        {
            var (from, to, _) = graph.EdgeArray[links.Edges[place]];
            onWalks[links.Edges[place]] = bottlenecks.Join(nearest[from].Base, nearest[to].Base, links.Lengths[place]);
        }

        work.Spend(3L * graph.EdgeCount);
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            var (from, to, cost) = graph.EdgeArray[edge];
            var (near, far) = (nearest[from], nearest[to]);
            if (near.Distance <= cost && far.Distance <= cost && !onWalks[edge] && near.Edge != edge && far.Edge != edge
                && bottlenecks.Between(near.Base, far.Base) <= cost)
            {
                editor.DeleteEdge(edge);
            }
        }
    }

    /// <summary>
    /// A tree must leave each required node, and each region. If every other edge out costs as much as a whole path
    /// to another required node, that path's edge will do.
    /// </summary>
    private static void ContractShortLinks(
        NetworkEditor editor, Nearest[] nearest, (double[] Lengths, int[] Edges) links, Work work)
    {
        var graph = editor.Original.Graph;
        var exits = new Exits[graph.NodeCount];
        work.Spend(graph.NodeCount + 2L * links.Edges.Length);
        foreach (var edge in links.Edges)
        {
            if (!editor.HasEdge(edge))
                continue;
            var (from, to, cost) = graph.EdgeArray[edge];
            exits[nearest[from].Base].Add(edge, cost);
            exits[nearest[to].Base].Add(edge, cost);
        }

        var isDisturbed = new bool[graph.NodeCount];
        double Length(Edge link) => nearest[link.From].Distance + link.Cost + nearest[link.To].Distance;
        foreach (var terminal in editor.Original.Required)
        {
            var exit = exits[terminal];
            if (isDisturbed[terminal] || exit.Count == 0)
                continue;
            var forced = exit.Count == 1 || exit.SecondCost >= Length(graph.EdgeArray[exit.Cheapest])
                ? exit.Cheapest
                : ForcedFirstEdge(editor, nearest, terminal, exit.Shortest, Length(graph.EdgeArray[exit.Shortest]));
            if (forced < 0)
                continue;
            var (from, to, _) = graph.EdgeArray[forced];
            isDisturbed[nearest[from].Base] = isDisturbed[nearest[to].Base] = true;
            editor.Require(editor.NodeFor(from));
            editor.Contract(forced, editor.NodeFor(from), editor.NodeFor(to));
        }
    }

    private static int ForcedFirstEdge(NetworkEditor editor, Nearest[] nearest, int terminal, int link, double length)
    {
        var graph = editor.Original.Graph;
        var first = link;
        var (from, to, _) = graph.EdgeArray[link];
        for (var node = nearest[from].Base == terminal ? from : to; node != terminal;)
        {
            first = nearest[node].Edge;
            node = graph.EdgeArray[first].Across(node);
        }

        foreach (var arc in graph.Adjacency[terminal])
        {
            if (arc.Edge != first && arc.Cost < length && editor.HasEdge(arc.Edge))
                return -1;
        }

        return first;
    }

    /// <summary>The edges out of a region, added in order of the length of their paths.</summary>
    private struct Exits
    {
        public int Count;
        public int Shortest;
        public int Cheapest;
        public double CheapestCost;
        public double SecondCost;

        public void Add(int edge, double cost)
        {
            if (Count++ == 0)
                (Shortest, Cheapest, CheapestCost, SecondCost) = (edge, edge, cost, double.PositiveInfinity);
            else if (cost < CheapestCost)
                (Cheapest, CheapestCost, SecondCost) = (edge, cost, CheapestCost);
            else
                SecondCost = Math.Min(SecondCost, cost);
        }
    }
}
