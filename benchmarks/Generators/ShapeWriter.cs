namespace NetDesign.Benchmarks;

/// <summary>Writes prize-collecting instances in the shapes on which a solver is most likely to go quadratic.</summary>
internal static class ShapeWriter
{
    public static void Write(string shape, int size, string path)
    {
        var random = new Random(1);
        var nodeCount = shape == "complete" ? (int)Math.Sqrt(2.0 * size) + 1 : size;
        var others = Enumerable.Range(2, nodeCount - 1);
        var ends = shape switch
        {
            "hub" => others.Select(node => (From: 1, To: node)),
            "path" => others.Select(node => (From: node - 1, To: node)),
            _ => others.SelectMany(node => Enumerable.Range(1, node - 1).Select(lower => (From: lower, To: node))),
        };
        List<Link> links = [.. ends.Select(end => new Link(end.From, end.To, random.Next(1, 1001)))];
        File.WriteAllLines(path, InstanceFiles.Stp(nodeCount, links, InstanceFiles.Prizes(nodeCount, random)));
    }
}
