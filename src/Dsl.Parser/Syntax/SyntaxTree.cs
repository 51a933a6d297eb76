namespace NetDesign.Dsl.Parser;

/// <summary>A parsed model.</summary>
/// <param name="Source">Its text.</param>
/// <param name="Statements">The top-level statements, in the order written.</param>
/// <param name="Comments">Every comment, in order, those inside expressions included.</param>
/// <param name="Diagnostics">The syntax errors and warnings, in order of position.</param>
internal sealed record SyntaxTree(
    SourceText Source,
    IReadOnlyList<StatementSyntax> Statements,
    IReadOnlyList<TextSpan> Comments,
    IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>How deep blocks may nest, and how deep brackets may nest within an expression.</summary>
    public const int MaxNesting = 64;

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <summary>Parses any text. It never throws: mistakes become diagnostics and bad statements.</summary>
    public static SyntaxTree Parse(SourceText source) => new BlockReader(source).Read();
}
