using System.IO.Compression;

namespace NetDesign.Dsl.Data;

/// <summary>
/// Strict decompression. <see cref="GZipStream"/> takes a cut-off file for a shorter one, so a small gzip member of
/// our own is put after the file. Its text comes out last only if every member before it was whole.
/// </summary>
internal static class Gzip
{
    public static ReadOnlySpan<byte> Magic => [0x1F, 0x8B];

    private static ReadOnlySpan<byte> Seal => "<whole><whole><whole><whole><whole>"u8;

    public static Stream Inflate(Stream packed)
    {
        var inflater = new GZipStream(PullStream.Join(packed, PackedSeal()), CompressionMode.Decompress);
        var window = new byte[1 << 16];
        var (start, end) = (0, 0);
        return new PullStream(buffer =>
        {
            // The last bytes are always held back, since they may be the seal.
            while (end - start <= Seal.Length)
            {
                window.AsSpan(start..end).CopyTo(window);
                (start, end) = (0, end - start);
                var inflated = Read(inflater, window.AsSpan(end));
                if (inflated == 0)
                    return window.AsSpan(0, end).SequenceEqual(Seal) ? 0 : throw Corrupt();
                end += inflated;
            }

            var count = Math.Min(buffer.Length, end - start - Seal.Length);
            window.AsSpan(start, count).CopyTo(buffer);
            start += count;
            return count;
        });
    }

    private static int Read(GZipStream inflater, Span<byte> buffer)
    {
        try
        {
            return inflater.Read(buffer);
        }
        catch (InvalidDataException)
        {
            throw Corrupt();
        }
    }

    private static MemoryStream PackedSeal()
    {
        var packed = new MemoryStream();
        using (var deflater = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            deflater.Write(Seal);
        packed.Position = 0;
        return packed;
    }

    private static DataException Corrupt() => new(new DataProblem(
        DataProblemKind.CorruptGzip, "This gzip file is cut off or damaged.", "Download or compress it again."));
}
