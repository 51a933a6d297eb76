using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>What the server can do. It offers the same to every client, even one that declares nothing.</summary>
internal static class Offer
{
    public static void Fill(ServerCapabilities offer)
    {
        offer.TextDocumentSync = new TextDocumentSyncOptions
        {
            OpenClose = true,
            Change = TextDocumentSyncKind.Incremental,
            Save = true,
        };
        offer.CompletionProvider = new() { TriggerCharacters = new Container<string>(".") };
        offer.HoverProvider = true;
        offer.DefinitionProvider = true;
        offer.ReferencesProvider = true;
        offer.DocumentHighlightProvider = true;
        offer.RenameProvider = new RenameRegistrationOptions.StaticOptions { PrepareProvider = true };
        offer.DocumentSymbolProvider = true;
        offer.FoldingRangeProvider = true;
        offer.SemanticTokensProvider = new() { Legend = Colouring.Legend, Full = true, Range = true };
        offer.DocumentFormattingProvider = true;
        offer.CodeActionProvider = true;
        offer.CodeLensProvider = new();
        offer.InlayHintProvider = true;
    }
}
