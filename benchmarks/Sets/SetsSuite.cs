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

        var quality = new MarkdownTable("Set", "Files", "Above", "Proven gap", "Proven optimal", "pcst_fast above");
        var effort = new MarkdownTable(
            "Set", "Solve, total", "Solve, worst", "pcst_fast total", "Ratio", "Memory", "pcst_fast memory", "Ratio");
        var files = new MarkdownTable(
            "File", "Objective", "Known", "Above", "Proven gap", "Solve", "Memory",
            "pcst_fast above", "pcst_fast solve");
        foreach (var set in FindSets(bench))
        {
            Console.Error.WriteLine($"Solving {set.Name}");
            var rows = Solve(set, bench);
            if (rows.Count == 0)
                continue;
            quality.Add([set.Name, .. Quality(rows)]);
            effort.Add([set.Name, .. Effort(rows)]);
            rows.ForEach(row => files.Add([$"{set.Name}/{Path.GetFileName(row.Known.File)}", .. Details(row)]));
        }

        quality.Print();
        effort.Print();
        if (settings.ListFiles)
            files.Print();
    }

    private static List<DirectoryInfo> FindSets(Bench bench)
    {
        var (data, only) = (bench.Settings.Data, bench.Settings.Only);
        var sets = data.EnumerateDirectories()
            .Where(set => File.Exists(Path.Combine(set.FullName, KnownValue.TableName)))
            .OrderBy(set => set.Name, StringComparer.Ordinal).ToList();
        if (sets.Count == 0)
            bench.Fail(data.FullName, $"no folder in it has an {KnownValue.TableName}.");
        foreach (var missing in only.Except(sets.Select(set => set.Name)))
            bench.Fail(missing, $"there is no such folder with an {KnownValue.TableName}.");
        return sets.FindAll(set => only.Length == 0 || only.Contains(set.Name));
    }

    private static List<Row> Solve(DirectoryInfo set, Bench bench)
    {
        var rows = new List<Row>();
        foreach (var known in ReadKnownValues(set, bench))
        {
            if (bench.Solve(known.File, bench.Settings.Effort) is not { } ours)
                continue;
            var peer = bench.SolveWithPeer(known.File, ours);
            foreach (var fault in known.Contradictions(ours))
                bench.Fail(known.File, $"netdesign's {fault}");
            foreach (var fault in peer is null ? [] : known.Contradictions(peer))
                bench.Fail(known.File, $"the peer's {fault}");
            rows.Add(new Row(known, ours, peer));
        }

        return rows;
    }

    private static List<KnownValue> ReadKnownValues(DirectoryInfo set, Bench bench)
    {
        try
        {
            return KnownValue.ReadAll(set);
        }
        catch (FormatException fault)
        {
            bench.Fail(Path.Combine(set.FullName, KnownValue.TableName), fault.Message);
            return [];
        }
    }

    private static string?[] Quality(List<Row> rows) =>
    [
        $"{rows.Count}",
        Percent(rows.Average(row => row.Excess)),
        Percent(rows.Average(row => row.Ours.Gap)),
        $"{rows.Count(row => row.Ours.IsOptimal)}",
        Percent(PeerSolvedAll(rows) ? rows.Average(row => row.PeerExcess) : null),
    ];

    private static string?[] Effort(List<Row> rows)
    {
        var (total, memory) = (rows.Sum(row => row.Ours.Seconds.Solve), rows.Max(row => row.Ours.PeakBytes));
        var peerTotal = PeerSolvedAll(rows) ? rows.Sum(row => row.Peer?.Seconds.Solve) : null;
        var peerMemory = PeerSolvedAll(rows) ? rows.Max(row => row.Peer?.PeakBytes) : null;
        return
        [
            Seconds(total), Seconds(rows.Max(row => row.Ours.Seconds.Solve)), Seconds(peerTotal),
            Ratio(total, peerTotal), Megabytes(memory), Megabytes(peerMemory), Ratio(memory, peerMemory),
        ];
    }

    private static string?[] Details(Row row) =>
    [
        Amount(row.Ours.Objective), Amount(row.Known.Upper), Percent(row.Excess), Percent(row.Ours.Gap),
        Seconds(row.Ours.Seconds.Solve), Megabytes(row.Ours.PeakBytes),
        Percent(row.PeerExcess), Seconds(row.Peer?.Seconds.Solve),
    ];

    // Figures over different files would not compare.
    private static bool PeerSolvedAll(List<Row> rows) => rows.TrueForAll(row => row.Peer is not null);

    private sealed record Row(KnownValue Known, Measurement Ours, Measurement? Peer)
    {
        public double Excess => Known.Excess(Ours);

        public double? PeerExcess => Peer is null ? null : Known.Excess(Peer);
    }
}
