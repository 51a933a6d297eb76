namespace NetDesign.Dsl.LanguageServer;

/// <summary>Turns the compiler's diagnostics into the protocol's, each with the file to show it in.</summary>
internal sealed class DiagnosticPlacer(Snapshot model, Compilation? compilation)
{
    /// <summary>A mistake in data is shown in the model too, since the data file is seldom open.</summary>
    public ILookup<DocumentUri, LspDiagnostic> Place(IEnumerable<Diagnostic> diagnostics)
    {
        List<(DocumentUri File, LspDiagnostic Shown)> placed = [];
        foreach (var diagnostic in diagnostics)
        {
            placed.Add((Locate(diagnostic.Location).Uri, Convert(diagnostic)));
            if (diagnostic.Location.Path != model.Path)
                placed.Add((model.Uri, Convert(InModel(diagnostic))));
        }

        return placed.ToLookup(each => each.File, each => each.Shown);
    }

    public LspDiagnostic Convert(Diagnostic diagnostic) => new()
    {
        Range = Locate(diagnostic.Location).Range,
        Severity = diagnostic.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        Code = diagnostic.Number > 0 ? new DiagnosticCode(diagnostic.Code) : (DiagnosticCode?)null,
        Source = "netdesign",
        Message = diagnostic.Hint is { Length: > 0 } hint ? $"{diagnostic.Message}\nhint: {hint}" : diagnostic.Message,
        RelatedInformation = diagnostic.Labels.Count == 0 ? null : new(diagnostic.Labels.Select(
            label => new DiagnosticRelatedInformation { Location = Locate(label.Location), Message = label.Text })),
    };

    private Diagnostic InModel(Diagnostic diagnostic)
    {
        var data = diagnostic.Location;
        var use = diagnostic.Labels.FirstOrDefault(label => label.Location.Path == model.Path);
        var line = data.Line > 0 ? $":{data.Line}" : "";
        return diagnostic with
        {
            Location = use?.Location ?? WhereNamed(data.Path),
            Message = $"{Path.GetFileName(data.Path)}{line}: {diagnostic.Message}",
            Labels = [new Label(data, "in the data"), .. diagnostic.Labels.Where(label => label != use)],
        };
    }

    private Location WhereNamed(string path)
    {
        var imports = compilation?.Syntax?.Statements.OfType<ImportSyntax>().Select(import => import.Path) ?? [];
        var written = (compilation?.Tables ?? []).Where(table => table.Path == path).Select(table => table.Syntax.Path)
            .Concat(imports.Where(
                each => each.String is not { } name || path.EndsWith(name, StringComparison.Ordinal)));
        return written.Select(each => model.Source.Locate(each.Span)).FirstOrDefault() ?? Location.OfFile(model.Path);
    }

    private LspLocation Locate(Location location)
    {
        if (location.Path == model.Path)
            return new LspLocation { Uri = model.Uri, Range = model.RangeOf(model.SpanOf(location)) };
        var (line, column) = (Math.Max(location.Line - 1, 0), Math.Max(location.Column - 1, 0));
        return new LspLocation
        {
            Uri = DocumentUri.FromFileSystemPath(Path.GetFullPath(location.Path)),
            Range = new Range(line, column, line, column + location.Length),
        };
    }
}
