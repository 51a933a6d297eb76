namespace NetDesign.Dsl.LanguageServer;

/// <summary>Folds blocks, other statements of several lines, and runs of comments.</summary>
internal static class Folding
{
    public static List<FoldingRange> Of(Snapshot text)
    {
        List<FoldingRange> folds = [];
        foreach (var statement in text.Tree.Statements.WithNested().Where(each => each is not BadStatementSyntax))
        {
            // A closing brace on a line of its own stays in view.
            var closesAlone = text.Source[statement.Span] is [.., '}'] && StartsLine(statement.Span.End - 1);
            Add(LineOf(statement.Span.Start), LineOf(statement.Span.End) - (closesAlone ? 1 : 0), null);
        }

        var (first, last) = (-2, -2);
        foreach (var comment in text.Tree.Comments.Where(comment => StartsLine(comment.Start)))
        {
            if (LineOf(comment.Start) > last + 1)
            {
                Add(first, last, FoldingRangeKind.Comment);
                first = LineOf(comment.Start);
            }

            last = LineOf(comment.End);
        }

        Add(first, last, FoldingRangeKind.Comment);
        return [.. folds.OrderBy(fold => fold.StartLine)];

        int LineOf(int offset) => text.Source.PositionOf(offset).Line - 1;

        bool StartsLine(int offset) =>
            text.Source[TextSpan.Between(text.Source.LineSpan(LineOf(offset) + 1).Start, offset)].IsWhiteSpace();

        void Add(int start, int end, FoldingRangeKind? kind)
        {
            if (end > start)
                folds.Add(new FoldingRange { StartLine = start, EndLine = end, Kind = kind });
        }
    }
}
