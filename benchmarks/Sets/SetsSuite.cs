using static NetDesign.Benchmarks.MarkdownTable;

namespace NetDesign.Benchmarks;

/// <summary>Quality, time and memory on public instances, with every result checked against the known values.</summary>
internal sealed class SetsSuite : ISuite
{
    public string Name => "sets";

    public void Run(Bench bench)
    {
        var settings = bench.Settings;
        Console.WriteLine($"\n## Sets, effort {settings.Effort ?? "normal"}, algorithm {settings.Algorithm ?? "auto"}");
        Console.WriteLine("\nAbove is the mean excess over the best known value. A ratio is ours to theirs.");

        var quality = new MarkdownTable(
            "Set", "Files", "Above", "Proven gap", "Proven optimal", "Worst guarantee", "pcst_fast above");
        var effort = new MarkdownTable(
            "Set", "Solve, total", "Solve, worst", "pcst_fast total", "Ratio", "Memory", "pcst_fast memory", "Ratio");
        var files = new MarkdownTable(
            "File", "Objective", "Known", "Above", "Proven gap", "Solve", "Memory",
            "pcst_fast above", "pcst_fast solve");
        foreach (var (name, known) in KnownSets.Chosen(bench, _ => true))
        {
            var rows = KnownSets.Solve(known, bench, settings.Options("normal"), settings.PcstFast);
            if (rows.Count == 0)
                continue;
            quality.Add([name, .. Quality(rows)]);
            effort.Add([name, .. Effort(rows)]);
            rows.ForEach(row => files.Add([$"{name}/{row.Name}", .. Details(row)]));
        }

        quality.Print();
        effort.Print();
        if (settings.ListFiles)
            files.Print();
    }

    private static string?[] Quality(List<SolvedFile> rows) =>
    [
        $"{rows.Count}",
        Percent(rows.Average(row => row.Excess)),
        Percent(rows.Average(row => row.Ours.Gap)),
        $"{rows.Count(row => row.Ours.IsOptimal)}",
        Ratio(rows.Max(row => row.Ours.Guarantee), 1, decimals: 3),
        Percent(rows.PeerResults() is null ? null : rows.Average(row => row.PeerExcess)),
    ];

    private static string?[] Effort(List<SolvedFile> rows)
    {
        var (total, memory) = (rows.Sum(row => row.Ours.Seconds.Solve), rows.Max(row => row.Ours.PeakBytes));
        var peerTotal = rows.PeerResults()?.Sum(peer => peer.Seconds.Solve);
        var peerMemory = rows.PeerResults()?.Max(peer => peer.PeakBytes);
        return
        [
            Seconds(total), Seconds(rows.Max(row => row.Ours.Seconds.Solve)), Seconds(peerTotal),
            Ratio(total, peerTotal), Megabytes(memory), Megabytes(peerMemory), Ratio(memory, peerMemory),
        ];
    }

    private static string?[] Details(SolvedFile row) =>
    [
        Amount(row.Ours.Objective), Amount(row.Known.Upper), Percent(row.Excess), Percent(row.Ours.Gap),
        Seconds(row.Ours.Seconds.Solve), Megabytes(row.Ours.PeakBytes),
        Percent(row.PeerExcess), Seconds(row.Peer?.Seconds.Solve),
    ];
}
