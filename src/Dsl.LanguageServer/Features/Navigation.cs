namespace NetDesign.Dsl.LanguageServer;

/// <summary>Goes from a name to its declaration and to its other uses.</summary>
internal static class Navigation
{
    /// <summary>A column is declared by its data file.</summary>
    public static LspLocation[] Definition(Snapshot text, Facts facts, Position position)
    {
        if (text.Index.At(text.OffsetOf(position)) is not { } name)
            return [];
        if (name.Role == Role.Column && Hovering.ColumnOf(name, text, facts) is not null)
        {
            var file = DocumentUri.FromFileSystemPath(Path.GetFullPath(facts.Table(name.Referent.Table)!.Path));
            return [new LspLocation { Uri = file, Range = new Range(0, 0, 0, 0) }];
        }

        return text.Index.DeclarationOf(name.Referent) is { } declared ? [Locate(text, declared)] : [];
    }

    public static LspLocation[] References(Snapshot text, Position position, bool withDeclaration) =>
        [.. Uses(text, position).Where(use => withDeclaration || !use.IsDeclaration).Select(use => Locate(text, use))];

    public static DocumentHighlight[] Highlights(Snapshot text, Position position) =>
    [
        .. Uses(text, position).Select(use => new DocumentHighlight
        {
            Range = text.RangeOf(use.Span),
            Kind = use.IsDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
        }),
    ];

    private static IEnumerable<Occurrence> Uses(Snapshot text, Position position) =>
        text.Index.At(text.OffsetOf(position)) is { } name ? text.Index.Of(name.Referent) : [];

    private static LspLocation Locate(Snapshot text, Occurrence name) =>
        new() { Uri = text.Uri, Range = text.RangeOf(name.Span) };
}
