using static NetDesign.Benchmarks.MarkdownTable;

namespace NetDesign.Benchmarks;

/// <summary>netdesign against itself: one algorithm or size beside another. Each round runs every job once.</summary>
internal sealed class RatiosSuite : ISuite
{
    public string Name => "ratios";

    public void Run(Bench bench)
    {
        var settings = bench.Settings;
        var comparisons = Comparison.All(settings.Edges).Where(each => settings.Topics.Contains(each.Topic)).ToList();
        var jobs = comparisons.SelectMany(each => new[] { each.Measured, each.Baseline }).Distinct().ToList();
        var results = jobs.ToDictionary(job => job, _ => new List<Measurement>());
        for (var round = 1; round <= settings.Runs; round++)
        {
            Console.Error.WriteLine($"Solving {jobs.Count} generated instances, round {round}");
            foreach (var job in jobs)
            {
                if (bench.Solve(bench.Generated.File(job.Family, job.Size), job.Options.Split(' ')) is { } result)
                    results[job].Add(result);
            }
        }

        var table = new MarkdownTable("Measure", "Time", "Against", "Ratio", "Target", "Memory ratio", "Proven gap");
        foreach (var comparison in comparisons)
        {
            var (measured, baseline) = (results[comparison.Measured], results[comparison.Baseline]);
            double? Time(Measurement result) => comparison.TimesReading ? result.Seconds.Read : result.Seconds.Solve;
            var (time, against) = (measured.Median(Time), baseline.Median(Time));
            var verdict = time / against > comparison.Target ? ", missed" : "";
            table.Add(
                comparison.Name, Seconds(time), Seconds(against), Ratio(time, against),
                comparison.Target is null ? null : $"{comparison.Target}{verdict}",
                Ratio(measured.Median(result => result.PeakBytes), baseline.Median(result => result.PeakBytes)),
                Percent(measured.Median(result => result.Gap)));
        }

        Console.WriteLine($"\n## Ratios at {settings.Edges} edges, median of {settings.Runs}");
        table.Print();
    }
}
