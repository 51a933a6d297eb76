namespace NetDesign.Benchmarks;

/// <summary>A generated instance, and how to solve it.</summary>
internal sealed record Job(string Family, int Size, string Options = "--effort fast");

/// <summary>What one job costs beside another, and the ratio of times that it is meant to stay within.</summary>
internal sealed record Comparison(string Topic, string Name, Job Measured, Job Baseline, double? Target)
{
    public static readonly string[] Topics = [.. All(1000).Select(comparison => comparison.Topic).Distinct()];

    /// <summary>Whether the time compared is that of reading, and not of solving.</summary>
    public bool TimesReading { get; init; }

    public static IEnumerable<Comparison> All(int size)
    {
        var (gw, ipcsf) = (new Job("forest", size, "--algorithm gw"), new Job("pcsf", size, "--algorithm ipcsf"));
        var (pcst, dense) = (new Job("pcst", size), new Job("dense", 400, ipcsf.Options));
        Comparison TenTimes(string topic, string name, Job job, double target) =>
            new(topic, $"{name}, against a tenth of the size", job, job with { Size = job.Size / 10 }, target);

        yield return new("pairs", "ipcsf, against gw on the same pairs", ipcsf, gw, 20);
        yield return TenTimes("pairs", "ipcsf", ipcsf, 20);
        yield return new("pairs", "ipcsf on every pair of 225 nodes, against gw", dense, gw, null);
        yield return new(
            "proper", "Point-to-point, against gw on as many terminals",
            gw with { Family = "balance" }, gw with { Family = "terminals" }, 2);
        yield return new(
            "proper", $"{size / 1000} twice nodes, against gw on the same",
            new("twice", size, "--algorithm survivable"), gw with { Family = "sites" }, 10);
        foreach (var name in new[] { "gluttonous", "gluttonous-contract", "timed-gluttonous", "timed-primal-dual" })
            yield return new("greedy", $"{name}, against gw", gw with { Options = $"--algorithm {name}" }, gw, 10);
        foreach (var family in new[] { "pcst", "forest", "pcsf", "balance", "twice" })
        {
            var normal = new Job(family, size, "--effort normal");
            yield return new("effort", $"Normal effort on {family}, against fast", normal, new(family, size), 10);
        }

        foreach (var shape in new[] { "pcst", "level", "hub", "path", "complete" })
            yield return TenTimes("shapes", shape, new Job(shape, size), 14);
        yield return TenTimes("maps", "Reading a map", new Job("map", size), 15) with { TimesReading = true };
        yield return new("reading", "Reading CSV without Roslyn, against .stp", gw, pcst, null)
        {
            TimesReading = true,
        };
        yield return new("reading", "Reading CSV through Roslyn, against .stp", new("computed", size), pcst, 3)
        {
            TimesReading = true,
        };
    }
}
