using System.Text.Json;

namespace NetDesign.Dsl.Cli.Tests;

public sealed class SweepTests : IDisposable
{
    private const string Fragile = """
        param n = 1
        graph { a -- b : 6 - n; node c; for i in 1..1 where n != 2 { b -- c : 1 } }
        connect a, c
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Sweeping()
    {
        var (village, fragile) = (folder.Model(Models.Village), folder.Write("fragile.netdesign", Fragile));
        return folder.Snapshot(
            ["sweep", village, "lane=100..400:150"],
            ["sweep", fragile, "n=7,1,2"],
            ["sweep", fragile, "n=7,1,2", "--json"],
            ["sweep", fragile, "n=2"],
            ["sweep", fragile, "n=7,8"],
            ["sweep", village],
            ["sweep", village, "lane"],
            ["sweep", village, "lanes=1,2"],
            ["sweep", village, "lane=1,wide"],
            ["sweep", village, "lane=1,,2"],
            ["sweep", village, "lane=1..x"],
            ["sweep", village, "lane=1..5:0"],
            ["sweep", village, "lane=0..1000"],
            ["sweep", village, "lane=0..1e20:1e-20"],
            ["sweep", village, "lane=1,2", "--set", "lane=3"],
            ["sweep", village, "lane=1,2", "--algorithm", "gw"],
            ["sweep", village, "lane=1,2", "-o", "rows.txt"]);
    }

    [Theory]
    [InlineData("x=0..0.3:0.1", "0 0.1 0.2 0.3")]
    [InlineData("x=1..2:0.4", "1 1.4 1.8")]
    [InlineData("x=3..1", "3 2 1")]
    [InlineData("x=1..-1:-1", "1 0 -1")]
    [InlineData("x=1_000..2e3:500", "1000 1500 2000")]
    [InlineData("x=5..5", "5")]
    [InlineData("x=../a.csv, ../b.csv", "../a.csv ../b.csv")]
    public void Values_are_exact(string text, string values) =>
        Assert.Equal(values.Split(' '), SweepValues.Parse(text).Values);

    [Fact]
    public void The_longest_range_reaches_its_end() =>
        Assert.Equal("99.9", SweepValues.Parse("x=0..99.9:0.1").Values[SweepValues.Most - 1]);

    [Fact]
    public void Each_row_is_what_solve_gives_on_any_number_of_threads()
    {
        var model = folder.Model(Models.Village);
        var run = Run.Of("sweep", model, "lane=0..500:12.5", "--json", "--threads", "8").Succeeded();
        Assert.Equal(run, Run.Of("sweep", model, "lane=0..500:12.5", "--json", "--threads", "1"));
        Assert.All(run.Json.GetProperty("rows").EnumerateArray(), row =>
        {
            var solved = Run.Of("solve", model, "--set", $"lane={row.GetProperty("value")}", "--json");
            Assert.Equal(solved.Number("objective"), row.GetProperty("objective").GetDouble());
            var unserved = solved.Json.GetProperty("unserved").GetArrayLength();
            Assert.Equal(4 - unserved, row.GetProperty("served").GetInt32());
        });
    }

    [Fact]
    public void A_file_that_is_missing_for_one_value_is_a_row_and_no_input_is_replaced()
    {
        var data = folder.Write("near.csv", "from,to,cost\na,b,4\n");
        var model = folder.Model("""
            param file = "near.csv"
            table t = file
            graph { for r in t { r.from -- r.to : r.cost } }
            connect a, b
            """);
        var rows = Run.Of("sweep", model, "file=far.csv,near.csv", "--json").Succeeded().Json.GetProperty("rows");
        Assert.Equal(["error", "optimal"], rows.EnumerateArray().Select(row => row.GetProperty("status").GetString()));
        Assert.Equal(2, Run.Of("sweep", model, "file=far.csv,near.csv", "-o", data).ExitCode);
    }

    [Fact]
    public void Values_stay_text_in_every_file()
    {
        var model = folder.Model("""
            param who = ""
            graph { a -- b : 3 }
            connect a, b else pay who == "=1+1" ? 2 : 4
            """);
        foreach (var name in new[] { "rows.csv", "rows.json", "rows.html" })
            Run.Of("sweep", model, "who==1+1,<script>'", "-o", folder[name]).Succeeded();

        Assert.Equal(
            ["'=1+1,optimal,2,0,2,0,1,2,0,", "<script>',optimal,3,3,0,1,1,3,0,"],
            File.ReadLines(folder["rows.csv"]).Skip(1));
        var json = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(folder["rows.json"]));
        Assert.Equal("<script>'", json.GetProperty("rows")[1].GetProperty("value").GetString());
        var page = File.ReadAllText(folder["rows.html"]);
        Assert.Contains("Cost against coverage", page);
        Assert.Contains("&lt;script&gt;&#39;", page);
        Assert.DoesNotMatch("<script|http|NaN", page);
    }

    [Fact]
    public void A_refuted_function_is_an_error_in_every_command()
    {
        var model = folder.Model("""
            param cost = 1
            graph { for i in 1..3000 { node i { load = i % 2 * 2 - 1; size = i }; i -- $"{i + 1}" : cost } }
            proper F(S) => S.Sum(v => v.load) != 0 || S.Count(v => v.size > 0) == 4 && S.Sum(v => v.size) == 10
            require F
            """);
        string[][] commands = [["sweep", model, "cost=1"], ["compare", model], ["explain", model, "1"]];
        Assert.All(commands.Select(args => Run.Of(args)), run =>
        {
            Assert.Equal((1, ""), (run.ExitCode, run.Output));
            Assert.Contains("error ND1423", run.Errors);
        });
    }
}
