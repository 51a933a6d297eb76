using System.Globalization;
using System.IO.Compression;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Solving()
    {
        var model = folder.Model(Models.Village);
        return folder.Snapshot(
            ["solve", model],
            ["solve", model, "--set", "lane=100", "-o", folder["design.csv"]],
            ["solve", model, "--json"],
            ["solve", folder.Write("pair.netdesign", Models.Pair)],
            ["solve", folder.Write("pays.netdesign", "graph { a -- b : 3 }\nconnect a, b else pay 1")]);
    }

    [Fact]
    public Task Long_lists_are_cut()
    {
        var leftOut = Enumerable.Range(1, 30).Select(i => $"graph {{ node x{i} }}; serve x{i} else pay {i}\n");
        var model = folder.Model(Models.Line(1500) + string.Concat(leftOut));
        return folder.Snapshot(["solve", model, "--algorithm", "gw-pcst"]);
    }

    [Fact]
    public Task Checking()
    {
        var model = folder.Model(Models.Village);
        return folder.Snapshot(
            ["check", model],
            ["check", model, "--set", "lane=5", "--algorithm", "ipcsf"],
            ["check", model, "--json"],
            ["check", folder.Write("bad.netdesign", "graph { a -> b : 1 }"), "--json"]);
    }

    [Fact]
    public Task Infeasible()
    {
        var model = folder.Model(Models.Islands);
        return folder.Snapshot(["solve", model, "--json"], ["check", model]);
    }

    [Fact]
    public Task Wrong_usage()
    {
        var model = folder.Model(Models.Village);
        return folder.Snapshot(
            ["slove", model], ["solve"], ["solve", model, "other"], ["solve", "--jsno", model], ["solve", "--jsno"],
            ["solve", model, "--effort"], ["solve", model, "--effort", "max"], ["solve", model, "--algorithm", "GW"],
            ["solve", model, "--algorithm", "gw"], ["solve", model, "--time-limit", "1,5"],
            ["solve", model, "--time-limit", "NaN"], ["solve", model, "--threads", "-1"],
            ["solve", model, "--seed", "x"], ["solve", model, "--set", "lane"], ["check", model, "-o", "x.json"],
            ["solve", model, "-o", "design.geojson"], ["solve", model, "-o", "design.txt"],
            ["solve", model, "-o", folder["missing/design.json"]]);
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("check")]
    public void Each_outcome_has_its_exit_code(string command)
    {
        Assert.Equal(0, Run.Of(command, "--help").ExitCode);
        Assert.Equal(0, Run.Of(command, folder.Model(Models.Pair)).ExitCode);
        Assert.Equal(1, Run.Of(command, folder.Model("graph {")).ExitCode);
        Assert.Equal(1, Run.Of(command, folder["missing.netdesign"]).ExitCode);
        Assert.Equal(2, Run.Of(command, folder.Model(Models.Pair), "--set", "missing=1").ExitCode);
        Assert.Equal(2, Run.Of(command, folder.Model(Models.Village), "--algorithm", "gw").ExitCode);
        Assert.Equal(3, Run.Of(command, folder.Model(Models.Islands)).ExitCode);
    }

    [Fact]
    public void No_arguments_show_the_help_as_wrong_usage()
    {
        var run = Run.Of();
        Assert.Equal((2, Run.Of("--help").Output), (run.ExitCode, run.Output));
        Assert.Contains("solve <MODEL>", run.Output);
    }

    [Fact]
    public void Options_reach_the_solver()
    {
        var command = new SolveCommand(new Terminal(Stream.Null, Stream.Null));
        var all = command.Parse("m --algorithm pcsf3 --effort fast --seed -7 --threads 3 --time-limit 0.5");

        Assert.Equal(
            new SolveOptions { Algorithm = Algorithm.Pcsf3, Effort = Effort.Fast, Seed = -7, Threads = 3 },
            command.OptionsIn(all));
        Assert.Equal(new SolveOptions(), command.OptionsIn(command.Parse("m")));
        Assert.Equal(0.5, command.TimeLimitIn(all));
        Assert.Null(command.TimeLimitIn(command.Parse("m")));
        Assert.Equal(60, command.TimeLimitIn(command.Parse("m --effort best")));
        Assert.Equal(5, command.TimeLimitIn(command.Parse("m --effort best --time-limit 5")));
    }

    [Fact]
    public void A_time_limit_gives_the_best_design_so_far()
    {
        var model = Folder.InRepository("tests", "cases", "algorithms", "pcsf-01.netdesign");
        var whole = Run.Of("solve", model, "--algorithm", "ipcsf", "--time-limit", "1e12", "--json").Succeeded();
        var stopped = Run.Of("solve", model, "--algorithm", "ipcsf", "--time-limit", "0", "--json").Succeeded();

        Assert.False(whole.Json.TryGetProperty("stoppedEarly", out _));
        Assert.True(stopped.Json.GetProperty("stoppedEarly").GetBoolean());
        Assert.True(stopped.Number("objective") > whole.Number("objective"));
        Assert.Contains("stopped early", Run.Of("solve", model, "--time-limit", "0").Output);
    }

    [Fact]
    public void A_gzipped_instance_file_solves()
    {
        using (var gzip = new GZipStream(File.Create(folder["tiny.gr.gz"]), CompressionMode.Compress))
        {
            gzip.Write("SECTION Graph\nNodes 3\nEdges 2\nE 1 2 4\nE 2 3 5\nEND\n"u8);
            gzip.Write("SECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\nEOF\n"u8);
        }
        Assert.Equal(9, Run.Of("solve", folder["tiny.gr.gz"], "--json").Succeeded().Number("objective"));
    }

    [Fact]
    public void Only_so_many_diagnostics_are_printed()
    {
        var mistakes = string.Concat(Enumerable.Repeat("a - b : 1\na -- b\n", 15));
        var run = Run.Of("check", folder.Model($"graph {{\u00A0\n{mistakes}}}"), "--json");

        Assert.Equal(20, run.Errors.Split('\n').Count(line => line.Contains(": error ND")));
        Assert.EndsWith("… and 11 more messages, which 'netdesign check --json' lists.\n", run.Errors);
        Assert.Equal(31, run.Json.GetProperty("diagnostics").GetArrayLength());
    }

    [Fact]
    public void Colour_goes_only_to_the_stream_that_takes_it()
    {
        var model = folder.Model("graph { a -- a : 1; a -- b : 1 }\nconnect a, b");
        var output = Run.Of((o, e) => new Terminal(o, e) { ColoursOutput = true }, "solve", model);
        var errors = Run.Of((o, e) => new Terminal(o, e) { ColoursErrors = true }, "solve", model);
        var json = Run.Of((o, e) => new Terminal(o, e) { ColoursOutput = true }, "solve", model, "--json");

        Assert.Equal((true, false), (output.Output.Contains('\e'), output.Errors.Contains('\e')));
        Assert.Equal((false, true), (errors.Output.Contains('\e'), errors.Errors.Contains('\e')));
        Assert.DoesNotContain('\e', json.Output);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_culture_changes_nothing(string name)
    {
        string[] args = ["solve", folder.Model(Models.Village), "--set", "lane=1.5", "--time-limit", "1000.5"];
        string Everything() => Run.WithoutTimes(Run.Of(args).Succeeded().Output + Run.Of([.. args, "--json"]).Output);

        var (expected, original) = (Everything(), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new CultureInfo(name);
        try
        {
            Assert.Equal(expected, Everything());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
