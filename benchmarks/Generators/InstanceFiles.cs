namespace NetDesign.Benchmarks;

internal readonly record struct Link(int From, int To, int Cost);

/// <summary>The text of generated instances. Nodes count from 1.</summary>
internal static class InstanceFiles
{
    public static IEnumerable<string> Stp(int nodeCount, List<Link> links, List<(int Node, int Prize)> prizes)
    {
        string[] head = ["33D32945 STP File, STP Format Version 1.0", "SECTION Graph"];
        return head
            .Concat([$"Nodes {nodeCount}", $"Edges {links.Count}"])
            .Concat(links.Select(link => $"E {link.From} {link.To} {link.Cost}"))
            .Concat(["END", "SECTION Terminals", $"Terminals {prizes.Count}"])
            .Concat(prizes.Select(node => $"TP {node.Node} {node.Prize}"))
            .Concat(["END", "EOF"]);
    }

    public static IEnumerable<string> Csv(string header, IEnumerable<Link> rows) =>
        rows.Select(row => $"{row.From},{row.To},{row.Cost}").Prepend(header);

    /// <summary>A prize of up to 2,000 on a tenth of the nodes.</summary>
    public static List<(int Node, int Prize)> Prizes(int nodeCount, Random random) =>
        [.. Sample(nodeCount, nodeCount / 10, random).Select(node => (node, random.Next(1, 2001)))];

    public static int[] Sample(int nodeCount, int count, Random random)
    {
        var nodes = Enumerable.Range(1, nodeCount).ToArray();
        random.Shuffle(nodes);
        return nodes[..count];
    }
}
