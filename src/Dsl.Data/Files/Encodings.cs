using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>Finds encodings, without registering a provider for the whole process.</summary>
internal static class Encodings
{
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static Encoding? Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static (Encoding? Encoding, int MarkLength) FromMark(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        _ => (null, 0),
    };

    /// <summary>In any script, the digits, separators and line ends of UTF-16 have a zero on the same side.</summary>
    public static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        var (little, big, other) = (0, 0, 0);
        for (var i = 0; i + 1 < head.Length; i += 2)
        {
            if (head[i + 1] == 0 && IsPlain(head[i]))
                little++;
            else if (head[i] == 0 && IsPlain(head[i + 1]))
                big++;
            else if (head[i] == 0 || head[i + 1] == 0)
                other++;
        }

        var most = Math.Max(little, big);
        if (most < 2 || most * 10 < head.Length || (little + big + other - most) * 4 > most)
            return null;
        return little > big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static bool IsPlain(byte value) => value is >= 32 or (byte)'\t' or (byte)'\n' or (byte)'\r';
}
