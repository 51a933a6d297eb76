namespace NetDesign.Dsl.Data;

/// <summary>Names the files that people mistake for text, by their first bytes.</summary>
internal static class BinaryFormats
{
    private const string SaveAsCsv = "Renaming a file does not convert it. Open it and save it as CSV.";
    private const string Unpack = "Unpack it first. Only gzip is read directly.";

    public static DataProblem? Recognise(ReadOnlySpan<byte> head, bool mayHoldZeros)
    {
        var (what, hint) = head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] when IsWorkbook(head) => ("a spreadsheet workbook", SaveAsCsv),
            [(byte)'P', (byte)'K', 3, 4, ..] => ("a zip archive or a workbook", "Unpack it, or save it as CSV."),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => ("an old Excel or Office file", SaveAsCsv),
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => ("an xz archive", Unpack),
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => ("a 7-Zip archive", Unpack),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => ("a Zstandard archive", Unpack),
            [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, 0x59, ..] => ("a bzip2 archive", Unpack),
            [0x1F, 0x8B, ..] => ("gzipped twice", "Unpack it once."),
            { Length: > 262 } when head[257..].StartsWith("ustar"u8) && head.Contains((byte)0) =>
                ("a tar archive", Unpack),
            _ when head.StartsWith("%PDF-"u8) => ("a PDF document", "Export the data itself as CSV."),
            _ when head.StartsWith("SQLite format 3\0"u8) => ("an SQLite database or a GeoPackage", SaveAsCsv),
            _ when !mayHoldZeros && IsRichInControlBytes(head) => ("binary data", "Check that the path is right."),
            _ => (null, null),
        };
        return what is null ? null : new DataProblem(DataProblemKind.NotText, $"This file is {what}, not text.", hint);
    }

    private static bool IsWorkbook(ReadOnlySpan<byte> head) =>
        head.IndexOf("xl/"u8) >= 0 || head.IndexOf("opendocument.spreadsheet"u8) >= 0;

    // A tenth of random bytes are control bytes, while text has at most a stray one.
    private static bool IsRichInControlBytes(ReadOnlySpan<byte> head)
    {
        var count = 0;
        foreach (var value in head)
            count += value is < 9 or (> 13 and < 26) or (> 27 and < 32) ? 1 : 0;
        return count > 1 && count * 20 > head.Length;
    }
}
