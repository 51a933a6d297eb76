using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace NetDesign.Dsl.Reports.Tests;

public sealed partial class BuiltInTests : IDisposable
{
    private readonly Desk desk = new();

    public static TheoryData<string> Kinds => [.. Models.OfEachKind.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task Each_template(string kind)
    {
        var reports = new[] { "html", "md", "svg" }.ToDictionary(
            format => format, format => desk.Report(Models.OfEachKind[kind], $"out.{format}"));

        Assert.Contains($"Problem: {kind}\n", reports["md"]);
        Assert.Equal("svg", XDocument.Parse(reports["svg"]).Root.Name.LocalName);
        var text = string.Concat(reports.Select(each => $"=== {each.Key}\n{SharedParts().Replace(each.Value, "…")}"));
        return Verify(text).UseDirectory("Snapshots").UseFileName(kind);
    }

    [Fact]
    public void An_infeasible_model_is_drawn_without_a_design_and_exits_with_3()
    {
        var model = desk.Write("plan.netdesign", "graph { a -- b : 1; c -- d : 1 }\nconnect a, d");

        Assert.Equal(3, desk.Run(model, "-o", desk["out.html"]).ExitCode);

        var page = File.ReadAllText(desk["out.html"]);
        Assert.Contains("<h1>No design meets the required demands</h1>", page);
        Assert.Contains("<g class=\"candidate\">", page);
        Assert.DoesNotContain("Total cost", page);
    }

    [Fact]
    public void Optimal_is_claimed_only_with_a_proof_and_bounds_round_down()
    {
        const string Model = "graph { a -- b : 1.00009; b -- c : 1; a -- c : 1 }\nconnect a, b, c";

        var report = desk.Report(Model, "out.md", "--algorithm", "gw");

        Assert.DoesNotContain("optimal", report);
        Assert.Contains("no design costs less than 1.5 ", report);
        Assert.Contains("proven optimal", desk.Report(Models.PrizeTree, "out.md"));
    }

    [Theory]
    [InlineData(2, "-o", "out.pdf")]
    [InlineData(2, "-o", "no/folder.html")]
    [InlineData(2, "-o", "out.md", "--set", "nothing=1")]
    [InlineData(2, "-o", "out.md", "--json")]
    [InlineData(2, "-o", "plan.netdesign", "--template", "own.sbn")]
    [InlineData(2, "-o", "own.sbn", "--template", "own.sbn")]
    [InlineData(2, "-o", "part.txt", "--template", "own.sbn")]
    [InlineData(1, "-o", "out.md", "--template", "missing.sbn")]
    [InlineData(2)]
    public void Refusals_change_no_file(int exitCode, params string[] options)
    {
        var model = desk.Write("plan.netdesign", Models.PrizeTree);
        desk.Write("own.sbn", "{{ embed 'part.txt' }}!");
        desk.Write("part.txt", "part");
        var before = Contents();

        var run = desk.Run([model, .. options.Select(option => option.Contains('.') ? desk[option] : option)]);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Equal(before, Contents());

        string[] Contents() => [.. Directory.GetFiles(desk["."]).Order().Select(File.ReadAllText)];
    }

    [Fact]
    public void Solve_options_apply()
    {
        var report = desk.Report(Models.PrizeTree, "out.md", "--set", "fee=1", "--effort", "fast", "--seed", "7");

        Assert.Contains("| b | Left out: too costly | 1 |", report);
        Assert.Contains("fee: 1 (set for this run)", report);
    }

    [Fact]
    public void Templates_written_out_give_the_same_report_and_are_never_overwritten()
    {
        Assert.Equal(0, desk.Run("--write-templates", desk["own"]).ExitCode);

        foreach (var format in new[] { "html", "md", "svg" })
        {
            Assert.Equal(
                desk.Report(Models.PrizeTree, $"a.{format}"),
                desk.Report(Models.PrizeTree, $"b.{format}", "--template", desk[$"own/report.{format}.sbn"]));
        }
        Assert.Equal(2, desk.Run("--write-templates", desk["own"]).ExitCode);
    }

    public void Dispose() => desk.Dispose();

    [GeneratedRegex("""(?s)(?<=<style>).*?(?=</style>)|(?<=<script type="module">).*?(?=</script>)""")]
    private static partial Regex SharedParts();
}
