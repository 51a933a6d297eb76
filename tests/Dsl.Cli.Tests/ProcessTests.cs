using System.Diagnostics;

namespace NetDesign.Dsl.Cli.Tests;

/// <summary>What only the real process can show.</summary>
public sealed class ProcessTests : IDisposable
{
    private static readonly string[] FormatLibraries = ["NetTopologySuite", "ProjNET", "SQLite", "ExcelDataReader"];

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_plain_model_needs_no_heavy_library_and_a_pipe_gets_no_colour()
    {
        CopyProgramWithout(
            ["Microsoft.CodeAnalysis", "Spectre", "Sep.", "OmniSharp", "Newtonsoft", .. FormatLibraries]);
        using var process = Start(folder["netdesign.dll"], "solve", folder.Model(Models.Pair));
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        Assert.Equal((0, ""), (process.ExitCode, await errors));
        Assert.StartsWith("Build 1 edge for 3\n", await output);
    }

    [Fact]
    public async Task A_model_over_csv_needs_no_map_library_even_to_write_a_map()
    {
        CopyProgramWithout(FormatLibraries);
        folder.Write("sites.csv", "name,x,y\na,1,2\nb,3,4\n");
        var model = folder.Model("""
            table sites = "sites.csv"
            graph { for s in sites { node s.name { x = s.x; y = s.y } }; a -- b : 1 }
            connect a, b
            """);
        using var process = Start(folder["netdesign.dll"], "solve", model, "-o", folder["d.geojson"]);
        var errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, errors);
        Assert.Contains("[[1, 2], [3, 4]]", await File.ReadAllTextAsync(folder["d.geojson"]));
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

    // With the libraries gone from beside the program, loading one would end the run.
    private void CopyProgramWithout(string[] libraries)
    {
        var files = Directory.GetFiles(AppContext.BaseDirectory).Select(Path.GetFileName);
        foreach (var file in files.Where(file => file != "netdesign.deps.json"))
        {
            if (!libraries.Any(name => file.StartsWith(name, StringComparison.Ordinal)))
                File.Copy(Path.Combine(AppContext.BaseDirectory, file), folder[file]);
        }
    }

    private static Process Start(params string[] args) =>
        Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["TERM"] = "xterm" },
        });
}
