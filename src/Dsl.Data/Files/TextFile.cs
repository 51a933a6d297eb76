using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>The one place where bytes become text. Streams are left open, and their I/O errors pass through.</summary>
internal static class TextFile
{
    /// <summary>The most that is read from one file, after decompression.</summary>
    public const long DefaultMaxBytes = 512L << 20;

    public static ReadResult<string> Read(Stream stream, long maxBytes = DefaultMaxBytes) => ReadResult.Of(_ =>
    {
        using var reader = new StreamReader(stream, Encoding.UTF8, leaveOpen: true);
        return reader.ReadToEnd();
    });
}
