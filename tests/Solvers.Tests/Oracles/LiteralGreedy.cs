using NetDesign.Solvers.Tests.Support;

namespace NetDesign.Solvers.Tests.Oracles;

/// <summary>The greedy algorithms as printed, with all distances worked out afresh for every step.</summary>
internal static class LiteralGreedy
{
    /// <summary>All distances when nodes with equal labels are one point, and the next node on each way.</summary>
    public static (double[,] Distance, int[,] Next) Metric(Case problem, int[] labels = null)
    {
        var count = problem.NodeCount;
        var (distance, next) = (new double[count, count], new int[count, count]);
        var cells = (from a in Enumerable.Range(0, count) from b in Enumerable.Range(0, count) select (a, b)).ToArray();
        foreach (var (a, b) in cells)
            (distance[a, b], next[a, b]) =
                (a == b || (labels is not null && labels[a] == labels[b]) ? 0 : double.PositiveInfinity, b);
        foreach (var (a, b, cost) in problem.Edges)
            distance[a, b] = distance[b, a] = Math.Min(distance[a, b], cost);
        for (var via = 0; via < count; via++)
        {
            foreach (var (a, b) in cells)
            {
                if (distance[a, via] + distance[via, b] < distance[a, b])
                    (distance[a, b], next[a, b]) = (distance[a, via] + distance[via, b], next[a, via]);
            }
        }

        return (distance, next);
    }

    /// <summary>The edges bought, in order, for a problem of pairs in which no two paths are equally long.</summary>
    public static List<int> Bought(Case problem, Algorithm algorithm)
    {
        var (labels, bought) = (Enumerable.Range(0, problem.NodeCount).ToArray(), new List<int>());
        var original = Metric(problem).Distance;
        while (true)
        {
            var (distance, next) = Metric(problem, labels);
            var apart = problem.Groups.Where(pair => labels[pair[0]] != labels[pair[1]]).ToArray();
            var timed = algorithm == Algorithm.TimedGluttonous;
            var ends = (timed ? problem.Groups : apart).SelectMany(pair => pair.Select(node => (
                Node: node,
                Limit: timed
                    ? Math.Pow(2, Math.Ceiling(Math.Log2(original[pair[0], pair[1]])) + 1)
                    : double.PositiveInfinity)));
            var choices = algorithm == Algorithm.PairedGreedy ? apart : (
                from a in ends
                from b in ends
                where labels[a.Node] != labels[b.Node] && distance[a.Node, b.Node] < Math.Min(a.Limit, b.Limit)
                select new[] { a.Node, b.Node });
            if (choices.MinBy(pair => distance[pair[0], pair[1]]) is not [var start, var target])
                return bought;

            var (before, contracts) =
                (labels.ToArray(), algorithm is Algorithm.GluttonousContract or Algorithm.PairedGreedy);
            for (var node = start; node != target; node = next[node, target])
            {
                var step = next[node, target];
                if (before[node] == before[step])
                    continue;
                bought.Add(Array.FindIndex(problem.Edges, edge => edge.Cost == distance[node, step]));
                if (contracts)
                    labels.AsSpan().Replace(labels[step], labels[start]);
            }

            labels.AsSpan().Replace(labels[target], labels[start]);
        }
    }
}
