using Sprache;

namespace NetDesign.Dsl.Parser;

/// <summary>Sprache's input, stepping by token instead of by character.</summary>
/// <remarks>
/// A rule that is sure of a mistake fails with a cursor that carries the diagnostic. Such a cursor equals no other,
/// so Sprache's exclusive combinators (<c>XOr</c>, <c>XMany</c>, <c>XOptional</c>) pass the failure up untouched.
/// </remarks>
internal sealed class Cursor(Scanner scanner, int position, int tokensBefore = 0) : IInput
{
    // Rules hold their first cursor. An unbroken chain from it would keep every token of an enormous statement.
    private const int LongestChain = 1024;

    private Token? token;
    private Cursor? next;
    private Dictionary<object, object>? memos;

    /// <summary>The end of the token before this one.</summary>
    public int Position => position;

    public Token Token => token ??= scanner.Read(position);

    public Cursor Next => AtEnd ? this
        : tokensBefore == LongestChain ? new Cursor(scanner, Token.Span.End)
        : next ??= new Cursor(scanner, Token.Span.End, tokensBefore + 1);

    public Diagnostic? Mistake { get; private init; }

    public SourceText SourceText => scanner.Source;

    /// <summary>Where to mark this token. A line end is marked just after what came before it.</summary>
    public Location Location => SourceText.Locate(Token.EndsLine ? new TextSpan(position, 0) : Token.Span);

    /// <summary>Whether this token touches the one before it.</summary>
    public bool IsAdjacent => Token.Span.Start == position;

    public bool AtEnd => Token.Kind == TokenKind.End;

    string IInput.Source => SourceText.Text;

    char IInput.Current => SourceText.Text.At(Token.Span.Start);

    int IInput.Line => SourceText.PositionOf(position).Line;

    int IInput.Column => SourceText.PositionOf(position).Column;

    IDictionary<object, object> IInput.Memos => memos ??= [];

    IInput IInput.Advance() => Next;

    bool IEquatable<IInput>.Equals(IInput? other) => ReferenceEquals(this, other);

    public Cursor PastLineEnds()
    {
        var cursor = this;
        while (cursor.Token.Kind == TokenKind.LineEnd)
            cursor = cursor.Next;
        return cursor;
    }

    /// <summary>The run of dashes and arrowheads that starts at this token. It may be empty.</summary>
    public TextSpan Arrow()
    {
        var end = Token.Span.Start;
        while (Characters.IsArrowPart(SourceText.Text.At(end)))
            end++;
        return TextSpan.Between(Token.Span.Start, end);
    }

    public IResult<T> Succeed<T>(T value) => Result.Success(value, this);

    /// <summary>Fails without consuming anything, so that another rule may be tried.</summary>
    public IResult<T> Decline<T>() => Result.Failure<T>(this, "", []);

    /// <summary>Fails for good. Recovery skips at least as far as this token.</summary>
    public IResult<T> Fail<T>(Diagnostic mistake) =>
        Result.Failure<T>(new Cursor(scanner, position) { Mistake = mistake }, mistake.Message, []);
}
