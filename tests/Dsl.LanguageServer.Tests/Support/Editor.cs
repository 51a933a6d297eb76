using System.Text.Json.Nodes;

namespace NetDesign.Dsl.LanguageServer.Tests;

/// <summary>The one server that the tests share, greeted as a capable editor would, and a folder for files.</summary>
public sealed class Editor : IAsyncLifetime
{
    private const string Capabilities = """
        {
          "textDocument": {
            "synchronization": { "dynamicRegistration": true },
            "hover": { "dynamicRegistration": true, "contentFormat": ["markdown", "plaintext"] },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true }
          },
          "workspace": { "codeLens": { "refreshSupport": true }, "inlayHint": { "refreshSupport": true } }
        }
        """;

    private int count;

    public Connection Server { get; } = new("--stdio");

    public string Folder { get; } = Directory.CreateTempSubdirectory("netdesign-lsp-").FullName;

    public JsonNode Offer { get; private set; }

    public async Task InitializeAsync()
    {
        var greeting = new { rootUri = UriOf(""), capabilities = JsonNode.Parse(Capabilities) };
        Offer = (await Server.Ask("initialize", greeting))["capabilities"];
        Server.Notify("initialized", new { });
        Write("streets.csv", "from,to,Length (m),kind\nmill,farm,120,road\nfarm,Town Hall,80,track\n");
    }

    public Task DisposeAsync()
    {
        Server.Dispose();
        Directory.Delete(Folder, recursive: true);
        return Task.CompletedTask;
    }

    public string UriOf(string name) => new Uri(Path.Combine(Folder, name)).AbsoluteUri;

    /// <summary>Replaces a file in one step, so that the server never sees half of it.</summary>
    public void Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(Folder, "partial"), text);
        File.Move(Path.Combine(Folder, "partial"), Path.Combine(Folder, name), overwrite: true);
    }

    /// <summary>Opens a model that was never saved, and does not wait for its diagnostics.</summary>
    public Document Start(string text, string? uri = null) => new(Server, uri ?? UriOf($"m{++count}.netdesign"), text);

    public async Task<Document> Open(string text, string? uri = null)
    {
        var document = Start(text, uri);
        await document.Diagnose();
        return document;
    }
}

[CollectionDefinition(nameof(Editor))]
public sealed class SharedEditor : ICollectionFixture<Editor>;
