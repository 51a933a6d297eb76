using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace NetDesign.Dsl.Data;

/// <summary>Decodes a whole file. Streams are left open, and their I/O errors pass through.</summary>
internal static class TextFile
{
    /// <summary>The most that is read from one file, after decompression.</summary>
    public const long DefaultMaxBytes = 512L << 20;

    // A string holds no more characters than this, whatever limit is asked for.
    private const long MaxTextBytes = 1000L << 20;

    public static ReadResult<string> Read(Stream stream, long maxBytes = DefaultMaxBytes) =>
        ReadResult.Of(warnings => Decode(stream, maxBytes, null, "Save the file as UTF-8.", warnings));

    /// <param name="hint">What the user can do when the encoding is in doubt.</param>
    public static string Decode(Stream stream, long maxBytes, Encoding? stated, string hint, List<DataProblem> warnings)
    {
        var file = new InputFile(stream, Math.Min(maxBytes, MaxTextBytes), stated);
        return Accents.Compose(Decode(file, stated is not null, hint, warnings));
    }

    private static string Decode(InputFile file, bool isStated, string hint, List<DataProblem> warnings)
    {
        var bytes = file.ReadToEnd().Span;
        if (file.Encoding is null or UTF8Encoding && Utf8.IsValid(bytes))
            return Encoding.UTF8.GetString(bytes);
        if (file.Encoding is { } encoding && (isStated || encoding is not UTF8Encoding))
            return DecodeExactly(bytes, encoding, hint);

        var (text, firstGuess) = DecodeLegacy(bytes, markedUtf8: file.Encoding is not null);
        var guess = new DataProblem(
            DataProblemKind.BadEncoding,
            $"This file is not valid UTF-8, so '{text[firstGuess]}' and its like were read as Windows-1252.",
            hint);
        warnings.Add(TextLines.Locate(guess, text, firstGuess, 1) with { Severity = DataSeverity.Warning });
        return text;
    }

    private static string DecodeExactly(ReadOnlySpan<byte> bytes, Encoding encoding, string hint)
    {
        // U+FFFF is no character, so unlike U+FFFD it is not left in files by earlier conversions.
        var marking = (Encoding)encoding.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback("\uFFFF");
        var text = marking.GetString(bytes);
        var fault = text.IndexOf('\uFFFF');
        if (fault < 0)
            return text;
        var problem = new DataProblem(DataProblemKind.BadEncoding, $"This is not valid {encoding.WebName}.", hint);
        throw new DataException(TextLines.Locate(problem, text.Replace('\uFFFF', '\uFFFD'), fault, 1));
    }

    /// <summary>Reads Windows-1252, or UTF-8 into which some Windows-1252 was pasted.</summary>
    private static (string Text, int FirstGuess) DecodeLegacy(ReadOnlySpan<byte> bytes, bool markedUtf8)
    {
        var legacy = Encodings.Windows1252.GetString(bytes);
        var mixed = new char[bytes.Length];
        var (read, written, strays, firstStray) = (0, 0, 0, 0);
        while (true)
        {
            var status = Utf8.ToUtf16(
                bytes[read..], mixed.AsSpan(written), out var byteCount, out var count, replaceInvalidSequences: false);
            (read, written) = (read + byteCount, written + count);
            if (status == OperationStatus.Done)
                break;
            firstStray = strays++ == 0 ? written : firstStray;
            mixed[written++] = legacy[read++];
        }

        // Windows-1252 seldom forms a UTF-8 sequence by chance, so more than a rare one means that the file is UTF-8.
        var continuationBytes = read - written;
        return markedUtf8 || continuationBytes * 4L >= strays
            ? (new string(mixed, 0, written), firstStray)
            : (legacy, bytes.IndexOfAnyExceptInRange((byte)0, (byte)127));
    }
}
