using Sprache;

namespace NetDesign.Dsl.Parser;

/// <summary>The parsers of single tokens, and the combinators that turn a failure into a diagnostic.</summary>
internal static class Tokens
{
    /// <summary>The cursor itself, consuming nothing.</summary>
    public static Parser<Cursor> Here { get; } = Rule(cursor => cursor.Succeed(cursor));

    /// <summary>Steps over line ends after a comma or an operator, unless a new statement plainly follows.</summary>
    public static Parser<Cursor> RunOn { get; } = Rule(cursor => Lookahead.RunOn(cursor).Succeed(cursor));

    public static Parser<NameSyntax> AnyName { get; } =
        Kind(TokenKind.Name).Select(token => new NameSyntax(token.Span, token.Text));

    /// <summary>An opening brace, which may stand on a later line.</summary>
    public static Parser<Token> OpenBrace { get; } = Rule(cursor =>
        cursor.PastLineEnds() is var brace && brace.Token.Is("{")
            ? brace.Next.Succeed(brace.Token)
            : cursor.Decline<Token>());

    public static Parser<T> Rule<T>(Func<Cursor, IResult<T>> rule) => input => rule((Cursor)input);

    public static Parser<Token> Match(Func<Token, bool> accepts) =>
        Rule(cursor => accepts(cursor.Token) ? cursor.Next.Succeed(cursor.Token) : cursor.Decline<Token>());

    public static Parser<Token> Kind(TokenKind kind) => Match(token => token.Kind == kind);

    public static Parser<Token> Word(string text) => Match(token => token.Is(text));

    public static Parser<Token> Expect(string text, string form) => Word(text).Required($"'{text}'", form);

    public static Parser<NameSyntax> Name(string what, string form) => AnyName.Required(what, form);

    public static Parser<T> Required<T>(this Parser<T> parser, string what, string form) =>
        parser.OrReport(cursor => SyntaxErrors.Expected(cursor.Location, what, cursor.Token, form));

    /// <summary>Where the parser declines, fails with this diagnostic, or with that of a bad token.</summary>
    public static Parser<T> OrReport<T>(this Parser<T> parser, Func<Cursor, Diagnostic> mistake) => Rule(cursor =>
    {
        var result = parser(cursor);
        return result.WasSuccessful || result.Remainder is Cursor { Mistake: not null }
            ? result
            : cursor.Fail<T>(cursor.Token.Mistake ?? mistake(cursor));
    });

    /// <summary>Fails if the check finds a mistake in what was parsed, or in what follows it.</summary>
    public static Parser<T> Checked<T>(this Parser<T> parser, Func<T, Cursor, Diagnostic?> check) =>
        parser.Then(value => Rule(cursor =>
            check(value, cursor) is { } mistake ? cursor.Fail<T>(mistake) : cursor.Succeed(value)));

    public static T? OrNull<T>(this IOption<T> option)
        where T : struct => option.IsDefined ? option.Get() : null;
}
