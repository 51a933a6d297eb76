using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>
/// The one place that opens bytes. It undoes gzip, enforces the size limit, refuses what is not text and takes off
/// the byte-order mark.
/// </summary>
internal sealed class InputFile
{
    private const int HeadLength = 4096;

    /// <param name="stated">The encoding that the user gave. A byte-order mark overrules it.</param>
    public InputFile(Stream stream, long maxBytes, Encoding? stated = null)
        : this(stream, maxBytes, stated, isText: true)
    {
    }

    private InputFile(Stream stream, long maxBytes, Encoding? stated, bool isText)
    {
        var length = stream.CanSeek ? stream.Length - stream.Position : 0;
        var head = ReadHead(stream);
        IsGzipped = head.AsSpan().StartsWith(Gzip.Magic);
        if (IsGzipped)
        {
            stream = Gzip.Inflate(PullStream.Join(new MemoryStream(head), stream));
            head = ReadHead(stream);
        }
        else
        {
            KnownLength = length <= maxBytes ? length : throw SizeProblems.TooManyBytes(maxBytes);
        }

        Head = head;
        var (marked, markLength) = isText ? Encodings.FromMark(head) : (null, 0);
        Encoding = marked ?? stated ?? Encodings.UnmarkedUtf16(head);
        if (isText && marked is null && BinaryFormats.Recognise(head, mayHoldZeros: Encoding is not null) is { } binary)
            throw new DataException(binary);
        Bytes = Limit(PullStream.Join(new MemoryStream(head[markLength..]), stream), maxBytes);
    }

    /// <summary>Opens a file of any format: only gzip and the size limit apply.</summary>
    public static InputFile OpenBinary(Stream stream, long maxBytes) =>
        new(stream, Math.Min(maxBytes, Array.MaxLength), null, isText: false);

    public Stream Bytes { get; }

    /// <summary>The first few thousand bytes, after decompression.</summary>
    public ReadOnlyMemory<byte> Head { get; }

    /// <summary>Null when nothing says; such a file is UTF-8 or a Windows code page.</summary>
    public Encoding? Encoding { get; }

    public bool IsGzipped { get; }

    /// <summary>The true size, which is safe to allocate by; 0 when it cannot be known beforehand.</summary>
    public long KnownLength { get; }

    public ReadOnlyMemory<byte> ReadToEnd()
    {
        // Pieces, not one doubling array, so that a file over the limit costs no more memory than the limit.
        var pieces = new List<ReadOnlyMemory<byte>>();
        var size = (int)Math.Clamp(KnownLength + 1, HeadLength, Array.MaxLength);
        while (true)
        {
            var piece = GC.AllocateUninitializedArray<byte>(size);
            var count = Bytes.ReadAtLeast(piece, size, throwOnEndOfStream: false);
            pieces.Add(piece.AsMemory(0, count));
            if (count < size)
                return pieces.Count == 1 ? pieces[0] : Concatenate(pieces);
            size = (int)Math.Min(2L * size, 1 << 24);
        }
    }

    private static byte[] Concatenate(List<ReadOnlyMemory<byte>> pieces)
    {
        var whole = GC.AllocateUninitializedArray<byte>(pieces.Sum(piece => piece.Length));
        var at = 0;
        foreach (var piece in pieces)
        {
            piece.CopyTo(whole.AsMemory(at));
            at += piece.Length;
        }

        return whole;
    }

    private static byte[] ReadHead(Stream stream)
    {
        var head = new byte[HeadLength];
        return head[..stream.ReadAtLeast(head, HeadLength, throwOnEndOfStream: false)];
    }

    private static PullStream Limit(Stream stream, long maxBytes)
    {
        var total = 0L;
        return new PullStream(buffer =>
        {
            var count = stream.Read(buffer);
            total += count;
            return total <= maxBytes ? count : throw SizeProblems.TooManyBytes(maxBytes);
        });
    }
}
