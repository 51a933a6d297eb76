namespace NetDesign.Dsl.Data;

/// <summary>Runs through a large table without holding it, so that one past a limit is refused at no cost.</summary>
internal static class CsvSurvey
{
    private const int MaxLineBytes = 1 << 24;

    /// <summary>Leaves the stream, which must be able to seek, where it was.</summary>
    public static void Check(Stream stream, TableOptions options, long maxBytes, int maxLines)
    {
        var start = stream.Position;
        var file = new InputFile(stream, maxBytes, options.Encoding);
        if (file.IsGzipped || file.KnownLength > Math.Min(maxLines, MaxLineBytes))
            CheckLines(file.Bytes, maxLines);
        stream.Position = start;
    }

    private static void CheckLines(Stream bytes, int maxLines)
    {
        var buffer = new byte[1 << 16];
        var (feeds, returns, openLine) = (0L, 0L, 0);
        while (bytes.Read(buffer) is > 0 and var count)
        {
            var piece = buffer.AsSpan(0, count);
            var lastEnd = piece.LastIndexOfAny((byte)'\n', (byte)'\r');
            openLine = lastEnd < 0 ? openLine + count : count - lastEnd - 1;
            (feeds, returns) = (feeds + piece.Count((byte)'\n'), returns + piece.Count((byte)'\r'));
            var lines = Math.Max(feeds, returns);
            if (lines > maxLines)
                throw SizeProblems.TooMany("lines", maxLines);
            if (openLine > MaxLineBytes)
                throw new DataException(CsvProblems.RowTooLong((int)lines + 1));
        }
    }
}
