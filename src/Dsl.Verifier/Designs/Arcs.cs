namespace NetDesign.Dsl.Verifier;

/// <summary>
/// Each link as seen from both ends, without loops. Node v's are from <c>Starts[v]</c> up to <c>Starts[v + 1]</c>.
/// </summary>
internal sealed class Arcs
{
    public Arcs(int nodeCount, Link[] links)
    {
        Starts = new int[nodeCount + 1];
        foreach (var link in links.Where(link => link.First != link.Second))
        {
            Starts[link.First]++;
            Starts[link.Second]++;
        }

        for (var node = 0; node < nodeCount; node++)
            Starts[node + 1] += Starts[node];
        (Neighbours, Links) = (new int[Starts[^1]], new int[Starts[^1]]);
        for (var link = 0; link < links.Length; link++)
        {
            var (first, second, _) = links[link];
            if (first == second)
                continue;
            var (here, there) = (--Starts[first], --Starts[second]);
            (Neighbours[here], Neighbours[there], Links[here], Links[there]) = (second, first, link, link);
        }
    }

    public int[] Starts { get; }

    public int[] Neighbours { get; }

    public int[] Links { get; }
}
