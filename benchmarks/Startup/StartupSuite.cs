using static NetDesign.Benchmarks.MarkdownTable;

namespace NetDesign.Benchmarks;

/// <summary>A whole run on a ten-line model of plain numbers, beside a .NET program that does nothing.</summary>
internal sealed class StartupSuite : ISuite
{
    private const int Runs = 21;

    private const string Model = """
        graph {
          exchange -- cross : 48
          cross -- school : 32
          cross -- hall : 14
          hall -- school : 25
          school -- farm : 360
        }
        root exchange
        serve school
        serve farm else pay 200

        """;

    private const string EmptyProject = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <InvariantGlobalization>true</InvariantGlobalization>
          </PropertyGroup>
        </Project>
        """;

    public string Name => "startup";

    public void Run(Bench bench)
    {
        var folder = bench.Scratch.CreateSubdirectory("startup").FullName;
        var (model, output) = (Path.Combine(folder, "small.netdesign"), Path.Combine(folder, "out"));
        File.WriteAllText(model, Model);
        File.WriteAllText(Path.Combine(folder, "empty.csproj"), EmptyProject);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        Time(bench, "dotnet", "build", folder, "-c", "Release", "-o", output, "--disable-build-servers");

        var times = Enumerable.Range(0, Runs)
            .Select(_ => (
                Ours: Time(bench, bench.Settings.NetDesign, "solve", model),
                Empty: Time(bench, Path.Combine(output, "empty"))))
            .ToList();
        var (ours, empty) = (times.Median(time => time.Ours), times.Median(time => time.Empty));
        var table = new MarkdownTable("Measure", "netdesign", "Empty program", "Ratio");
        table.Add("Whole process", Seconds(ours), Seconds(empty), Ratio(ours, empty));
        Console.WriteLine($"\n## Start-up, median of {Runs}");
        table.Print();
    }

    private static double Time(Bench bench, string program, params string[] arguments)
    {
        var child = ChildProcess.Run(program, arguments, bench.Settings.Timeout);
        if (child.ExitCode != 0)
            bench.Fail(program, $"it exited with code {child.ExitCode}.");
        return child.Seconds;
    }
}
