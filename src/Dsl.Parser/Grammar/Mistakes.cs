namespace NetDesign.Dsl.Parser;

/// <summary>Works out what the writer most likely meant at each place where the grammar can stop.</summary>
internal static class Mistakes
{
    /// <summary>The mistake if no statement can start with this token.</summary>
    public static Diagnostic? AtStart(Cursor start)
    {
        var token = start.Token;
        if (token.Mistake is not null || token.StartsNode || token.Kind == TokenKind.SingleQuoted)
            return token.Mistake;
        if (token.Is("-") && start.Next is { IsAdjacent: true, Token.Kind: TokenKind.Number } && HasDashes(start))
            return null;
        return token.Text is "{" or "(" or ")" or "[" or "]"
            ? SyntaxErrors.UnknownStatement(start.Location, token.Text)
            : SyntaxErrors.DetachedContinuation(start.Location, token.Text);
    }

    /// <summary>A line starts with something like a node, and no <c>--</c> follows it.</summary>
    public static Diagnostic AfterFirstWord(Cursor start, Cursor next)
    {
        var word = start.Token;
        var isOneWord = word.Kind == TokenKind.Name && next.Position == word.Span.End;
        if (!isOneWord || next.Arrow().Length > 0 || next.Token.Is(","))
            return BetweenEnds(word.Span.Start, next, StatementForms.Edge);
        if (next.Token.Is("="))
            return SyntaxErrors.MissingParam(start.Location, word.Text);
        if (word.Text is "else" or "twice" or "where")
            return SyntaxErrors.DetachedContinuation(start.Location, word.Text);

        // 'Park Lane -- b' is not a misspelt 'param'. Of the keywords, only 'existing' comes straight before an edge.
        var isEdge = HasDashes(next);
        if (Spelling.Nearest(word.Text, isEdge ? ["existing"] : StatementForms.Keywords) is { } keyword)
            return SyntaxErrors.MisspeltKeyword(start.Location, word.Text, keyword);
        return isEdge || next.Token.Mistake is not null
            ? BetweenEnds(word.Span.Start, next, StatementForms.Edge)
            : SyntaxErrors.UnknownStatement(start.Location, word.Text);
    }

    /// <summary>The first end of an edge is followed by something other than <c>--</c>.</summary>
    public static Diagnostic BetweenEnds(int nodeStart, Cursor next, string form)
    {
        var arrow = next.Arrow();
        var isHyphen = arrow.Length == 1 && next.IsAdjacent && HasDashes(next);
        if (arrow.Length > 0 && !isHyphen)
            return SyntaxErrors.WrongEdgeSymbol(next.SourceText.Locate(arrow), next.SourceText.Substring(arrow));
        if (ContinuesName(next) && HasDashes(next) && IsUnquoted(next.SourceText, nodeStart))
            return UnquotedName(nodeStart, next);
        return next.Token.Mistake ?? SyntaxErrors.Expected(next.Location, "'--'", next.Token, form);
    }

    /// <summary>The second end of an edge is followed by something other than a colon.</summary>
    public static Diagnostic BeforeCost(NodeSyntax second, Cursor next)
    {
        if (next.Token.EndsStatement)
            return SyntaxErrors.MissingCost(next.Location);
        if (next.Token.Is("--"))
            return SyntaxErrors.ChainedEdges(next.Location);
        return IsUnquoted(next.SourceText, second.Span.Start) && ContinuesName(next) && NameEnd(next).Token.Is(":")
            ? UnquotedName(second.Span.Start, next)
            : SyntaxErrors.Expected(next.Location, "':' before the cost", next.Token, StatementForms.Edge);
    }

    /// <summary>A dot with no column after it, as in <c>St. 5</c>.</summary>
    public static Diagnostic InColumn(Token row, Cursor next) => ContinuesName(next)
        ? UnquotedName(row.Span.Start, next)
        : SyntaxErrors.Expected(next.Location, "the name of a column", next.Token, $"{row.Text}.name");

    public static Diagnostic? InConnect(ConnectSyntax connect, Cursor next)
    {
        var source = next.SourceText;
        return connect switch
        {
            _ when !next.Token.EndsStatement => null,
            { Nodes.Count: 1 } => SyntaxErrors.ConnectNeedsTwo(source.Locate(connect.Nodes[0].Span)),
            { Twice: true, Penalty: { } penalty } => SyntaxErrors.PenaltyOnTwice(source.Locate(penalty.Span)),
            { Nodes.Count: > 2, Penalty: not null } => SyntaxErrors.PenaltyNeedsPair(
                source.Locate(connect.Nodes[2].Span.Through(connect.Nodes[^1].Span))),
            _ => null,
        };
    }

