using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>The editor: what it said that it can do, and what the server tells it unasked.</summary>
internal sealed class Client(TextWriter log)
{
    public IResponseRouter? Host { get; set; }

    /// <summary>The parameters of <c>initialize</c>.</summary>
    public JObject? Greeting { get; set; }

    public bool NestsSymbols => Can("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");

    public bool ShowsMarkdown =>
        Greeting?.SelectToken("capabilities.textDocument.hover.contentFormat") is JArray formats
        && formats.Any(format => format is JValue { Value: "markdown" });

    /// <summary>Where the paths in a model start if it has no file of its own.</summary>
    public string Folder =>
        (Greeting?.SelectToken("workspaceFolders[0].uri") ?? Greeting?["rootUri"]) is JValue { Value: string root }
        && root.StartsWith("file:", StringComparison.Ordinal)
            ? DocumentUri.Parse(root).GetFileSystemPath()
            : Environment.CurrentDirectory;

    public void Publish(PublishDiagnosticsParams diagnostics) =>
        Host?.SendNotification(TextDocumentNames.PublishDiagnostics, diagnostics);

    /// <summary>Has the editor ask again for what follows from a design, which can change without an edit.</summary>
    public void RefreshPreviews()
    {
        if (Can("workspace.codeLens.refreshSupport"))
            _ = Host?.SendRequest(WorkspaceNames.CodeLensRefresh).ReturningVoid(CancellationToken.None);
        if (Can("workspace.inlayHint.refreshSupport"))
            _ = Host?.SendRequest(WorkspaceNames.InlayHintRefresh).ReturningVoid(CancellationToken.None);
    }

    public void Log(string during, Exception fault) => log.WriteLine($"netdesign: {during}: {fault}");

    private bool Can(string capability) =>
        Greeting?.SelectToken($"capabilities.{capability}") is JValue { Value: true };
}
