using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Survivable.Search;

/// <summary>
/// A path of a design with no fork or terminal inside it, whose edges therefore stand or fall together.
/// </summary>
internal sealed record Stretch(int From, int To, List<int> Edges, double Cost)
{
    /// <summary>
    /// The stretches of a design. A ring with neither fork nor terminal is of no use, and is left out.
    /// </summary>
    public static List<Stretch> AllOf(Graph graph, List<int> design, bool[] isTerminal, Work work)
    {
        work.Spend(Steps.Pass + graph.NodeCount + 10L * design.Count);
        var links = new Adjacency(graph.NodeCount, design.ConvertAll(edge => graph.EdgeArray[edge]).ToArray());
        var (stretches, isWalked) = (new List<Stretch>(), new bool[design.Count]);
        bool IsEnd(int node) => isTerminal[node] || links[node].Length != 2;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            foreach (var first in IsEnd(node) ? links[node] : [])
            {
                if (isWalked[first.Edge])
                    continue;
                var (edges, link) = (new List<int> { design[first.Edge] }, first);
                while (!IsEnd(link.To))
                {
                    link = links[link.To][links[link.To][0].Edge == link.Edge ? 1 : 0];
                    edges.Add(design[link.Edge]);
                }

                isWalked[link.Edge] = true;
                stretches.Add(new Stretch(node, link.To, edges, graph.CostOf(edges)));
            }
        }

        return stretches;
    }
}
