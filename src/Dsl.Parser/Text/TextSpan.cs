namespace NetDesign.Dsl.Parser;

/// <summary>A stretch of a <see cref="SourceText"/>, in UTF-16 code units.</summary>
internal readonly record struct TextSpan(int Start, int Length)
{
    public int End => Start + Length;

    public static TextSpan Between(int start, int end) => new(start, end - start);

    /// <summary>From the start of this span to the end of a later one.</summary>
    public TextSpan Through(TextSpan last) => Between(Start, last.End);
}
