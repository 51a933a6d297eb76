using System.Collections;

namespace NetDesign.Solvers.Engine;

/// <summary>The part of the grown forest that lies between seeds. The rest would be pruned by any rule.</summary>
internal static class Skeleton
{
    /// <summary>These meeting edges, with the paths over which the moats reached their ends.</summary>
    public static List<int> Of(Moats moats, IReadOnlyCollection<int> meetings)
    {
        // Edges with near ids tend to lie near in memory, while edges that went tight in turn lie anywhere.
        var byId = meetings.ToArray();
        Array.Sort(byId);
        return Of(moats.Graph, byId, moats.EdgeInto);
    }

    /// <summary>The same for any regions, given the edge over which each node was reached, or −1 at a seed.</summary>
    public static List<int> Of(Graph graph, int[] meetings, Func<int, int> edgeInto)
    {
        var edges = graph.EdgeArray;
        var traced = new BitArray(graph.NodeCount);
        var skeleton = new List<int>(2 * meetings.Length);
        foreach (var meeting in meetings)
        {
            skeleton.Add(meeting);
            TraceToSeed(edges[meeting].From);
            TraceToSeed(edges[meeting].To);
        }

        return skeleton;

        void TraceToSeed(int node)
        {
            while (!traced[node] && edgeInto(node) is >= 0 and var edge)
            {
                traced[node] = true;
                skeleton.Add(edge);
                node = edges[edge].Across(node);
            }
        }
    }
}
