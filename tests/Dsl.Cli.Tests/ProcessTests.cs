using System.Diagnostics;

namespace NetDesign.Dsl.Cli.Tests;

/// <summary>What only the real process can show.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_plain_model_needs_no_heavy_library_and_a_pipe_gets_no_colour()
    {
        // With the libraries gone from beside the program, loading one would end the run.
        string[] heavy = ["Microsoft.CodeAnalysis", "Spectre", "Sep."];
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory).Select(Path.GetFileName))
        {
            if (file != "netdesign.deps.json" && !heavy.Any(name => file.StartsWith(name, StringComparison.Ordinal)))
                File.Copy(Path.Combine(AppContext.BaseDirectory, file), folder[file]);
        }

        using var process = Start(folder["netdesign.dll"], "solve", folder.Model(Models.Pair));
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        Assert.Equal((0, ""), (process.ExitCode, await errors));
        Assert.StartsWith("Build 1 edge for 3\n", await output);
    }

    [Fact]
    public async Task A_closed_pipe_gets_a_plain_message_and_the_file_is_still_written()
    {
        // The result is larger than a pipe holds, so some of it is still to be written when the pipe closes.
        var model = folder.Model(Models.Line(20_000));
        var program = typeof(Application).Assembly.Location;
        using var process = Start(program, "solve", model, "--json", "-o", folder["d.csv"]);
        process.StandardOutput.Close();
        var errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();

        var expected = OperatingSystem.IsWindows()
            ? (0, "")
            : (1, "netdesign: error: cannot write to standard output: the program reading it has closed the pipe\n");
        Assert.Equal(expected, (process.ExitCode, errors));
        Assert.Equal(20_001, File.ReadLines(folder["d.csv"]).Count());
    }

    private static Process Start(params string[] args) =>
        Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["TERM"] = "xterm" },
        });
}
