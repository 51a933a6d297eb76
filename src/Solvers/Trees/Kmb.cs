using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Trees;

/// <summary>
/// Steiner tree within 2 − 2/l (Kou, Markowsky and Berman; Das, §2.1): the minimum spanning tree of the terminals under
/// shortest-path distances. Only paths between neighbouring Voronoi regions can be in it (Mehlhorn), so the time is
/// O(m log m).
/// </summary>
internal static class Kmb
{
    public static Solution Solve(TreeInstance instance)
    {
        var (graph, terminals) = (instance.Graph, instance.Terminals());
        var regions = new Voronoi(graph, terminals, Work.Unlimited);
        var (lengths, links) = regions.SortedLinks(Work.Unlimited);
        var (joined, chosen) = (new DisjointSets(graph.NodeCount), new List<int>());
        var (total, longest) = (default(Sum), 0.0);
        for (var place = 0; place < links.Length; place++)
        {
            var (from, to, _) = graph.EdgeArray[links[place]];
            if (!joined.Union(regions.Labels[from].Base, regions.Labels[to].Base))
                continue;
            total.Add(longest = lengths[place]);
            chosen.Add(links[place]);
        }

        var tree = Skeleton.Of(graph, [.. chosen], node => regions.Labels[node].Edge);

        // Moats grown around the terminals would meet halfway along these same paths, and add up to this.
        return new Solution(tree, (total.Value + longest) / 2, Gw.Guarantee(terminals.Length));
    }
}
