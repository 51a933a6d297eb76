using System.Runtime.CompilerServices;

namespace NetDesign.Dsl.Data;

/// <summary>
/// A decoded CSV file whose quotes have been checked. Cells stay where they lie in it, and are trimmed and unquoted
/// only when asked for.
/// </summary>
internal sealed class CsvText
{
    private readonly List<int> literalQuotes = [];
    private readonly List<Range> cellsOverLines = [];

    /// <param name="start">Where the rows begin. Quotes above that do not matter.</param>
    public CsvText(string text, int start, char separator)
    {
        (Text, Start, Separator) = (text, start, separator);
        for (var quote = text.IndexOf('"', start); quote >= 0;)
            quote = text.IndexOf('"', PassQuote(quote));
    }

    public string Text { get; }

    public int Start { get; }

    public char Separator { get; }

    /// <summary>The quoted cells that hold a line end.</summary>
    public IReadOnlyList<Range> CellsOverLines => cellsOverLines;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Clean(ReadOnlySpan<char> cell) =>
        cell is [> '"' and <= '~', ..] and [.., > '"' and <= '~'] ? cell : Unquote(Trim(cell));

    /// <summary>The quote that closes the one given, passing doubled quotes; -1 if there is none.</summary>
    public static int ClosingQuote(ReadOnlySpan<char> text, int opening)
    {
        for (var at = opening + 1; text[at..].IndexOf('"') is >= 0 and var distance; at += 2)
        {
            at += distance;
            if (at + 1 == text.Length || text[at + 1] != '"')
                return at;
        }

        return -1;
    }

    /// <summary>The text for Sep, which would take the quote in <c>6" pipe</c> to open a cell.</summary>
    public TextReader OpenWithoutLiteralQuotes(int offset) => new MaskingReader(Text, offset, literalQuotes);

    public DataProblem Locate(DataProblem problem, int offset, int length = 0) =>
        TextLines.Locate(problem, Text, offset, length);

    // Beside white space: the padding of fixed-width exports, DOS's end mark, and the mark of a file joined on.
    private static bool IsPadding(char letter) => char.IsWhiteSpace(letter) || letter is '\0' or '\u001A' or '\uFEFF';

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell)
    {
        while (!cell.IsEmpty && IsPadding(cell[0]))
            cell = cell[1..];
        while (!cell.IsEmpty && IsPadding(cell[^1]))
            cell = cell[..^1];
        return cell;
    }

    private static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> cell)
    {
        if (cell is not ['"', _, ..] || ClosingQuote(cell, 0) != cell.Length - 1)
            return cell;
        var inner = Trim(cell[1..^1]);
        return inner.ContainsAny('"', '\r')
            ? inner.ToString().Replace("\"\"", "\"").Replace("\r\n", "\n").Replace('\r', '\n')
            : inner;
    }

    /// <summary>Sorts out one quote, and returns the offset from which to look for the next.</summary>
    private int PassQuote(int quote)
    {
        if (IsAtCellEdge(quote, -1))
        {
            var closing = ClosingQuote(Text, quote);
            var inner = Text.AsSpan(quote..(closing < 0 ? Text.Length : closing));
            if (closing >= 0 && IsAtCellEdge(closing, +1))
            {
                if (inner.ContainsAny('\r', '\n'))
                    cellsOverLines.Add(quote..closing);
                return closing + 1;
            }

            // What is left is harmless only as in: "Old" Mill.
            if (closing < 0 || inner.ContainsAny(Separator, '\r', '\n'))
                throw new DataException(Locate(CsvProblems.UnclosedQuote(), quote, 1));
        }

        literalQuotes.Add(quote);
        return quote + 1;
    }

    private bool IsAtCellEdge(int quote, int step)
    {
        for (var at = quote + step; at >= Start && at < Text.Length; at += step)
        {
            if (Text[at] == Separator || Text[at] is '\r' or '\n')
                return true;
            if (!IsPadding(Text[at]))
                return false;
        }

        return true;
    }

    private sealed class MaskingReader(string text, int offset, List<int> masked) : TextReader
    {
        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        public override int Read(Span<char> buffer)
        {
            var count = Math.Min(buffer.Length, text.Length - offset);
            text.AsSpan(offset, count).CopyTo(buffer);
            var found = masked.BinarySearch(offset);
            for (var i = found < 0 ? ~found : found; i < masked.Count && masked[i] < offset + count; i++)
                buffer[masked[i] - offset] = 'q';
            offset += count;
            return count;
        }
    }
}