    /// <summary>A whole statement is followed by more on the same line.</summary>
    public static Diagnostic AfterStatement(StatementSyntax statement, Cursor next)
    {
        var (token, source) = (next.Token, next.SourceText);
        var node = LastNode(statement);
        var afterDigit = node is null && char.IsAsciiDigit(source.Text[next.Position - 1]);
        return statement switch
        {
            _ when token.Mistake is { } mistake => mistake,
            EdgeSyntax { IsExisting: true } when token.Is(":") => SyntaxErrors.CostOnExisting(next.Location),
            EdgeSyntax when token.Is("--") => SyntaxErrors.ChainedEdges(next.Location),
            ServeSyntax when node is not null && token.Is(",") => SyntaxErrors.ServeTakesOne(next.Location),
            ConnectSyntax when token.Is("twice") && node is null => SyntaxErrors.PenaltyOnTwice(next.Location),
            _ when afterDigit && (token.Is(",") ? next.Next : next).Token.Kind == TokenKind.Number =>
                SyntaxErrors.SeparatorInNumber(next.Location),
            _ when Lookahead.StartsStatement(next) && node is null => SyntaxErrors.TwoStatementsOnALine(next.Location),
            _ when node is { } last => AfterNode(statement, last, next),
            _ => SyntaxErrors.TextAfterStatement(next.Location, token, afterDigit),
        };
    }

    /// <summary>A name that starts at this offset and runs on through the cursor's token.</summary>
    public static Diagnostic UnquotedName(int start, Cursor rest)
    {
        var span = TextSpan.Between(start, Math.Max(NameEnd(rest).Position, rest.Token.Span.End));
        return SyntaxErrors.UnquotedName(rest.SourceText.Locate(span), rest.SourceText.Substring(span));
    }

    private static Diagnostic AfterNode(StatementSyntax statement, NodeSyntax node, Cursor next)
    {
        var token = next.Token;
        if (statement is ConnectSyntax or ServeSyntax)
        {
            var form = statement is ServeSyntax ? StatementForms.Serve : StatementForms.ConnectOrPay;
            var isWord = token.Kind == TokenKind.Name;
            if (token.Is("pay") || token.Is(":") || (isWord && next.Next.Token.Is("pay")))
                return SyntaxErrors.Expected(next.Location, "'else pay'", token, form);
            if (isWord && statement is ConnectSyntax && Spelling.Nearest(token.Text, ["twice"]) is { } twice)
                return SyntaxErrors.MisspeltKeyword(next.Location, token.Text, twice);
        }

        if (statement is ConnectSyntax or RootSyntax && (token.StartsNode || token.Is("--")))
            return SyntaxErrors.MissingComma(next.Location, token);
        return ContinuesName(next) && IsUnquoted(next.SourceText, node.Span.Start)
            ? UnquotedName(node.Span.Start, next)
            : SyntaxErrors.TextAfterStatement(next.Location, token, afterNumber: false);
    }

    /// <summary>The node that a statement ends with, if it ends with one.</summary>
    private static NodeSyntax? LastNode(StatementSyntax statement) => statement switch
    {
        ConnectSyntax { Twice: false, Penalty: null } connect => connect.Nodes[^1],
        RootSyntax root => root.Nodes[^1],
        ServeSyntax { Penalty: null } serve => serve.Node,
        EdgeSyntax { IsExisting: true } edge => edge.To,
        NodeDeclarationSyntax declaration when declaration.Span.End == declaration.Node.Span.End => declaration.Node,
        _ => null,
    };

    private static bool IsUnquoted(SourceText source, int start) => StringScanner.OpeningAt(source.Text, start) is null;

    private static bool ContinuesName(Cursor cursor) => cursor.Token
        is { Kind: TokenKind.Name, Text: not ("else" or "twice") }
        or { Kind: TokenKind.Number }
        or { Kind: TokenKind.Symbol, Text: "-" or "." or "/" or "&" or "+" };

    private static Cursor NameEnd(Cursor cursor)
    {
        while (ContinuesName(cursor))
            cursor = cursor.Next;
        return cursor;
    }

    /// <summary>Whether the rest of this statement's line has the dashes of an edge.</summary>
    private static bool HasDashes(Cursor cursor)
    {
        while (!cursor.Token.EndsStatement && !cursor.Token.Is("{") && !cursor.Token.Is("--"))
            cursor = cursor.Next;
        return cursor.Token.Is("--");
    }
}
