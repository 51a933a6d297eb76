namespace NetDesign.Dsl.LanguageServer;

/// <summary>A block that is open at the cursor, by its keyword. A loop has a variable, and perhaps a table.</summary>
internal sealed record OpenBlock(string Keyword, string? Variable = null, string? Table = null);

/// <summary>What comes before the cursor, told from tokens alone, since text being typed seldom parses.</summary>
internal sealed class CursorContext
{
    private readonly List<OpenBlock> blocks = [];
    private int brackets;
    private int braces;
    private int lineStart;

    public CursorContext(SourceText source, int offset)
    {
        var scanner = new Scanner(source);
        Word = new TextSpan(offset, 0);
        foreach (var token in CodeTokens.Read(scanner, new TextSpan(0, offset)))
        {
            var isQuote = token.Kind == TokenKind.String || (token.Kind == TokenKind.Bad && token.Text is ['"', ..]);
            var isInside = offset < token.Span.End || (offset == token.Span.End && token.Kind == TokenKind.Bad);
            if (token.Kind is TokenKind.Name or TokenKind.Number ? offset <= token.Span.End : isQuote && isInside)
                (Word, IsQuoted) = (Replaced(token), isQuote);
            else if (isInside || (offset == token.Span.End && token is { Kind: TokenKind.Interpolated, Text: "" }))
                IsInProse = true;
            else
                Take(token);
        }

        if (lineStart > 0 && Statement.Count == lineStart + 1 && StartsWithKeyword(lineStart))
            Restart(lineStart);
        IsInProse |= scanner.Comments.Exists(comment => comment.Start < offset
            && (offset < comment.End || (offset == comment.End && source[comment] is ['/', '/', ..])));

        // A string that is not closed runs to the end of the line, over text that should stay.
        TextSpan Replaced(Token word) =>
            word.Kind == TokenKind.Bad ? TextSpan.Between(word.Span.Start, offset) : word.Span;
    }

    /// <summary>The tokens of the statement so far, less the word being typed.</summary>
    public List<Token> Statement { get; } = [];

    /// <summary>The word or the string that a completion replaces.</summary>
    public TextSpan Word { get; }

    public bool IsQuoted { get; }

    /// <summary>In a comment, or in the text of an interpolated string.</summary>
    public bool IsInProse { get; }

    public bool IsInHole =>
        Statement.FindLast(token => token.Kind == TokenKind.Interpolated)?.Text == CodeTokens.OpensHole;

    /// <summary>Whether the name of an attribute or an option comes next.</summary>
    public bool IsAtProperty => Keyword is "node" or "table" && (braces, brackets) is (1, 0)
        && (Back(1).Is("{") || Back(1).Is(";") || Back(1).Is(",")
            || (lineStart == Statement.Count && !Back(1).Is("=")));

    /// <summary>Outermost first, with the loop whose head is being typed.</summary>
    public IEnumerable<OpenBlock> Blocks => Keyword == "for" && Has("where") ? blocks.Append(Head()) : blocks;

    /// <summary>The statement's keyword. Null for an edge, whose first node may be spelt like one.</summary>
    public string? Keyword =>
        StartsWithKeyword(0) && Statement.At(1) is not { Kind: TokenKind.Symbol, Text: "--" or "." or "[" }
            ? Statement[0].Text
            : null;

    public Token Back(int distance) => Statement.At(Statement.Count - distance);

    public bool Has(string word) => Statement.Exists(token => token.Is(word));

    private bool StartsWithKeyword(int index) =>
        Statement.At(index) is { Kind: TokenKind.Name } first && StatementForms.Of(first.Text) is not null;

    private void Take(Token token)
    {
        if (token.Kind == TokenKind.LineEnd)
        {
            var runsOn = brackets > 0 || braces > 0 || Keyword is "graph" or "for" or "scenario"
                || Back(1) is { Kind: TokenKind.Symbol, Text: not (")" or "]" or "}" or ".") };
            if (runsOn)
                lineStart = Statement.Count;
            else
                Restart(Statement.Count);
        }
        else if (token.Is("{") && braces == 0 && !Back(1).Is("switch") && Keyword is not ("node" or "table"))
        {
            blocks.Add(Head());
            Restart(Statement.Count);
        }
        else if (braces == 0 && (token.Is("}") || token.Is(";")))
        {
            if (token.Is("}") && blocks.Count > 0)
                blocks.RemoveAt(blocks.Count - 1);
            Restart(Statement.Count);
        }
        else
        {
            Statement.Add(token);
            if (token.Is("{") || token.Is("}"))
                braces += token.DepthChange();
            else
                brackets += token.DepthChange();

            // A line that plainly starts a statement does not continue an unfinished one above it.
            var startsAnew = token.Is("--") || (Statement.Count == lineStart + 2 && StartsWithKeyword(lineStart)
                && token.StartsNode && !Lookahead.IsWordOperator(token));
            if (lineStart > 0 && startsAnew)
                Restart(lineStart);
        }
    }

    private OpenBlock Head() => Keyword == "for"
        ? new OpenBlock("for", Statement.At(1).Text, Has("..") ? null : Statement.At(3).Text)
        : new OpenBlock(Keyword ?? "");

    private void Restart(int firstKept)
    {
        Statement.RemoveRange(0, firstKept);
        (brackets, braces, lineStart) = (0, 0, 0);
    }
}
