using static NetDesign.Benchmarks.MarkdownTable;

namespace NetDesign.Benchmarks;

/// <summary>Speed and memory at scale. The programs take turns, so that a busy moment slows both.</summary>
internal sealed class GridSuite : ISuite
{
    public string Name => "grid";

    public void Run(Bench bench)
    {
        var file = bench.Generated.File("pcst", bench.Settings.Edges);
        var (settings, name) = (bench.Settings, Path.GetFileName(file));
        var effort = settings.Effort ?? "fast";
        var (ours, peers) = (new List<Measurement>(), new List<Measurement>());
        Console.Error.WriteLine($"Solving {name}");
        while (ours.Count < settings.Runs)
        {
            if (bench.Solve(file, settings.Options(effort)) is not { } result)
                return;
            ours.Add(result);
            if (bench.SolveWithPeer(settings.PcstFast, file, result) is { } peer)
                peers.Add(peer);
        }

        var best = ours.Concat(peers).Min(result => result.Objective);
        foreach (var fault in new KnownValue(file, 0, best).Contradictions(ours[0]))
            bench.Fail(file, $"netdesign's {fault}");

        var table = new MarkdownTable("Measure", "netdesign", "pcst_fast", "Ratio");
        void Add(string measure, Func<Measurement, double?> pick, Func<double?, string?> show, int decimals = 3)
        {
            var (own, theirs) = (ours.Median(pick), peers.Median(pick));
            table.Add(measure, show(own), show(theirs), Ratio(own, theirs, decimals));
        }

        Add("Read", result => result.Seconds.Read, Seconds);
        Add("Solve", result => result.Seconds.Solve, Seconds);
        Add("Whole process", result => result.ProcessSeconds, Seconds);
        Add("Peak memory", result => result.PeakBytes, Megabytes);
        Add("Objective", result => result.Objective, Amount, decimals: 5);
        Add("Proven gap", result => result.Gap, Percent);
        Console.WriteLine(
            $"\n## {name}, effort {effort}, algorithm {settings.Algorithm ?? "auto"}, median of {settings.Runs}");
        table.Print();
    }
}
