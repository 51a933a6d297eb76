namespace NetDesign.Benchmarks;

/// <summary>The folders of instances whose optima are known.</summary>
internal static class KnownSets
{
    /// <summary>Those that were asked for or, if none was, those that pass the test.</summary>
    public static IEnumerable<(string Name, List<KnownValue> Files)> Chosen(Bench bench, Func<string, bool> isUsual)
    {
        var (data, only) = (bench.Settings.Data, bench.Settings.Only);
        var sets = data.EnumerateDirectories()
            .Where(set => File.Exists(Path.Combine(set.FullName, KnownValue.TableName)))
            .OrderBy(set => set.Name, StringComparer.Ordinal).ToList();
        if (sets.Count == 0)
            bench.Fail(data.FullName, $"no folder in it has an {KnownValue.TableName}.");
        foreach (var missing in only.Except(sets.Select(set => set.Name)))
            bench.Fail(missing, $"there is no such folder with an {KnownValue.TableName}.");
        foreach (var set in sets.Where(set => only.Length == 0 ? isUsual(set.Name) : only.Contains(set.Name)))
        {
            Console.Error.WriteLine($"Solving {set.Name}");
            yield return (set.Name, Read(set, bench));
        }
    }

    /// <summary>Solves each file, in turn with the peer, and checks both results against the known values.</summary>
    public static List<SolvedFile> Solve(List<KnownValue> files, Bench bench, string[] options, string? peerProgram)
    {
        var solved = new List<SolvedFile>();
        foreach (var known in files)
        {
            if (bench.Solve(known.File, options) is not { } ours)
                continue;
            var peer = bench.SolveWithPeer(peerProgram, known.File, ours);
            foreach (var fault in known.Contradictions(ours))
                bench.Fail(known.File, $"netdesign's {fault}");
            foreach (var fault in peer is null ? [] : known.Contradictions(peer))
                bench.Fail(known.File, $"the peer's {fault}");
            solved.Add(new SolvedFile(known, ours, peer));
        }

        return solved;
    }

    /// <summary>Null unless the peer solved them all, since figures over different files would not compare.</summary>
    public static List<Measurement>? PeerResults(this List<SolvedFile> files) =>
        files.TrueForAll(file => file.Peer is not null) ? files.ConvertAll(file => file.Peer!) : null;

    private static List<KnownValue> Read(DirectoryInfo set, Bench bench)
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
}

internal sealed record SolvedFile(KnownValue Known, Measurement Ours, Measurement? Peer)
{
    public string Name => Path.GetFileName(Known.File);

    public double Excess => Known.Excess(Ours);

    public double? PeerExcess => Peer is null ? null : Known.Excess(Peer);
}
