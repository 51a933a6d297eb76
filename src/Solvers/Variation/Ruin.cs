using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Variation;

/// <summary>Random damage to designs and to costs, from which a search may rebuild something better.</summary>
internal static class Ruin
{
    private const int MostRemoved = 60;

    /// <summary>The design less one or two connected pieces, and less the dead ends that this leaves.</summary>
    public static List<int> Pieces(Graph graph, List<int> design, bool[] isTerminal, Random random, Work work)
    {
        work.Spend(Steps.Pass + graph.NodeCount / 2 + 5L * design.Count);
        if (design.Count == 0)
            return [];
        var ends = design.ConvertAll(edge => graph.EdgeArray[edge]).ToArray();
        var links = new Adjacency(graph.NodeCount, ends);
        var (isRemoved, lost) = (new bool[ends.Length], new int[graph.NodeCount]);
        var touched = new List<int>();
        void Remove(int place)
        {
            if (isRemoved[place])
                return;
            isRemoved[place] = true;
            foreach (var end in (ReadOnlySpan<int>)[ends[place].From, ends[place].To])
            {
                lost[end]++;
                touched.Add(end);
            }
        }

        for (var pieces = random.Next(1, 3); pieces > 0; pieces--)
        {
            var (next, share) = (touched.Count, random.NextDouble());
            var until = next + 2 * share * share * Math.Min(MostRemoved, 2 + ends.Length / 2);
            for (Remove(random.Next(ends.Length)); next < touched.Count && touched.Count < until; next++)
            {
                foreach (var link in links[touched[next]][..Math.Min(MostRemoved, links[touched[next]].Length)])
                    Remove(link.Edge);
            }
        }

        for (var next = 0; next < touched.Count; next++)
        {
            var node = touched[next];
            if (isTerminal[node] || links[node].Length - lost[node] != 1)
                continue;
            foreach (var link in links[node])
                Remove(link.Edge);
        }

        var kept = new List<int>(design.Count);
        for (var place = 0; place < ends.Length; place++)
        {
            if (!isRemoved[place])
                kept.Add(design[place]);
        }

        return kept;
    }

    /// <summary>The graph with each cost lowered by a random share. It charges for growing moats on it once.</summary>
    public static Graph Costs(Graph graph, Random random, Work work)
    {
        work.Spend(5 * Steps.Pass + 25L * (graph.NodeCount + graph.EdgeCount));
        var most = 0.1 + 0.6 * random.NextDouble();
        return Graph.Adopt(
            graph.NodeCount,
            Array.ConvertAll(
                graph.EdgeArray, edge => edge with { Cost = edge.Cost * (1 - most * random.NextDouble()) }));
    }
}
