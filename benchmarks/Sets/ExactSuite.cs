using static NetDesign.Benchmarks.MarkdownTable;

namespace NetDesign.Benchmarks;

/// <summary>How many optima the best effort proves in a fixed time, and how fast beside dapcstp.</summary>
internal sealed class ExactSuite : ISuite
{
    private const string TimeLimit = "30";

    private static readonly string[] PeerSets = ["pcst-actmod", "pcst-crr", "pcst-jmp", "rpcst-cologne"];
    private static readonly string[] OtherSets = ["forest-streets", "pcsf-sndlib", "pcsf-streets", "tree-steinlib"];

    public string Name => "exact";

    public void Run(Bench bench)
    {
        var table = new MarkdownTable(
            "Set", "Files", "Proven", "Solve, total", "Solve, worst", "Whole process",
            "dapcstp proven", "dapcstp total", "Ratio");
        var compared = new List<SolvedFile>();
        foreach (var (name, known) in KnownSets.Chosen(bench, PeerSets.Concat(OtherSets).Contains))
        {
            var peer = PeerSets.Contains(name) ? bench.Settings.Dapcstp : null;
            var rows = KnownSets.Solve(known, bench, ["--effort", "best", "--time-limit", TimeLimit], peer);
            if (rows.Count == 0)
                continue;
            table.Add([name, .. Figures(rows)]);
            compared.AddRange(rows.Where(row => row.Peer is not null));
        }

        if (compared.Count > 0)
            table.Add(["All beside dapcstp", .. Figures(compared)]);
        Console.WriteLine($"\n## Proofs, effort best, {TimeLimit} s each\n\nA ratio is our solve time to theirs.");
        table.Print();
    }

    private static string?[] Figures(List<SolvedFile> rows)
    {
        var (total, peers) = (rows.Sum(row => row.Ours.Seconds.Solve), rows.PeerResults());
        var peerTotal = peers?.Sum(peer => peer.Seconds.Solve);
        return
        [
            $"{rows.Count}", $"{rows.Count(row => row.Ours.IsOptimal)}", Seconds(total),
            Seconds(rows.Max(row => row.Ours.Seconds.Solve)), Seconds(rows.Sum(row => row.Ours.ProcessSeconds)),
            Amount(peers?.Count(peer => peer.IsOptimal)), Seconds(peerTotal), Ratio(total, peerTotal),
        ];
    }
}
