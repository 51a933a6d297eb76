namespace NetDesign.Dsl.Parser;

/// <summary>Where parsing goes on after a mistake.</summary>
/// <param name="End">The end of the bad statement.</param>
/// <param name="OpensBlock">Whether it was the head of a block, whose body follows.</param>
/// <param name="LostBraces">Whether it is now unclear which block the text after it is in.</param>
internal readonly record struct Recovery(int End, bool OpensBlock, bool LostBraces)
{
    /// <summary>Skips the statement at the cursor, in which the grammar stopped at the given offset.</summary>
    public static Recovery SkipStatement(Cursor start, int stoppedAt)
    {
        var takesProperties = start.Token.Is("node") || start.Token.Is("table");
        var (cursor, last) = (start, start.Token);
        var (braces, brackets, sawBrace, opensBlock, hidesBraces) = (0, 0, false, false, false);
        do
        {
            var token = cursor.Token;
            if (token.Is("{") && braces++ == 0)
                (sawBrace, opensBlock) = (true, !takesProperties && !last.Is("switch"));
            braces -= token.Is("}") ? 1 : 0;
            brackets += token.Is("(") || token.Is("[") ? 1 : token.Is(")") || token.Is("]") ? -1 : 0;
            hidesBraces |= token.Kind is TokenKind.Bad or TokenKind.SingleQuoted
                && (token.Text.AsSpan().ContainsAny('{', '}') || token.Text.StartsWith("/*", StringComparison.Ordinal));

            (last, cursor) = (token, cursor.Next);
            if (cursor.Token.Kind != TokenKind.LineEnd)
                continue;

            var next = cursor.PastLineEnds();
            var runsOn = cursor.Position < stoppedAt || braces > 0 || brackets > 0 || next.Token.Is("{")
                || last is { Kind: TokenKind.Symbol, Text: not (")" or "]" or "}") };
            if (!runsOn || next.AtEnd || Lookahead.StartsStatement(next))
                break;
            cursor = next;
        }
        while (!cursor.AtEnd && (braces > 0 || !cursor.Token.EndsStatement));

        // A keyword that wants a block and has no brace leaves its '}' with no partner.
        var lacksBrace = !sawBrace
            && Spelling.Nearest(start.Token.Text, ["graph", "for", "scenario", "node"]) is not null;
        return new Recovery(last.Span.End, braces > 0 && opensBlock, hidesBraces || lacksBrace || braces > 0);
    }

    /// <summary>Skips the rest of a block, from just inside its opening brace.</summary>
    public static int SkipBlock(Cursor cursor)
    {
        for (var depth = 1; depth > 0 && !cursor.AtEnd; cursor = cursor.Next)
            depth += cursor.Token.Is("{") ? 1 : cursor.Token.Is("}") ? -1 : 0;
        return cursor.Position;
    }
}
