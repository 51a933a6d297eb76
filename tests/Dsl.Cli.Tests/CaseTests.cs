using System.Globalization;

namespace NetDesign.Dsl.Cli.Tests;

/// <summary>The models with known answers, and the examples, through the whole command.</summary>
public class CaseTests
{
    public static TheoryData<string> Pitfalls => [.. Rows("pitfalls")];

    public static TheoryData<string> PublishedResults => [.. Rows("algorithms")];

    public static TheoryData<string> Examples =>
    [
        .. Directory.GetFiles(Folder.InRepository("examples"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".netdesign" or ".stp" or ".gr")
            .Select(path => Path.GetRelativePath(Folder.InRepository("examples"), path)),
    ];

    [Theory]
    [MemberData(nameof(Pitfalls))]
    public void A_pitfall_behaves_as_expected(string row)
    {
        var cells = row.Split(',');
        var run = Run.Of("solve", Case("pitfalls", cells[0]), "--json");

        Assert.Equal(Parse(cells[1]), run.ExitCode);
        Assert.Equal(run.ExitCode, Run.Of("check", Case("pitfalls", cells[0])).ExitCode);

        // A word counts only in a message or hint, not in the file's name or a quoted line.
        var messages = string.Join('\n', run.Errors.Split('\n').Where(line => !line.Contains(" | ")))
            .Replace(cells[0], "");
        Assert.All(cells[4].Split(' ', StringSplitOptions.RemoveEmptyEntries), word => Assert.Contains(word, messages));
        if (run.ExitCode != 0)
            return;

        AssertConsistent(run, optimum: Parse(cells[2]));
        Assert.Equal(Parse(cells[2]), run.Number("objective"), 1e-9);
        Assert.Equal(Parse(cells[3]), run.Json.GetProperty("edges").GetArrayLength());
    }

    [Theory]
    [MemberData(nameof(PublishedResults))]
    public void An_algorithm_gives_its_published_result(string row)
    {
        var cells = row.Split(',');
        var run = Run.Of("solve", Case("algorithms", cells[0]), "--algorithm", cells[1], "--json").Succeeded();

        Assert.Equal(cells[1], run.Text("algorithm"));
        if (cells[2] != "")
            Assert.Equal(Parse(cells[2]), run.Number("objective"), 1e-3);
        if (cells[3] != "")
            Assert.Equal(Parse(cells[3]), run.Number("lowerBound"), 1e-3);
        AssertConsistent(run, optimum: cells[4] == "" ? null : Parse(cells[4]));
    }

    [Fact]
    public void A_design_on_a_map_is_told_by_streets_and_not_by_junctions()
    {
        var model = Folder.InRepository("examples", "fibre", "fibre.netdesign");

        var (summary, path) = (Run.Of("solve", model).Output, Run.Of("explain", model, "School").Output);

        Assert.Contains(" m along \"High Street\"", summary);
        Assert.Contains("School -- along ", path);
        Assert.DoesNotContain("at (", summary + path);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_solves_without_a_warning(string name)
    {
        var path = Folder.InRepository("examples", name);
        var run = Run.Of("solve", path, "--json").Succeeded();

        Assert.Equal("", run.Errors);
        Assert.NotEqual(0, run.Json.GetProperty("edges").GetArrayLength());
        AssertConsistent(run, optimum: null);
        Assert.Matches("(Total|Expected) cost", Run.Of("solve", path).Succeeded().Output);
        Assert.Contains(run.Text("problem"), Run.Of("check", path).Succeeded().Output);
    }

    [Fact]
    public void Check_says_how_a_function_was_proven() => Assert.Contains(
        "Unbalanced is proper, proven by its shape: a sum that is not zero",
        Run.Of("check", Folder.InRepository("examples", "point-to-point.netdesign")).Succeeded().Output);

    [Fact]
    public void A_function_that_its_design_refutes_gives_an_error_and_no_design()
    {
        using var folder = new Folder();
        var model = folder.Model("""
            graph { for i in 1..3000 { node i { load = i % 2 * 2 - 1; size = i }; i -- $"{i + 1}" : 1 } }
            proper F(S) => S.Sum(v => v.load) != 0 || S.Count(v => v.size > 0) == 4 && S.Sum(v => v.size) == 10
            require F
            """);
        var run = Run.Of("solve", model, "-o", folder["design.json"]);

        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Matches("(?s)warning ND1424.*error ND1423", run.Errors);
        Assert.Equal(["model.netdesign"], folder.Names);
    }

    private static void AssertConsistent(Run run, double? optimum)
    {
        var (objective, bound) = (run.Number("objective"), run.NumberOrNull("lowerBound"));
        Assert.Equal(Sum("edges", "cost"), run.Number("buildCost"), 1e-6);
        Assert.Equal(Sum("unserved", "penalty"), run.Number("penaltyCost"), 1e-6);
        var later = run.NumberOrNull("expectedLaterCost") ?? 0;
        Assert.Equal(run.Number("buildCost") + run.Number("penaltyCost") + later, objective, 1e-6);
        Assert.Equal(objective == 0 ? 0 * bound : (objective - bound) / objective, run.NumberOrNull("gap"));
        Assert.InRange(bound ?? 0, 0, (optimum ?? objective) + 1e-6);
        var ratio = run.Text("status") == "optimal" ? 1 : run.NumberOrNull("guarantee") ?? double.PositiveInfinity;
        if (optimum is { } best)
            Assert.InRange(objective, best - 1e-6, ratio * best + 1e-6);

        double Sum(string list, string member) =>
            run.Json.GetProperty(list).EnumerateArray().Sum(item => item.GetProperty(member).GetDouble());
    }

    private static string Case(string set, string name) => Folder.InRepository("tests", "cases", set, name);

    private static IEnumerable<string> Rows(string set) => File.ReadLines(Case(set, "expected.csv")).Skip(1);

    private static double Parse(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
