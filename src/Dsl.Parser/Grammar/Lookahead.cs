namespace NetDesign.Dsl.Parser;

/// <summary>Tells from a few tokens what a line is, which is what lets keywords double as names.</summary>
internal static class Lookahead
{
    /// <summary>Whether a keyword starts its own statement here, rather than naming the first end of an edge.</summary>
    public static bool IsKeyword(Cursor cursor)
    {
        if (cursor.Token.Kind != TokenKind.Name || StatementForms.Of(cursor.Token.Text) is null)
            return false;

        var next = cursor.Next;
        var isSign = next.Token.Is("-") && !next.IsAdjacent && next.Next.IsAdjacent && next.Arrow().Length == 1;
        return isSign || !(next.Arrow().Length > 0 || next.Token.Is(".") || next.Token.Is("["));
    }

    /// <summary>Whether these tokens can only start a statement, and cannot continue an earlier one.</summary>
    public static bool StartsStatement(Cursor cursor)
    {
        if (!cursor.Token.StartsNode)
            return false;

        var next = cursor.Next;
        if (IsKeyword(cursor))
        {
            return cursor.Token.Is("graph")
                ? next.PastLineEnds().Token.Is("{")
                : next.Token.StartsNode && !FollowsOperand(next.Token);
        }

        if (next.Token.Is("."))
            next = next.Next.Next;
        else if (next.Token.Is("["))
            next = next.Next.Next.Next;
        return next.Token.Is("--");
    }

    /// <summary>Where an unfinished statement goes on: past any line ends, if what follows can continue it.</summary>
    public static Cursor RunOn(Cursor cursor)
    {
        var next = cursor.PastLineEnds();
        return next == cursor || next.Token.EndsStatement || StartsStatement(next) ? cursor : next;
    }

    /// <summary>The operators that C# spells as words.</summary>
    public static bool IsWordOperator(Token token) =>
        token is { Kind: TokenKind.Name, Text: "is" or "and" or "or" or "when" or "switch" or "as" };

    private static bool FollowsOperand(Token token) =>
        IsWordOperator(token) || token is { Kind: TokenKind.Name, Text: "twice" or "else" or "where" };
}
