using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Parser.Tests;

public class LongStatementTests
{
    private static readonly SourceText Source = new(
        "long.netdesign", "connect " + string.Concat(Enumerable.Repeat("a, /* and */ ", 5_000)) + "b\n");

    [Fact]
    public void A_statement_of_many_tokens_is_read_whole_with_each_comment_once()
    {
        var tree = SyntaxTree.Parse(Source);

        Assert.Empty(tree.Diagnostics);
        Assert.Equal(Source.Text.Length - 1, Assert.Single(tree.Statements).Span.End);
        Assert.Equal(5_000, tree.Comments.Count);
    }

    [Fact]
    public void Its_first_cursor_does_not_keep_its_last()
    {
        var first = new Cursor(new Scanner(Source), 0);
        var last = LastAfter(first);

        GC.Collect();

        Assert.False(last.IsAlive);
        GC.KeepAlive(first);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference LastAfter(Cursor cursor)
    {
        while (!cursor.AtEnd)
            cursor = cursor.Next;
        return new WeakReference(cursor);
    }
}
