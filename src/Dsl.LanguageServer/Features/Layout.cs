namespace NetDesign.Dsl.LanguageServer;

/// <summary>Lays a model out as <c>netdesign format</c> does.</summary>
internal static class Layout
{
    public static TextEdit[] Of(Snapshot text) =>
        Formatter.Format(new SourceText(text.Path, text.Typed)) is { Outcome: FormatOutcome.Changed } result
            ? [new TextEdit { Range = text.Whole, NewText = result.Text }]
            : [];
}
