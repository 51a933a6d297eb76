using System.CommandLine;

namespace NetDesign.Benchmarks;

internal static class CommandLine
{
    private const string About = """
        Measures netdesign, beside a peer if one is given, and prints Markdown tables.

          dotnet run -c Release --project benchmarks -- DATA_FOLDER [--pcst-fast PATH] [--dapcstp PATH]

        sets    Solves the files in each subfolder that has an optima.csv (file,lower,upper).
        exact   Proves the optima of some of those sets, in turn with dapcstp.
        grid    Solves a large generated grid several times, in turn with pcst_fast.
        warm    Solves the tree sets as a library would, in turn with pcst_fast.
        startup Times a tiny model beside an empty .NET program.
        editor  Times the language server from an edit to its diagnostics.
        ratios  Compares algorithms, efforts and sizes on generated instances.

        A peer is called with the path of an uncompressed .stp file and prints one line:
          {"objective":12.5,"status":"optimal","seconds":{"read":0.01,"solve":0.2}}
        The objective is edge costs plus the prizes left out, and the status may be left out.
        Only tree instances go to a peer.

        Peak memory is each child's peak resident set, and is measured on Linux only.
        The exit code is 1 if a solve fails, or contradicts a known value or its own guarantee.
        """;

    public static int Run(string[] args, string[] suiteNames, Func<Settings, int> run)
    {
        var command = new RootCommand(About);
        Option<T> Add<T>(string name, string valueName, string description)
        {
            var option = new Option<T>(name) { HelpName = valueName, Description = description };
            option.AllowMultipleArgumentsPerToken = typeof(T).IsArray;
            command.Options.Add(option);
            return option;
        }

        var data = new Argument<DirectoryInfo>("DATA_FOLDER") { Description = "Holds a folder for each set" };
        command.Arguments.Add(data.AcceptExistingOnly());
        var peer = Add<FileInfo>("--pcst-fast", "PATH", "A driver for pcst_fast").AcceptExistingOnly();
        var exactPeer = Add<FileInfo>("--dapcstp", "PATH", "A driver for dapcstp").AcceptExistingOnly();
        var verifies = Add<bool>("--verify", "", "Make and verify a certificate for each result, at a cost in time");
        var own = Add<FileInfo>("--netdesign", "PATH", "Another build to measure").AcceptExistingOnly();
        var suites = Add<string[]>("--suite", "NAME...", $"Of {string.Join(", ", suiteNames)}; all by default")
            .AcceptOnlyFromAmong(suiteNames);
        var effort = Add<string>("--effort", "EFFORT", "sets and grid: passed to netdesign; grid uses fast");
        var algorithm = Add<string>("--algorithm", "NAME", "sets and grid: passed to netdesign");
        var timeout = Positive(Add<int>("--timeout", "SECONDS", "A longer solve is stopped, and fails"), 600);
        var only = Add<string[]>("--only", "FOLDER...", "sets and exact: these folders alone");
        var files = Add<bool>("--files", "", "sets: also a row for each file");
        var grids = Add<DirectoryInfo>("--grids", "FOLDER", "Use files such as pcst-1000000.stp from here");
        var topics = Add<string[]>("--topic", "NAME...", $"ratios: of {string.Join(", ", Comparison.Topics)}")
            .AcceptOnlyFromAmong(Comparison.Topics);
        var edges = Positive(Add<int>("--edges", "N", "About this many edges in a generated instance"), 1_000_000);
        var runs = Positive(Add<int>("--runs", "N", "On generated instances, take the median of this many"), 3);

        var built = Path.Combine(
            AppContext.BaseDirectory, "tool", OperatingSystem.IsWindows() ? "netdesign.exe" : "netdesign");
        command.SetAction(given => run(new Settings
        {
            Data = given.GetRequiredValue(data),
            NetDesign = given.GetValue(own)?.FullName ?? built,
            PcstFast = given.GetValue(peer)?.FullName,
            Dapcstp = given.GetValue(exactPeer)?.FullName,
            Verifies = given.GetValue(verifies),
            Suites = given.GetValue(suites) is { Length: > 0 } chosen ? chosen : suiteNames,
            Effort = given.GetValue(effort),
            Algorithm = given.GetValue(algorithm),
            Timeout = TimeSpan.FromSeconds(given.GetValue(timeout)),
            Only = [.. (given.GetValue(only) ?? []).SelectMany(names => names.Split(','))],
            ListFiles = given.GetValue(files),
            Grids = given.GetValue(grids),
            Topics = given.GetValue(topics) is { Length: > 0 } named ? named : Comparison.Topics,
            Edges = given.GetValue(edges),
            Runs = given.GetValue(runs),
        }));
        return command.Parse(args).Invoke();
    }

    private static Option<int> Positive(Option<int> option, int standard)
    {
        option.DefaultValueFactory = _ => standard;
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && int.TryParse(token.Value, out var value) && value < 1)
                result.AddError($"{option.Name} must be at least 1.");
        });
        return option;
    }
}
