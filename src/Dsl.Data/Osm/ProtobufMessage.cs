namespace NetDesign.Dsl.Data;

/// <summary>The fields of one Protocol Buffers message, as slices of its bytes.</summary>
internal sealed class ProtobufMessage
{
    // A lone number is kept as its bytes too, and so reads the same as a packed list of one.
    private readonly List<(ulong Field, ReadOnlyMemory<byte> Bytes)> fields = [];

    public ProtobufMessage(ReadOnlyMemory<byte> bytes)
    {
        for (var at = 0; at < bytes.Length;)
        {
            var key = Varint(bytes.Span, ref at);
            var end = at;
            var length = (key & 7) switch
            {
                0 => Skip(bytes.Span, ref end) - (ulong)at,
                1 => 8UL,
                2 => Varint(bytes.Span, ref at),
                5 => 4UL,
                _ => throw Damaged("a block holds an unknown kind of field"),
            };
            if (length > (ulong)(bytes.Length - at))
                throw Damaged("a field runs past the end of its block");
            fields.Add((key >> 3, bytes.Slice(at, (int)length)));
            at += (int)length;
        }
    }

    public static DataException Damaged(string cause) => FormatProblems.Damaged("OpenStreetMap file", cause);

    public IEnumerable<ReadOnlyMemory<byte>> All(uint field) =>
        fields.Where(entry => entry.Field == field).Select(entry => entry.Bytes);

    public IEnumerable<ProtobufMessage> Messages(uint field) => All(field).Select(bytes => new ProtobufMessage(bytes));

    public long Number(uint field, long otherwise = 0) => Numbers(field).LastOrDefault(otherwise);

    public List<long> Numbers(uint field)
    {
        var numbers = new List<long>();
        foreach (var bytes in All(field))
        {
            for (var at = 0; at < bytes.Length;)
                numbers.Add((long)Varint(bytes.Span, ref at));
        }

        return numbers;
    }

    /// <summary>Signed numbers, each stored as its difference from the one before.</summary>
    public List<long> Deltas(uint field)
    {
        var sum = 0L;
        return Numbers(field).ConvertAll(zigzag => sum += zigzag >>> 1 ^ -(zigzag & 1));
    }

    private static ulong Skip(ReadOnlySpan<byte> bytes, ref int at)
    {
        Varint(bytes, ref at);
        return (ulong)at;
    }

    private static ulong Varint(ReadOnlySpan<byte> bytes, ref int at)
    {
        var value = 0UL;
        for (var shift = 0; shift < 70 && at < bytes.Length; shift += 7)
        {
            value |= (bytes[at] & 0x7FUL) << shift;
            if (bytes[at++] < 0x80)
                return value;
        }

        throw Damaged("a number is cut off");
    }
}
