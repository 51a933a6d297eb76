namespace NetDesign.Dsl.LanguageServer;

/// <summary>
/// What each open model has to say about each file. The editor keeps one list for a file, so the lists of models that
/// share a data file are sent as one, and a file that no model complains of any more is sent an empty one.
/// </summary>
internal sealed class DiagnosticBoard(Client client)
{
    private readonly Lock gate = new();
    private readonly OrderedDictionary<OpenModel, Notice> posts = [];

    private sealed record Notice(Snapshot Text, ILookup<DocumentUri, LspDiagnostic> Files);

    public void Post(OpenModel model, Snapshot text, ILookup<DocumentUri, LspDiagnostic> files)
    {
        lock (gate)
        {
            var earlier = FilesOf(model);
            posts[model] = new Notice(text, files);

            // The model's own list goes last, so that whoever has it has them all.
            foreach (var file in earlier.Union(FilesOf(model)).Where(file => !file.Equals(text.Uri)))
                Send(file, null);
            Send(text.Uri, text.Version);
        }
    }

    public void Clear(OpenModel model)
    {
        lock (gate)
        {
            var earlier = FilesOf(model);
            posts.Remove(model);
            foreach (var file in earlier)
                Send(file, null);
        }
    }

    private DocumentUri[] FilesOf(OpenModel model) => posts.TryGetValue(model, out var post)
        ? [.. post.Files.Select(file => file.Key).Union([post.Text.Uri])]
        : [];

    private void Send(DocumentUri file, int? version) => client.Publish(new PublishDiagnosticsParams
    {
        Uri = file,
        Version = version,
        Diagnostics = new(posts.Values.SelectMany(post => post.Files[file])
            .DistinctBy(each => (each.Range, each.Message))),
    });
}
