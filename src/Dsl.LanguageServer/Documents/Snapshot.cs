using System.Text;
using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>One version of an open file. It never changes, so any thread may read it.</summary>
/// <remarks>
/// The compiler drops a byte order mark and joins accents to their letters. Spans refer to that text, and the
/// protocol's positions to the text as typed; this class alone goes between them.
/// </remarks>
internal sealed class Snapshot
{
    private readonly SourceText typed;
    private readonly Lazy<SourceText> source;
    private readonly Lazy<SyntaxTree> tree;
    private readonly Lazy<SymbolIndex> index;

    public Snapshot(DocumentUri uri, string path, int? version, string text)
    {
        (Uri, Version, typed) = (uri, version, new SourceText(path, text));
        source = new(() => AsCompiled(text, isStart: true) is var read && read != text ? new(path, read) : typed);
        tree = new(() => SyntaxTree.Parse(Source));
        index = new(() => new SymbolIndex(new IndexBuilder(Tree).Build()));
    }

    public DocumentUri Uri { get; }

    /// <summary>Where it is on disk, or where a file without a name is taken to be.</summary>
    public string Path => typed.Path;

    public int? Version { get; }

    public string Typed => typed.Text;

    public SourceText Source => source.Value;

    public SyntaxTree Tree => tree.Value;

    public SymbolIndex Index => index.Value;

    public Range Whole => new(new Position(0, 0), PositionOf(Source.Text.Length));

    public Snapshot With(string text, int? version = null) => new(Uri, Path, version, text);

    /// <summary>The next version. Each change replaces a range, or else all, of what the one before left.</summary>
    public Snapshot After(IEnumerable<TextDocumentContentChangeEvent> changes, int? version)
    {
        // Editors send a bulk edit from the bottom up. Such changes do not move each other, so one pass makes them all.
        Stack<(TextSpan Span, string Text)> pending = [];
        var text = this;
        foreach (var change in changes)
        {
            if (pending.TryPeek(out var below) && text.TypedSpanOf(change.Range).End >= below.Span.Start)
            {
                text = With(Splice(text.Typed, pending));
                pending.Clear();
            }

            pending.Push((text.TypedSpanOf(change.Range), change.Text ?? ""));
        }

        return With(Splice(text.Typed, pending), version);
    }

    /// <summary>Makes edits that are in order and do not overlap.</summary>
    public static string Splice(string text, IEnumerable<(TextSpan Span, string Text)> edits)
    {
        var (result, at) = (new StringBuilder(text.Length), 0);
        foreach (var (span, written) in edits)
        {
            result.Append(text, at, span.Start - at).Append(written);
            at = span.End;
        }

        return result.Append(text, at, text.Length - at).ToString();
    }

    /// <summary>A position beyond the end of its line, or of the text, means that end.</summary>
    public int OffsetOf(Position position)
    {
        var offset = TypedOffsetOf(position);
        if (Source == typed)
            return offset;
        var (line, column) = typed.PositionOf(offset);
        return Source.LineSpan(line).Start + CompiledLength(line, column - 1);
    }

    public Position PositionOf(int offset)
    {
        var (line, column) = Source.PositionOf(offset);
        if (Source == typed || Source.LineSpan(line).Length == typed.LineSpan(line).Length)
            return new Position(line - 1, column - 1);

        // The longest start of the typed line that compiles to no more than lies before the offset.
        var (low, high) = (0, typed.LineSpan(line).Length);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = CompiledLength(line, middle) < column ? (middle, high) : (low, middle - 1);
        }

        return new Position(line - 1, low);
    }

    public Range RangeOf(TextSpan span) => new(PositionOf(span.Start), PositionOf(span.End));

    public TextSpan SpanOf(Range range) => Ordered(OffsetOf(range.Start), OffsetOf(range.End));

    /// <summary>A place in this file. The file as a whole is shown on its first line.</summary>
    public TextSpan SpanOf(Location location)
    {
        if (location.Line < 1 || location.Line > Source.LineCount)
            return Source.LineSpan(1);
        var line = Source.LineSpan(location.Line);
        var start = Math.Min(line.Start + Math.Max(location.Column - 1, 0), line.End);
        var end = Math.Min(start + location.Length, Source.Text.Length);

        // No position lies between the two characters of a line end.
        return TextSpan.Between(start, end > start && Source.Text[end - 1] == '\r' ? end - 1 : end);
    }

    private static TextSpan Ordered(int one, int other) => TextSpan.Between(Math.Min(one, other), Math.Max(one, other));

    private TextSpan TypedSpanOf(Range? range) =>
        range is null ? new TextSpan(0, Typed.Length) : Ordered(TypedOffsetOf(range.Start), TypedOffsetOf(range.End));

    private int TypedOffsetOf(Position position)
    {
        if (position.Line < 0 || position.Line >= typed.LineCount)
            return position.Line < 0 ? 0 : Typed.Length;
        var line = typed.LineSpan(position.Line + 1);
        return line.Start + Math.Clamp(position.Character, 0, line.Length);
    }

    private int CompiledLength(int line, int typedLength) =>
        AsCompiled(Typed.Substring(typed.LineSpan(line).Start, typedLength), isStart: line == 1).Length;

    private static string AsCompiled(string text, bool isStart) =>
        Accents.Compose(isStart && text.StartsWith('\uFEFF') ? text[1..] : text);
}
