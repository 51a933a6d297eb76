using System.Text;

namespace NetDesign.Dsl.Cli.Tests;

public sealed class OutputTests : IDisposable
{
    private const int NoSpaceErrno = 28;

    private const string AwkwardNames = """
        graph {
          "=1+1" -- "a,\"b\"\nc" : 0.1
          "=1+1" -- -3 : 1e21
          -3 -- "\u001B[2J\\" : 2
          existing -3 -- "𠮷田 é"
        }
        connect "a,\"b\"\nc", "\u001B[2J\\", "𠮷田 é"
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Json_keeps_every_name_and_leaves_scripts_readable()
    {
        var run = Run.Of("solve", folder.Model(AwkwardNames), "--json", "-o", folder["design.JSON"]).Succeeded();

        Assert.Equal(
            ["=1+1", "a,\"b\"\nc", "-3", "\e[2J\\", "𠮷田 é"],
            run.Json.GetProperty("nodes").EnumerateArray().Select(node => node.GetString()));
        Assert.Contains("\"𠮷田 é\"", run.Output);
        Assert.Equal(Encoding.UTF8.GetBytes(run.Output), File.ReadAllBytes(folder["design.JSON"]));
    }

    [Fact]
    public void Names_cannot_steer_the_terminal() =>
        Assert.Contains("\"<U+001B>[2J\\\"", Run.Of("solve", folder.Model(AwkwardNames)).Succeeded().Output);

    [Fact]
    public void Csv_keeps_names_as_text_and_marks_its_encoding_only_when_it_must()
    {
        Assert.Equal(
            "\uFEFFid,from,to,cost,existing\n0,'=1+1,\"a,\"\"b\"\"\nc\",0.1,false\n1,'=1+1,-3,1E+21,false\n"
            + "2,-3,\e[2J\\,2,false\n3,-3,𠮷田 é,0,true\n",
            Csv(AwkwardNames));
        Assert.Equal("id,from,to,cost,existing\n0,a,b,3,false\n", Csv(Models.Pair));

        string Csv(string model)
        {
            Run.Of("solve", folder.Model(model), "-o", folder["design.csv"]).Succeeded();
            return Encoding.UTF8.GetString(File.ReadAllBytes(folder["design.csv"]));
        }
    }

    [Fact]
    public void An_infeasible_model_writes_json_but_no_csv()
    {
        var model = folder.Model(Models.Islands);

        Assert.Equal(3, Run.Of("solve", model, "-o", folder["design.json"]).ExitCode);
        Assert.Contains("design.csv was not written", Run.Of("solve", model, "-o", folder["design.csv"]).Errors);
        Assert.Contains("\"status\": \"infeasible\"", File.ReadAllText(folder["design.json"]));
        Assert.Equal(["design.json", "model.netdesign"], folder.Names);
    }

    [Fact]
    public void A_model_with_errors_leaves_an_earlier_result_alone()
    {
        var earlier = folder.Write("design.json", "earlier");
        var run = Run.Of("solve", folder.Model("graph {"), "--json", "-o", earlier);

        Assert.Equal((1, "", "earlier"), (run.ExitCode, run.Output, File.ReadAllText(earlier)));
        Assert.Equal(["design.json", "model.netdesign"], folder.Names);
    }

    [Fact]
    public void A_write_that_fails_half_way_leaves_an_earlier_result_alone()
    {
        var earlier = folder.Write("design.json", "earlier");
        var failure = Assert.Throws<CommandException>(() => OutputFile.Claim(earlier).Write(writer =>
        {
            writer.Write(new string('x', 100_000));
            throw new IOException("No space left on device", NoSpaceErrno);
        }));

        Assert.Equal($"cannot write '{earlier}': the disk is full", failure.Message);
        Assert.Equal("earlier", File.ReadAllText(earlier));
        Assert.Equal(["design.json"], folder.Names);
    }

    [Theory]
    [InlineData("links.csv")]
    [InlineData("./inner/../links.csv")]
    [InlineData("alias.csv")]
    [InlineData("inner/up/links.csv")]
    public void The_data_of_a_model_is_never_replaced(string name)
    {
        const string Links = "a,b\nx,y\n";
        var data = folder.Write("links.csv", Links);
        var model = folder.Model("table t = \"links.csv\"\ngraph { for r in t { r.a -- r.b : 1 } }\nconnect x, y");
        Directory.CreateDirectory(folder["inner"]);
        Directory.CreateSymbolicLink(folder["inner/up"], "..");
        File.CreateSymbolicLink(folder["alias.csv"], data);

        var run = Run.Of("solve", model, "-o", folder[name]);

        Assert.Equal((2, Links), (run.ExitCode, File.ReadAllText(data)));
        Assert.Contains("the model reads that file", run.Errors);
    }

    [Fact]
    public void A_link_to_an_earlier_result_stays_a_link()
    {
        var earlier = folder.Write("earlier.json", "earlier");
        var link = File.CreateSymbolicLink(folder["latest.json"], earlier);

        Run.Of("solve", folder.Model(Models.Pair), "-o", link.FullName).Succeeded();

        Assert.Equal(earlier, new FileInfo(link.FullName).LinkTarget);
        Assert.Contains("\"objective\": 3", File.ReadAllText(earlier));
    }

    [Fact]
    public void A_folder_is_refused_before_the_model_is_read()
    {
        var run = Run.Of("solve", folder["missing"], "-o", Directory.CreateDirectory(folder["design.json"]).FullName);

        Assert.Equal(2, run.ExitCode);
        Assert.EndsWith("it is a folder\n", run.Errors);
    }

    [Fact]
    public void An_unforeseen_failure_shows_no_stack_trace()
    {
        var run = Run.Of((_, errors) => new Terminal(new MemoryStream([]), errors), "solve", folder.Model(Models.Pair));

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("netdesign: error: internal error", run.Errors);
        Assert.Equal(2, run.Errors.Count(c => c == '\n'));
    }
}
