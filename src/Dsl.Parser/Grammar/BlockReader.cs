namespace NetDesign.Dsl.Parser;

/// <summary>Runs the grammar a statement at a time, nests the results in blocks, and recovers from mistakes.</summary>
/// <remarks>Sprache has neither error recovery nor a depth guard, so both live here, on an explicit stack.</remarks>
internal sealed class BlockReader
{
    /// <summary>A file with this many syntax errors is no model, and reading on would only take time.</summary>
    public const int MaxErrors = 500;

    private readonly SourceText source;
    private readonly Scanner scanner;
    private readonly PlainEdgeReader? plainEdges;
    private readonly Stack<OpenBlock> enclosing = new();
    private readonly List<Diagnostic> errors = [];

    // Kept apart until the end, because one missing or extra brace can explain them all.
    private readonly List<(int Offset, Diagnostic Error)> misplaced = [];

    private OpenBlock block = new(new BadStatementSyntax(default), Scope.Top, []);
    private bool lostBraces;
    private bool followsMisplaced;

    /// <param name="source">The text to read.</param>
    /// <param name="fastPath">False sends plain edges through the grammar too, to compare the two.</param>
    public BlockReader(SourceText source, bool fastPath = true)
    {
        this.source = source;
        scanner = new Scanner(source);
        plainEdges = fastPath ? new PlainEdgeReader(source.Text) : null;
    }

    public SyntaxTree Read()
    {
        for (var offset = 0; offset < source.Text.Length;)
            offset = Step(offset);
        CloseAtEnd();

        errors.AddRange(misplaced.Select(entry => entry.Error));
        if (scanner.UnusualSpace is { } warning)
            errors.Add(warning);
        var diagnostics = errors.Count < 2
            ? errors
            : [.. errors.OrderBy(error => error.Location.Line).ThenBy(error => error.Location.Column)];
        return new SyntaxTree(source, block.Body, scanner.Comments, diagnostics);
    }

    private int Step(int offset)
    {
        if (plainEdges is not null && block.Scope == Scope.Graph && errors.Count + misplaced.Count < MaxErrors)
        {
            var end = plainEdges.ReadRun(offset, block.Body);
            followsMisplaced &= end == offset;
            offset = end;
        }

        var cursor = new Cursor(scanner, offset);
        while (cursor.Token.Kind == TokenKind.LineEnd || cursor.Token.Is(";"))
            cursor = cursor.Next;

        // Comments have been passed, so the fast path has another chance at what follows them.
        if (cursor.Position > offset)
            return cursor.Position;
        if (cursor.AtEnd)
            return source.Text.Length;
        if (errors.Count + misplaced.Count >= MaxErrors)
            return GiveUp(cursor);
        return cursor.Token.Is("}") ? ReadClosingBrace(cursor) : ReadStatement(cursor);
    }

    private int ReadStatement(Cursor start)
    {
        var result = StatementGrammar.Statement(start);
        var stop = (Cursor)result.Remainder;
        if (!result.WasSuccessful)
            return Recover(start, stop);

        var statement = result.Value;
        var belongs = Placement.Allows(block.Scope, statement);
        if (!belongs && !followsMisplaced && !lostBraces)
            misplaced.Add((statement.Span.Start, Placement.Mistake(block.Scope, statement, start)));
        followsMisplaced = !belongs;

        var kept = belongs ? statement : new BadStatementSyntax(statement.Span);
        if (statement is BlockSyntax head)
            return Open(kept, Placement.Inside(head, block.Scope));
        block.Body.Add(kept);
        return stop.Position;
    }

    private int Recover(Cursor start, Cursor stop)
    {
        errors.Add(stop.Mistake ?? SyntaxErrors.UnknownStatement(start.Location, start.Token.Text));
        var recovery = Recovery.SkipStatement(start, stop.Position);
        lostBraces |= recovery.LostBraces;

        var bad = new BadStatementSyntax(TextSpan.Between(start.Token.Span.Start, recovery.End));
        if (recovery.OpensBlock)
            return Open(bad, Scope.Unknown);
        block.Body.Add(bad);
        return recovery.End;
    }

    private int Open(StatementSyntax head, Scope scope)
    {
        if (enclosing.Count < SyntaxTree.MaxNesting)
        {
            enclosing.Push(block);
            block = new OpenBlock(head, scope, []);
            return head.Span.End;
        }

        errors.Add(SyntaxErrors.NestedTooDeeply(source.Locate(head.Span), "blocks"));
        var end = Recovery.SkipBlock(new Cursor(scanner, head.Span.End));
        block.Body.Add(new BadStatementSyntax(TextSpan.Between(head.Span.Start, end)));
        lostBraces = true;
        return end;
    }

    private int ReadClosingBrace(Cursor brace)
    {
        var span = brace.Token.Span;
        if (enclosing.Count > 0)
        {
            Close(span.End);
            return span.End;
        }

        // Edges outside 'graph' and then a spare brace are one mistake: the block was never opened, or closed early.
        if (!lostBraces && !followsMisplaced)
            errors.Add(SyntaxErrors.UnmatchedBrace(brace.Location));
        block.Body.Add(new BadStatementSyntax(span));
        return span.End;
    }

    private void Close(int end)
    {
        var span = TextSpan.Between(block.Head.Span.Start, end);
        var whole = block.Head is BlockSyntax head
            ? head with { Span = span, Body = block.Body }
            : block.Head with { Span = span };
        block = enclosing.Pop();
        block.Body.Add(whole);
    }

    private void CloseAtEnd()
    {
        if (enclosing.Count == 0)
            return;

        var brace = new TextSpan(block.Head.Span.End - 1, 1);
        while (enclosing.Count > 0)
            Close(source.Text.Length);
        if (lostBraces)
            return;

        var error = SyntaxErrors.UnclosedBracket(source.Locate(brace), "{");
        var outermost = block.Body[^1].Span.Start;
        if (misplaced.FindIndex(entry => entry.Offset > outermost) is var first and >= 0)
        {
            error = error.WithLabel(misplaced[first].Error.Location, "the '}' probably belongs before this");
            misplaced.RemoveRange(first, misplaced.Count - first);
        }
        errors.Add(error);
    }

    private int GiveUp(Cursor cursor)
    {
        errors.Add(SyntaxErrors.TooManyErrors(cursor.Location));
        block.Body.Add(new BadStatementSyntax(TextSpan.Between(cursor.Token.Span.Start, source.Text.Length)));
        lostBraces = true;
        return source.Text.Length;
    }

    private sealed record OpenBlock(StatementSyntax Head, Scope Scope, List<StatementSyntax> Body);
}
