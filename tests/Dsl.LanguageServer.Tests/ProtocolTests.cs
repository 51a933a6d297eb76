using System.Text.Json.Nodes;

namespace NetDesign.Dsl.LanguageServer.Tests;

[Collection(nameof(Editor))]
public sealed class ProtocolTests(Editor editor)
{
    private const string Pair = "graph { ‸a -- b : 1 }\nconnect a, b";

    [Fact]
    public async Task A_client_that_declares_nothing_is_served_from_start_to_finish()
    {
        using var server = new Connection();
        Assert.Equal(-32002, (int)(await server.Exchange("textDocument/hover", new { }))["error"]["code"]);

        var offer = (await server.Ask("initialize", new { capabilities = new { } }))["capabilities"];
        server.Notify("initialized", new { });
        var model = new Document(server, "untitled:Untitled-1", Pair);

        Assert.Equal(editor.Offer["textDocumentSync"].ToJsonString(), offer["textDocumentSync"].ToJsonString());
        Assert.Equal(Providers(editor.Offer), Providers(offer));
        Assert.Empty(await model.Diagnose());
        Assert.Equal("plaintext", (string)(await model.Ask("hover"))["contents"]["kind"]);
        Assert.Equal(model.Uri, (string)(await model.List("documentSymbol"))[0]["location"]["uri"]);
        Assert.Contains("objective 1", (string)(await model.List("codeLens"))[0]["command"]["title"]);

        Assert.Null(await server.Ask("shutdown", null));
        Assert.Equal(-32600, (int)(await server.Exchange("textDocument/hover", model.Parameters()))["error"]["code"]);
        server.Notify("exit", null);
        Assert.Equal(0, await server.ExitCode());

        static IEnumerable<string> Providers(JsonNode offer) => offer.AsObject().Select(each => each.Key)
            .Where(key => key.EndsWith("Provider", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_server_ends_when_its_input_does_even_in_the_middle_of_a_message()
    {
        using var server = new Connection();
        await server.Ask("initialize", new { });

        server.SendBytes("Content-Length: 100\r\n\r\n{");
        server.CloseInput();

        Assert.Equal(1, await server.ExitCode());
    }

    [Theory]
    [InlineData("", "", -32700)]
    [InlineData("{\"jsonrpc\":", "", -32700)]
    [InlineData("[1]", "", -32600)]
    [InlineData("""{"jsonrpc":{},"id":"a","method":"shutdown"}""", "a", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":"b","method":[]}""", "b", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":{},"method":"shutdown"}""", "", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":"c","method":"no/such"}""", "c", -32601)]
    [InlineData("""{"jsonrpc":"2.0","id":"d","method":"textDocument/hover","params":7}""", "d", -32602)]
    [InlineData(
        """{"jsonrpc":"2.0","id":"e","method":"netdesign/preview","params":{"textDocument":[]}}""", "e", -32602)]
    [InlineData("""{"jsonrpc":"2.0","id":"f","method":"initialize","params":{}}""", "f", -32600)]
    public async Task A_bad_request_is_refused_and_the_next_is_answered(string body, string id, int code)
    {
        using var model = await editor.Open(Pair);

        editor.Server.SendBody(body);

        Assert.Equal(code, (int)(await editor.Server.Next(id))["error"]["code"]);
        Assert.NotNull(await model.Ask("hover"));
    }

    [Fact]
    public async Task Stray_input_is_passed_over()
    {
        using var model = await editor.Open(Pair);

        editor.Server.SendBytes("A-Header-With-A-Very-Long-Name: 1\r\nContent-Length: many\r\n\r\n");
        editor.Server.SendBody("""{"jsonrpc":"2.0","id":"unasked","result":1}""");
        editor.Server.Notify("$/cancelRequest", new { id = (object?)null });
        editor.Server.Notify("no/such", new { });

        Assert.NotNull(await model.Ask("hover"));
    }

    [Fact]
    public async Task Places_outside_the_text_mean_its_ends_and_an_unknown_file_has_nothing()
    {
        using var model = await editor.Open(Pair);
        var beyond = new { line = 99, character = 99 };

        model.Change(model.Text + ", c", new { range = new { start = beyond, end = beyond }, text = ", c" });

        Assert.Equal("c", model.TextIn(Assert.Single(await model.Diagnose())["range"]));
        var elsewhere = new { textDocument = new { uri = editor.UriOf("closed.netdesign") }, position = beyond };
        Assert.Null(await editor.Server.Ask("textDocument/hover", elsewhere));
        Assert.Equal(
            "the model is not open", (string)(await editor.Server.Ask("netdesign/preview", elsewhere))["summary"]);
    }

    [Fact]
    public async Task A_request_can_be_cancelled()
    {
        using var model = editor.Start("graph { for i in 1..24_000_000 { 0 -- 1 : Pow(Log(i), 0.3) } }");
        var id = editor.Server.Start("textDocument/codeLens", model.Parameters());

        editor.Server.Notify("$/cancelRequest", new { id });

        Assert.Equal(-32800, (int)(await editor.Server.Next($"{id}"))["error"]["code"]);
    }
}
