using System.Buffers;
using System.Globalization;
using System.Text;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>The protocol's framing: header lines, an empty line, then as many bytes as Content-Length says.</summary>
internal static class Frames
{
    private const string LengthHeader = "Content-Length:";
    private const int LongestHeader = 1024;
    private const int LongestBody = 1 << 30;

    /// <summary>The next body, or null at the end. Anything before a usable header is passed over.</summary>
    public static string? Read(Stream input)
    {
        int? length = null;
        while (ReadLine(input) is { } line)
        {
            if (line.Length == 0 && length is { } known)
                return ReadBody(input, known);

            // After a body that was longer than announced, the next header starts in the middle of a line.
            var at = line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase);
            var value = at < 0 ? "" : line[(at + LengthHeader.Length)..];
            if (int.TryParse(value, CultureInfo.InvariantCulture, out var given))
                length = given is >= 0 and <= LongestBody ? given : null;
        }

        return null;
    }

    public static void Write(IBufferWriter<byte> output, string body)
    {
        var length = Encoding.UTF8.GetByteCount(body).ToString(CultureInfo.InvariantCulture);
        Encoding.UTF8.GetBytes($"{LengthHeader} {length}\r\n\r\n", output);
        Encoding.UTF8.GetBytes(body, output);
    }

    private static string? ReadBody(Stream input, int length)
    {
        var body = new byte[length];
        return input.ReadAtLeast(body, length, throwOnEndOfStream: false) == length
            ? Encoding.UTF8.GetString(body)
            : null;
    }

    private static string? ReadLine(Stream input)
    {
        var line = new StringBuilder();
        for (var next = input.ReadByte(); next != '\n'; next = input.ReadByte())
        {
            if (next < 0)
                return null;
            if (line.Length == LongestHeader)
                line.Remove(0, LongestHeader / 2);
            line.Append((char)next);
        }

        return line.ToString().TrimEnd('\r');
    }
}
