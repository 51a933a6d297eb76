namespace NetDesign.Dsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public sealed class DiagnosticTests(Editor editor)
{
    private const string Links = "graph { for l in links { l.from -- l.to : l.cost } }\nconnect a, b\n";

    [Theory]
    [InlineData("«conect» a, b", "did you mean 'connect'?")]
    [InlineData("param rate = 2\ngraph { a -- b : «rat» * 2 }\nconnect a, b", "did you mean 'rate'?")]
    [InlineData("param k = 2\ngraph { a -- b : «k switch { _ => 1, 2 => 3 }» }\nconnect a, b", "case")]
    [InlineData("graph {\r\n  \"😀𝒳\" -- mill : 1\r\n}\r\nconnect \"😀𝒳\", «mil»\r\n", "no node 'mil'")]
    [InlineData("\uFEFFgraph { Mu\u0308hle -- e\u0301 : 1 }; connect e\u0301, «Mu\u0308hl»", "did you mean 'Mühle'?")]
    [InlineData("table t = «\"absent.csv\"»", "absent.csv")]
    public async Task A_mistake_is_marked_where_it_stands(string marked, string message)
    {
        using var model = await editor.Open(marked.Replace("«", "").Replace("»", ""));

        Assert.Equal(marked, model.Marking(model.Diagnostics));
        Assert.Contains(message, (string)model.Diagnostics[0]["message"]);
    }

    [Theory]
    [InlineData("graph { a -- b : 1; c -- d : 1 }\nconnect a, d", "island")]
    [InlineData("graph { a -- b : 1; b -- c : 1 }\nproper F(S) => S.Count == 1\nrequire F", "not proper")]
    public async Task Mistakes_of_the_graph_as_a_whole_are_found(string text, string message)
    {
        using var model = await editor.Open(text);

        Assert.Contains(message, Assert.Single(model.Diagnostics).ToJsonString());
    }

    [Fact]
    public async Task Incremental_and_whole_changes_bring_and_clear_diagnostics()
    {
        using var model = await editor.Open("graph { \"😀\" -- b : 1 }\r\nconnect \"😀\", b\r\n");
        Assert.Empty(model.Diagnostics);

        model.Replace(", b", ", c");
        Assert.Equal("c", model.TextIn(Assert.Single(await model.Diagnose())["range"]));
        model.Replace("-- b", "-- c");
        Assert.Empty(await model.Diagnose());
        model.Rewrite("graph { a -- b : 1 }\nconnect a, d");
        Assert.Equal("d", model.TextIn(Assert.Single(await model.Diagnose())["range"]));
    }

    [Fact]
    public async Task Changes_that_come_together_apply_one_after_another()
    {
        var random = new Random(7);
        using var model = await editor.Open("serve x");
        for (var round = 0; round < 30; round++)
        {
            var name = "abcdefghijklmnopqrstuvwxyz";
            List<object> changes = [new { text = $"serve \"_{name}\"" }];
            for (var count = 0; count < 5; count++)
            {
                var (start, text) = (random.Next(name.Length - 2), $"{random.Next(1000)}");
                var length = random.Next(3);
                name = name.Remove(start, length).Insert(start, text);
                changes.Add(new { range = new { start = At(start), end = At(start + length) }, text });
            }

            model.Change($"serve \"_{name}\"", [.. changes]);
            Assert.Contains($"'_{name}'", (string)Assert.Single(await model.Diagnose())["message"]);
        }

        static object At(int index) => new { line = 0, character = "serve \"_".Length + index };
    }

    [Fact]
    public async Task A_pasted_timestamp_arrives_as_it_was_sent()
    {
        using var model = await editor.Open("graph { a -- b : 1 }\nconnect a, \"x\"");

        model.Replace("x", "2024-05-06T07:08:09Z");

        Assert.Contains("'2024-05-06T07:08:09Z'", (string)Assert.Single(await model.Diagnose())["message"]);
    }

    [Fact]
    public async Task Closing_a_model_clears_its_diagnostics()
    {
        var model = await editor.Open("conect");
        Assert.NotEmpty(model.Diagnostics);

        model.Dispose();

        Assert.Empty((await editor.Server.Next(model.Uri))["params"]["diagnostics"].AsArray());
    }

    [Fact]
    public async Task A_bad_cell_shows_in_both_files_until_it_is_mended_on_disk()
    {
        using var model = await editor.Open($"table links = \"cells.csv\"\n{Links}");
        Assert.Equal("\"cells.csv\"", model.TextIn(Assert.Single(model.Diagnostics)["range"]));

        editor.Write("cells.csv", "from,to,cost\na,b,1\nb,c,2\nc,d,oops\n");
        var inModel = Assert.Single(await model.Diagnose());
        var inData = Assert.Single(
            (await editor.Server.Next(editor.UriOf("cells.csv")))["params"]["diagnostics"].AsArray());
        Assert.Equal("l.cost", model.TextIn(inModel["range"]));
        Assert.StartsWith("cells.csv:4: ", (string)inModel["message"]);
        Assert.Equal("""{"line":3,"character":4}""", inData["range"]["start"].ToJsonString());

        editor.Write("cells.csv", "from,to,cost\na,b,1\nb,c,2\nc,d,3\n");
        Assert.Empty(await model.Diagnose());
        Assert.Empty((await editor.Server.Next(editor.UriOf("cells.csv")))["params"]["diagnostics"].AsArray());
    }

    [Fact]
    public async Task A_data_file_is_read_from_the_editor_while_it_is_open_there()
    {
        editor.Write("open.csv", "from,to,cost\na,b,1\n");
        using var model = await editor.Open($"table links = \"open.csv\"\n{Links}");
        Assert.Empty(model.Diagnostics);

        using (new Document(editor.Server, editor.UriOf("open.csv"), "from,to,cost\na,b,\n", "csv"))
            Assert.Single(await model.Diagnose());

        Assert.Empty(await model.Diagnose());
    }

    [Fact]
    public async Task A_remembered_table_is_read_again_when_its_options_change()
    {
        editor.Write("bare.csv", "a,b,1\nb,c,2\n");
        using var model = await editor.Open($"table links = \"bare.csv\" {{ columns = \"from, to, cost\" }}\n{Links}");
        Assert.Empty(model.Diagnostics);

        model.Replace("cost", "price");

        Assert.Equal("cost", model.TextIn(Assert.Single(await model.Diagnose())["range"]));
    }

    [Fact]
    public async Task An_untitled_model_finds_its_data_in_the_workspace()
    {
        using var model = await editor.Open(
            "table t = \"streets.csv\"\ngraph { for s in t { s.from -- s.to : 1 } }\nconnect mill, frm",
            "untitled:New-1");

        Assert.Contains("did you mean 'farm'?", (string)Assert.Single(model.Diagnostics)["message"]);
    }
}
