using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>Splits bytes into lines and words through a small buffer, so a file is never held whole.</summary>
internal sealed class LineReader(Stream stream)
{
    private const int MaxLineLength = 1 << 24;

    private byte[] buffer = new byte[1 << 16];
    private int filled;
    private int lineStart;
    private int lineEnd = -1;
    private int wordStart;
    private int wordEnd;
    private bool exhausted;

    public int Line { get; private set; }

    /// <summary>The word last read; empty at the end of a line and at a <c>#</c> comment.</summary>
    public ReadOnlySpan<byte> Word => buffer.AsSpan(wordStart, wordEnd - wordStart);

    public string WordText => Encoding.UTF8.GetString(Word);

    /// <summary>Whether the file stops on this line, without a line end.</summary>
    public bool IsUnfinished => exhausted && lineEnd == filled;

    /// <summary>The bytes at hand from this line's end on, for a caller that takes many lines at once.</summary>
    public ReadOnlySpan<byte> Ahead => buffer.AsSpan(lineEnd, filled - lineEnd);

    /// <summary>Moves on to a later line end in <see cref="Ahead"/>, which must not be its last byte.</summary>
    public void Pass(int byteCount, int lineCount)
    {
        lineStart = wordStart = wordEnd = lineEnd += byteCount;
        Line += lineCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NextLine()
    {
        var start = lineEnd + 1;
        if (start > 0 && start < filled && buffer[lineEnd] == '\r' && buffer[start] == '\n')
            start++;
        while (start < filled || !exhausted)
        {
            // A line end is not taken until the byte after it is in, since that may be the rest of a CRLF.
            var length = buffer.AsSpan(start, filled - start).IndexOfAny((byte)'\n', (byte)'\r');
            if (exhausted || (length >= 0 && start + length + 1 < filled))
            {
                lineStart = wordStart = wordEnd = start;
                lineEnd = length < 0 ? filled : start + length;
                Line++;
                return true;
            }

            Refill(keepFrom: start);
            start = 0;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextWord()
    {
        var (bytes, at, end) = (buffer, wordEnd, lineEnd);
        while (at < end && bytes[at] is (byte)' ' or (byte)'\t')
            at++;
        wordStart = at;
        while (at < end && bytes[at] is not ((byte)' ' or (byte)'\t' or (byte)'#'))
            at++;
        wordEnd = at;
        return at > wordStart;
    }

    public bool WordIs(ReadOnlySpan<byte> keyword) => Ascii.EqualsIgnoreCase(Word, keyword);

    /// <summary>The word as digits alone, few enough to fit a double exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWhole(out long value)
    {
        value = 0;
        var word = Word;
        var whole = 0L;
        foreach (var letter in word)
        {
            if ((uint)(letter - '0') > 9)
                return false;
            whole = whole * 10 + (letter - '0');
        }

        value = whole;
        return word.Length is > 0 and <= 15;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNumber(out double value)
    {
        if (!TryWhole(out var whole))
            return double.TryParse(Word, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        value = whole;
        return true;
    }

    /// <summary>Places a problem at the word last read.</summary>
    public DataProblem Locate(DataProblem problem) => problem with
    {
        Line = Line,
        Column = Encoding.UTF8.GetCharCount(buffer, lineStart, wordStart - lineStart) + 1,
        Length = Encoding.UTF8.GetCharCount(Word),
        SourceLine = Encoding.UTF8.GetString(buffer, lineStart, lineEnd - lineStart),
    };

    private void Refill(int keepFrom)
    {
        filled -= keepFrom;
        buffer.AsSpan(keepFrom, filled).CopyTo(buffer);
        if (filled >= MaxLineLength)
            throw new DataException(SteinerProblems.LineTooLong(Line + 1));
        if (filled == buffer.Length)
            Array.Resize(ref buffer, 2 * filled);
        filled += stream.ReadAtLeast(buffer.AsSpan(filled), buffer.Length - filled, throwOnEndOfStream: false);
        exhausted = filled < buffer.Length;
    }
}
