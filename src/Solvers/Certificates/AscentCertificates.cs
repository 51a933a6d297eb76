using NetDesign.Solvers.Collections;
using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Trees.Reductions;
using NetDesign.Solvers.Trees.Search;

namespace NetDesign.Solvers.Certificates;

/// <summary>
/// The best of a few dual ascents on the graph as it was given, since a reduction would need its own proof.
/// </summary>
internal static class AscentCertificates
{
    // Part of the certificate's format: a replay finds the same sets only if it starts from the same whole costs.
    private const double Nudge = 1 + 1.0 / (1L << 49);
    private const double LargestWhole = 1L << 52;

    public static Certificate For(TreeInstance instance, Design design, SolveOptions options)
    {
        var (graph, objective) = (instance.Graph, design.Objective);

        // No optimal tree pays more than the objective. With no root, an ascent may spend every prize that is left.
        var prizes =
            Array.ConvertAll(instance.Prizes, prize => double.IsFinite(prize) ? Math.Min(prize, objective) : prize);
        var range = instance.IsRooted ? objective : Math.Max(objective, prizes.Sum());
        var scale = Units.For(graph.EdgeArray.Select(edge => edge.Cost).Concat(prizes), range).PerOne;
        double Whole(double amount) =>
            double.IsFinite(amount) ? Math.Min(LargestWhole, Math.Floor(amount * scale * Nudge)) : amount;
        var edges = Array.ConvertAll(graph.EdgeArray, edge => edge with { Cost = Whole(edge.Cost) });
        var network = new Network(Graph.Adopt(graph.NodeCount, edges), Array.ConvertAll(prizes, Whole), 0, null);

        // A verifier allows a replay somewhat more than this.
        var stepsEach = 30_000_000 + 40L * network.Size;
        var (ascents, stepsLeft) = options.Effort == Effort.Best ? (32, 4 * stepsEach) : (8, stepsEach / 2);
        var (random, ceiling) = (new Random(options.Seed), Whole(objective));
        var starts = instance.IsRooted ? network.Required : [.. design.Nodes];
        var best = new Certificate(CertificateForm.Ascent, 0);
        for (var turn = 0; turn < ascents && stepsLeft > 0 && best.Bound < ceiling / scale; turn++)
        {
            var start = starts[random.Next(starts.Length)];
            var (work, log) = (new Work(stepsEach, CancellationToken.None), new AscentLog());
            var guide = turn % 4 == 1 ? null : ParentsIn(graph, design.Edges, start);
            var ascent = new DualAscent(network, instance.IsRooted ? start : -1, guide, ceiling, work, log);
            stepsLeft -= work.Spent;
            best = Certificate.Better(best, new Certificate(CertificateForm.Ascent, ascent.Bound / scale)
            {
                Root = instance.IsRooted ? start : null,
                Scale = scale,
                Steps = log.Steps,
            });
        }

        return best;
    }

    private static int[] ParentsIn(Graph graph, IReadOnlyList<int> tree, int root)
    {
        var parents = Enumerable.Repeat(-1, graph.NodeCount).ToArray();
        foreach (var (node, parent, _) in RootedForest.LeavesFirst(graph, tree, root))
            parents[node] = parent;
        return parents;
    }
}
