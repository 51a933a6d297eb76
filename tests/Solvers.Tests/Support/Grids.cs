using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Tests.Support;

/// <summary>Seeded square grids with demands between nearby nodes, too large for brute force.</summary>
internal static class Grids
{
    public static Case Of(Family family, int side)
    {
        var (random, count) = (new Random(side), side * side);
        var edges = from node in Enumerable.Range(0, count)
                    from next in new[] { node % side < side - 1 ? node + 1 : count, node + side }
                    where next < count
                    select new Edge(node, next, random.Next(1, 1001));
        var grid = new Case(count, [.. edges]);
        int Near(int place) => Math.Clamp(place + random.Next(-8, 9), 0, side - 1);
        int[][] pairs =
        [
            .. Enumerable.Range(0, 16 + count / 40).Select(_ => random.Next(count))
                .Select(node => new[] { node, Near(node / side) * side + Near(node % side) }),
        ];
        var loads = new int[count];
        foreach (var pair in pairs)
        {
            loads[pair[0]]++;
            loads[pair[1]]--;
        }

        return family switch
        {
            Family.Groups => grid with { Groups = pairs },
            Family.Proper => grid with { Functions = [new LoadFunction(loads, 0)] },
            Family.Twice => grid with { Twice = pairs[4..], Groups = pairs[..4] },
            _ => grid with
            {
                Groups = pairs[..4],
                Pairs = [.. pairs[4..].Select(pair => (pair[0], pair[1], (double)random.Next(4000)))],
            },
        };
    }

    /// <summary>Whether these edges meet the demands for second paths, in linear time.</summary>
    public static bool SurvivesOn(Case problem, IEnumerable<int> edges) =>
        new Demands((problem with { Edges = [.. edges.Select(edge => problem.Edges[edge])] }).ToProblem())
            .AsSurvivable().IsMet();
}
