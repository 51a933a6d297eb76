using System.Buffers.Binary;
using NetTopologySuite.Geometries;

namespace NetDesign.Dsl.Data;

/// <summary>Reads the shapes of a .shp file. Every count is checked against the bytes that are there.</summary>
internal static class ShpFile
{
    private const int HeaderLength = 100;
    private const int PointLength = 16;

    // A shape's type and bounding box come before its counts.
    private const int CountsStart = 36;

    /// <param name="index">The .shx file, without which the dead space in an edited file cannot be passed.</param>
    public static List<Geometry?> Read(byte[] shp, byte[]? index)
    {
        var end = shp.Length < HeaderLength ? long.MaxValue : Words(shp, 24);
        if (end > shp.Length)
            throw Damaged("it is cut off");
        if (index is not null && (index.Length < HeaderLength || Words(index, 24) != index.Length))
            throw Damaged("its .shx file is cut off, or is not an index");

        var shapes = new List<Geometry?>();
        var (at, total) = ((long)HeaderLength, 0L);
        for (var entry = HeaderLength; index is null ? at < end : entry + 8 <= index.Length; entry += 8)
        {
            at = index is null ? at : Words(index, entry);
            var length = at + 8 <= shp.Length ? Words(shp, (int)at + 4) : 0;
            total += length;
            if (length < 4 || at + 8 + length > shp.Length || total > shp.Length)
                throw Damaged($"shape {shapes.Count + 1} lies outside the file");
            shapes.Add(Shape(shp.AsSpan((int)at + 8, (int)length), shapes.Count + 1));
            at += 8 + length;
        }

        return shapes;
    }

    // Types 11 to 28 add heights and measures after the points, where they are not read.
    private static Geometry? Shape(ReadOnlySpan<byte> record, int number) => Count(record, 0, number) switch
    {
        0 => null,
        1 or 11 or 21 =>
            Points(record, 4, 1, number) is [{ IsValid: true } point] ? Shapes.Factory.CreatePoint(point) : null,
        8 or 18 or 28 => Shapes.Factory.CreateMultiPointFromCoords(
            Points(record, CountsStart + 4, Count(record, CountsStart, number), number)),
        3 or 13 or 23 => Shapes.Lines(Parts(record, number)),
        5 or 15 or 25 => Shapes.Polygons(Parts(record, number)),
        var type => throw FormatProblems.Error(
            DataProblemKind.BadGeometry,
            $"Shape {number} has type {type}, which is not a point, a line or a polygon.",
            "Convert multipatches to polygons in a GIS."),
    };

    private static List<Coordinate[]> Parts(ReadOnlySpan<byte> record, int number)
    {
        const int StartsAt = CountsStart + 8;
        var count = Count(record, CountsStart, number);
        var points = Points(record, StartsAt + 4 * count, Count(record, CountsStart + 4, number), number);
        var parts = new List<Coordinate[]>();
        for (var part = 0; part < count; part++)
        {
            var start = Count(record, StartsAt + 4 * part, number);
            var stop = part + 1 < count ? Count(record, StartsAt + 4 * part + 4, number) : points.Length;
            if (start > stop || stop > points.Length)
                throw Miscounted(number);
            parts.Add(points[(int)start..(int)stop]);
        }

        return parts;
    }

    private static Coordinate[] Points(ReadOnlySpan<byte> record, long at, long count, int number)
    {
        if (at + count * PointLength > record.Length)
            throw Miscounted(number);
        var points = new Coordinate[count];
        for (var point = 0; point < count; point++)
        {
            var pair = record[((int)at + point * PointLength)..];
            points[point] = new Coordinate(
                BinaryPrimitives.ReadDoubleLittleEndian(pair), BinaryPrimitives.ReadDoubleLittleEndian(pair[8..]));
        }

        return points;
    }

    private static long Count(ReadOnlySpan<byte> record, int at, int number) =>
        at + 4 <= record.Length ? BinaryPrimitives.ReadUInt32LittleEndian(record[at..]) : throw Miscounted(number);

    /// <summary>A length or offset, which the format counts in pairs of bytes.</summary>
    private static long Words(byte[] bytes, int at) => 2L * BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(at));

    private static DataException Miscounted(int number) => Damaged($"shape {number} claims more points than it holds");

    private static DataException Damaged(string cause) => FormatProblems.Damaged("Shapefile", cause);
}
