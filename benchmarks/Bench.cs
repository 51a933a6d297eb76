using System.ComponentModel;
using System.IO.Compression;
using System.Text.Json;

namespace NetDesign.Benchmarks;

/// <summary>What the suites share: the programs under test, a scratch folder and the count of failures.</summary>
internal sealed class Bench(Settings settings) : IDisposable
{
    public Settings Settings => settings;

    public DirectoryInfo Scratch { get; } = Directory.CreateTempSubdirectory("netdesign-benchmarks-");

    public int FailureCount { get; private set; }

    public int VerifiedCount { get; private set; }

    public Generated Generated => new(Scratch, settings.Grids);

    public void Fail(string file, string reason)
    {
        FailureCount++;
        Console.Error.WriteLine($"FAILED {file}: {reason}");
    }

    /// <summary>Null, with a failure noted, if there is no result.</summary>
    public Measurement? Solve(string file, string[] options) => settings.Verifies
        ? Measure(settings.NetDesign, ["solve", file, "--json", "--certificate", .. options], file, Verify)
        : Measure(settings.NetDesign, ["solve", file, "--json", .. options], file);

    /// <summary>Null if there is no peer, if it does not solve this kind of problem, or if it fails.</summary>
    public Measurement? SolveWithPeer(string? peer, string file, Measurement ours)
    {
        var isTree = ours.Problem is "steiner-tree" or "prize-collecting-tree";
        if (peer is null || !isTree || file.EndsWith(".netdesign", StringComparison.Ordinal))
            return null;
        return Measure(peer, [Uncompressed(file)], file);
    }

    public void Dispose() => Scratch.Delete(recursive: true);

    private Measurement? Measure(
        string program, List<string> arguments, string file, Action<string, byte[]>? check = null)
    {
        var name = Path.GetFileName(program);
        try
        {
            var child = ChildProcess.Run(program, arguments, settings.Timeout);
            if (child.ExitCode == 0)
            {
                check?.Invoke(file, child.Output);
                return Measurement.From(child);
            }

            Fail(file, child.Seconds >= settings.Timeout.TotalSeconds
                ? $"{name} was stopped after {settings.Timeout.TotalSeconds} s."
                : $"{name} exited with code {child.ExitCode}. {child.Errors.Split('\n')[0]}");
        }
        catch (Exception fault) when (fault is JsonException or Win32Exception)
        {
            Fail(file, $"{name} gave no result. {fault.Message}");
        }

        return null;
    }

    private void Verify(string file, byte[] result)
    {
        var path = Path.Combine(Scratch.FullName, "result.json");
        File.WriteAllBytes(path, result);
        var child = ChildProcess.Run(settings.NetDesign, ["verify", file, path], settings.Timeout);
        if (child.ExitCode == 0)
            VerifiedCount++;
        else
            Fail(file, $"verify refused the result. {child.Errors.Split('\n')[0]}");
    }

    private string Uncompressed(string file)
    {
        if (!file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
            return file;
        var path = Path.Combine(Scratch.FullName, "uncompressed.stp");
        using var packed = new GZipStream(File.OpenRead(file), CompressionMode.Decompress);
        using var plain = File.Create(path);
        packed.CopyTo(plain);
        return path;
    }
}
