using System.Diagnostics;
using System.Runtime.InteropServices;
using NetDesign.Dsl.Data;
using NetDesign.Solvers;
using static NetDesign.Benchmarks.MarkdownTable;

namespace NetDesign.Benchmarks;

/// <summary>
/// The fast effort on small instances, called as a library in a process that has solved before. A fresh process would
/// measure little but the runtime's start. Every timed solve builds its graph and demands anew, as the peer does.
/// </summary>
internal sealed class WarmSuite : ISuite
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    public string Name => "warm";

    public void Run(Bench bench)
    {
        var table = new MarkdownTable(
            "Set", "Files", "Solve, total", "pcst_fast total", "Ratio", "Above", "pcst_fast above");
        foreach (var (name, files) in KnownSets.Chosen(bench, name => name.Contains("pcst-") || name.Contains("tree-")))
        {
            var instances = files.ConvertAll(known => Read(known.File));
            if (instances.Exists(instance => instance is not { IsDense: true, Pairs.Count: 0 }))
            {
                bench.Fail(name, "only sets of tree instances are solved warm.");
                continue;
            }

            for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp;)
                instances.ForEach(instance => Solve(instance!));
            var rows = files.Zip(instances, (known, instance) => Compare(known, instance!, bench)).ToList();
            var total = rows.Sum(row => row.Ours.Seconds.Solve);
            var peerTotal = rows.PeerResults()?.Sum(peer => peer.Seconds.Solve);
            table.Add(
                name, $"{rows.Count}", Seconds(total), Seconds(peerTotal), Ratio(total, peerTotal),
                Percent(rows.Average(row => row.Excess)), Percent(rows.Average(row => row.PeerExcess)));
        }

        Console.WriteLine($"\n## Warm solves, effort fast, median of {bench.Settings.Runs}");
        table.Print();
    }

    private static SteinerInstance? Read(string file)
    {
        using var stream = File.OpenRead(file);
        return SteinerReader.Read(stream).Value;
    }

    private static SolvedFile Compare(KnownValue known, SteinerInstance instance, Bench bench)
    {
        var (ours, peers) = (new List<Measurement>(), new List<Measurement>());
        for (var run = 0; run < bench.Settings.Runs; run++)
        {
            ours.Add(Solve(instance));
            if (bench.SolveWithPeer(bench.Settings.PcstFast, known.File, ours[0]) is { } peer)
                peers.Add(peer);
        }

        foreach (var fault in known.Contradictions(ours[0]))
            bench.Fail(known.File, $"netdesign's {fault}");
        static Measurement? Middle(List<Measurement> results) =>
            results.OrderBy(result => result.Seconds.Solve).ElementAtOrDefault(results.Count / 2);
        return new SolvedFile(known, Middle(ours)!, Middle(peers));
    }

    private static Measurement Solve(SteinerInstance instance)
    {
        var clock = Stopwatch.StartNew();
        var edges = MemoryMarshal.Cast<InstanceEdge, Edge>(instance.Edges.Span);
        var problem = new Problem(new Graph(instance.NodeCount + 1, edges));
        if (instance.Root is { } root)
            problem.AddRoot(root);
        foreach (var terminal in instance.Terminals)
            problem.Serve(terminal);
        foreach (var (node, prize) in instance.Prizes)
            problem.ServeOrPay(node, prize);
        var design = Solver.Solve(problem, new SolveOptions { Effort = Effort.Fast });
        return new Measurement
        {
            Seconds = new Measurement.Phases(0, clock.Elapsed.TotalSeconds),
            Objective = design.Objective,
            LowerBound = design.LowerBound,
            Problem = design.Plan.Kind.Name(),
        };
    }
}
