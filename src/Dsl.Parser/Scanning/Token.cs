namespace NetDesign.Dsl.Parser;

internal enum TokenKind
{
    Name,
    Number,
    String,
    Interpolated,

    /// <summary>Anything between single quotes.</summary>
    SingleQuoted,
    Symbol,
    LineEnd,
    End,
    Bad,
}

/// <summary>A word, literal or symbol. Keywords are names, since none is reserved.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Span">Where it is.</param>
/// <param name="Text">The value of a string, and the source of anything else.</param>
internal sealed record Token(TokenKind Kind, TextSpan Span, string Text)
{
    /// <summary>What is wrong with a bad token. It is reported only if the grammar gets that far.</summary>
    public Diagnostic? Mistake { get; init; }

    /// <summary>How deep the brackets inside an interpolated string go.</summary>
    public int Nesting { get; init; }

    public bool EndsLine => Kind is TokenKind.LineEnd or TokenKind.End;

    public bool EndsStatement => EndsLine || Is(";") || Is("}");

    public bool StartsNode => Kind is TokenKind.Name or TokenKind.Number or TokenKind.String or TokenKind.Interpolated;

    /// <summary>Whether this is that word or symbol, and not a string with the same text.</summary>
    public bool Is(string text) => Kind is TokenKind.Name or TokenKind.Symbol && Text == text;

    public static Token Bad(SourceText source, TextSpan span, Diagnostic mistake) =>
        new(TokenKind.Bad, span, source.Substring(span)) { Mistake = mistake };
}
