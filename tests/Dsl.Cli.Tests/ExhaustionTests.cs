namespace NetDesign.Dsl.Cli.Tests;

/// <summary>What the user sees when a limit, the disk or the memory runs out.</summary>
public sealed class ExhaustionTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_flag_multiplies_a_limit()
    {
        var model = folder.Model("graph { for i in 1..1e9 { a -- i : 1 } }");

        Assert.Contains("past 50,000,000 steps", Run.Of("check", model).Errors);
        Assert.Contains("past 150,000,000 steps", Run.Of("check", model, "--raise-limits", "3").Errors);
        Assert.Contains("takes a whole number from 1", Run.Of("check", model, "--raise-limits", "0").Errors);
    }

    [Fact]
    public void Every_command_that_reads_a_model_has_the_flag() => Assert.All(
        ["solve", "check", "report", "verify", "format", "explain", "sweep", "compare", "share"],
        command => Assert.Contains("--raise-limits", Run.Of(command, "--help").Output));

    [Fact]
    public void A_full_disk_under_standard_output_gets_a_plain_message()
    {
        using Stream full = OperatingSystem.IsLinux()
            ? new FileStream("/dev/full", FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0)
            : new FailingStream(new IOException("No space left on device", hresult: 28));

        var run = Run.Of((_, errors) => new Terminal(full, errors), "solve", folder.Model(Models.Pair));

        Assert.Equal("netdesign: error: cannot write to standard output: the disk is full\n", run.Errors);
        Assert.Equal(1, run.ExitCode);
    }

    [Fact]
    public void A_read_only_result_is_refused_and_stays_whole()
    {
        var earlier = new FileInfo(folder.Write("design.json", "earlier")) { IsReadOnly = true };

        var run = Run.Of("solve", folder.Model(Models.Pair), "-o", earlier.FullName);
        earlier.IsReadOnly = false;

        Assert.Equal($"netdesign: error: cannot write '{earlier.FullName}': it is read-only\n", run.Errors);
        Assert.Equal("earlier", File.ReadAllText(earlier.FullName));
    }

    [Fact]
    public void Running_out_of_memory_gets_a_plain_message()
    {
        using var starved = new FailingStream(new InsufficientMemoryException());

        var run = Run.Of((_, errors) => new Terminal(starved, errors), "solve", folder.Model(Models.Pair));

        Assert.Equal("netdesign: error: there is not enough memory for this model\n", run.Errors);
        Assert.Equal(1, run.ExitCode);
    }

    private sealed class FailingStream(Exception failure) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw failure;
    }
}
