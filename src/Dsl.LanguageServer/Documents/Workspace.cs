using System.Collections.Concurrent;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>The files that the editor has open: models, and data files whose unsaved text the models read.</summary>
internal sealed class Workspace : IDisposable
{
    // Asking after a few files is cheap, and needs neither a client that watches nor a file system that notifies.
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private readonly ConcurrentDictionary<DocumentUri, Snapshot> buffers = [];
    private readonly ConcurrentDictionary<DocumentUri, OpenModel> models = [];
    private readonly Client client;
    private readonly DiagnosticBoard board;
    private readonly PeriodicTimer poll = new(PollInterval);

    public Workspace(Client client)
    {
        (this.client, board) = (client, new DiagnosticBoard(client));
        _ = PollAsync();
    }

    public Revision? Find(DocumentUri uri) => models.GetValueOrDefault(uri)?.Current;

    public void Open(TextDocumentItem file)
    {
        var isOnDisk = file.Uri.Scheme == "file";
        var path = Path.GetFullPath(
            isOnDisk ? file.Uri.GetFileSystemPath() : Path.Combine(client.Folder, "untitled.netdesign"));
        if (file.LanguageId == "netdesign" || path.EndsWith(".netdesign", StringComparison.OrdinalIgnoreCase))
            models.GetOrAdd(file.Uri, _ => new OpenModel(board, client, StampOf));
        Store(new Snapshot(file.Uri, path, file.Version, file.Text ?? ""));
    }

    public void Change(DidChangeTextDocumentParams edit)
    {
        if (buffers.TryGetValue(edit.TextDocument.Uri, out var text))
            Store(text.After(edit.ContentChanges, edit.TextDocument.Version));
    }

    public void Close(DocumentUri uri)
    {
        buffers.TryRemove(uri, out _);
        if (models.TryRemove(uri, out var model))
            model.Dispose();
        else
            CheckFiles();
    }

    /// <summary>Compiles again each model whose data has changed.</summary>
    public void CheckFiles()
    {
        foreach (var model in models.Values)
            model.CheckFiles();
    }

    public void CancelAll()
    {
        foreach (var model in models.Values)
            model.Cancel();
    }

    public void Dispose() => poll.Dispose();

    private void Store(Snapshot text)
    {
        buffers[text.Uri] = text;
        if (models.TryGetValue(text.Uri, out var model))
            model.Revise(text);
        else
            CheckFiles();
    }

    private async Task PollAsync()
    {
        while (await poll.WaitForNextTickAsync())
        {
            try
            {
                CheckFiles();
            }
            catch (Exception fault)
            {
                client.Log("watching data files", fault);
            }
        }
    }

    private FileStamp StampOf(string path)
    {
        var full = Path.GetFullPath(path);
        return buffers.Values.FirstOrDefault(buffer => buffer.Path == full && buffer.Uri.Scheme == "file") is { } open
            ? new FileStamp(open, null, default)
            : FileStamp.OnDisk(path);
    }
}
