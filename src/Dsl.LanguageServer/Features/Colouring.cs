namespace NetDesign.Dsl.LanguageServer;

/// <summary>Semantic tokens. No word is reserved, so only the tree can tell a keyword from a node.</summary>
internal static class Colouring
{
    // Each is a standard token type, with a capital letter.
    private enum Colour
    {
        Keyword,
        Comment,
        String,
        Number,
        Operator,
        EnumMember,
        Variable,
        Parameter,
        Struct,
        Property,
        Function,
        Method,
        Namespace,
    }

    public static SemanticTokensLegend Legend => new()
    {
        TokenTypes = new(Enum.GetNames<Colour>()
            .Select(name => new SemanticTokenType(char.ToLowerInvariant(name[0]) + name[1..]))),
        TokenModifiers = new(SemanticTokenModifier.Declaration),
    };

    public static SemanticTokens Of(Snapshot text, Range? range)
    {
        var shown = range is null ? new TextSpan(0, text.Source.Text.Length) : text.SpanOf(range);
        List<int> data = [];
        var previous = new Position(0, 0);
        foreach (var (span, colour, isDeclaration) in Classify(text, shown).OrderBy(each => each.Span.Start))
        {
            // Few clients take a token of several lines.
            var (firstLine, lastLine) =
                (text.Source.PositionOf(span.Start).Line, text.Source.PositionOf(span.End).Line);
            for (var number = firstLine; number <= lastLine; number++)
            {
                var line = text.Source.LineSpan(number);
                var start = text.PositionOf(Math.Max(span.Start, line.Start));
                var length = text.PositionOf(Math.Min(span.End, line.End)).Character - start.Character;
                if (length <= 0)
                    continue;
                var column = start.Character - (start.Line == previous.Line ? previous.Character : 0);
                data.AddRange([start.Line - previous.Line, column, length, (int)colour, isDeclaration ? 1 : 0]);
                previous = start;
            }
        }

        return new SemanticTokens { Data = [.. data] };
    }

    private static IEnumerable<(TextSpan Span, Colour Colour, bool IsDeclaration)> Classify(
        Snapshot text, TextSpan shown)
    {
        var scanner = new Scanner(text.Source);
        foreach (var token in CodeTokens.Read(scanner, new TextSpan(0, shown.End)))
        {
            if (token.Span.End <= shown.Start)
                continue;
            var name = text.Index.At(token.Span.Start) is { } near && token.Span.Start < near.Span.End ? near : null;
            if ((name is null ? ColourOf(token) : ColourOf(name.Role)) is { } colour)
                yield return (token.Span, colour, name is { IsDeclaration: true });
        }

        foreach (var comment in scanner.Comments.Where(comment => comment.Touches(shown)))
            yield return (comment, Colour.Comment, false);
    }

    private static Colour? ColourOf(Token token) => token.Kind switch
    {
        TokenKind.Name when Vocabulary.Keywords.Find(token.Text) is not null || Lookahead.IsWordOperator(token)
            || Globals.IsValue(token.Text) || token.Text is "not" or "_" => Colour.Keyword,
        TokenKind.Number => Colour.Number,
        TokenKind.String or TokenKind.Interpolated or TokenKind.SingleQuoted => Colour.String,
        TokenKind.Symbol when token.DepthChange() == 0 && token.Text is not ("," or ";" or ".") => Colour.Operator,
        _ => null,
    };

    private static Colour ColourOf(Role role) => role switch
    {
        Role.Node => Colour.EnumMember,
        Role.Parameter => Colour.Parameter,
        Role.Table => Colour.Struct,
        Role.Attribute or Role.Column or Role.Option => Colour.Property,
        Role.Function or Role.BuiltInFunction => Colour.Function,
        Role.Aggregate => Colour.Method,
        Role.Scenario => Colour.Namespace,
        _ => Colour.Variable,
    };
}
