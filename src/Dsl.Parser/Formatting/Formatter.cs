namespace NetDesign.Dsl.Parser;

internal enum FormatOutcome
{
    /// <summary>The text had the canonical layout already.</summary>
    Unchanged,

    Changed,

    /// <summary>The text is left alone, since its structure is in doubt.</summary>
    SyntaxErrors,

    /// <summary>The text is left alone, since it would not read the same in the new layout.</summary>
    MeaningAtRisk,
}

/// <summary>What formatting a model gave.</summary>
/// <param name="Outcome">Whether the text changed, and if not, why.</param>
/// <param name="Text">The new text if it changed, and otherwise the text as it was.</param>
/// <param name="Diagnostics">The syntax errors and warnings of the text as it was.</param>
internal sealed record FormatResult(FormatOutcome Outcome, string Text, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Gives a model its canonical layout.</summary>
internal static class Formatter
{
    /// <summary>Formats any text. It never throws, and never gives a text that means something else.</summary>
    public static FormatResult Format(SourceText source)
    {
        var tree = SyntaxTree.Parse(source);
        if (tree.HasErrors)
            return new(FormatOutcome.SyntaxErrors, source.Text, tree.Diagnostics);

        var text = StatementPrinter.Print(tree);
        if (text == source.Text)
            return new(FormatOutcome.Unchanged, source.Text, tree.Diagnostics);

        return TreeComparison.SameModel(tree, SyntaxTree.Parse(new SourceText(source.Path, text)))
            ? new(FormatOutcome.Changed, text, tree.Diagnostics)
            : new(FormatOutcome.MeaningAtRisk, source.Text, tree.Diagnostics);
    }
}
