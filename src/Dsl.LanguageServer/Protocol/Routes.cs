using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;
using OmniSharp.Extensions.LanguageServer.Server;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>A request that is understood and cannot be met. The message is for the user.</summary>
internal sealed class RefusalException(string reason) : Exception(reason);

internal sealed record PreviewParams(TextDocumentIdentifier TextDocument);

/// <summary>Which feature answers which message.</summary>
/// <remarks>
/// Handlers start in the order of their messages. A notification is over before the next starts, and a request first
/// takes the current revision and then leaves the thread, so it neither holds up an edit nor sees a later one.
/// </remarks>
internal sealed class Routes
{
    private const int RequestFailed = -32803;

    private static readonly JsonRpcHandlerOptions Overlapping =
        new() { RequestProcessType = RequestProcessType.Parallel };

    private readonly HashSet<string> notifications = [];
    private readonly LanguageServerOptions options;
    private readonly Workspace workspace;
    private readonly Client client;

    public Routes(LanguageServerOptions options, Workspace workspace, Client client)
    {
        (this.options, this.workspace, this.client) = (options, workspace, client);

        Hear<DidOpenTextDocumentParams>(TextDocumentNames.DidOpen, opened => workspace.Open(opened.TextDocument));
        Hear<DidChangeTextDocumentParams>(TextDocumentNames.DidChange, workspace.Change);
        Hear<DidCloseTextDocumentParams>(TextDocumentNames.DidClose, closed =>
            workspace.Close(closed.TextDocument.Uri));
        Hear<JObject>(TextDocumentNames.DidSave, _ => workspace.CheckFiles());
        Hear<JObject>(WorkspaceNames.DidChangeWatchedFiles, _ => workspace.CheckFiles());

        Await<CompletionParams>(TextDocumentNames.Completion, async (model, ask, _) =>
            new Completion(model.Text, await model.KnownFactsAsync()).At(ask.Position));
        Await<HoverParams>(TextDocumentNames.Hover, async (model, ask, _) =>
            new Hovering(model, await model.KnownFactsAsync()).At(ask.Position, client.ShowsMarkdown));
        Await<DefinitionParams>(TextDocumentNames.Definition, async (model, ask, _) =>
            Navigation.Definition(model.Text, await model.KnownFactsAsync(), ask.Position));
        Answer<ReferenceParams>(TextDocumentNames.References, (text, ask) =>
            Navigation.References(text, ask.Position, ask.Context?.IncludeDeclaration ?? true));
        Answer<DocumentHighlightParams>(TextDocumentNames.DocumentHighlight, (text, ask) =>
            Navigation.Highlights(text, ask.Position));
        Answer<PrepareRenameParams>(TextDocumentNames.PrepareRename, (text, ask) =>
            Renaming.Prepare(text, ask.Position));
        Await<RenameParams>(TextDocumentNames.Rename, async (model, ask, cancellation) =>
            await Renaming.RenameAsync(model, ask.Position, ask.NewName ?? "", cancellation));
        Answer<DocumentSymbolParams>(TextDocumentNames.DocumentSymbol, (text, _) =>
            client.NestsSymbols ? Outline.Nested(text) : Outline.Flat(text));
        Answer<FoldingRangeRequestParam>(TextDocumentNames.FoldingRange, (text, _) => Folding.Of(text));
        Answer<SemanticTokensParams>(TextDocumentNames.SemanticTokensFull, (text, _) => Colouring.Of(text, null));
        Answer<SemanticTokensRangeParams>(TextDocumentNames.SemanticTokensRange, (text, ask) =>
            Colouring.Of(text, ask.Range));
        Answer<DocumentFormattingParams>(TextDocumentNames.DocumentFormatting, (text, _) => Layout.Of(text));
        Await<CodeActionParams>(TextDocumentNames.CodeAction, async (model, ask, _) =>
            QuickFixes.In(model.Text, await model.Compiled, ask.Range));
        Await<CodeLensParams>(TextDocumentNames.CodeLens, async (model, _, _) => await Previews.LensesAsync(model));
        Await<InlayHintParams>(TextDocumentNames.InlayHint, async (model, ask, _) =>
            DemandHints.In(model.Text, (await model.DesignAsync()).Solution, ask.Range));
        Await<PreviewParams>(
            "netdesign/preview", async (model, _, cancellation) => await Previews.DrawAsync(model, cancellation),
            Previews.NotOpen);
    }

    public bool IsHeard(string method) => notifications.Contains(method);

    private void Hear<T>(string method, Action<T> handle)
    {
        notifications.Add(method);
        options.OnJsonNotification(method, Handle, Overlapping);

        Task Handle(JToken json, CancellationToken cancellation)
        {
            try
            {
                handle(Read<T>(json));
            }
            catch (Exception fault)
            {
                client.Log(method, fault);
            }

            return Task.CompletedTask;
        }
    }

    private void Answer<T>(string method, Func<Snapshot, T, object?> answer) =>
        Await<T>(method, (model, ask, _) => Task.FromResult(answer(model.Text, ask)));

    private void Await<T>(
        string method, Func<Revision, T, CancellationToken, Task<object?>> answer, object? ifNotOpen = null)
    {
        options.OnJsonRequest(method, HandleAsync, Overlapping);

        async Task<JToken> HandleAsync(JToken json, CancellationToken cancellation)
        {
            var ask = Read<T>(json);
            if (Read<PreviewParams>(json).TextDocument?.Uri is not { } uri || !HasPlace(ask))
                throw Error(ErrorCodes.InvalidParameters, $"'{method}' lacks its document, position or range");
            try
            {
                if (workspace.Find(uri) is not { } model)
                    return Write(ifNotOpen);
                return await model.Owner.Requests
                    .StartNew(async () => Write(await answer(model, ask, cancellation)), cancellation)
                    .Unwrap().WaitAsync(cancellation);
            }
            catch (RefusalException refusal)
            {
                throw Error(RequestFailed, refusal.Message);
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                client.Log(method, fault);
                throw Error(ErrorCodes.InternalError, $"internal error: {fault.Message}");
            }
        }
    }

    private static bool HasPlace(object? ask) => ask switch
    {
        TextDocumentPositionParams at => at.Position is not null,
        RenameParams rename => rename.Position is not null,
        CodeActionParams action => action.Range is { Start: not null, End: not null },
        InlayHintParams hints => hints.Range is { Start: not null, End: not null },
        SemanticTokensRangeParams tokens => tokens.Range is { Start: not null, End: not null },
        _ => true,
    };

    private static T Read<T>(JToken json)
    {
        try
        {
            return json.ToObject<T>(LspSerializer.Instance.JsonSerializer)!;
        }
        catch (Exception fault)
        {
            // Each of OmniSharp's converters has its own way to object.
            throw Error(ErrorCodes.InvalidParameters, fault.Message);
        }
    }

    private static JRaw Write(object? result) =>
        new(result is null ? "null" : LspSerializer.Instance.SerializeObject(result));

    private static RpcErrorException Error(int code, string message) => new(code, null!, message);
}
